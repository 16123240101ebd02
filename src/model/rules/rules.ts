import type { Way } from "../problem/ways.js";
import type { Labels } from "../labels.js";
import type { AnyPlan } from "../plan.js";
import type { Problem, UnpacedProblem } from "../problem/problem.js";
import { shortList } from "../wording.js";
import { available } from "./available.js";
import { maxCopies } from "./copies.js";
import { apart, together } from "./groups.js";
import { layout } from "./layout.js";
import { limits } from "./limits.js";
import { margins } from "./margins.js";
import { models } from "./models.js";
import { maxMoves, maxStations, workersAvailable } from "./line-limits.js";
import { maxResourcesPerWorker } from "./resources-per-worker.js";
import type { Clause, Rule } from "./rule.js";
import { sides } from "./sides.js";
import { stationRanges } from "./station-ranges.js";
import { teams } from "./teams.js";
import { workerTypes } from "./worker-types.js";
import { zones } from "./zones.js";

/** The optional rules, in the order in which they are checked and reported. */
export const RULES: readonly Rule[] = [
  zones,
  stationRanges,
  together,
  apart,
  available,
  maxStations,
  maxMoves,
  maxCopies,
  workersAvailable,
  maxResourcesPerWorker,
  models,
  margins,
  limits,
  workerTypes,
  sides,
  teams,
  layout,
];

export type RuleClause = Clause & { readonly rule: Rule };

/** The rules on one task: `zone left, pinned to station 2`. Empty if it has none. */
export function taskRules(task: Way, labels: Labels): string {
  return RULES.flatMap((rule) => rule.describeTask?.(task, labels) || []).join(", ");
}

/** The rules of the line, with how much of each limit the plan uses. */
export function lineRules(problem: UnpacedProblem, plan: AnyPlan): (readonly [rule: string, meaning: string])[] {
  const entries = RULES.flatMap((rule) => rule.describe(problem, plan)).filter(([, items]) => items.length > 0);
  return entries.map(([heading, items]) => [heading, shortList(items, "; ")]);
}

export function clausesOf(problem: Problem): RuleClause[] {
  const rules = RULES.toSorted((a, b) => Number(b.namesTasks ?? false) - Number(a.namesTasks ?? false));
  return rules.flatMap((rule) => rule.clauses(problem).map((clause) => ({ ...clause, rule })));
}

/** The problem with no rules but these. */
export function withOnly(problem: Problem, clauses: readonly RuleClause[]): Problem {
  return RULES.reduce((relaxed, rule) => {
    const kept = new Set(clauses.filter((clause) => clause.rule === rule).map(({ subject }) => subject));
    return rule.relax(relaxed, (subject) => kept.has(subject));
  }, problem);
}
