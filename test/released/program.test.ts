import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "../cli/harness.js";

const PROGRAM = join(import.meta.dirname, "program.ts");
const OPTIONS = { strict: true, target: ts.ScriptTarget.ES2023, types: ["node"] };

test("a program written for the first release still compiles against the built package", () => {
  const program = ts.createProgram([PROGRAM], { ...OPTIONS, module: ts.ModuleKind.NodeNext, skipLibCheck: true });
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map((error) => ts.flattenDiagnosticMessageText(error.messageText, "\n"));
  expect(errors).toEqual([]);
});

test("and still runs", () => {
  const input = ts.transpile(readFileSync(PROGRAM, "utf8"), OPTIONS);
  const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module"], {
    cwd: ROOT,
    input,
    encoding: "utf8",
  });
  expect({ stdout, stderr }).toEqual({ stdout: "works\n", stderr: "" });
});
