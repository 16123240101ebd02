import { isChoosing, openFiles } from "../data/open/opening.js";
import { stopSolving } from "../solving/solver.js";
import { linesOpened, redo, undo } from "../state/store.js";

/** Listens for what counts anywhere on the page: the keys for undo, dropped files, and a change of line. */
export function listenToPage(): void {
  addEventListener("keydown", undoByKey);
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    void openFiles(files);
  });
  linesOpened.subscribe(() => stopSolving());
}

function undoByKey(event: KeyboardEvent): void {
  // A field keeps its own undo, except for a cell that holds nothing newly typed.
  const isTyping =
    event.target instanceof Element && event.target.matches("textarea, input:not([data-settled], [type=checkbox])");
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y") || isTyping || isChoosing.value) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) redo();
  else undo();
}
