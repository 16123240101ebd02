// The solver's help with a line that is balanced by hand. It solves a variant of the problem, in which locks are pins.
import { findPlanFaults } from "../../model/check/check.js";
import { stationPhrase } from "../../model/labels.js";
import { hasToday, stationsByTask } from "../../model/moves.js";
import { faultsOf, type NoPlan, type Plan, type PlanStation } from "../../model/plan.js";
import { hasPrices, type Problem } from "../../model/problem/problem.js";
import { counted, shortList } from "../../model/wording.js";
import { money } from "../../report/draw/phrases.js";
import { stationAt } from "../../report/faults.js";
import type { Design } from "../plan/design.js";
import type { SolveRequest } from "../solving/engine-worker.js";
import { timeLimit } from "../solving/solve-line.js";
import { runRequest } from "../solving/solver.js";
import { notify } from "../state/notices.js";
import { result } from "../state/store.js";
import type { Result } from "../state/work.js";
import { changeLine, reworked } from "./editing.js";
import { stationsOf } from "./line-edits.js";

/** Seconds that a repair spends on cost, once it has found its moves. */
const COST_SECONDS = 0.5;
const MOST_NAMED = 5;

/** Mends the line by moving the fewest tasks that are not locked. */
export async function repair(design: Design): Promise<void> {
  const shown = result.peek();
  const request = (problem: Problem): SolveRequest => ({
    problem,
    options: { minimize: "moves", timeLimit: timeLimit.value },
    costSeconds: COST_SECONDS,
  });
  let [plan] = (await runRequest(request(variantOf(design, true)))) ?? [];
  // The limit on moves counts from today's line, and the fewest from this one may pass it.
  if (plan?.stations && reworked(design, plan.stations).faults.length > 0)
    [plan] = (await runRequest(request(variantOf(design, false)))) ?? [];
  if (!plan || isOutdated(shown)) return;
  if (!plan.stations) return refuse(design, plan, repair);

  const mended = withUntouchedStations(design, plan.stations);
  changeLine(design, () => mended);
  const moved = movedIn(design, plan);
  const proof = plan.movesLowerBound === moved.length ? ", the fewest possible" : "";
  const before = stationsByTask(design.plan.stations);
  const placed = [...stationsByTask(mended)].flatMap(([id, station]) =>
    before.has(id) ? [] : ` Task ${id} is now at ${stationPhrase(design.problem, station)}.`,
  );
  const verdict =
    moved.length > 0
      ? `Repaired by moving ${counted(moved.length, "task")}${proof}: ${shortList(moved, ", ")}.`
      : "Repaired with no task moved to another station.";
  notify(verdict + placed.slice(0, MOST_NAMED).join(""));
}

/** Seeks the cheapest line around the locked tasks, and of equally cheap ones the one that moves least. */
export async function improve(design: Design): Promise<void> {
  const shown = result.peek();
  const problem = variantOf(design, !hasToday(design.problem));
  const { stations, cost } = design.plan;
  const start = findPlanFaults(problem, { stations }).valid ? { stations } : undefined;
  const [plan] = (await runRequest({ problem, options: { timeLimit: timeLimit.value, start } })) ?? [];
  if (!plan || isOutdated(shown)) return;
  if (!plan.stations) return refuse(design, plan, improve);

  const proof = plan.status === "optimal" ? " This is proved the best with these locks." : "";
  if (start && plan.cost >= cost) return notify(`No better line was found, so nothing has changed.${proof}`);
  changeLine(design, () => plan.stations);
  const change = hasPrices(problem)
    ? `The cost goes from ${money(problem, cost)} to ${money(problem, plan.cost)}`
    : `The stations go from ${cost} to ${plan.cost}`;
  notify(`${change}, with ${counted(movedIn(design, plan).length, "task")} moved.${proof}`);
}

function isOutdated(shown: Result | undefined): boolean {
  if (result.peek() === shown) return false;
  notify("The line was changed during the search, so its answer was not used.");
  return true;
}

/** @param isToday Moves count from the shown line, and not from today's. */
function variantOf({ problem, plan, locked = [] }: Design, isToday: boolean): Problem {
  const [stationOf, pinned] = [stationsByTask(plan.stations), new Set(locked)];
  // The solver gives a lone worker the tasks in the order in which they are listed.
  const rank = new Map([...stationsByTask(stationsOf(problem, plan)).keys()].map((id, at) => [id, at]));
  const inShownOrder = problem.tasks.toSorted((a, b) => (rank.get(a.id) ?? rank.size) - (rank.get(b.id) ?? rank.size));
  const tasks = inShownOrder.map((task) => {
    const station = stationOf.get(task.id);
    const { earliestStation = 1, latestStation = Infinity } = task;
    const isPinned = station !== undefined && pinned.has(task.id);
    return {
      ...task,
      ...(isToday && { currentStation: station }),
      ...(isPinned && {
        earliestStation: Math.max(station, earliestStation),
        latestStation: Math.min(station, latestStation),
      }),
    };
  });
  return { ...problem, cycleTime: plan.cycleTime, tasks, ...(isToday && { maxMoves: undefined }) };
}

/** A sound station that keeps its tasks also keeps its workers and their order, if the line's limits allow that. */
function withUntouchedStations(design: Design, solved: readonly PlanStation[]): readonly PlanStation[] {
  const before = stationsOf(design.problem, design.plan);
  const faulty = new Set(faultsOf(design.plan).map(stationAt));
  const idsAt = (station?: PlanStation): string =>
    JSON.stringify(station?.workers.flatMap(({ tasks }) => tasks.map(({ id }) => id)).sort());
  const kept = solved.map((station, at) =>
    !faulty.has(at + 1) && idsAt(station) === idsAt(before[at]) ? before[at] : station,
  );
  return reworked(design, kept).faults.length === 0 ? kept : solved;
}

function movedIn({ plan }: Design, { stations }: Plan): string[] {
  const before = stationsByTask(plan.stations);
  return [...stationsByTask(stations)].flatMap(([id, station]) => ((before.get(id) ?? station) === station ? [] : id));
}

function refuse(design: Design, { status, reason }: NoPlan, again: (design: Design) => Promise<void>): void {
  if (!design.locked?.length) return notify(reason, "error");
  const shown = result.peek();
  const run = (): void => void (result.peek() === shown && again({ ...design, locked: [] }));
  notify(
    `${status === "infeasible" ? "There is no line" : "No line was found"} with the locked tasks where they are. ${reason}`,
    "info",
    { label: "Unlock all and try again", run },
  );
}
