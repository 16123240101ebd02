import { describe, expect, test } from "vitest";
import type { Problem } from "../../src/index.js";
import { folderWith } from "./harness.js";

describe("linewright convert", () => {
  test("prints and writes a benchmark file as JSON, with the overrides", async () => {
    const { run, read } = folderWith({ "graph.IN2": "2\r\n4\r\n3\r\n1,2\r\n-1,-1\r\n" });
    const { stdout } = await run("convert graph.IN2 --cycle-time 7 --max-workers 2 --out line.json".split(" "));
    expect(JSON.parse(stdout)).toMatchObject({
      cycleTime: 7,
      maxWorkersPerStation: 2,
      tasks: [{ time: 4 }, { time: 3, predecessors: ["1"] }],
    });
    expect(read("line.json")).toBe(stdout);
  });

  test("prices several resources, whatever their ids", async () => {
    const line = { cycleTime: 1, resources: [{ id: "a=b" }, { id: "__proto__" }], tasks: [{ id: "1", time: 1 }] };
    const args = "convert line.json --resource-cost a=b=2 --resource-cost __proto__=3".split(" ");
    const { stdout } = await folderWith({ "line.json": line }).run(args);
    expect(JSON.parse(stdout)).toMatchObject({ resources: [{ cost: 2 }, { cost: 3 }] });
  });

  test("sends far more than a pipe holds without losing any", async () => {
    const tasks = Array.from({ length: 20_000 }, (_, index) => ({ id: `task ${index}`, time: 1 }));
    const { stdout } = await folderWith({ "line.json": { cycleTime: 1, tasks } }).run(["convert", "line.json"]);
    expect((JSON.parse(stdout) as Problem).tasks).toHaveLength(tasks.length);
  });
});
