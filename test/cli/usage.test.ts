import { readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, ROOT, TINY } from "./harness.js";

test("--version is the package's", async () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")) as { version: string };
  expect(await folderWith().run(["--version"])).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
});

test.each(["--help", "solve --help", "check --help", "convert --help"])("%s shows examples", async (args) => {
  const { status, stdout } = await folderWith().run(args.split(" "));
  expect(status).toBe(0);
  expect(stdout).toContain("Examples:\n  linewright ");
});

describe("bad input or usage exits 2 with a message and no stack trace", () => {
  test.each([
    ["", "Usage: linewright"],
    ["slove line.json", "Did you mean solve?"],
    ["solve", "missing required argument"],
    ["solve line.json --time-limt 2", "Did you mean --time-limit?"],
    ["solve line.json --time-limit 0", "a number above 0"],
    ["solve line.json --cycle-time 1,5", "such as 60 or 2.5"],
    ["solve line.json --threads 1.5", "a whole number"],
    ["solve line.json --iterations -1", "error: --iterations: "],
    ["solve line.json --seed 0x10", "a whole number"],
    ["solve line.json --station-cost=", "a cost of 0 or more"],
    ["solve line.json --resource-cost A", "ID=COST"],
    ["solve absent.json", "absent.json: cannot be read: no such file"],
    ["solve line.json --start absent.json", "absent.json: cannot be read: no such file"],
    ["solve .", "it is a folder"],
  ])("linewright %s", async (args, message) => {
    const { status, stdout, stderr } = await folderWith({ "line.json": TINY }).run(args.split(" ").filter(Boolean));
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test("every fault of a problem, a line each", async () => {
    const tasks = [
      { id: "a", time: -1 },
      { id: "b", time: 1, predecessors: ["nowhere"] },
    ];
    const { status, stderr } = await folderWith({ "line.json": { cycleTime: 5, tasks } }).run(["solve", "line.json"]);
    expect(status).toBe(2);
    expect(stderr).toMatch(/^error: .*time.*\nerror: .*nowhere.*\n$/);
  });

  test("a file of more than 20 MB", async () => {
    const { run, path } = folderWith({ "huge.json": "" });
    truncateSync(path("huge.json"), 21 * 2 ** 20);
    const { status, stderr } = await run(["solve", "huge.json"]);
    expect(status).toBe(2);
    expect(stderr).toContain("20 MB");
  });

  test.each(["\x1b[2J.json", "--\x1b[2J"])("the argument %j stays text", async (argument) => {
    const { stderr } = await folderWith({ "line.json": TINY }).run(["check", "line.json", argument]);
    expect(stderr).toContain("\\u001b[2J");
    expect(stderr).not.toContain("\x1b");
  });
});
