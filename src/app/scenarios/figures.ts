// The figures of two scenarios, row by row, each in its own unit.
import { convertTime } from "../../formats/values/amounts.js";
import { plain, timeUnitOf } from "../../formats/values/words.js";
import { isU } from "../../model/legs.js";
import { faultsOf, isEvaluation } from "../../model/plan.js";
import { hasPrices, type Resource, type UnpacedProblem } from "../../model/problem/problem.js";
import { counted } from "../../model/wording.js";
import { amount, difference, duration, money } from "../../report/draw/phrases.js";
import { nameOf } from "../../report/models.js";
import { roundedTime, shownCycle } from "../../report/rounding.js";
import { summarize } from "../../report/summary.js";
import { outputAnHour } from "../../report/wording.js";
import { designOf } from "../plan/design.js";
import { placementsOf } from "../plan/placements.js";
import type { Scenario } from "../state/work.js";

export interface ComparedRow {
  readonly name: string;
  /** Empty for a scenario that has no such figure. */
  readonly values: readonly string[];
  /** Empty if they are equal, or one is missing. */
  readonly difference: string;
}

type Named = Pick<Resource, "id" | "name">;

interface Figure {
  readonly name: string;
  readonly value: number | undefined;
  /** A `count` of what a scenario does not have is 0. */
  readonly kind: "money" | "time" | "count" | "other";
}

export function comparedRows(pair: readonly [Scenario, Scenario]): ComparedRow[] {
  const problems = pair.map(({ problem }) => problem);
  const [left, right] = pair.map((scenario) => figuresOf(scenario, problems));
  const layout = { name: "Layout", values: problems.map((own) => (isU(own) ? "U" : "Straight")), difference: "" };
  const rows = [...new Map([...left, ...right])]
    .sort(([a], [b]) => groupOf(a) - groupOf(b))
    .flatMap(([key, { name, kind }]) => {
      const values = [left, right].map((own) => own.get(key)?.value ?? (kind === "count" ? 0 : undefined));
      if (values.every((value) => (kind === "count" ? !value : value === undefined))) return [];
      const texts = values.map((value, side) => (value === undefined ? "" : textOf(problems[side], value, kind)));
      return { name, values: texts, difference: differenceOf(problems, values, kind) };
    });
  return problems.some(isU) ? [layout, ...rows] : rows;
}

/** Only a task that both have can have moved. */
export function movesBetween(left: Scenario, right: Scenario): string {
  const [before, after] = [left, right].map(({ outcome }) => placementsOf(outcome));
  const shared = [...before.values()].filter(({ id }) => after.has(id));
  if (shared.length === 0) return "The two have no task in common";
  const moves = `${counted(shared.filter(({ id, station }) => after.get(id)!.station !== station).length, "task")} at a different station`;
  return shared.length < Math.max(before.size, after.size) ? `${moves}, of the ${shared.length} in common` : moves;
}

/** As its plan shows it. */
export function cycleOf(scenario: Scenario): number {
  return shownCycle(scenario.problem, scenario.outcome, designOf(scenario, scenario.outcome));
}

/** By a key that is the same in every scenario. */
function figuresOf(scenario: Scenario, both: readonly UnpacedProblem[]): Map<string, Figure> {
  const { problem, outcome } = scenario;
  const { bill, idle } = summarize(problem, outcome);
  const [isPriced, bound] = [hasPrices(problem), isEvaluation(outcome) ? undefined : outcome.lowerBound];
  const line: Figure[] = [
    { name: "Cost", value: isPriced ? outcome.cost : undefined, kind: "money" },
    { name: "Lower bound", value: isPriced ? bound : undefined, kind: "money" },
    { name: "Broken rules", value: faultsOf(outcome).length, kind: "count" },
    { name: "Cycle time", value: cycleOf(scenario), kind: "time" },
    { name: "Pieces an hour", value: outputAnHour(problem, outcome), kind: "other" },
    { name: "Idle time", value: roundedTime(idle), kind: "time" },
    { name: "Stations", value: bill.stations.count, kind: "count" },
    { name: "Lower bound on stations", value: isPriced ? undefined : bound, kind: "other" },
    { name: "Workers", value: bill.workers.count, kind: "count" },
  ];
  const figures = new Map(line.map((figure) => [figure.name, figure]));
  const add = (list: "workerTypes" | "resources", lead: string, item: Named, value: number): void => {
    const { key, name } = identityOf(
      item,
      both.map((own) => own[list] ?? []),
    );
    figures.set(`${list} ${key}`, { name: `${lead} ${name}`, value, kind: "count" });
  };
  for (const { type, count } of bill.staff) if (type) add("workerTypes", "Workers:", type, count);
  for (const { resource, count } of bill.resources) add("resources", "Units of", resource, count);
  return figures;
}

/** A name that each scenario has once means one thing, whatever its ids. Namesakes within a scenario show their ids. */
function identityOf(item: Named, lists: readonly (readonly Named[])[]): { key: string; name: string } {
  const name = nameOf(item);
  const counts = lists.map((list) => list.filter((other) => plain(nameOf(other)) === plain(name)).length);
  if (counts.every((count) => count === 1)) return { key: `name ${plain(name)}`, name };
  return { key: `id ${item.id}`, name: counts.some((count) => count > 1) ? `${name} (${item.id})` : name };
}

/** The line's own figures come first, then the trades, and then the resources. */
function groupOf(key: string): number {
  return ["workerTypes ", "resources "].findIndex((prefix) => key.startsWith(prefix));
}

function textOf(problem: UnpacedProblem, value: number, kind: Figure["kind"]): string {
  return kind === "money" ? money(problem, value) : kind === "time" ? duration(problem, value) : amount(value);
}

/** Times are compared in the first scenario's unit. Nothing converts money, or a unit that is not known. */
function differenceOf(
  [left, right]: readonly UnpacedProblem[],
  [before, given]: readonly (number | undefined)[],
  kind: Figure["kind"],
): string {
  if (before === undefined || given === undefined) return "";
  if (kind === "money" && plain(left.currency ?? "") !== plain(right.currency ?? "")) return "other currency";
  const [to, from] = [left, right].map(({ timeUnit = "" }) => timeUnitOf(timeUnit));
  const isOtherUnit = kind === "time" && plain(left.timeUnit ?? "") !== plain(right.timeUnit ?? "");
  if (isOtherUnit && !(from && to)) return "other unit";
  const after = isOtherUnit ? roundedTime(convertTime(given, from, to)) : given;
  if (after === before) return "";
  return difference(before, after) + (kind === "time" && left.timeUnit ? ` ${left.timeUnit}` : "");
}
