// What differs on Windows, tried here with that platform's behaviour put in.
import { mkdirSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { expect, test, vi } from "vitest";
import { BatchLog } from "../../src/cli/files/batch-log.js";
import { expandWildcards } from "../../src/cli/files/input.js";
import { parseSeeds } from "../../src/cli/flags/values.js";
import { folderWith } from "./harness.js";

// Windows does not let a file be shortened through a handle that was opened to append to it.
vi.mock(import("node:fs/promises"), async (importOriginal) => {
  const files = await importOriginal();
  const open: typeof files.open = async (path, flags) => {
    const handle = await files.open(path, flags);
    if (String(flags).includes("a")) handle.truncate = () => Promise.reject(new Error("EPERM"));
    return handle;
  };
  return { ...files, open };
});

test.each([
  ["1,2,7", [1, 2, 7]],
  ["1 2 7", [1, 2, 7]],
  ["1:3 9", [1, 2, 3, 9]],
  [" 1, 2 ", [1, 2]],
])("the seeds %j are %j", (text, seeds) => {
  expect(parseSeeds(text)).toEqual(seeds);
});

test.each(["", "1,,2", "1 - 3"])("the seeds %j are refused", (text) => {
  expect(() => parseSeeds(text)).toThrow("Expected seeds");
});

test("wildcards ignore case on Windows, and only there", async () => {
  const { path } = folderWith();
  mkdirSync(path("Sets"));
  for (const name of ["a.IN2", "b.in2", "c.alb"]) writeFileSync(path(`Sets/${name}`), "");
  const matches = async (pattern: string, platform: NodeJS.Platform) =>
    (await expandWildcards([path(pattern)], platform)).map((file) => basename(file)).sort();
  expect(await matches("Sets\\*.in2", "win32")).toEqual(["a.IN2", "b.in2"]);
  expect(await matches("s?ts\\A.*", "win32")).toEqual(["a.IN2"]);
  expect(await matches("Sets/*.in2", "linux")).toEqual(["b.in2"]);
});

test("a log's last line is dropped if it was cut short", async () => {
  const [first, second] = [1, 2].map((seed) => `{"file":"a.json","seed":${seed},"options":{}}\n`);
  const folder = folderWith({ "out.jsonl": first + second.slice(0, 20) });
  const log = await BatchLog.open(folder.path("out.jsonl"));
  await log.append(second);
  await log.close();
  expect(folder.read("out.jsonl")).toBe(first + second);
});
