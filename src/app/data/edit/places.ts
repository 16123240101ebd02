// Where things are in the editor: the section on show, the cell to focus, and the cells with faults.
import { batch, computed, signal } from "@preact/signals";
import type { Path } from "../../../model/place.js";
import { columnsOf, type FieldColumn } from "../../../model/problem/fields.js";
import { draft, faults } from "../../state/store.js";
import type { Draft } from "../../state/work.js";
import type { ItemList } from "./changes.js";

export const SECTIONS = ["tasks", "resources", "together", "apart", "models", "limits"] as const;
export type Section = (typeof SECTIONS)[number];

export const section = signal<Section | "graph">("tasks");

/** The cell that is to take the focus as soon as it is on screen. */
export const wantedCell = signal<Path | undefined>(undefined);

/** The columns of a list, by the names that they have in the grid. A user's text is no part of those. */
export function columnsByName(line: Draft, list: ItemList): Map<string, FieldColumn> {
  return new Map(
    columnsOf(line, list).map((column, at) => [
      column.entry === undefined ? column.key : `${column.key}-${at}`,
      column,
    ]),
  );
}

/** The name of the column that shows the value at a path. */
export function columnAt([list, , key, entry]: Path): string | number | undefined {
  if (list !== "tasks" || typeof entry !== "string") return key;
  return [...columnsByName(draft.peek()!, list)].find(
    ([, column]) => column.key === key && column.entry === entry,
  )?.[0];
}

/** Names the cell that shows the value at a path. A list of ids is one cell. */
export function cellKey(path: Path): string {
  const length = path[0] === "stationNames" ? 1 : path[0] === "together" || path[0] === "apart" ? 2 : 3;
  return [...path.slice(0, 2), columnAt(path)].slice(0, Math.min(length, path.length)).join(".");
}

export const faultsByCell = computed(() => {
  const messages = new Map<string, string[]>();
  for (const { path = [], message } of faults.value) {
    messages.set(cellKey(path), [...(messages.get(cellKey(path)) ?? []), message]);
  }
  return messages;
});

export function goToCell(path: Path): void {
  batch(() => {
    section.value = SECTIONS.find((name) => name === path[0]) ?? section.value;
    wantedCell.value = path;
  });
}
