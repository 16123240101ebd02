import { describe, expect, test } from "vitest";
import { folderWith, TINY } from "./harness.js";

const tasks = [
  { id: "1", start: 0, end: 4 },
  { id: "2", start: 4, end: 6.5 },
];
const FILES = {
  "line.json": TINY,
  "good.json": { stations: [{ resources: { A: 1 }, workers: [{ tasks }] }] },
  "bad.json": { stations: [{ resources: {}, workers: [{ tasks: tasks.slice(0, 1) }] }] },
  "torn.json": '{ "stations": [',
};

describe("linewright check", () => {
  test("accepts a valid plan and gives its cost", async () => {
    const result = await folderWith(FILES).run(["check", "line.json", "good.json"]);
    expect(result).toEqual({ status: 0, stdout: "The plan is valid. It costs 150.\n", stderr: "" });
  });

  test("lists every fault and exits 1", async () => {
    const { status, stdout } = await folderWith(FILES).run(["check", "line.json", "bad.json"]);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^The plan has 2 faults:\n {2}.+\n {2}.+\n$/);
  });

  test("checks against the overridden problem, and answers in JSON", async () => {
    const args = ["check", "line.json", "good.json", "--cycle-time", "5", "--json"];
    const { status, stdout } = await folderWith(FILES).run(args);
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({ valid: false, cost: 150 });
  });

  test("takes a file that is no plan for bad input", async () => {
    const { status, stdout, stderr } = await folderWith(FILES).run(["check", "line.json", "torn.json"]);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toMatch(/^error: /);
  });
});
