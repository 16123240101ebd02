// A view of each of the draft's lists, which follows the draft as it changes.
import { computed, signal } from "@preact/signals";
import { draft, selectedTask } from "../../state/store.js";
import { SheetView } from "../grid/sheet-view.js";
import type { Sheet } from "../grid/sheet.js";
import { alternativeSheet } from "./alternatives.js";
import type { Section } from "./places.js";
import { itemSheet, ruleSheet } from "./sheets.js";

/** A table of tasks has these, and those that some task uses. */
const BASIC_COLUMNS = ["id", "name", "time", "predecessors", "resources"];

export const showsAllColumns = signal(false);

/** There must be a draft. The tasks open at the selected one. */
export function viewOf(list: Section): SheetView {
  // A column that has been shown stays, even when its last cell is cleared.
  const shown = new Set(BASIC_COLUMNS);
  let line = draft.peek()!;
  const sheet = computed((): Sheet => {
    // Undo can take the line away a moment before the grid goes.
    line = draft.value ?? line;
    if (list === "together" || list === "apart") return ruleSheet(line, list);
    if (list === "alternatives") return alternativeSheet(line);
    for (const task of line.tasks) for (const key of Object.keys(task)) shown.add(key);
    return itemSheet(line, list, (key) => list !== "tasks" || showsAllColumns.value || shown.has(key));
  });
  const view = new SheetView(sheet);
  if (list === "tasks")
    view.select({ position: line.tasks.findIndex(({ id }) => id === selectedTask.peek()), column: 0 });
  return view;
}
