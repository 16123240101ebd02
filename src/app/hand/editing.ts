// Makes a change by hand the shown plan, as one step to undo.
import { namesText } from "../../formats/values/station-labels.js";
import { evaluationOf } from "../../model/evaluate/evaluate.js";
import type { Labels } from "../../model/labels.js";
import { withLegs } from "../../model/legs.js";
import { comparedWithToday, hasToday } from "../../model/moves.js";
import { type AnyPlan, type Evaluation, isEvaluation } from "../../model/plan.js";
import type { Problem, UnpacedProblem } from "../../model/problem/problem.js";
import { typeOf, wayFinder } from "../../model/problem/ways.js";
import { quote } from "../../model/wording.js";
import { type Appraisal, appraisalOf } from "../../solve/today/appraisal.js";
import { IN_DOUBT } from "../../solve/today/todays-line.js";
import { unlessEmpty, withField } from "../data/edit/changes.js";
import { type Design, designOf } from "../plan/design.js";
import { todaysLine } from "../plan/todays-line.js";
import { notify, notifyUntilChange } from "../state/notices.js";
import { draft, result, show, tab } from "../state/store.js";
import { judgedAs, unpaced } from "../state/verdict.js";
import type { Result } from "../state/work.js";
import { type Stations, stationsOf, withoutStation, withStationAdded } from "./line-edits.js";

/** Other stations, judged by a plan's data and cycle time. */
export function reworked({ problem, plan }: Design, stations: Stations): Evaluation {
  const line = evaluationOf({ ...problem, cycleTime: plan.cycleTime }, withLegs(problem, stations));
  // A doubt about today's cost is one about the saving too.
  const notes = plan.notes?.filter((note) => note.includes(IN_DOUBT)) ?? [];
  return { ...compared(problem, appraisalIn(problem, plan), line), ...(notes.length > 0 && { notes }) };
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

/** Shows a design on the Plan tab. Today's line goes on there, and gives the data its cycle time if that has none. */
function keep({ problem, goal, plan, locked }: Design, data = draft.peek()!): void {
  const kept = { problem, goal, outcome: plan, ...(locked?.length && { locked }) };
  if (tab.peek() !== "today") return show(kept, data);
  const hadPlan = result.peek()?.outcome.stations !== undefined;
  show(kept, { ...data, cycleTime: data.cycleTime ?? problem.cycleTime }, "plan");
  if (hadPlan) notifyUntilChange("This is now the plan. Undo brings back the one before.");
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
  // Names that were typed since the plan was made are left alone.
  const data = draft.peek()!;
  const named = <Data extends Labels>(owner: Data): Data =>
    isReferredTo || namesText(owner.stationNames ?? []) !== namesText(stationNames)
      ? owner
      : withNames(owner, rename(stationNames));
  const renamed = { ...design, problem: named(design.problem) };
  keep({ ...renamed, plan: reworked(renamed, stations) }, named(data));
}

/** In the data and the shown plan alike, so that the plan does not go stale. */
export function nameStation({ plan }: Design, station: number, name: string): void {
  const [data, shown] = [draft.peek()!, result.peek()];
  const { stationNames = [] } = data;
  if (name !== "" && stationNames.some((other, at) => other === name && at !== station))
    return notify(`The name ${quote(name)} is already in use. Choose another.`);
  // Once one station has a name, the others keep their numbers as theirs.
  const unnamed = (at: number): string => (stationNames.length === 0 && String(at + 1) !== name ? String(at + 1) : "");
  const length = Math.max(stationNames.length, plan.stations.length);
  const names = Array.from({ length }, (_, at) => (at === station ? name : (stationNames[at] ?? unnamed(at))));
  show(shown && withNamesIn(shown, names), withNames(data, names));
}

/** Faults speak of stations by name. */
function withNamesIn(shown: Result, names: readonly string[]): Result {
  const [problem, plan] = [withNames(shown.problem, names), shown.outcome];
  return {
    ...shown,
    problem,
    outcome: isEvaluation(plan) ? reworked(designOf({ ...shown, problem }, plan), plan.stations) : plan,
  };
}

function withNames<Data extends Labels>(owner: Data, names: readonly string[]): Data {
  const stationNames = names.slice(0, names.findLastIndex(Boolean) + 1);
  return withField(owner, "stationNames", unlessEmpty(stationNames));
}

/** Judges the shown line by the data as it now stands. Nothing moves, and new tasks wait to be placed. */
export async function applyData(design: Design): Promise<void> {
  const [data, shown] = [unpaced.peek(), result.peek()];
  if (!data) return;
  const goal = judgedAs.peek() ?? design.goal;
  const cycleTime = goal === "cycle-time" ? undefined : data.cycleTime;
  const problem = { ...data, cycleTime: cycleTime ?? design.plan.cycleTime };
  const appraisal = hasToday(data) ? appraisalOf(problem, await todaysLine(data, problem.cycleTime)) : {};
  if (unpaced.peek() !== data || result.peek() !== shown) return;
  const [idOf, wayOf] = [newIds(design.problem, problem), wayFinder(problem)];
  const stations = stationsOf(design.problem, design.plan).map(({ copies, workers }) => ({
    copies,
    workers: workers.map(({ type, side, tasks }) => ({
      type: typeOf(problem, { type })?.id,
      side,
      tasks: tasks.flatMap(({ id: old, alternative, start }) => {
        const id = idOf.get(old);
        return id === undefined ? [] : { id, alternative: wayOf({ id, alternative })?.alternative, start };
      }),
    })),
  }));
  const locked = design.locked?.flatMap((id) => idOf.get(id) ?? []);
  keep({
    ...design,
    problem,
    goal,
    plan: compared(problem, appraisal, evaluationOf(problem, withLegs(problem, stations))),
    locked,
  });
}

/** The ids that tasks have now, by their old ones. A task whose id alone has changed is known by its row. */
function newIds(before: Problem, after: Problem): Map<string, string> {
  const [old, current] = [before, after].map(({ tasks }) => new Set(tasks.map(({ id }) => id)));
  const pairs = before.tasks.flatMap(({ id, name, time }, row): [string, string][] => {
    const heir = after.tasks.at(row);
    if (current.has(id)) return [[id, id]];
    return heir && !old.has(heir.id) && heir.name === name && heir.time === time ? [[id, heir.id]] : [];
  });
  return new Map(pairs);
}
