import { findLoops } from "./loops.js";
import type { Finding, Path } from "../place.js";
import { asId, fieldOf, isObject, listOf } from "../unchecked.js";
import { closestWord, grouped, quote } from "../wording.js";

const LONGEST_LOOP_SHOWN = 50;

/** The position at which each id first appears. */
type IdIndex = ReadonlyMap<string, number>;

/** A task or an alternative. */
interface Owner {
  readonly path: Path;
  readonly value: unknown;
}

/** What a list's ids are those of, and where one is added. */
const KNOWN_IN = {
  predecessors: ["task", "to the problem's tasks"],
  resources: ["resource", { by: "resourceList" }],
  workerTypes: ["worker type", "to the worker types"],
} as const;

/** What does not add up in a problem. Values of the wrong shape are passed over: the schema reports those. */
export function findMeaningFaults(problem: unknown): Finding[] {
  const tasks = listOf(problem, "tasks");
  const taskIndex = indexById(tasks);
  const owners = Array.from(tasks, (task, at): Owner => ({ path: ["tasks", at], value: task }));
  const ways = owners.flatMap((owner) => [
    owner,
    ...listOf(owner.value, "alternatives").map((value, at) => ({ path: [...owner.path, "alternatives", at], value })),
  ]);
  const indexOf = (list: string): IdIndex => indexById(listOf(problem, list));
  return [
    ...["resources", "tasks", "workerTypes"].flatMap((list) => [...duplicateIds([list], listOf(problem, list))]),
    ...owners.flatMap(({ path, value }) => [...duplicateIds([...path, "alternatives"], listOf(value, "alternatives"))]),
    ...unknownIds(ways, "resources", indexOf("resources")),
    ...unknownIds(owners, "predecessors", taskIndex),
    ...unknownIds(ways, "workerTypes", indexOf("workerTypes")),
    ...faultyRecords(problem, ways, "models", "modelTimes"),
    ...faultyRecords(problem, ways, "limits", "amounts"),
    ...precedenceLoops(tasks, taskIndex),
    ...faultyLists(problem, "together", taskIndex),
    ...faultyLists(problem, "apart", taskIndex),
    ...movesWithoutToday(problem, tasks),
    ...crowdedU(problem),
    ...duplicateNames(listOf(problem, "stationNames")),
  ];
}

function idOf(item: unknown): string | undefined {
  return asId(fieldOf(item, "id"));
}

function indexById(items: readonly unknown[]): IdIndex {
  const index = new Map<string, number>();
  for (const [position, item] of items.entries()) {
    const id = idOf(item);
    if (id !== undefined && !index.has(id)) index.set(id, position);
  }
  return index;
}

function* duplicateIds(path: Path, items: readonly unknown[]): Generator<Finding> {
  const index = indexById(items);
  for (const [position, item] of items.entries()) {
    const id = idOf(item);
    if (id === undefined || index.get(id) === position) continue;
    const message = `duplicate id: ${path.at(-1)}[${index.get(id)}] is also ${quote(id)}; give each its own id`;
    yield { path: [...path, position, "id"], message };
  }
}

function* duplicateNames(names: readonly unknown[]): Generator<Finding> {
  const seen = new Set<unknown>();
  for (const [position, name] of names.entries()) {
    if (typeof name === "string" && name !== "" && seen.has(name))
      yield { path: ["stationNames", position], message: `${quote(name)} names two stations; give each its own name` };
    seen.add(name);
  }
}

function* unknownIds(owners: readonly Owner[], field: keyof typeof KNOWN_IN, index: IdIndex): Generator<Finding> {
  const [noun, where] = KNOWN_IN[field];
  const loosely = (id: string): string => id.trim().toLowerCase();
  let lookalikes: Map<string, string> | undefined;
  for (const owner of owners) {
    for (const [entry, value] of listOf(owner.value, field).entries()) {
      const id = asId(value);
      if (id === undefined || index.has(id)) continue;
      lookalikes ??= new Map([...index.keys()].map((known) => [loosely(known), known]));
      const meant = lookalikes.get(loosely(id));
      const cure = meant === undefined ? ["correct the id, or add it ", where] : [`did you mean ${quote(meant)}?`];
      yield { path: [...owner.path, field, entry], message: [`unknown ${noun} ${quote(id)}; `, ...cure] };
    }
  }
}

