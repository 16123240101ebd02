// The catalogue of fields. An entry gives a field its schema, table headers, workbook column, flag and place in the app.
import { LIMITS } from "../limits.js";
import { fieldOf } from "../unchecked.js";
import { entryOf } from "./models.js";
import {
  type Alternative,
  DEFAULTS,
  type Limit,
  type Model,
  type Problem,
  type Resource,
  type Task,
  type UnpacedProblem,
  type WorkerType,
} from "./problem.js";

/** A `label` is text that is told apart whatever its case. A `record` has a number for each of some ids. The last six are lists. */
export type Kind =
  | "id"
  | "text"
  | "label"
  | "side"
  | "layout"
  | "time"
  | "cost"
  | "count"
  | "number"
  | "record"
  | "station"
  | "names"
  | "taskIds"
  | "resourceIds"
  | "typeIds"
  | "groups"
  | "items";

export type KeyList = "models" | "limits" | "workerTypes";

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
  /** It may be written as a percentage. */
  readonly isShare?: boolean;
  /** The flag that overrides it. It then has an option in `readProblem` too. */
  readonly flag?: string;
  /** Only tables have it. Their reader turns it into other fields. */
  readonly isColumnOnly?: boolean;
  /** Of a record: the list that has its ids. A table has a column for each of them, as in `Time: sedan`. */
  readonly keyedBy?: KeyList;
  /** A workbook and the app show it only if the line or a task has one of these fields. */
  readonly offeredWith?: readonly string[];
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

const MODEL_FIELDS = {
  id: field("id", "ID", "A text that no other model has as its id.", { isRequired: true }),
  name: NAME,
  share: field("number", "Share", "A weight above 0, such as the daily demand.", {
    isRequired: true,
    least: 1e-6,
    isShare: true,
  }),
} satisfies Record<keyof Model, Field>;

const TYPE_FIELDS = {
  id: field("id", "ID", "A text that no other worker type has as its id.", { isRequired: true }),
  name: NAME,
  cost: field("cost", "Cost of a worker", "The cost of one worker, if it is not the line's worker cost.", {
    header: "Cost",
  }),
  available: field("count", "Available", "The most on the whole line."),
  maxPerStation: field("count", "Most per station", "The most at one station.", { header: "Max per station" }),
} satisfies Record<keyof WorkerType, Field>;

const LIMIT_FIELDS = {
  id: field("id", "ID", "A text that no other limit has as its id.", { isRequired: true }),
  name: NAME,
  perWorker: field("number", "Per worker", "The most for one worker in a cycle."),
  perStation: field("number", "Per station", "The most at one station."),
} satisfies Record<keyof Limit, Field>;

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
  modelTimes: field(
    "record",
    "Model times",
    "Its time by model id, where that differs. With 0 a model does not need it.",
    {
      header: "Time",
      keyedBy: "models",
    },
  ),
  modelMarks: field("record", "Model marks", "A mark for each model that needs it.", {
    keyedBy: "models",
    isColumnOnly: true,
  }),
  stdDev: field("time", "Std dev", "The standard deviation of its time.", {
    concepts: "deviation, time deviation, task time deviation",
    offeredWith: ["stdDev", "safetyFactor"],
  }),
  variance: field("number", "Variance", "The variance of its time.", {
    concepts: "variance, time variance, task time variance",
    isColumnOnly: true,
  }),
  amounts: field("record", "Amounts", "What it adds to each limit, by the limit's id.", {
    header: "Amount",
    keyedBy: "limits",
  }),
  workerTypes: field("typeIds", "Worker types", "Ids of the types of worker who may do it.", {
    concepts: "skill, worker skill, skill id, task skill, workerType, workerType id",
    offeredWith: ["workerTypes"],
  }),
  skills: field("record", "Skill matrix", "For each type or person, their time for it or a mark that they may do it.", {
    header: "Time by",
    keyedBy: "workerTypes",
    isColumnOnly: true,
  }),
  workers: field("count", "Crew size", "How many do it at once.", {
    concepts: "team, worker team, count team",
    default: 1,
    least: 1,
    most: LIMITS.workersPerStation,
    offeredWith: ["workers"],
  }),
  side: field("side", "Side", "The side of the product that it is done on.", {
    concepts: "side, task side",
    offeredWith: ["side"],
  }),
  alternatives: field("items", "Alternatives", "Other ways to do it, each with an id and a time.", {
    most: LIMITS.alternatives,
    offeredWith: ["alternatives"],
  }),
} satisfies Record<keyof Task | "successors" | "fixedStation" | "modelMarks" | "variance" | "skills", Field>;

