// The catalogue of fields. An entry gives a field its schema, table headers, workbook column, flag and place in the app.
import { LIMITS } from "../limits.js";
import { DEFAULTS, type Problem, type Resource, type Task } from "./problem.js";

/** A `label` is text that is told apart whatever its case. The last five are lists. */
export type Kind =
  | "id"
  | "text"
  | "label"
  | "time"
  | "cost"
  | "count"
  | "station"
  | "names"
  | "taskIds"
  | "resourceIds"
  | "groups"
  | "items";

export interface Field {
  readonly kind: Kind;
  /** What the app calls it. */
  readonly label: string;
  /** What our workbooks call it, if that differs. */
  readonly header?: string;
  /** Its other headers in any language, as sets of the concepts in formats/values/synonyms.ts. */
  readonly concepts?: string;
  /** A sentence, for the schema, `--help` and the app. */
  readonly description: string;
  readonly isRequired?: boolean;
  readonly default?: number;
  readonly least?: number;
  readonly most?: number;
  /** The flag that overrides it. It then has an option in `readProblem` too. */
  readonly flag?: string;
  /** Only tables have it. Their reader turns it into other fields. */
  readonly isColumnOnly?: boolean;
}

function field<const Of extends Kind, const More extends Partial<Field> = object>(
  kind: Of,
  label: string,
  description: string,
  more?: More,
): Field & { kind: Of } & More {
  return { kind, label, description, ...(more as More) };
}

const NAME = field("text", "Name", "A label for output.", { concepts: "name, task name" });

export const RESOURCE_FIELDS = {
  id: field("id", "ID", "A text that no other resource has as its id.", { isRequired: true }),
  name: NAME,
  cost: field("cost", "Cost of a unit", "The cost of one unit.", {
    header: "Cost",
    concepts: "cost, unit cost, resource cost, resource unit cost",
    default: DEFAULTS.resourceCost,
  }),
  available: field("count", "Units available", "The most units on the whole line.", {
    header: "Available",
    concepts: "available, available unit, available count, available id, most unit, most count, current count",
  }),
} satisfies Record<keyof Resource, Field>;

export const TASK_FIELDS = {
  id: field("id", "ID", "A text that no other task has as its id.", { isRequired: true, concepts: "id, task id" }),
  name: NAME,
  time: field("time", "Time", "How long the task takes.", {
    concepts: "time, task time, time with allowance, task time with allowance, content time",
    isRequired: true,
  }),
  predecessors: field("taskIds", "Predecessors", "Ids of the tasks that must be done before this one starts.", {
    concepts: "predecessor, predecessor task, predecessor id, predecessor task id, predecessor arc",
  }),
  successors: field("taskIds", "Successors", "Ids of the tasks that wait for this one.", {
    concepts: "successor, successor task, successor id, successor task id",
    isColumnOnly: true,
  }),
  resources: field("resourceIds", "Resources", "Ids of the resources that it holds one unit of while it runs.", {
    concepts: "resource, resource id, resource task",
  }),
  zone: field("label", "Zone", "A place on the product. At a station, two tasks of one zone never overlap.", {
    concepts: "zone, zone id, zone name, task zone",
  }),
  earliestStation: field("station", "Earliest station", "The first station allowed, counted from 1.", {
    concepts: "earliest station, earliest station id, from station",
  }),
  latestStation: field("station", "Latest station", "The last station allowed. If it is the first too, it is a pin.", {
    concepts: "latest station, latest station id, to station",
  }),
  fixedStation: field("station", "Pinned station", "The only station allowed.", {
    concepts: "fixed station, fixed station id, fixed to station",
    isColumnOnly: true,
  }),
  currentStation: field("station", "Today's station", "Where the task is today. It is used to count moves.", {
    header: "Current station",
    concepts: "current station, current station id",
  }),
  category: field("label", "Category", 'A label to colour by, such as "value-added" or "walking".', {
    concepts: "category, task category, time category",
  }),
} satisfies Record<keyof Task | "successors" | "fixedStation", Field>;