/** The faults of a list of models or limits, and of the tasks' numbers for them. */
function* faultyRecords(
  problem: unknown,
  owners: readonly Owner[],
  list: "models" | "limits",
  field: string,
): Generator<Finding> {
  const [items, noun] = [listOf(problem, list), list.slice(0, -1)];
  const index = indexById(items);
  yield* duplicateIds([list], items);
  // No record can be checked with this key, which JavaScript gives a meaning of its own.
  if (index.has("__proto__"))
    yield { path: [list, index.get("__proto__")!, "id"], message: `cannot be the id of a ${noun}; choose another` };
  for (const { path, value } of owners) {
    const record = fieldOf(value, field);
    for (const id of isObject(record) ? Object.keys(record).filter((key) => !index.has(key)) : []) {
      const meant = closestWord(id, [...index.keys()]);
      const cure = meant === undefined ? `correct the id, or add it to the ${list}` : `did you mean ${quote(meant)}?`;
      yield { path: [...path, field, id], message: `unknown ${noun} ${quote(id)}; ${cure}` };
    }
  }
}

function* faultyLists(problem: unknown, field: "together" | "apart", index: IdIndex): Generator<Finding> {
  for (const [position, list] of listOf(problem, field).entries()) {
    const seen = new Set<string>();
    for (const [entry, value] of (Array.isArray(list) ? list : []).entries()) {
      const id = asId(value);
      if (id === undefined) continue;
      const path = [field, position, entry];
      if (!index.has(id)) yield { path, message: `unknown task ${quote(id)}; correct the id, or remove it` };
      else if (field === "apart" && seen.has(id))
        yield { path, message: `task ${quote(id)} cannot be apart from itself; list it once` };
      seen.add(id);
    }
  }
}

function* movesWithoutToday(problem: unknown, tasks: readonly unknown[]): Generator<Finding> {
  if (fieldOf(problem, "maxMoves") === undefined || tasks.some((task) => fieldOf(task, "currentStation") !== undefined))
    return;
  yield { path: ["maxMoves"], message: ["counts moves from today's line; give the tasks ", { by: "currentStation" }] };
}

function* crowdedU(problem: unknown): Generator<Finding> {
  const workers = fieldOf(problem, "maxWorkersPerStation");
  if (fieldOf(problem, "layout") !== "u" || typeof workers !== "number" || workers <= 1) return;
  yield {
    path: ["maxWorkersPerStation"],
    message: [
      `allows ${workers} workers a station, but a U has only one; lower it `,
      { by: "oneWorker" },
      ", or make the line straight",
    ],
  };
}

function* precedenceLoops(tasks: readonly unknown[], index: IdIndex): Generator<Finding> {
  const predecessors = Array.from(tasks, (task) =>
    listOf(task, "predecessors")
      .map(asId)
      .map((id) => (id === undefined ? undefined : index.get(id)))
      .filter((position) => position !== undefined),
  );
  for (const loop of findLoops(predecessors)) {
    const ids = loop.map((position) => idOf(tasks[position]) ?? "");
    const closingArc = listOf(tasks[loop[0]], "predecessors").findIndex((id) => asId(id) === ids.at(-1));
    const message = `precedence loop ${spellLoop(ids)}; remove one of these arcs`;
    yield { path: ["tasks", loop[0], "predecessors", closingArc], message };
  }
}

function spellLoop(ids: readonly string[]): string {
  const steps = [...ids, ids[0]].map((id) => quote(id).slice(1, -1));
  const hidden = steps.length - LONGEST_LOOP_SHOWN;
  if (hidden > 1) steps.splice(LONGEST_LOOP_SHOWN / 2, hidden, `(${grouped(hidden)} more)`);
  return steps.join(" → ");
}
