// Where things are in the editor: the section on show, the cell to focus, and the cells with faults.
import { batch, computed, signal } from "@preact/signals";
import type { Path } from "../../../model/place.js";
import { faults } from "../../state/store.js";

export const SECTIONS = ["tasks", "resources", "together", "apart"] as const;
export type Section = (typeof SECTIONS)[number];

export const section = signal<Section | "graph">("tasks");

/** The cell that is to take the focus as soon as it is on screen. */
export const wantedCell = signal<Path | undefined>(undefined);

/** Names the cell that shows the value at a path. A list of ids is one cell. */
export function cellKey(path: Path): string {
  const length = path[0] === "stationNames" ? 1 : path[0] === "together" || path[0] === "apart" ? 2 : 3;
  return path.slice(0, length).join(".");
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
