// A proof's ladder has a second rung only from 7 tasks on, where exhaustive search is too slow to run every time. So tiny
// problems get a rung for every task, larger ones have their answers stored, and still larger ones are planted.
//
// To work the stored answers out again, in about five minutes:
//   LINEWRIGHT_RECORD=1 npx vitest run test/proof/upper-rungs.test.ts
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import { solve } from "../../dist/index.js";
import { climbEveryRung, costOfBound, firstBound, provedBound, wholeValue } from "../support/bounds.js";
import { bestUnderRules } from "../support/exhaustive.js";
import { BUDGETS, FIELDS, mixOf, planted, WAYS } from "../support/planted.js";
import { digestOf, IS_RECORDING, record, recordedIn } from "../support/recorded.js";
import { CASES, randomBudgetedProblem, randomProblemInWays, randomU, seeds, withRandomWays } from "../support/tiny.js";

const ANSWERS = join(import.meta.dirname, "upper-rungs.json");
const STORED_CASES = 24;
const MOST_INFEASIBLE = 2;
const MILLISECONDS_A_CASE = 3000;
/** Its proof takes longer than all the others together, so it is left to a longer run. */
const isLeftOut = (kind, seed) => kind === "ways" && seed === 55 && !process.env.LINEWRIGHT_CASES;

function randomBudgeted(seed, sizes) {
  const problem = randomBudgetedProblem(seed, sizes);
  return seed % 4 === 0 ? withRandomWays(problem, seed) : problem;
}

/** The search may give up only where a station's schedule has to suit several workers in every model. */
const mayGiveUp = ({ maxWorkersPerStation, models, safetyFactor, maxOverload }) =>
  maxWorkersPerStation > 1 && Boolean(models || safetyFactor || maxOverload);

/** Expects no bound above the optimum, and the last one at it. Tells whether the search got that far. */
function expectExactClimb(problem, best, seed) {
  const optimum = wholeValue(problem, best);
  expect(firstBound(problem), `seed ${seed}`).toBeLessThanOrEqual(optimum);
  const { bound, isFinished } = climbEveryRung(problem, seed % 2 === 0);
  if (isFinished || !mayGiveUp(problem)) expect([bound, isFinished], `seed ${seed}`).toEqual([optimum, true]);
  else expect(bound, `seed ${seed}`).toBeLessThanOrEqual(optimum);
  return isFinished;
}

/** Exhaustive answers for as many problems of 7 tasks as of 8 and of 9, passing over those that take too long. */
async function workOutAnswers(draw) {
  const answers = [];
  for (let seed = 1; answers.length < STORED_CASES; seed++) {
    const size = 7 + (answers.length % 3);
    const problem = draw(seed, { least: size, most: size });
    await setImmediate();
    try {
      const search = () => bestUnderRules(problem);
      const best = runInNewContext("search()", { search }, { timeout: MILLISECONDS_A_CASE });
      const drawn = { seed, size, digest: digestOf(problem) };
      if (best.cost < Infinity) answers.push({ ...drawn, ...best });
      else if (answers.filter((answer) => !("cost" in answer)).length < MOST_INFEASIBLE) answers.push(drawn);
    } catch (error) {
      if (error.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    }
  }
  return answers;
}

const STRAIGHT = FIELDS.filter((field) => field !== "u");
const UNBUDGETED = STRAIGHT.filter((field) => !BUDGETS.includes(field));

describe.each([
  ["ways", { draw: randomProblemInWays, most: 5, mix: (seed) => mixOf(seed, WAYS, UNBUDGETED) }],
  ["budgets", { draw: randomBudgeted, most: 4, mix: (seed) => mixOf(seed, BUDGETS, STRAIGHT) }],
  ["a U", { draw: randomU, most: 6, mix: (seed) => mixOf(seed, ["u"], FIELDS) }],
])("with %s", (kind, { draw, most, mix }) => {
  it("a rung for every task never refutes the optimum of a tiny problem, and the top one reaches it", () => {
    const cases = seeds(CASES / 3).map((seed) => seed + 2e5);
    const finished = cases.filter((seed) => {
      const problem = draw(seed, { least: 3, most });
      return expectExactClimb(problem, bestUnderRules(problem), seed);
    });
    expect(finished.length).toBeGreaterThan(0.8 * cases.length);
  }, 1e6);

  it("bounds and plans for 7 to 9 tasks agree with the stored answers of exhaustive search", async () => {
    if (IS_RECORDING) await record(ANSWERS, kind, await workOutAnswers(draw));
    const answers = recordedIn(ANSWERS)[kind];
    expect(answers).toHaveLength(STORED_CASES);
    for (const { seed, size, digest, cost = Infinity, moves, copied } of answers) {
      if (isLeftOut(kind, seed)) continue;
      const problem = draw(seed, { least: size, most: size });
      expect(digestOf(problem), `seed ${seed} draws another problem now; record the answers again`).toBe(digest);
      const optimum = wholeValue(problem, { cost, moves, copied });
      expectExactClimb(problem, { cost, moves, copied }, seed);
      const fromFarEnd = seed % 2 === 1 && problem.layout !== "u";
      const bound = provedBound(problem, fromFarEnd, 3000);
      // From the far end, rules that name stations are relaxed.
      if (fromFarEnd || mayGiveUp(problem)) expect(bound, `seed ${seed}`).toBeLessThanOrEqual(optimum);
      else expect(bound, `seed ${seed}`).toBe(optimum);

      const plan = await solve(problem, { iterations: mayGiveUp(problem) ? 30 : 3000, threads: 1 });
      const [lower, upper] = [plan.lowerBound ?? (plan.status === "infeasible" ? Infinity : 0), plan.cost ?? Infinity];
      expect(lower, `seed ${seed}`).toBeLessThanOrEqual(cost);
      expect(upper, `seed ${seed}`).toBeGreaterThanOrEqual(cost);
      if (!mayGiveUp(problem)) expect([lower, upper], `seed ${seed}`).toEqual([cost, cost]);
    }
  }, 1e6);

  it("no bound passes the cost of a planted line of 8 to 16 tasks", async () => {
    for (const seed of seeds(CASES / 20)) {
      const { problem, plan } = planted(seed, 8 + (seed % 9), mix(seed));
      const outcome = await solve(problem, { iterations: 5, threads: 1 });
      expect(outcome.status, `seed ${seed}`).not.toBe("infeasible");
      const proved = [false, true].map((fromFarEnd) => costOfBound(problem, provedBound(problem, fromFarEnd, 15)));
      // The plan that was found, if it is cheaper, is a closer ceiling.
      const ceiling = Math.min(plan.cost, outcome.cost ?? Infinity);
      expect(Math.max(outcome.lowerBound ?? 0, ...proved), `seed ${seed}`).toBeLessThanOrEqual(ceiling);
    }
  }, 1e6);
});
