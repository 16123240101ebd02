// The files in files/ were written by the command at b46735d, except clock.csv, which it read. Never rewrite them.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../cli/harness.js";

const FILES = join(import.meta.dirname, "files");
const stored = (name: string) => JSON.parse(readFileSync(join(FILES, name), "utf8"));

function run(command: string) {
  const folder = folderWith();
  cpSync(FILES, folder.path("."), { recursive: true });
  return folder.run(command.split(" "));
}

test.each(["line.json", "line.xlsx"])("%s opens whole", async (file) => {
  const filled = ({ tasks, ...line }) => ({
    ...line,
    version: 1,
    tasks: tasks.map((task) => ({ predecessors: [], resources: [], ...task })),
  });
  expect(filled(JSON.parse((await run(`convert ${file}`)).stdout))).toEqual(filled(stored("line.json")));
});

test.each(["plan.json", "plan.csv", "plan.xlsx"])("%s passes the checker", async (file) => {
  const verdict = JSON.parse((await run(`check line.xlsx ${file} --json`)).stdout);
  expect(verdict).toEqual({ valid: true, cost: stored("plan.json").cost, faults: [] });
});

test("the runs in a batch log still count as done", async () => {
  const { stdout } = await run("batch line.json --seeds 1:3 --threads 1 --cycle-time 32 --out batch.jsonl");
  expect(JSON.parse(stdout).seed).toBe(3);
});

test.each(["clock-plan.json", "clock-plan.csv"])(
  "%s, in rounded minutes, is converted with its table",
  async (file) => {
    const { stdout, stderr } = await run(`check clock.csv ${file} --cycle-time 1`);
    expect(stdout).toContain("The plan is valid");
    expect(stderr).toContain("The plan's times were converted to s");
  },
);

test("stations 10 and 20 in a workbook stay positions", async () => {
  const { tasks, stationNames } = JSON.parse((await run("convert far-stations.xlsx")).stdout);
  expect([tasks[1], stationNames]).toEqual([
    expect.objectContaining({ currentStation: 20, latestStation: 30 }),
    undefined,
  ]);
});
