import type { Cell } from "./cell.js";
import type { Concept } from "./synonyms.js";
import { conceptsIn, conceptsOf, LONGEST_LABEL, type TimeUnit, timeUnitOf, wordsOf } from "./words.js";

/** What a header or a label can mean, and the sets of concepts that say so. The order of words does not matter. */
const MEANINGS = {
  id: ["id", "task id"],
  task: ["task"],
  sequence: ["sequence", "sequence id", "task sequence", "task sequence id"],
  name: ["name", "task name"],
  description: ["description", "task description", "task name description"],
  time: ["time", "task time", "time with allowance", "task time with allowance", "content time"],
  /** Its time, or what is done. */
  workContent: ["content", "task content"],
  /** Of a time study, as "Average" or "Standard" with no other word is. */
  stage: [],
  predecessors: ["predecessor", "predecessor task", "predecessor id", "predecessor task id", "predecessor arc"],
  successors: ["successor", "successor task", "successor id", "successor task id"],
  resources: ["resource", "resource id", "resource task"],
  resourceName: ["resource name", "resource description"],
  cost: ["cost", "unit cost", "resource cost", "resource unit cost"],
  from: ["from", "from task", "from id"],
  to: ["to", "to task", "to id"],
  setting: ["setting"],
  timeUnit: ["time unit"],
  cycleTime: ["cycle", "cycle time", "cycle time to"],
  maxWorkersPerStation: ["most worker", "worker station", "most worker station", "most id worker station"],
  stationCost: ["station cost"],
  workerCost: ["worker cost"],
  maxStations: ["most station", "most id station", "most count station", "most name station"],
  maxMoves: ["most move", "most id move", "most count move", "most name move", "most task move"],
  zone: ["zone", "zone id", "zone name", "task zone"],
  earliestStation: ["earliest station", "earliest station id", "from station"],
  latestStation: ["latest station", "latest station id", "to station"],
  fixedStation: ["fixed station", "fixed station id", "fixed to station"],
  currentStation: ["current station", "current station id"],
  station: ["station", "station id"],
  together: ["together", "together group", "together station", "together station group", "together task"],
  apart: ["apart", "apart group", "apart station", "apart station group", "apart task"],
  group: ["group", "group id", "group name"],
  available: [
    "available",
    "available unit",
    "available count",
    "available id",
    "most unit",
    "most count",
    "current count",
  ],
  count: ["count"],
  product: ["product", "product id", "product name"],
  remark: ["remark"],
} as const;

export type Meaning = keyof typeof MEANINGS;

/** The stages of a time study: readings, their mean, that at a normal pace, and that with allowances. */
const STAGES = ["standard", "normal", "mean", "observed"] as const;

/** These leave a header's meaning as it is. */
const PASSED_OVER: readonly Concept[] = ["filler", "line", ...STAGES];

export interface Header {
  readonly meaning?: Meaning;
  readonly stage?: (typeof STAGES)[number];
  readonly unit?: TimeUnit;
  /** It is one of a series, as "Predecessor 2" is. */
  readonly isNumbered?: boolean;
}

const BY_CONCEPTS = new Map(
  Object.entries(MEANINGS).flatMap(([meaning, sets]) => sets.map((set) => [keyOf(set.split(" ")), meaning as Meaning])),
);

/** A remark in brackets, which may hold a unit and is otherwise passed over. */
const ASIDE = /[([][^()[\]]*[)\]]/g;

const CLOCK_FORMAT = /\b(hh?:)?mm(:ss)?\b/i;

export function understandHeader(cell: Cell | undefined): Header {
  if (typeof cell !== "string" || cell.length > LONGEST_LABEL || /^[\d.,]*$/.test(cell)) return {};
  // In French, this is a subassembly, and says nothing of tasks that go together.
  if (/sous.?ensemble/i.test(cell)) return {};
  const text = withPlainBrackets(cell)
    .replace(/\bm\/c\b/i, "machine")
    .replace(/['’]s\b/, "");
  const unit = unitIn(text);
  const words = wordsOf(text.replace(ASIDE, " ").replace(CLOCK_FORMAT, " "));
  const known = words.filter((word) => !timeUnitOf(word) && !/^\d/.test(word)).map(conceptsOf);
  const isNumbered = words.some((word) => /^\d/.test(word));
  if (known.some((concepts) => concepts.length === 0)) return { unit };

  const concepts = known
    .flat()
    .map((concept) => (concept === "sam" ? "time" : concept))
    .filter((concept) => !PASSED_OVER.includes(concept));
  // A unit alone, such as "Seconds", heads a column of times.
  const isUnitAlone =
    concepts.length === 0 && !isNumbered && words.some((word) => !/^[a-zа-я]{1,2}$/.test(word) && timeUnitOf(word));
  const stage = stageIn(text);
  const meaning = isUnitAlone ? "time" : concepts.length === 0 && stage ? "stage" : BY_CONCEPTS.get(keyOf(concepts));
  // "Number of followers" counts them, where "Follower number" names them.
  if (isListed(meaning) && /^\s*(number|no\.?|#) of /i.test(text)) return { meaning: "count" };
  // "Task 3" and "OP10" are what a column holds, not its header.
  if (isNumbered && meaning !== "time" && !isListed(meaning)) return { unit };
  return { meaning, unit, isNumbered, stage };
}

/** How many different things the cells of a row mean as headers. */
export function countMeanings(row: readonly Cell[]): number {
  const meanings = new Set(row.map((cell) => understandHeader(cell).meaning));
  meanings.delete(undefined);
  meanings.delete("stage");
  return meanings.size;
}

/** Whether a cell under this header holds a list. */
export function isListed(meaning: string | undefined): boolean {
  return ["predecessors", "successors", "resources", "together", "apart"].includes(meaning ?? "");
}

function unitIn(text: string): TimeUnit | undefined {
  if (/\bhh?:mm(?!:)/i.test(text)) return "h";
  if (/\bmin:se?c?\b/i.test(text)) return "s";
  // Before another word, the Russian "с" is "with".
  return wordsOf(text.replace(/ с (?=\p{L})/u, " "))
    .map(timeUnitOf)
    .findLast((unit) => unit !== undefined);
}

function stageIn(text: string): Header["stage"] {
  const concepts = conceptsIn(text);
  const hasAllowances = concepts.includes("sam") || (concepts.includes("with") && concepts.includes("allowance"));
  return hasAllowances ? "standard" : STAGES.find((stage) => concepts.includes(stage));
}

function withPlainBrackets(text: string): string {
  return text.replace(/[（［【]/g, "(").replace(/[）］】]/g, ")");
}

function keyOf(concepts: readonly string[]): string {
  return [...new Set(concepts)].sort().join(" ");
}
