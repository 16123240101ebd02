import type { Needs } from "../proof/bounds.js";
import type { Compiled } from "../model/instance/compile.js";
import type { Problem, Task } from "../model/problem/problem.js";
import { counted, quote } from "../model/wording.js";

const IDS_SHOWN = 8;

/** One rule of a problem that could be dropped on its own. */
export interface Clause {
  /** The value in the problem that it stands for, by `keyOf`. */
  readonly key: string;
  readonly text: string;
  /** How to loosen it, given what any line is known to need. */
  readonly cure: (needs: Needs, compiled: Compiled) => string;
}

const keyOf = (field: string, which: string | number = ""): string => `${field} ${which}`;

export function clausesOf(problem: Problem): Clause[] {
  const { tasks, resources = [], together = [], apart = [], maxStations, maxMoves } = problem;
  const clauses: Clause[] = [];
  const add = (key: string, text: string, cure: string | Clause["cure"]): number =>
    clauses.push({ key, text, cure: typeof cure === "string" ? () => cure : cure });

  for (const { id, earliestStation: earliest = 1, latestStation: latest } of tasks) {
    const task = `task ${quote(id)}`;
    if (earliest > 1)
      add(keyOf("earliest", id), `${task} may not be before station ${earliest}`, `let ${task} come earlier`);
    if (latest !== undefined)
      add(keyOf("latest", id), `${task} may not be after station ${latest}`, `let ${task} come later`);
  }
  together.forEach((ids, i) =>
    add(keyOf("together", i), `tasks ${listed(ids)} must be together`, `split the together list of ${listed(ids)}`),
  );
  apart.forEach((ids, i) =>
    add(keyOf("apart", i), `tasks ${listed(ids)} must be apart`, `shorten the apart list of ${listed(ids)}`),
  );
  for (const zone of new Set(tasks.flatMap((task) => task.zone || []))) {
    add(keyOf("zone", zone), `tasks of zone ${quote(zone)} may not overlap`, `take tasks out of zone ${quote(zone)}`);
  }
  for (const { id, available } of resources) {
    if (available === undefined) continue;
    add(
      keyOf("available", id),
      `resource ${quote(id)} has ${counted(available, "unit")} available`,
      ({ units }, compiled) => {
        const least = Math.max(
          available + 1,
          units[1 + compiled.resources.findIndex((resource) => resource.id === id)],
        );
        return `make at least ${counted(least, "unit")} of ${quote(id)} available`;
      },
    );
  }
  if (maxStations !== undefined) {
    const cure = ({ stations }: Needs): string => `allow at least ${Math.max(maxStations + 1, stations)} stations`;
    add(keyOf("maxStations"), `the line may have at most ${counted(maxStations, "station")}`, cure);
  }
  if (maxMoves !== undefined)
    add(keyOf("maxMoves"), `at most ${counted(maxMoves, "task")} may move`, "allow more moves");
  return clauses;
}

/** The problem with no rules but these. */
export function withOnly(problem: Problem, clauses: readonly Clause[]): Problem {
  const keys = new Set(clauses.map(({ key }) => key));
  const kept = <T>(value: T, field: string, which?: string | number): T | undefined =>
    keys.has(keyOf(field, which)) ? value : undefined;
  const loosened = (task: Task): Task => ({
    ...task,
    zone: kept(task.zone, "zone", task.zone),
    earliestStation: kept(task.earliestStation, "earliest", task.id),
    latestStation: kept(task.latestStation, "latest", task.id),
  });
  return {
    ...problem,
    tasks: problem.tasks.map(loosened),
    resources: problem.resources?.map((resource) => ({
      ...resource,
      available: kept(resource.available, "available", resource.id),
    })),
    together: problem.together?.filter((ids, i) => kept(ids, "together", i)),
    apart: problem.apart?.filter((ids, i) => kept(ids, "apart", i)),
    maxStations: kept(problem.maxStations, "maxStations"),
    maxMoves: kept(problem.maxMoves, "maxMoves"),
  };
}

export function listed(ids: readonly string[]): string {
  const shown = ids.slice(0, IDS_SHOWN).map(quote);
  if (ids.length > IDS_SHOWN) shown.push(`${ids.length - IDS_SHOWN} more`);
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}
