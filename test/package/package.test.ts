import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { ESLint } from "eslint";
import tseslint from "typescript-eslint";
import { describe, expect, test } from "vitest";
import * as library from "../../src/index.js";

const ROOT = join(import.meta.dirname, "../..");

test("the library exports little", () => {
  expect(Object.keys(library).sort()).toEqual(["InputError", "checkPlan", "readProblem", "solve", "sweep"]);
});

test("the build makes the command executable", () => {
  expect(statSync(join(ROOT, "dist/cli/main.js")).mode & 0o111).toBe(0o111);
});

test("the lock file works with any registry", () => {
  expect(readFileSync(join(ROOT, "package-lock.json"), "utf8")).not.toContain('"resolved"');
});

describe("the linter guards the layout", () => {
  const eslint = new ESLint({ cwd: ROOT, overrideConfig: tseslint.configs.disableTypeChecked });

  test.each([
    ["src/model/a.ts", 'import "../search/b.js";', 1],
    ["src/report/charts/a.ts", 'export * from "../../cli/b.js";', 1],
    ["src/solve/threads/node-a.ts", 'await import("../../formats/b.js");', 1],
    ["src/cli/a.ts", 'import "../index.js";', 1],
    ["src/formats/a.ts", 'import "node:fs";', 1],
    ["src/solve/a.ts", 'await import("fs/promises");', 1],
    ["src/report/a.ts", "console.log(1);", 1],
    ["src/app/data/a.tsx", 'import "../../cli/b.js";', 1],
    ["src/app/a.tsx", 'import "node:fs";', 1],
    ["src/report/a.ts", 'import "../app/b.js";', 1],
    ["src/app/a.tsx", 'import "../report/b.js";', 0],
    ["src/search/a.ts", 'import "../model/b.js";', 0],
    ["src/solve/threads/node-a.ts", 'import "node:worker_threads";', 0],
  ])("%s: %s has %i errors", async (filePath, code, errors) => {
    const [{ errorCount, fatalErrorCount }] = await eslint.lintText(code, { filePath });
    expect({ errorCount, fatalErrorCount }).toEqual({ errorCount: errors, fatalErrorCount: 0 });
  });
});
