import { type Clock, stepUntil } from "../model/basics/clock.js";
import type { Steps } from "../model/basics/meter.js";
import { Random } from "../model/basics/random.js";
import { compile } from "../model/instance/compile.js";
import { WORKERS } from "../model/instance/instance.js";
import { tightened } from "../model/instance/tighten.js";
import { spanInTurn } from "../model/instance/fits.js";
import type { Problem } from "../model/problem/problem.js";
import { clausesOf, type RuleClause, withOnly } from "../model/rules/rules.js";
import { needsOf } from "../proof/bounds.js";
import type { Verdict } from "../proof/station/timeline.js";
import { Probe } from "../search/probe.js";

/** Iterations spent on whether some of the rules clash, and on the whole explanation. */
const PATIENCE = 60;
const MOST_ITERATIONS = 3000;
/** Seconds that it gets even when the time is up. */
const GRACE = 0.2;
const CLAUSES_SHOWN = 8;

interface Findings {
  /** Rules that are proved to clash. */
  clauses: readonly RuleClause[];
  isCycleToBlame: boolean;
}

/** For a problem proved to have no line: as few of its rules as clash on their own, and what would help. */
export async function explainInfeasible(problem: Problem, clock: Clock): Promise<string> {
  const findings = { clauses: clausesOf(problem), isCycleToBlame: false };
  const graceEnd = clock.elapsed + GRACE;
  const stop = (done: number): boolean => done >= MOST_ITERATIONS || (clock.left === 0 && clock.elapsed > graceEnd);
  await stepUntil(narrow(problem, findings), stop);

  const compiled = compile(withOnly(problem, findings.clauses));
  const { stations, units } = needsOf(tightened(compiled.instance));
  const unitsOf = (resource: string): number => units[1 + compiled.resources.findIndex(({ id }) => id === resource)];
  const shown = findings.clauses.slice(0, CLAUSES_SHOWN);
  const hidden = findings.clauses.length - shown.length;
  const rules = [...shown.map(({ text }) => text), ...(hidden > 0 ? [`and ${hidden} more`] : [])].join("; ");
  const cures = shown.map(({ cure }) =>
    cure({ stations: stations < Infinity ? stations : 0, workers: units[WORKERS], unitsOf }),
  );
  if (findings.isCycleToBlame) cures.push(`use a cycle time longer than ${problem.cycleTime}`);
  const what = shown.length === 1 ? "this rule cannot hold" : "these rules cannot all hold";
  return `With the tasks' times and precedence, ${what}: ${rules}. To end this clash, ${cures.join(", or ")}.`;
}

export function explainUnknown(): string {
  return (
    "No line that keeps every rule was found within the limit, and none was proved impossible. " +
    "Search for longer, start from a known plan, or loosen a rule."
  );
}

/** Drops ever smaller runs of rules for as long as the rest still clash. */
function* narrow(problem: Problem, findings: Findings): Steps<void> {
  // Clashes that need no search come first: they are quick to find, and easy to see.
  for (const patience of [0, PATIENCE]) {
    if ((yield* verdictOn(withOnly(problem, findings.clauses), patience)) !== "fails") continue;
    for (let run = findings.clauses.length; run > 1;) {
      run = Math.ceil(run / 2);
      for (let at = 0; at < findings.clauses.length;) {
        const rest = findings.clauses.toSpliced(at, run);
        if ((yield* verdictOn(withOnly(problem, rest), patience)) === "fails") findings.clauses = rest;
        else at += run;
      }
    }
  }
  const { instance, times } = compile(problem);
  const cycleTime = Math.max(problem.cycleTime, times.toDecimal(spanInTurn(instance, instance.time.keys())));
  const verdict = yield* verdictOn({ ...withOnly(problem, findings.clauses), cycleTime }, PATIENCE);
  findings.isCycleToBlame = verdict === "fits";
}

function* verdictOn(problem: Problem, patience: number): Steps<Verdict> {
  yield;
  const role = { random: new Random(1), ends: [false, true] };
  return yield* new Probe(compile(problem).instance).search(role, (done) => done < patience);
}
