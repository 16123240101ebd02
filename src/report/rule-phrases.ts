import type { Plan } from "../model/plan.js";
import type { Task, UnpacedProblem } from "../model/problem/problem.js";
import { counted } from "../model/wording.js";
import type { Bill } from "./summary.js";

const MOST_LISTED = 12;

export type RuleEntry = readonly [rule: string, meaning: string];

/** The rules on one task: `zone left, pinned to station 2`. Empty if it has none. */
export function taskRules(task: Task): string {
  return [task.zone && `zone ${task.zone}`, stationRange(task)].filter(Boolean).join(", ");
}

/** The rules of the line, an entry for each kind, with how much of each limit the plan uses. */
export function lineRules(problem: UnpacedProblem, plan: Plan, bill: Bill): RuleEntry[] {
  const { tasks, together = [], apart = [], resources = [], maxStations, maxMoves } = problem;
  const lists = (all: readonly (readonly string[])[]): string[] => all.map((ids) => shortList(ids, ", "));
  const used = (count: number, most?: number): string[] => (most === undefined ? [] : [`${count} of at most ${most}`]);
  const units = new Map(bill.resources.map(({ resource, count }) => [resource.id, count]));
  const entries: [string, string[]][] = [
    ["Zones", [...new Set(tasks.flatMap(({ zone }) => zone || []))]],
    ["Placed", tasks.flatMap((task) => (stationRange(task) ? `${task.id} ${stationRange(task)}` : []))],
    ["Together", lists(together)],
    ["Apart", lists(apart)],
    ...resources.map(({ id, name, available }): [string, string[]] => [
      `Units of ${name || id}`,
      available === undefined ? [] : [`${units.get(id) ?? 0} used of ${available} available`],
    ]),
    ["Stations", used(bill.stations.count, maxStations)],
    ["Moves", used(plan.today?.moves.length ?? 0, maxMoves)],
  ];
  return entries.filter(([, items]) => items.length > 0).map(([rule, items]) => [rule, shortList(items, "; ")]);
}

function stationRange({ earliestStation: from, latestStation: to }: Task): string {
  if (to === undefined) return from === undefined ? "" : `at station ${from} or later`;
  if (from === undefined) return `at station ${to} or earlier`;
  return from === to ? `pinned to station ${to}` : `at stations ${from} to ${to}`;
}

function shortList(items: readonly string[], separator: string): string {
  const rest = items.length - MOST_LISTED;
  return [...items.slice(0, MOST_LISTED), ...(rest > 0 ? [`and ${counted(rest, "other")}`] : [])].join(separator);
}
