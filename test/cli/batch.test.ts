import { writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkPlan } from "../../dist/index.js";
import { folderWith, TINY } from "./harness.js";

const FILES = { "a.json": TINY, "b.json": { ...TINY, cycleTime: 5 }, "torn.json": "{" };
const recordsIn = (text) =>
  text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
const runsIn = (text) => recordsIn(text).map(({ file, seed }) => `${file} ${seed}`);

describe("linewright batch", () => {
  test("gives a line for each file and seed, and goes on past a bad file", async () => {
    const { status, stdout } = await folderWith(FILES).run([
      "batch",
      "torn.json",
      "missing.json",
      "b.json",
      "a.json",
      "--seeds",
      "1:2",
    ]);
    const records = recordsIn(stdout);
    expect(records.map(({ status, cost }) => cost ?? status)).toEqual([
      150,
      150,
      250,
      250,
      "error",
      "error",
      "error",
      "error",
    ]);
    expect(checkPlan(TINY, records[0].plan).valid).toBe(true);
    expect(records[4].error).toMatch(/cannot be read/);
    expect(status).toBe(2);
  });

  test("does only what is missing after a kill, or after a file or an option changes", async () => {
    const folder = folderWith(FILES);
    const run = (...more) => folder.run(["batch", "a.json", "b.json", "--seeds", "1,2", "--out", "out.jsonl", ...more]);
    const lines = (await run()).stdout.split("\n");
    writeFileSync(folder.path("out.jsonl"), `${lines[0]}\n${lines[1]}\n${lines[2].slice(0, 40)}`);
    expect(runsIn((await run()).stdout)).toEqual(["b.json 1", "b.json 2"]);
    expect(runsIn(folder.read("out.jsonl"))).toEqual(["a.json 1", "a.json 2", "b.json 1", "b.json 2"]);

    writeFileSync(folder.path("a.json"), JSON.stringify({ ...TINY, stationCost: 7 }));
    expect(runsIn((await run()).stdout)).toEqual(["a.json 1", "a.json 2"]);
    expect(runsIn((await run("--worker-cost", "1")).stdout)).toHaveLength(4);
  });

  test("splits the runs between shards, however the files are ordered", async () => {
    const folder = folderWith(FILES);
    const first = await folder.run(["batch", "a.json", "b.json", "--seeds", "1:3", "--shard", "1/2", "--no-plans"]);
    const second = await folder.run(["batch", "b.json", "a.json", "--seeds", "1:3", "--shard", "2/2"]);
    expect([runsIn(first.stdout), runsIn(second.stdout)]).toEqual([
      ["a.json 1", "a.json 3", "b.json 2"],
      ["a.json 2", "b.json 1", "b.json 3"],
    ]);
    expect(first.stdout).not.toMatch(/"plan"/);
  });

  test.each([
    [["--out", "b.json"], /not a result of linewright batch/],
    [["--shard", "3/2"], /K from 1 to N/],
    [["--seeds", "5:1"], /seeds and ranges/],
    [["--threads", "999"], /--threads/],
  ])("refuses %j before any run, and loses nothing", async (flags, message) => {
    const folder = folderWith(FILES);
    expect(await folder.run(["batch", "a.json", ...flags])).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
    expect(JSON.parse(folder.read("b.json"))).toEqual(FILES["b.json"]);
  });
});
