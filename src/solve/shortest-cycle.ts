import { compile } from "../model/instance/compile.js";
import { poolWork, WORKERS } from "../model/instance/instance.js";
import { FINEST } from "../model/decimal.js";
import { InputError } from "../model/input-error.js";
import { LIMITS } from "../model/limits.js";
import type { Outcome, PlanStation } from "../model/plan.js";
import { allowsCopies, type UnpacedProblem } from "../model/problem/problem.js";
import { grouped } from "../model/wording.js";
import { cheapestLine, TODAY_GRACE, withEarlierSearch } from "./cheapest-line.js";
import type { Clock } from "../model/basics/clock.js";
import { explainInfeasible, explainUnknown } from "./explain.js";
import { Fastest } from "../search/bisection/fastest.js";
import type { SolveOptions } from "./options.js";
import { toLine, toPlanStation } from "./plans.js";
import { Race } from "./threads/race.js";
import { today } from "./today/today.js";

/** The share of the time kept for making the line cheap: less when stations are all that there is to pay for. */
const COST_SHARE = 0.35;
const PLAIN_COST_SHARE = 0.05;
/** Under a limit on moves, the share that may go to finding how fast today's line can run. */
const TODAY_SHARE = 0.15;

/** The shortest cycle for the problem's `maxStations` and `workersAvailable`, then the cheapest line at that cycle. */
export async function shortestCycle(
  problem: UnpacedProblem,
  start: readonly PlanStation[] | undefined,
  options: SolveOptions,
  clock: Clock,
): Promise<Outcome> {
  // A span is shared out among its copies, so the cycle may need all six places.
  const compiled = compile({ ...problem, cycleTime: LIMITS.amount }, FINEST);
  const { times } = compiled;
  if (poolWork(compiled.instance)[WORKERS] * LIMITS.workersPerStation > Number.MAX_SAFE_INTEGER) {
    const message = "the times are too large to find the cycle of copies to six places; give them in a larger unit";
    throw new InputError([{ place: "tasks", message, path: ["tasks"] }]);
  }
  const best = new Fastest(compiled.instance);
  const isTooLong = (cycle: number): boolean => cycle < Infinity && times.toDecimal(cycle) > LIMITS.amount;
  if (isTooLong(best.bound)) throw tooLong(problem, "needs");
  if (start) best.offer(toLine(compiled, start, true));
  if (problem.maxMoves !== undefined) {
    const timeLimit = Math.max(TODAY_SHARE * clock.left, TODAY_GRACE);
    const line = await today({ ...problem, cycleTime: undefined }, { timeLimit, signal: clock.signal });
    if (line.faults.length === 0) best.offer(toLine(compiled, line.stations, true));
  }
  best.tryToday();
  best.findAny();

  const { unitCost, unitLimit, resourceCount } = compiled.instance;
  const isPlain =
    resourceCount === 0 &&
    unitLimit[WORKERS] === 1 &&
    !allowsCopies(problem) &&
    unitCost.slice(1).every((cost) => cost === 0);
  const reserve = clock.limit < Infinity ? clock.limit * (isPlain ? PLAIN_COST_SHARE : COST_SHARE) : 0;
  const race = new Race(best, "cycle-time", options);
  const stats = await race.run((iterations) => {
    const cycleTime = best.line.length > 0 ? times.toDecimal(best.value) : undefined;
    options.onProgress?.({
      seconds: clock.elapsed,
      lowerBound: 0,
      iterations,
      cycleTime,
      cycleTimeLowerBound: times.toDecimal(best.bound),
    });
    return clock.left > (best.line.length > 0 ? reserve : 0);
  });

  const notes =
    problem.cycleTime === undefined
      ? []
      : [`The cycle time of ${problem.cycleTime} is ignored, since the shortest is asked for.`];
  if (best.line.length === 0) {
    const roomy = { ...problem, cycleTime: times.toDecimal(best.instance.cycle) };
    const reason = best.proved
      ? `No cycle time is long enough. ${await explainInfeasible(roomy, clock)}`
      : explainUnknown();
    return {
      version: 1,
      status: best.proved ? "infeasible" : "unknown",
      reason,
      ...(notes.length > 0 && { notes }),
      stats: { seconds: clock.seconds, ...stats },
    };
  }

  if (isTooLong(best.value)) throw tooLong(problem, isTooLong(best.bound) ? "needs" : "was found only with");
  const stations = best.line.map((station) => toPlanStation(compiled, station));
  const plan = await cheapestLine({ ...problem, cycleTime: times.toDecimal(best.value) }, [stations], options, clock);
  if (!plan.stations) return plan;
  return {
    ...withEarlierSearch(plan, stats, [...notes, ...race.notes]),
    cycleTimeLowerBound: times.toDecimal(best.bound),
    cycleTimeStatus: best.proved ? "optimal" : "feasible",
  };
}

function tooLong({ maxStations }: UnpacedProblem, finding: string): InputError {
  const [place, things] = maxStations === undefined ? ["workersAvailable", "workers"] : ["maxStations", "stations"];
  const message =
    `a line with so few ${things} ${finding} a cycle time above the limit of ${grouped(LIMITS.amount)}; ` +
    `allow more ${things}, or give the times in a larger unit`;
  return new InputError([{ place, message, path: [place] }]);
}
