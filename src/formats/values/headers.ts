import { fieldsOf, LINE_FIELDS, RESOURCE_FIELDS, TASK_FIELDS } from "../../model/problem/fields.js";
import type { Cell } from "./cell.js";
import { cellText, readTerm, type Term } from "./literal.js";
import type { Concept } from "./synonyms.js";
import { conceptsIn, conceptsOf, LONGEST_LABEL, plain, type TimeUnit, timeUnitOf, wordsOf } from "./words.js";

/** What a header or a label can mean besides a field, and the sets of concepts that say so, in any order. */
const OTHER_MEANINGS = {
  task: "task",
  sequence: "sequence, sequence id, task sequence, task sequence id",
  description: "description, task description, task name description",
  /** Its time, or what is done. */
  workContent: "content, task content",
  resourceName: "resource name, resource description",
  from: "from, from task, from id",
  to: "to, to task, to id",
  setting: "setting",
  station: "station, station id",
  group: "group, group id, group name",
  count: "count",
  product: "product, product id, product name",
  remark: "remark",
  alternative: "alternative, alternative id, alternative name",
};

const FIELDS = [...fieldsOf(TASK_FIELDS), ...fieldsOf(RESOURCE_FIELDS), ...fieldsOf(LINE_FIELDS)].filter(
  ({ kind }) => kind !== "items" && kind !== "record",
);

/** `stage` is that of a time study, as "Average" or "Standard" with no other word is. */
export type Meaning = (typeof FIELDS)[number]["key"] | keyof typeof OTHER_MEANINGS | "stage";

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
  [...FIELDS.map(({ key, concepts }) => [key, concepts] as const), ...Object.entries(OTHER_MEANINGS)].flatMap(
    ([meaning, sets]) => sets?.split(", ").map((set) => [keyOf(set.split(" ")), meaning as Meaning] as const) ?? [],
  ),
);

/** A field is known by its key and by our own header, whatever words are in those. */
const BY_WORDS = new Map(
  FIELDS.flatMap(({ key, label, header = label }) => [key, header].map((text) => [wordsOf(text).join(), key])),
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
    .replace(/['’]s\b/, "")
    .replace(/σ[²2]/, "variance")
    // In capitals it heads a sum.
    .replace(/σ(?!\p{L})/u, "sigma");
  const unit = unitIn(text);
  const words = wordsOf(text.replace(ASIDE, " ").replace(CLOCK_FORMAT, " "));
  const known = words.filter((word) => !timeUnitOf(word) && !/^\d/.test(word)).map(conceptsOf);
  const isNumbered = words.some((word) => /^\d/.test(word));
  if (known.some((concepts) => concepts.length === 0)) return { unit, meaning: BY_WORDS.get(words.join()) };

  const concepts = known
    .flat()
    .map((concept) => (concept === "sam" ? "time" : concept))
    .filter((concept) => !PASSED_OVER.includes(concept));
  // A unit alone, such as "Seconds", heads a column of times.
  const isUnitAlone =
    concepts.length === 0 && !isNumbered && words.some((word) => !/^[a-zа-я]{1,2}$/.test(word) && timeUnitOf(word));
  const stage = stageIn(text);
  const meaning = isUnitAlone
    ? "time"
    : concepts.length === 0 && stage
      ? "stage"
      : (BY_WORDS.get(words.join()) ?? BY_CONCEPTS.get(keyOf(concepts)));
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
  return FIELDS.some(
    ({ key, kind }) => key === meaning && ["taskIds", "resourceIds", "typeIds", "groups"].includes(kind),
  );
}

/** The header of a column that is for one model or limit: `Time: sedan`. */
export function keyedHeader(label: string, id: string): string {
  return `${label}: ${cellText(id)}`;
}

/** The id in such a header, if it has this label. */
export function keyIn(header: Cell | undefined, label: string): Term | undefined {
  const [, before = "", after] = (typeof header === "string" && /^([^:]*):(.*)$/s.exec(header)) || [];
  return plain(before) === plain(label) ? readTerm(after) : undefined;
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
