import type { Way } from "../problem/ways.js";
import type { PlacedLine } from "../check/layout.js";
import type { Fault } from "../input-error.js";
import type { Labels } from "../labels.js";
import type { AnyPlan } from "../plan.js";
import type { Problem, UnpacedProblem } from "../problem/problem.js";

/** All that is said about an optional rule outside the engine. */
export interface Rule {
  /** The rule's fields that a problem has set. */
  fieldsIn(problem: UnpacedProblem): string[];
  /** Every way in which a line breaks it. */
  check(line: PlacedLine): Iterable<Fault>;
  /** It is about when tasks run, and so is checked in each model. */
  readonly isTimed?: boolean;
  /** For reports: headings, each with what it comes to on this line. One with nothing to it is left out. */
  describe(problem: UnpacedProblem, plan: AnyPlan): (readonly [heading: string, items: readonly string[]])[];
  describeTask?(task: Way, labels: Labels): string | undefined;
  /** Its parts that could each be dropped alone. */
  clauses(problem: Problem): Clause[];
  /** The problem with only some of those parts, given by their `subject`. */
  relax(problem: Problem, keeps: (subject: Clause["subject"]) => boolean): Problem;
  /** Its clauses are about single tasks, and so are named first in a clash. */
  readonly namesTasks?: boolean;
}

export interface Clause {
  /** What tells it from the rule's other clauses. */
  readonly subject: string | number;
  readonly text: string;
  /** How to loosen it, given what any line is known to need. */
  readonly cure: (needs: {
    readonly stations: number;
    readonly workers: number;
    readonly unitsOf: (resource: string) => number;
  }) => string;
}
