import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkPlan } from "../../dist/index.js";
import { folderWith, ROOT, TINY } from "./harness.js";

const FILES = { "a.json": TINY, "b.json": { ...TINY, cycleTime: 5 }, "torn.json": "{" };
const recordsIn = (text) =>
  text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
const runsIn = (text) => recordsIn(text).map(({ file, seed }) => `${file} ${seed}`);

describe("linewright batch", () => {
  test("gives a line for each file and seed, and goes on past a bad file", async () => {
    const { status, stdout, stderr } = await folderWith(FILES).run([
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
    expect(stderr.match(/\w+\.json/g)).toEqual(["missing.json", "torn.json"]);
    expect(stderr).toContain("torn.json is faulty, and is recorded as an error: line 1, column 2: is not valid JSON");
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

  test("expands wildcards that no shell has", async () => {
    const { stdout } = await folderWith({ ...FILES, "c (1).json": TINY }).run([
      "batch",
      "?.json",
      "c (*).json",
      "none*.json",
    ]);
    expect(recordsIn(stdout).map(({ file, status }) => `${file} ${status}`)).toEqual([
      "a.json optimal",
      "b.json optimal",
      "c (1).json optimal",
      "none*.json error",
    ]);
  });

  test("reads a pipe once for all its seeds", () => {
    const { path } = folderWith(FILES);
    const command = `cat "$0" | "$1" "$2" batch /dev/stdin --seeds 1:2`;
    const stdout = execFileSync("sh", [
      "-c",
      command,
      path("a.json"),
      process.execPath,
      join(ROOT, "dist/cli/main.js"),
    ]);
    expect(recordsIn(String(stdout)).map(({ cost }) => cost)).toEqual([150, 150]);
  });

  test("stops when its output closes, and keeps what it has done", async () => {
    const folder = folderWith(FILES);
    const { status } = await folder.run(["batch", "a.json", "--seeds", "1:50", "--out", "out.jsonl"], {
      closeStdout: true,
    });
    expect({ status, runs: runsIn(folder.read("out.jsonl")) }).toEqual({ status: 0, runs: ["a.json 1"] });
  });

  test("runs again when a file that goes with the problem changes", async () => {
    const folder = folderWith({ "tasks.csv": "ID,Time\na,4\nb,5", "arcs.csv": "From,To\na,b" });
    const run = () => folder.run("batch tasks.csv --with arcs.csv --cycle-time 9 --out out.jsonl".split(" "));
    await run();
    expect((await run()).stdout).toBe("");
    writeFileSync(folder.path("arcs.csv"), "From,To\nb,a");
    expect(runsIn((await run()).stdout)).toEqual(["tasks.csv 1"]);
  });

  test("sums up the runs of an earlier release and the new ones, beside known values", async () => {
    const logged = (seed: number, cost: number, options = {}) => {
      const sha256 = createHash("sha256").update(JSON.stringify(TINY)).digest("hex");
      const figures = { status: "feasible", cycleTime: 9, cost, lowerBound: 100, seconds: 1 };
      return `${JSON.stringify({ file: "a.json", seed, sha256, options, ...figures })}\n`;
    };
    const folder = folderWith({
      ...FILES,
      "out.jsonl": logged(1, 250) + logged(1, 250) + logged(2, 999, { workerCost: 1 }),
      "best.csv": "name,best\na,125\nz,1",
    });
    const command = "batch *.json --seeds 1:2 --out out.jsonl --summary t.csv --summary t.tex --best best.csv";
    const { stdout, stderr } = await folder.run(command.split(" "));
    expect(recordsIn(stdout)[0]).toMatchObject({ seed: 2, secondsToBest: expect.any(Number) });
    expect(recordsIn(stdout)[0].options).toEqual({});
    expect(folder.read("t.csv").trim().split("\r\n").slice(1)).toEqual([
      expect.stringMatching(/^a,2,2,150,200,70.710678,150,1,,[\d.]+,125,20,60,$/),
      expect.stringMatching(/^b,2,2,250,250,0,250,2,[\d.]+,[\d.]+,,,,$/),
      "torn,2,0,,,,,0,,,,,,faulty file",
    ]);
    expect(folder.read("t.tex")).toContain("\\begin{tabular}");
    for (const note of [
      "leaves out 1 run in out.jsonl",
      'time to best is left blank for "a"',
      'best.csv has no value under the name of "b", "torn"',
      'best.csv has 1 name with no run here: "z"',
      'best.csv has a value below the proved lower bound for "a"',
    ])
      expect(stderr).toContain(note);
  });

  test("sums up all that is logged when it stops early, and says what is missing", async () => {
    const folder = folderWith(FILES);
    const flags = "--minimize cycle-time --max-stations 2 --out out.jsonl".split(" ");
    await folder.run(["batch", "a.json", "--seeds", "3", ...flags]);
    const more = ["--seeds", "1:3", "--summary", "t.csv", "--best", "out.jsonl"];
    const { stderr } = await folder.run(["batch", "a.json", ...flags, ...more], { closeStdout: true });
    expect(stderr).toContain("The summary lacks 1 of the study's 3 runs.");
    expect(folder.read("t.csv")).toMatch(/Best cycle time.*\r\na,2,2,4,4,0,4,2,[\d.]+,[\d.]+,4,0,0,\r\n$/);
  });

  test("tells shares of 60% and 40 from 0.6 and 40, and knows a file's own number of stations", async () => {
    const models = ["x", "y"].map((id) => ({ id, share: 1 }));
    const line = { maxStations: 2, models, tasks: [{ id: "1", time: 5 }] };
    const folder = folderWith({ "m.json": line, "best.csv": "Instance,m,Best\nm,99,3\nm,2,4\n" });
    const flags = "batch m.json --minimize cycle-time --out out.jsonl --share y=40 --share".split(" ");
    await folder.run([...flags, "x=0.6"]);
    const { stdout } = await folder.run([...flags, "x=60%", "--summary", "t.csv", "--best", "best.csv"]);
    expect(JSON.parse(stdout).options.share).toEqual({ x: 60, y: 40 });
    expect(folder.read("t.csv")).toMatch(/,4,25,25,\r\n$/);
  });

  test("the manual's Slurm script does the same shard when it is submitted alone", () => {
    const [, script] = /```sh\n(#!\/bin\/sh[^`]*)/.exec(readFileSync(join(ROOT, "docs/batch.md"), "utf8"));
    const env = { SLURM_ARRAY_TASK_ID: "3", SLURM_ARRAY_TASK_COUNT: "1", SLURM_CPUS_PER_TASK: "1" };
    const called = execFileSync("/bin/sh", ["-c", `linewright() { echo "$@"; }\n${script}`], { env });
    expect(String(called)).toContain("--shard 3/8 --out results-3.jsonl");
  });

  test.each([
    [["--out", "b.json"], /not a result of linewright batch/],
    [["--shard", "3/2"], /K from 1 to N/],
    [["--seeds", "5:1"], /seeds and ranges/],
    [["--threads", "999"], /--threads/],
    [["--seeds", "1", "2", "7"], /--seeds: "2" came as an argument of its own.*in quotes/],
    [["--demand", "1000000", "--available-time", "0.1"], /is not a cycle time/],
    [["--best", "b.json"], /--best: needs --summary/],
    [["--summary", "b.json"], /--summary b.json: .*must end in .csv, .md or .tex/],
    [["--out", "r.csv", "--summary", "./r.csv"], /--out writes JSON lines to r.csv[^]*is the file of --out too/],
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
