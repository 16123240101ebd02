// What each key does in the grid. Keys are known by what they stand for, never by their codes, which differ between keyboards.
import { fill, insertRow, removeRows, shiftRows } from "./actions.js";
import type { SheetView } from "./sheet-view.js";

export type Keystroke = Pick<KeyboardEvent, "key" | "shiftKey" | "ctrlKey" | "metaKey" | "altKey">;

const ARROWS: Partial<Record<string, readonly [down: number, right: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Windows reports AltGr, which types characters such as @, as Ctrl with Alt. */
function isCommand({ ctrlKey, metaKey, altKey }: Keystroke): boolean {
  return metaKey || (ctrlKey && !altKey);
}

/** Whether a key begins a text: a character, an accent that waits for its letter, or the first key for an input method. */
export function startsText(stroke: Keystroke): boolean {
  const { key } = stroke;
  return !isCommand(stroke) && ([...key].length === 1 || key === "Dead" || key === "Process");
}

/** The move that a key makes after it has ended the typing in a cell, if it is such a key. */
export function moveAfterTyping(view: SheetView, { key, shiftKey }: Keystroke): (() => void) | undefined {
  const step = shiftKey ? -1 : 1;
  if (key === "Tab") return () => view.tab(step);
  if (key === "Enter") return () => view.enter(step);
  return key === "ArrowUp" || key === "ArrowDown" ? () => view.move(...ARROWS[key]!) : undefined;
}

/**
 * Does what a key asks while no cell is being typed in, and returns whether it asked for anything.
 * @param page The number of rows in sight.
 */
export function obey(view: SheetView, stroke: Keystroke, page: number): boolean {
  const { key, shiftKey, altKey } = stroke;
  const [down, right] = stepOf(stroke, page) ?? [];
  if (key === "Tab") return view.tab(shiftKey ? -1 : 1);
  if (altKey && (key === "ArrowUp" || key === "ArrowDown")) shiftRows(view, key === "ArrowUp" ? -1 : 1);
  else if (down !== undefined && !altKey) view.move(down, right!, shiftKey);
  else if (key === "Insert" && !shiftKey && !isCommand(stroke)) insertRow(view);
  else if (key === "Delete" && isCommand(stroke)) removeRows(view);
  else if ((key === "Delete" && !shiftKey) || key === "Backspace") fill(view, "");
  else if (key.toLowerCase() === "a" && isCommand(stroke)) selectAll(view);
  else return false;
  return true;
}

export function selectAll(view: SheetView): void {
  view.select({ position: 0, column: 0 }, { position: view.lastPosition, column: Infinity });
}

function stepOf(stroke: Keystroke, page: number): readonly [down: number, right: number] | undefined {
  const { key } = stroke;
  if (key === "PageUp" || key === "PageDown")
    return isCommand(stroke) ? undefined : [key === "PageUp" ? -page : page, 0];
  const far = key === "Home" ? -Infinity : Infinity;
  if (key === "Home" || key === "End") return [isCommand(stroke) ? far : 0, far];
  const arrow = ARROWS[key];
  return arrow && isCommand(stroke) ? [arrow[0] && arrow[0] * far, arrow[1] && arrow[1] * far] : arrow;
}
