import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, ROOT } from "./harness.js";

const [BULLETIN, SHIRT] = ["shirt.csv", "shirt.json"].map((name) => join(ROOT, "examples", name));
const QUICK = ["--iterations", "300", "--threads", "1"];

test("the shirt's bulletin is the line of its JSON", async () => {
  const flags = "--in-order --cycle-time 1.05 --max-copies 3 --workers-available 32 --max-resources-per-worker 2";
  const { stdout } = await folderWith().run(["convert", BULLETIN, ...flags.split(" ")]);
  const shirt = JSON.parse(readFileSync(SHIRT, "utf8"));
  expect({ ...JSON.parse(stdout), name: shirt.name }).toEqual(shirt);
});

test("a task that is too long is refused with the flag that cures it", async () => {
  const { status, stderr } = await folderWith().run(["solve", BULLETIN, "--in-order", "--cycle-time", "1.05"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("--max-copies 3")]);
});

test("copies are shown in the report, and survive every table", async () => {
  const { run, read, path } = folderWith();
  const outs = ["html", "csv", "xlsx", "json"].flatMap((kind) => ["--out", `plan.${kind}`]);
  const { stdout } = await run(["solve", SHIRT, ...QUICK, ...outs]);
  expect(stdout).toContain("Each takes every third piece, and has 3.15 min for it");
  expect(read("plan.html")).toContain("Take every third piece.");
  const { cost } = JSON.parse(read("plan.json"));
  for (const kind of ["csv", "xlsx", "json"]) {
    const checked = await run(["check", SHIRT, `plan.${kind}`, "--json"]);
    expect(JSON.parse(checked.stdout)).toEqual({ valid: true, cost, faults: [] });
  }

  await run(["convert", SHIRT, "--out", "line.xlsx"]);
  expect(JSON.parse((await run(["convert", "line.xlsx"])).stdout)).toEqual(JSON.parse(readFileSync(SHIRT, "utf8")));

  writeFileSync(path("odd.csv"), "Station,Copies,Worker,Task,Start\n1,2,1,1,0\n1,3,1,2,1\n");
  expect((await run(["check", SHIRT, "odd.csv"])).stderr).toContain("is 3, but row 2 has 2");
  writeFileSync(path("odd.csv"), "Station,Copies,Worker,Task,Start\n1,x,1,1,0\n1,3,1,2,1\n");
  expect((await run(["check", SHIRT, "odd.csv"])).stderr).toMatch(/^error: [^\n]*is "x"[^\n]*\n$/);
});