export const LINE_FIELDS = {
  name: NAME,
  timeUnit: field("text", "Time unit", 'A label for output, such as "s". It changes no number.', {
    concepts: "time unit",
  }),
  cycleTime: field("time", "Cycle time", "The time that the product spends at each station.", {
    concepts: "cycle, cycle time, cycle time to",
    isRequired: true,
    least: 1e-6,
    flag: "--cycle-time",
  }),
  maxWorkersPerStation: field("count", "Workers per station", "The most workers at one station.", {
    header: "Max workers per station",
    concepts: "most worker, worker station, most worker station, most id worker station",
    default: DEFAULTS.maxWorkersPerStation,
    least: 1,
    most: LIMITS.workersPerStation,
    flag: "--max-workers",
  }),
  stationCost: field("cost", "Station cost", "The cost of one station.", {
    concepts: "station cost",
    default: DEFAULTS.stationCost,
    flag: "--station-cost",
  }),
  workerCost: field("cost", "Worker cost", "The cost of one worker.", {
    concepts: "worker cost",
    default: DEFAULTS.workerCost,
    flag: "--worker-cost",
  }),
  resources: field("items", "Resources", "The tools and machines that tasks use.", { most: LIMITS.resources }),
  tasks: field("items", "Tasks", "The list of tasks, each with an id and a time.", {
    isRequired: true,
    least: 1,
    most: LIMITS.tasks,
  }),
  together: field("groups", "Together", "Lists of task ids. Each list shares one station.", {
    concepts: "together, together group, together station, together station group, together task",
  }),
  apart: field("groups", "Apart", "Lists of task ids. No two tasks of a list share a station.", {
    concepts: "apart, apart group, apart station, apart station group, apart task",
  }),
  maxStations: field("count", "Most stations", "The most stations on the line.", {
    header: "Max stations",
    concepts: "most station, most id station, most count station, most name station",
    least: 1,
    flag: "--max-stations",
  }),
  maxMoves: field("count", "Most moves", "The most tasks that may leave today's station.", {
    header: "Max moves",
    concepts: "most move, most id move, most count move, most name move, most task move",
    flag: "--max-moves",
  }),
  maxCopies: field("count", "Most copies", "The most times that a station may be built, side by side.", {
    header: "Max copies",
    concepts: "most copy, most copy station",
    default: DEFAULTS.maxCopies,
    least: 1,
    most: LIMITS.copies,
    flag: "--max-copies",
  }),
  workersAvailable: field("count", "Workers available", "The most workers on the whole line.", {
    concepts: "available worker, available count worker, available id worker",
    least: 1,
    flag: "--workers-available",
  }),
  maxResourcesPerWorker: field("count", "Resources per worker", "The most different resources that one worker uses.", {
    header: "Max resources per worker",
    concepts: "most resource worker",
    least: 1,
    flag: "--max-resources-per-worker",
  }),
  stationNames: field("names", "Station names", "The stations' names in line order. Rules still count from 1.", {
    most: LIMITS.stations,
  }),
  currency: field("text", "Currency", 'A label that is printed with costs, such as "EUR".', { concepts: "currency" }),
} satisfies Record<Exclude<keyof Problem, "version">, Field>;

/** The fields of the items in each of the line's lists. */
export const ITEM_FIELDS = { tasks: TASK_FIELDS, resources: RESOURCE_FIELDS };

/** The keys of a catalogue whose entries have these traits. */
export type KeyWith<Catalogue, Traits> = {
  [Key in keyof Catalogue]: Catalogue[Key] extends Traits ? Key : never;
}[keyof Catalogue];

export type KeyedField<Key = string> = Field & { readonly key: Key };

/** The entries of a catalogue in order, or only those of some kinds. */
export function fieldsOf<Catalogue extends Record<string, Field>, Wanted extends Kind = Kind>(
  catalogue: Catalogue,
  ...kinds: Wanted[]
): KeyedField<KeyWith<Catalogue, { kind: Wanted }>>[] {
  const fields = Object.entries(catalogue).map(([key, field]) => ({
    ...field,
    key: key as KeyWith<Catalogue, { kind: Wanted }>,
  }));
  return fields.filter(({ kind }) => kinds.length === 0 || kinds.includes(kind as Wanted));
}

/** The fields that a problem itself has. */
export function storedFields(catalogue: Record<string, Field>): KeyedField[] {
  return Object.entries(catalogue).flatMap(([key, field]) => (field.isColumnOnly ? [] : { ...field, key }));
}

/** The line's values that one cell holds. */
export const SETTINGS = fieldsOf(LINE_FIELDS, "text", "time", "cost", "count", "names");

export function isNumeric({ kind }: Field): boolean {
  return kind === "time" || kind === "cost" || kind === "count" || kind === "station";
}
