import { isChoosing, openFiles } from "../data/open/opening.js";
import { stopSolving } from "../solving/solver.js";
import { linesOpened, redo, undo } from "../state/store.js";
import { commitTyping, isTyping } from "../typing.js";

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
    commitTyping();
    void openFiles(files);
  });
  linesOpened.subscribe(() => stopSolving());
}

function undoByKey(event: KeyboardEvent): void {
  // On a keyboard with another script, the key is known by its place.
  const key = (/^(?![a-z])\p{L}$/iu.test(event.key) ? event.code.replace("Key", "") : event.key).toLowerCase();
  const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey;
  // A field keeps its own undo.
  if (!isCommand || (key !== "z" && key !== "y") || isTyping() || isChoosing.value) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) redo();
  else undo();
}
