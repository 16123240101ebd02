// Run by check-install.sh, in a folder that holds nothing but the installed package.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { checkPlan, readProblem, solve } from "linewright";

const require = createRequire(import.meta.url);
const example = "node_modules/linewright/examples/bus.json";
const problem = await readProblem(readFileSync(example));

const flags = ["--time-limit", "1", "--threads", "2", "--json"];
const plans = {
  command: JSON.parse(execFileSync("node_modules/.bin/linewright", ["solve", example, ...flags], { encoding: "utf8" })),
  library: await solve(problem, { timeLimit: 1, threads: 2 }),
};

for (const [way, plan] of Object.entries(plans)) {
  assert.deepEqual(checkPlan(problem, plan).faults, [], `the ${way} gives a valid plan`);
  assert.equal(plan.stats.threads, 2, `the ${way} searches on both threads`);
}

for (const name of ["problem", "plan"]) assert.ok(require(`linewright/schema/${name}.schema.json`).$schema);
assert.ok(existsSync(`node_modules/linewright/${require("linewright/package.json").types}`));
