import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as library from "../../src/index.js";

const ROOT = join(import.meta.dirname, "../..");

test("the library exports little", () => {
  expect(Object.keys(library).sort()).toEqual([
    "InputError",
    "checkPlan",
    "evaluate",
    "readProblem",
    "renderPlan",
    "renderSweep",
    "simulate",
    "solve",
    "sweep",
    "today",
  ]);
});

test("the build makes the command executable", () => {
  expect(statSync(join(ROOT, "dist/cli/main.js")).mode & 0o111).toBe(0o111);
});

test("the lock file works with any registry", () => {
  expect(readFileSync(join(ROOT, "package-lock.json"), "utf8")).not.toContain('"resolved"');
});
