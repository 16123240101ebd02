import { expect, test } from "vitest";
import { folderWith } from "./harness.js";

const FILES = {
  "tasks.csv":
    "Product,Name,Time (s)\nFan,Fit base,40\nFan,Wire motor,50\nFan,Pack up,40\nLamp,Fit shade,9\nLamp,Box,9",
  "arcs.csv": "1,2\n2,3",
  "clock.csv": "ID,Time (min)\na,0:20\nb,0:20\nc,0:20\nd,0:20",
};

test("a task list and a file of arcs go to a plan and its report", async () => {
  const { run, read } = folderWith(FILES);
  const line = "tasks.csv --only Product=Fan --with arcs.csv --cycle-time 1:20".split(" ");
  const { status } = await run(["solve", ...line, "--out", "plan.json", "--out", "plan.html"]);
  // Without the arcs, the first and the last task would share a station.
  expect({ status, ...JSON.parse(read("plan.json")) }).toMatchObject({ status: "optimal", cost: 3, cycleTime: 80 });
  expect(read("plan.html")).toContain("Wire motor");
  expect((await run(["check", ...line, "plan.json"])).status).toBe(0);
  expect((await run(["solve", ...line, "--out", "arcs.csv"])).stderr).toContain("it is the input file");
});

test("--in-order chains the rows", async () => {
  const { stdout } = await folderWith(FILES).run(["convert", "clock.csv", "--in-order", "--cycle-time", "5 min"]);
  expect(JSON.parse(stdout)).toMatchObject({
    cycleTime: 300,
    tasks: [{}, { predecessors: ["a"] }, {}, { predecessors: ["c"] }],
  });
});

test("options stay in the table's unit when its times are converted", async () => {
  const { run } = folderWith(FILES);
  const swept = await run("sweep clock.csv --cycle-times 1:1.5:0.5 --json".split(" "));
  expect(JSON.parse(swept.stdout).steps).toMatchObject([
    { cycleTime: 60, cost: 2 },
    { cycleTime: 90, cost: 1 },
  ]);
  const demanded = await run("solve clock.csv --demand 3 --available-time 4 --json".split(" "));
  expect(JSON.parse(demanded.stdout)).toMatchObject({ cycleTime: 80, cost: 1 });
});
