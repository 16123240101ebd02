// Makes a change by hand the shown plan, as one step to undo.
import { evaluationOf } from "../../model/evaluate/evaluate.js";
import { comparedWithToday, hasToday } from "../../model/moves.js";
import { type AnyPlan, type Evaluation, isEvaluation } from "../../model/plan.js";
import type { Problem, UnpacedProblem } from "../../model/problem/problem.js";
import { quote } from "../../model/wording.js";
import { type Appraisal, appraisalOf } from "../../solve/today/appraisal.js";
import { withField } from "../data/edit/changes.js";
import type { Design } from "../plan/design.js";
import { todaysLine } from "../plan/todays-line.js";
import { draft, notify, result, show, unpaced } from "../state/store.js";
import { type Stations, stationsOf, withoutStation, withStationAdded } from "./line-edits.js";

/** Other stations, judged by a plan's data and cycle time. */
export function reworked({ problem, plan }: Design, stations: Stations): Evaluation {
  return compared(
    problem,
    appraisalIn(problem, plan),
    evaluationOf({ ...problem, cycleTime: plan.cycleTime }, stations),
  );
}

function appraisalIn(problem: Problem, plan: AnyPlan): Appraisal {
  return isEvaluation(plan) && plan.isToday ? appraisalOf(problem, plan) : (plan.today ?? {});
}

function compared(problem: UnpacedProblem, appraisal: Appraisal, line: Evaluation): Evaluation {
  return line.today ? { ...line, today: comparedWithToday(problem, appraisal, line) } : line;
}

export function changeLine(design: Design, change: (stations: Stations) => Stations): void {
  const stations = change(stationsOf(design.problem, design.plan));
  keep({ ...design, plan: reworked(design, stations) });
}

/** Shows a design on the Plan tab. If the data had no cycle time, as for today's line, it gets the design's. */
function keep({ problem, plan, locked }: Design, data = draft.peek()): void {
  const paced = data && data.cycleTime === undefined ? { ...data, cycleTime: problem.cycleTime } : data;
  show({ problem, outcome: plan, ...(locked?.length && { locked }) }, paced);
}

export function withLock(design: Design, id: string, isLocked: boolean): Design {
  const others = design.locked?.filter((other) => other !== id) ?? [];
  return { ...design, locked: isLocked ? [...others, id] : others };
}

/** Changes only what is locked, so that a solver's plan keeps its bound. */
export function keepLocks(design: Design): void {
  if (isEvaluation(design.plan)) changeLine(design, (stations) => stations);
  else keep(design);
}

export function addStation(design: Design, station: number): void {
  changeStations(design, station, withStationAdded, (names) => names.toSpliced(station, 0, ""));
}

export function removeStation(design: Design, station: number): void {
  changeStations(design, station, withoutStation, (names) => names.toSpliced(station, 1));
}

/** Names move with their stations, unless the data speaks of one that would get another number. */
function changeStations(
  design: Design,
  station: number,
  change: (stations: Stations, station: number) => Stations,
  rename: (names: readonly string[]) => string[],
): void {
  const { tasks, stationNames = [] } = design.problem;
  const stations = change(stationsOf(design.problem, design.plan), station);
  const isReferredTo = tasks.some(
    ({ earliestStation = 0, latestStation = 0, currentStation = 0 }) =>
      Math.max(earliestStation, latestStation, currentStation) > station,
  );
  if (isReferredTo && station < Math.min(stations.length, design.plan.stations.length))
    notify("The later work has shifted along the line. Names, pins and today's stations stay with their places.");
  keepNamed(design, stations, isReferredTo ? stationNames : rename(stationNames));
}

export function nameStation(design: Design, station: number, name: string): void {
  const { stationNames = [] } = design.problem;
  if (name !== "" && stationNames.includes(name))
    return notify(`The name ${quote(name)} is already in use. Choose another.`);
  // Once one station has a name, the others keep their numbers as theirs.
  const unnamed = (at: number): string => (stationNames.length === 0 && String(at + 1) !== name ? String(at + 1) : "");
  const length = Math.max(stationNames.length, design.plan.stations.length);
  const names = Array.from({ length }, (_, at) => (at === station ? name : (stationNames[at] ?? unnamed(at))));
  keepNamed(design, isEvaluation(design.plan) ? stationsOf(design.problem, design.plan) : undefined, names);
}

function keepNamed(design: Design, stations: Stations | undefined, names: readonly string[]): void {
  const stationNames = names.slice(0, names.findLastIndex(Boolean) + 1);
  const isSame = stationNames.join("\n") === (design.problem.stationNames ?? []).join("\n");
  const named = <Data extends object>(data: Data): Data =>
    isSame ? data : withField(data, "stationNames", stationNames.length > 0 ? stationNames : undefined);
  const renamed = { ...design, problem: named(design.problem) };
  keep(stations ? { ...renamed, plan: reworked(renamed, stations) } : renamed, named(draft.peek()!));
}

/** Judges the shown line by the data as it now stands. Nothing moves, and new tasks wait to be placed. */
export async function applyData(design: Design): Promise<void> {
  const [data, shown] = [unpaced.peek(), result.peek()];
  if (!data) return;
  const problem = { ...data, cycleTime: data.cycleTime ?? design.plan.cycleTime };
  const appraisal = hasToday(data) ? appraisalOf(problem, await todaysLine(data, problem.cycleTime)) : {};
  if (unpaced.peek() !== data || result.peek() !== shown) return;
  const stations = stationsOf(problem, design.plan).map(({ copies, workers }) => ({ copies, workers }));
  const locked = design.locked?.filter((id) => problem.tasks.some((task) => task.id === id));
  keep({ problem, plan: compared(problem, appraisal, evaluationOf(problem, stations)), locked });
}
