// Plans at fixed iterations must not get dearer. For each kind of line, quality.json has the total cost of a few problems:
// its mean and standard deviation over the solver's seeds, and a ceiling. A few seeds are above that by chance,
// so more are then tried, until their average is under it. Other random numbers very seldom fail.
//
// After a change that makes plans cheaper, or that changes how much work an iteration is, record them again (5 min):
//   LINEWRIGHT_RECORD=1 npx vitest run test/solve/quality.test.ts
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkPlan, solve } from "../../dist/index.js";
import { planted, WAYS } from "../support/planted.js";
import { digestOf, IS_RECORDING, record, recordedIn } from "../support/recorded.js";
import { seeds } from "../support/tiny.js";

const FIGURES = join(import.meta.dirname, "quality.json");
const SOLVER_SEEDS = 40;
/** The ceiling is so many standard deviations above the mean, and holds for the average of up to so many seeds. */
const DEVIATIONS = 1.5;
const MOST_TRIES = 8;

const SIZES = [40, 60, 80, 100];
const KINDS = {
  plain: { fields: ["tools", "crews"], sizes: SIZES, iterations: 100 },
  // Its costs count stations, so it takes more problems for a loss to show.
  classic: { fields: [], sizes: Array(8).fill(100), iterations: 40 },
  ruled: { fields: ["tools", "crews", "zones", "ranges", "together", "apart"], sizes: SIZES, iterations: 100 },
  ways: { fields: ["tools", ...WAYS], sizes: [40, 50, 60], iterations: 100 },
  models: { fields: ["tools", "crews", "models"], sizes: [40, 60, 80], iterations: 100 },
  limits: { fields: ["tools", "crews", "limits"], sizes: SIZES, iterations: 100 },
  u: { fields: ["tools", "u"], sizes: SIZES, iterations: 60 },
};

const meanOf = (totals) => totals.reduce((sum, total) => sum + total) / totals.length;

async function totalCost(problems, iterations, seed) {
  let total = 0;
  for (const problem of problems) {
    const plan = await solve(problem, { iterations, seed, threads: 1 });
    if (plan.stations) expect(checkPlan(problem, plan).faults).toEqual([]);
    total += plan.cost ?? Infinity;
  }
  return total;
}

async function measure(problems, iterations) {
  const totals = [];
  for (const seed of seeds(SOLVER_SEEDS)) totals.push(await totalCost(problems, iterations, seed));
  expect(totals).not.toContain(Infinity);
  const mean = meanOf(totals);
  const deviation = Math.hypot(...totals.map((total) => total - mean)) / Math.sqrt(totals.length - 1);
  const ceiling = Math.ceil(mean + DEVIATIONS * deviation);
  return { mean: Number(mean.toFixed(1)), deviation: Number(deviation.toFixed(1)), ceiling };
}

test.each(Object.entries(KINDS))(
  "plans cost no more than they did: %s",
  async (kind, { fields, sizes, iterations }) => {
    const problems = sizes.map((size, at) => planted(at + 1, size, fields, { slack: 0.25 }).problem);
    const digest = digestOf([problems, iterations]);
    if (IS_RECORDING) await record(FIGURES, kind, { digest, ...(await measure(problems, iterations)) });
    const figures = recordedIn(FIGURES)[kind];
    expect(digest, "the figures are for other problems or iterations; record them again").toBe(figures?.digest);
    const totals = [];
    do totals.push(await totalCost(problems, iterations, totals.length + 1));
    while (meanOf(totals) > figures.ceiling && totals.length < MOST_TRIES);
    expect(meanOf(totals), `totals of ${totals}, where the mean was ${figures.mean}`).toBeLessThanOrEqual(
      figures.ceiling,
    );
  },
  1e6,
);
