import type { Clock } from "../model/basics/clock.js";
import { compile } from "../model/instance/compile.js";
import type { Outcome, PlanStation } from "../model/plan.js";
import type { Problem } from "../model/problem/problem.js";
import { FewestMoves } from "../search/bisection/fewest-moves.js";
import { Probe } from "../search/probe.js";
import { appraiseInTime, cheapestLine, noPlan, withEarlierSearch } from "./cheapest-line.js";
import type { SolveOptions } from "./options.js";
import { toLine, toPlanStation } from "./plans.js";
import { Race } from "./threads/race.js";

/** The share of the time kept for making the line cheap. */
const COST_SHARE = 0.3;

/** The fewest tasks moved from today's stations, then the cheapest line that moves no more. */
export async function fewestMoves(
  problem: Problem,
  start: readonly PlanStation[] | undefined,
  options: SolveOptions,
  clock: Clock,
): Promise<Outcome> {
  const compiled = compile(problem);
  const best = new FewestMoves(compiled.instance);
  const today = await appraiseInTime(compiled, clock);
  best.offer(today.line ?? []);
  if (start) best.offer(toLine(compiled, start));
  // A greedy line is only for a search that finds none. It is far from today's, and working on it would be wasted.
  const greedy = new Probe(compiled.instance);
  const hasFallback = best.line.length === 0 && !best.proved && greedy.glance() === "fits";

  const reserve = clock.limit < Infinity ? clock.limit * COST_SHARE : 0;
  const race = new Race(best, "moves", options);
  const stats = await race.run((iterations) => {
    const moves = best.line.length > 0 ? best.value : undefined;
    options.onProgress?.({ seconds: clock.elapsed, lowerBound: 0, iterations, moves, movesLowerBound: best.bound });
    return clock.left > (best.line.length > 0 || hasFallback ? reserve : 0);
  });
  if (hasFallback) best.offer(greedy.line);
  if (best.line.length === 0) return noPlan(problem, best.proved, today, stats, clock);

  const stations = best.line.map((station) => toPlanStation(compiled, station));
  const plan = await cheapestLine({ ...problem, maxMoves: best.value }, [stations], options, clock, today);
  return plan.stations ? { ...withEarlierSearch(plan, stats, race.notes), movesLowerBound: best.bound } : plan;
}
