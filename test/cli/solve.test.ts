import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { secondsLeft } from "../../src/cli/flags/search.js";
import type { Plan } from "../../src/index.js";
import { BUS, folderWith, ROOT, TINY } from "./harness.js";

const SHORT = ["--iterations", "3", "--threads", "1"];
const parsePlan = (json: string) => JSON.parse(json) as Plan;

describe("linewright solve", () => {
  test("prints the plan, and no progress in a pipe", async () => {
    const { status, stdout, stderr } = await folderWith({ "line.json": TINY }).run(["solve", "line.json"]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(stdout).toMatch(/Cost +150 +optimal/);
    expect(stdout).toContain("fit hinge");
  });

  test("applies overrides, and writes what --json prints to every --out", async () => {
    const { run, read } = folderWith({ "line.json": TINY, "b.JSON": "old" });
    const overrides = "--cycle-time 4 --station-cost 10 --worker-cost 0.5 --resource-cost A=3".split(" ");
    const { stdout } = await run(["solve", "line.json", ...overrides, "--json", "--out", "a.json", "--out", "b.JSON"]);
    expect(parsePlan(stdout)).toMatchObject({ cycleTime: 4, cost: 24 });
    expect([read("a.json"), read("b.JSON")]).toEqual([stdout, stdout]);
  });

  // The CSV files have no cycle time of their own.
  test.each(readdirSync(join(ROOT, "examples")).filter((name) => !name.endsWith(".csv")))(
    "solves %s to a plan that check accepts",
    async (name) => {
      const { run } = folderWith();
      const example = join(ROOT, "examples", name);
      expect((await run(["solve", example, ...SHORT, "--out", "plan.json"])).stdout).toContain("made-up");
      expect((await run(["check", example, "plan.json"])).status).toBe(0);
    },
  );

  test("repeats a plan for a seed and an iteration limit", async () => {
    const { run } = folderWith();
    const stations = async () =>
      parsePlan((await run(["solve", BUS, ...SHORT, "--seed", "7", "--json"])).stdout).stations;
    expect(await stations()).toEqual(await stations());
  });

  test("improves a plan in place, even when start-up uses the whole time limit", async () => {
    const { run, read } = folderWith();
    await run(["solve", BUS, "--iterations", "20", "--threads", "1", "--out", "plan.json"]);
    const { cost } = parsePlan(read("plan.json"));
    const { status } = await run(["solve", BUS, "--time-limit", "0.001", "--start", "plan.json", "--out", "plan.json"]);
    expect(status).toBe(0);
    expect(parsePlan(read("plan.json")).cost).toBeLessThanOrEqual(cost);
  });

  test.each(["SIGINT", "SIGTERM"])(
    "prints and writes the best plan after %s, also if it arrives twice",
    async (signal) => {
      const { run, read } = folderWith();
      const preload = `process.on("newListener", (event) => {
      if (event !== "${signal}") return;
      const press = () => process.kill(process.pid, "${signal}");
      setImmediate(() => { press(); setImmediate(press); });
    });`;
      const { status, stdout } = await run(["solve", BUS, "--time-limit", "3600", "--json", "--out", "plan.json"], {
        preload,
      });
      expect(status).toBe(130);
      expect(read("plan.json")).toBe(stdout);
      expect((await run(["check", BUS, "plan.json"])).status).toBe(0);
    },
  );

  test("shows progress on a terminal, within its width, and erases it", async () => {
    const preload = `Object.assign(process.stderr, { isTTY: true, columns: 30 }); process.env.TERM = "xterm";`;
    const { stderr } = await folderWith().run(["solve", BUS, ...SHORT], { preload });
    const drawn = stderr.split("\r\x1b[K");
    expect(drawn[1]).toMatch(/^\d+\.\d s {2}\S/);
    expect(drawn.filter((line) => line.length >= 30)).toEqual([]);
    expect(drawn.at(-1)).toBe("");
  });

  test("is quiet, and still writes its files, when nobody reads its output", async () => {
    const { run, read } = folderWith({ "line.json": TINY });
    const result = await run(["solve", "line.json", "--out", "plan.json"], { closeStdout: true });
    expect(result).toMatchObject({ status: 0, stderr: "" });
    expect(parsePlan(read("plan.json")).cost).toBe(150);
  });
});

test("the time limit covers start-up, and --iterations lifts only the default", () => {
  expect(secondsLeft({}, 0.25)).toBe(9.75);
  expect(secondsLeft({ timeLimit: 2, iterations: 5 }, 0.25)).toBe(1.75);
  expect(secondsLeft({ iterations: 5 }, 0.25)).toBe(Infinity);
  expect(secondsLeft({ timeLimit: 0.1 }, 0.25)).toBe(0);
});
