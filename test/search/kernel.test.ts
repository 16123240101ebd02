import { execFileSync } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { solve } from "../../dist/index.js";
import { BUS, folderWith, ROOT } from "../cli/harness.js";
import { BUDGETS, FIELDS, planted, RULES, WAYS } from "../support/planted.js";
import { randomProblem, randomRuledProblem, seeds } from "../support/tiny.js";

const OPTIONS = { iterations: 20, threads: 1 };
const SIZE = { least: 45, most: 60 };

/** Times that need far more than 32 bits. */
const enlarged = (problem) => ({
  ...problem,
  cycleTime: problem.cycleTime * 1e6,
  tasks: problem.tasks.map((task, i) => ({ ...task, time: task.time && (task.time * 1e12 - i) / 1e6 })),
});
const classic = (problem) => ({
  cycleTime: problem.cycleTime,
  tasks: problem.tasks.map((task) => ({ ...task, resources: [] })),
});
/** Every field is in one of these, and those that change how a station is filled come with one worker and with several. */
const MIXES = [
  ["tools", "crews", "copies", "workersAvailable", "maxResourcesPerWorker"],
  ["tools", "crews", ...RULES],
  ["tools", "types", "alternatives"],
  ["tools", ...WAYS],
  ["tools", "crews", "limits"],
  ["tools", "copies", ...BUDGETS],
  ["tools", "crews", "models", "margins"],
  ["u", "tools"],
  ["u", "models", "alternatives", "together", "apart"],
];
const STRAIGHT = FIELDS.filter((field) => field !== "u");
const PLANTED = [
  ...MIXES.map((fields, at) => planted(at + 1, 24, fields, { slack: 0.5 }).problem),
  planted(10, 16, STRAIGHT, { slack: 0.5 }).problem,
];
const problems = [
  ...seeds(2).map((seed) => randomProblem(seed, SIZE)),
  ...seeds(3).map((seed) => randomRuledProblem(seed, { least: 12, most: 20 })),
  enlarged(randomProblem(3, SIZE)),
  classic(randomProblem(4, SIZE)),
  ...PLANTED,
];
const gist = ({ status, cost, stations }) => ({ status, cost, stations });

const alone = [];
beforeAll(async () => {
  for (const problem of problems) alone.push(gist(await solve(problem, OPTIONS)));
}, 120_000);

/** Solves the problems in a new process, with the package in this folder. */
function solvedIn(folder, ...nodeFlags) {
  const script = `
    const { solve } = await import(${JSON.stringify(pathToFileURL(join(folder, "dist/index.js")))});
    const plans = [];
    for (const problem of ${JSON.stringify(problems)}) plans.push(await solve(problem, ${JSON.stringify(OPTIONS)}));
    console.log(JSON.stringify({ plans, assembly: typeof WebAssembly }));`;
  return JSON.parse(String(execFileSync(process.execPath, [...nodeFlags, "--input-type=module"], { input: script })));
}

test("where there is no WebAssembly, the same plans are found", () => {
  const { plans, assembly } = solvedIn(ROOT, "--no-expose-wasm");
  expect(assembly).toBe("undefined");
  for (const [i, plan] of alone.entries()) expect(gist(plans[i]), `problem ${i}`).toEqual(plan);
  expect(alone.slice(-PLANTED.length).filter(({ stations }) => !stations)).toEqual([]);
});

test("a kernel that stops at any index out of bounds finds the same plans", () => {
  const { path } = folderWith({ "package.json": { type: "module" } });
  cpSync(join(ROOT, "dist"), path("dist"), { recursive: true, filter: (file) => !/dist.(app|cli)$/.test(file) });
  symlinkSync(join(ROOT, "node_modules"), path("node_modules"), "junction");
  execFileSync(process.execPath, ["scripts/build-kernel.js", "--checked", path("dist/search")], { cwd: ROOT });
  const { plans } = solvedIn(path(""));
  for (const [i, plan] of alone.entries()) expect(gist(plans[i]), `problem ${i}`).toEqual(plan);
});

test("solves that take turns on a thread find what each does alone", async () => {
  const together = await Promise.all(problems.map((problem) => solve(problem, OPTIONS)));
  for (const [i, plan] of alone.entries()) expect(gist(together[i]), `problem ${i}`).toEqual(plan);
});

test.runIf(process.platform === "linux")("a limit on address space leaves room for threads", () => {
  const command = [process.execPath, join(ROOT, "dist/cli/main.js"), "solve", BUS, "--json"];
  const limited = ["-c", 'ulimit -v 12582912 && exec "$@" --iterations 70 --threads 4', "sh", ...command];
  expect(JSON.parse(String(execFileSync("sh", limited))).stats.threads).toBe(4);
});