export const ALTERNATIVE_FIELDS = {
  id: field("id", "ID", "A text that no other alternative of the task has as its id.", { isRequired: true }),
  name: NAME,
  time: TASK_FIELDS.time,
  resources: TASK_FIELDS.resources,
  modelTimes: TASK_FIELDS.modelTimes,
  stdDev: TASK_FIELDS.stdDev,
  amounts: TASK_FIELDS.amounts,
  workerTypes: TASK_FIELDS.workerTypes,
  workers: { ...TASK_FIELDS.workers, default: undefined },
} satisfies Record<keyof Alternative, Field>;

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
  models: field("items", "Models", "The variants of the product, each with an id and a share.", {
    least: 1,
    most: LIMITS.models,
    offeredWith: ["models"],
  }),
  maxOverload: field(
    "number",
    "Most overload",
    "How far one product may run past the cycle, as a share of it: 0.15 is 15%.",
    {
      header: "Max overload",
      concepts: "overload, most overload",
      flag: "--max-overload",
      isShare: true,
      offeredWith: ["models", "maxOverload"],
    },
  ),
  safetyFactor: field(
    "number",
    "Safety factor",
    "How many standard deviations of their work each worker leaves free.",
    {
      flag: "--safety-factor",
      offeredWith: ["stdDev", "safetyFactor"],
    },
  ),
  limits: field("items", "Limits", "Limits on what adds up over tasks, such as ergonomic points or floor area.", {
    most: LIMITS.limits,
    offeredWith: ["limits"],
  }),
  workerTypes: field("items", "Worker types", "Trades, grades, named people or robots, each with an id.", {
    least: 1,
    most: LIMITS.workerTypes,
    offeredWith: ["workerTypes"],
  }),
  maxWorkersPerSide: field("count", "Workers per side", "The most workers on one side of a station.", {
    header: "Max workers per side",
    concepts: "worker side, most worker side",
    least: 1,
    most: LIMITS.workersPerStation,
    flag: "--max-workers-per-side",
    offeredWith: ["side", "maxWorkersPerSide"],
  }),
  layout: field(
    "layout",
    "Layout",
    "A straight line, or a U on which each station serves the way out and the way back.",
    { flag: "--layout", offeredWith: ["layout"] },
  ),
} satisfies Record<Exclude<keyof Problem, "version">, Field>;

/** The fields of the items in each of the line's lists. */
export const ITEM_FIELDS = {
  tasks: TASK_FIELDS,
  resources: RESOURCE_FIELDS,
  models: MODEL_FIELDS,
  limits: LIMIT_FIELDS,
  workerTypes: TYPE_FIELDS,
};

export function catalogueOf(list: keyof typeof ITEM_FIELDS | "alternatives"): Record<string, Field> {
  return list === "alternatives" ? ALTERNATIVE_FIELDS : ITEM_FIELDS[list];
}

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

/** A field as a column of a table. A record has one for each of its ids. */
export type FieldColumn = KeyedField & { readonly entry?: string };

/** The columns that a list of items can have. */
export function columnsOf(problem: UnpacedProblem, list: keyof typeof ITEM_FIELDS | "alternatives"): FieldColumn[] {
  return storedFields(catalogueOf(list)).flatMap((field) =>
    field.kind === "items"
      ? []
      : field.keyedBy
        ? (problem[field.keyedBy] ?? []).map(({ id }) => ({ ...field, entry: id }))
        : field,
  );
}

/** An item's value in one of those. */
export function valueIn(item: object, { key, entry }: FieldColumn): unknown {
  const value = fieldOf(item, key);
  return entry === undefined ? value : entryOf(value as Record<string, unknown> | undefined, entry);
}

export function isOffered({ offeredWith }: Field, problem: UnpacedProblem): boolean {
  const hasAny = (owner: object): boolean => offeredWith!.some((key) => fieldOf(owner, key) !== undefined);
  return (
    !offeredWith || hasAny(problem) || problem.tasks.some((task) => hasAny(task) || task.alternatives?.some(hasAny))
  );
}

/** The line's values that one cell holds. */
export const SETTINGS = fieldsOf(LINE_FIELDS, "text", "time", "cost", "count", "number", "names", "layout");

export function isNumeric({ kind }: Field): boolean {
  return kind === "time" || kind === "cost" || kind === "count" || kind === "number" || kind === "station";
}
