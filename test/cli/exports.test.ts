import { describe, expect, test } from "vitest";
import { folderWith, TINY } from "./harness.js";

const BROKEN = "Station,Worker,Task,Start,End\n1,1,1,0,4\n1,1,2,7,9.5\n";

describe("files to hand over", () => {
  test("solve writes every format at once, and check takes the tables back", async () => {
    const { run, read } = folderWith({ "line.json": TINY });
    const outs = ["plan.csv", "plan.XLSX", "plan.html", "plan.svg"].flatMap((name) => ["--out", name]);
    expect((await run(["solve", "line.json", ...outs])).status).toBe(0);
    expect(read("plan.html")).toMatch(/^<!doctype html>.*fit hinge/is);
    expect(read("plan.svg")).toMatch(/<svg.*fit hinge/s);

    const valid = { status: 0, stdout: "The plan is valid. It costs 150.\n" };
    expect(await run(["check", "line.json", "plan.XLSX"])).toEqual({ ...valid, stderr: "" });
    expect(await run(["check", "line.json", "plan.csv"])).toEqual({
      ...valid,
      stderr: expect.stringMatching(/^note: plan.csv: lists no equipment.*\n$/),
    });
    expect((await run(["solve", "line.json", "--start", "plan.csv", "--out", "plan.csv"])).status).toBe(0);
  });

  test("check and --start name the row that breaks a rule", async () => {
    const { run } = folderWith({ "line.json": TINY, "plan.csv": BROKEN });
    const fault = expect.stringMatching(/plan.csv, row 3 \(.*task "2"\): ends at 9.5, after the cycle time/);
    expect(await run(["check", "line.json", "plan.csv"])).toMatchObject({ status: 1, stdout: fault });
    expect(await run(["solve", "line.json", "--start", "plan.csv"])).toMatchObject({ status: 2, stderr: fault });
  });

  test("convert writes a workbook that it reads back", async () => {
    const { run } = folderWith({ "line.json": TINY });
    await run(["convert", "line.json", "--out", "line.xlsx"]);
    expect(JSON.parse((await run(["convert", "line.xlsx"])).stdout)).toMatchObject(TINY);
  });

  test("a file that cannot be made leaves the old one as it was", async () => {
    const { run, read } = folderWith({ "line.json": { ...TINY, name: "n".repeat(40_000) }, "line.xlsx": "old" });
    const { status, stderr } = await run(["convert", "line.json", "--out", "line.xlsx"]);
    expect({ status, kept: read("line.xlsx") }).toEqual({ status: 2, kept: "old" });
    expect(stderr).toMatch(/^error: --out line.xlsx: cannot be written: .* has 40,000 characters/);
  });
});
