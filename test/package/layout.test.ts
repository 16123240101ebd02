import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { ESLint } from "eslint";
import { globSync } from "tinyglobby";
import ts from "typescript";
import tseslint from "typescript-eslint";
import { describe, expect, test } from "vitest";

const ROOT = join(import.meta.dirname, "../..");
const FILES = globSync("src/**", { cwd: ROOT });

/** These are lists of like things, with a file for each, and so grow without getting harder to read. */
const LISTS = ["src/model/rules", "src/search/operators"];

test("a folder of more than 16 files is split, unless it is a list of like things", () => {
  const folders = FILES.map((file) => posix.dirname(file)).filter((folder) => !LISTS.includes(folder));
  const crowded = [...new Set(folders)].filter((folder) => folders.filter((other) => other === folder).length > 16);
  expect(FILES).toContain("src/model/plan.ts");
  expect(crowded).toEqual([]);
});

/** A chain of imports that returns to its start, if there is one. */
function cycleIn(imports: Map<string, string[]>) {
  const cleared = new Set<string>();
  function from(file: string, chain: string[]) {
    if (chain.includes(file)) return [...chain.slice(chain.indexOf(file)), file];
    if (cleared.has(file)) return undefined;
    cleared.add(file);
    return (imports.get(file) ?? []).map((next) => from(next, [...chain, file])).find(Boolean);
  }
  return [...imports.keys()].map((file) => from(file, [])).find(Boolean);
}

test("no import leads back to its own file, whether of types or dynamic", () => {
  const stem = (file: string) => file.replace(/\.(js|tsx?)$/, "");
  const importsOf = (file: string) =>
    ts
      .preProcessFile(readFileSync(join(ROOT, file), "utf8"))
      .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
      .map(({ fileName }) => stem(posix.join(posix.dirname(file), fileName)));
  const imports = new Map(FILES.filter((file) => /\.tsx?$/.test(file)).map((file) => [stem(file), importsOf(file)]));
  expect(cycleIn(imports)).toBeUndefined();

  imports.get("src/model/plan").push("src/index");
  expect(cycleIn(imports)).toContain("src/index");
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
