import { expect, test } from "vitest";
import { folderWith, TINY } from "./harness.js";

const UNPACED = { ...TINY, cycleTime: undefined };

test.each([
  ["solve --demand 5", "needs --available-time"],
  ["solve --available-time 5", "needs --demand"],
  ["solve --efficiency 85%", "needs --demand"],
  ["solve --demand 5 --available-time 50 --efficiency 85", "0.85 or 85%"],
  ["solve --demand 5 --available-time 50 --cycle-time 9", "cannot be used with"],
  ["solve --demand 5 --available-time 50 --minimize cycle-time", "leave one of them out"],
  ["solve --minimize cycle-time", "add --max-stations"],
  ["sweep --cycle-times 9:5:1", "at most TO"],
  ["sweep --cycle-times 1:9:0.001", "at most 1000 steps"],
])("%s is a usage error", async (args, message) => {
  const { status, stderr } = await folderWith({ "line.json": TINY }).run([...args.split(" "), "line.json"]);
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});

test("the cycle time for a demand is rounded down", async () => {
  const { run } = folderWith({ "line.json": UNPACED });
  const { stdout, stderr } = await run("convert line.json --demand 3 --available-time 20".split(" "));
  expect(JSON.parse(stdout)).toMatchObject({ cycleTime: 6.666666 });
  expect(stderr).toContain("note: the cycle time is 6.666666");
});

test.each([TINY, UNPACED])("a minimised plan is exported and checked at its own cycle time (%#)", async (problem) => {
  const { run, read } = folderWith({ "line.json": problem });
  const outs = ["json", "html", "svg", "csv", "xlsx"].map((ending) => `--out p.${ending}`).join(" ");
  expect((await run(`solve line.json --minimize cycle-time --max-stations 2 ${outs}`.split(" "))).status).toBe(0);
  expect(read("p.html")).toContain("The shortest cycle is 4.");
  expect(read("p.svg")).toContain("cycle time 4");
  expect(await run(["check", "line.json", "p.json"])).toMatchObject({
    status: 0,
    stderr: "note: checked at the plan's own cycle time of 4\n",
  });
});

test("a sweep takes exact steps, and writes them with names as text", async () => {
  const id = "=<b>";
  const problem = { resources: [{ id, cost: 2 }], tasks: [{ id: "a", time: 0.2, resources: [id] }] };
  const { run, read } = folderWith({ "line.json": problem });
  const args = "sweep line.json --cycle-times 0.1:0.3:0.1 --json --out s.json --out s.csv --out s.html";
  const { status, stdout } = await run(args.split(" "));
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    version: 1,
    steps: [
      { cycleTime: 0.1, status: "infeasible" },
      { cycleTime: 0.2, cost: 3, lowerBound: 3, stations: 1, workers: 1, units: { [id]: 1 }, plan: { cost: 3 } },
      { cycleTime: 0.3, status: "optimal" },
    ],
  });
  expect(read("s.json")).toBe(stdout);
  expect(read("s.csv")).toContain("'=<b>");
  expect(read("s.csv")).toContain("\r\n0.3,optimal,3,3,1,1,1,\r\n");
  expect(read("s.html")).toContain('<g data-step="2">');
  expect(read("s.html")).not.toContain("<b>");
});

test("a sweep with no plan at any step exits 1, and says why", async () => {
  const { status, stdout } = await folderWith({ "line.json": TINY }).run(
    "sweep line.json --cycle-times 1:2:1".split(" "),
  );
  expect(status).toBe(1);
  expect(stdout).toContain('No plan at 1, 2: Task "1" takes 4.');
});

test.each([
  ["8 h", 72],
  ["7:30", 67.5],
])("an available time of %s is converted to the tasks' unit", async (time, cycleTime) => {
  const { run } = folderWith({ "line.json": { ...UNPACED, timeUnit: "s" } });
  const { stdout, stderr } = await run(["convert", "line.json", "--demand", "400", "--available-time", time]);
  expect(JSON.parse(stdout)).toMatchObject({ cycleTime });
  expect(stderr).toContain(`The available time ${time} was read as ${400 * cycleTime} s.`);
});

test("shares of 60% and 40 are put on one scale, and others that are mixed are refused", async () => {
  const { run } = folderWith({ "line.json": { ...TINY, models: ["a", "b"].map((id) => ({ id, share: 1 })) } });
  const withShareOfB = (share) => run(`convert line.json --share a=60% --share b=${share}`.split(" "));
  const [read, refused] = await Promise.all([withShareOfB(40), withShareOfB(300)]);
  expect(JSON.parse(read.stdout).models.map(({ share }) => share)).toEqual([60, 40]);
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining("write all in the same way") });
});
