// Where things are in the editor: the section on show, the cell to focus, and the cells with faults.
import { batch, computed, signal } from "@preact/signals";
import type { Fault } from "../../../model/input-error.js";
import type { Path } from "../../../model/place.js";
import { columnsOf, type FieldColumn, LINE_FIELDS, TASK_FIELDS } from "../../../model/problem/fields.js";
import { draft, linesOpened } from "../../state/store.js";
import { faults } from "../../state/verdict.js";
import type { Draft } from "../../state/work.js";
import { type OpenText, openTexts } from "../numbers/numbers.js";
import type { ItemList } from "./changes.js";

export const SECTIONS = [
  "tasks",
  "resources",
  "together",
  "apart",
  "models",
  "limits",
  "workerTypes",
  "alternatives",
] as const;
export type Section = (typeof SECTIONS)[number];

export const SECTION_FIELDS = { ...LINE_FIELDS, alternatives: TASK_FIELDS.alternatives };

export const section = signal<Section | "graph">("tasks");

/** Whether the lists and settings that the line does not use are on offer too. */
export const showsAllSections = signal(false);

/** The cell that is to take the focus as soon as it is on screen. */
export const wantedCell = signal<Path | undefined>(undefined);

// Another line opens at its tasks.
linesOpened.subscribe(() => (section.value = "tasks"));

/** The columns of a list, by the names that they have in the grid. A user's text is no part of those. */
export function columnsByName(line: Draft, list: ItemList | "alternatives"): Map<string, FieldColumn> {
  return new Map(
    columnsOf(line, list).map((column, at) => [
      column.entry === undefined ? column.key : `${column.key}-${at}`,
      column,
    ]),
  );
}

/** The name of the column that shows the value at a path. */
export function columnAt([list, , key, entry]: Path): string | number | undefined {
  if ((list !== "tasks" && list !== "alternatives") || typeof entry !== "string") return key;
  return [...columnsByName(draft.peek()!, list)].find(
    ([, column]) => column.key === key && column.entry === entry,
  )?.[0];
}

/** The alternatives of all tasks are rows of one sheet. This is a path into that, if it leads to one of them. */
export function asShown(path: Path): Path {
  const [list, task, key, way, ...rest] = path;
  if (list !== "tasks" || key !== "alternatives") return path;
  const before = draft
    .peek()!
    .tasks.slice(0, Number(task))
    .reduce((count, { alternatives = [] }) => count + alternatives.length, 0);
  return ["alternatives", before + Number(way ?? 0), ...(rest.length > 0 ? rest : ["id"])];
}

/** Names the cell that shows the value at a path. A list of ids is one cell. */
export function cellKey(path: Path): string {
  const length = path[0] === "stationNames" ? 1 : path[0] === "together" || path[0] === "apart" ? 2 : 3;
  return [...path.slice(0, 2), columnAt(path)].slice(0, Math.min(length, path.length)).join(".");
}

/** The draft's faults. Of a text that stands for a number, its reader can say more than validation, and perhaps ask. */
export const explainedFaults = computed((): (Fault & { readonly open?: OpenText })[] => {
  const texts = faults.value.length > 0 && draft.value ? openTexts(draft.value) : [];
  const byPath = new Map(texts.map((open) => [open.path.join(), open]));
  return faults.value.map((fault) => {
    const open = fault.path && byPath.get(fault.path.join());
    return open ? { ...fault, message: open.fault, open } : fault;
  });
});

export const faultsByCell = computed(() => {
  const messages = new Map<string, string[]>();
  for (const { path = [], message } of explainedFaults.value) {
    const key = cellKey(asShown(path));
    messages.set(key, [...(messages.get(key) ?? []), message]);
  }
  return messages;
});

export function goToCell(given: Path): void {
  const path = asShown(given);
  batch(() => {
    section.value = SECTIONS.find((name) => name === path[0]) ?? section.value;
    wantedCell.value = path;
  });
}
