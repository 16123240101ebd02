// The changes that keys and buttons make to a sheet, at its view's selection.
import { type Notice, notify } from "../../state/notices.js";
import { undo } from "../../state/store.js";
import { blockIn, textOfBlock } from "./clipboard.js";
import { headedBlockIn, pastedAsValues, pastedByHeaders, type Pasting } from "./pasting.js";
import { NEW_ROW, type SheetView } from "./sheet-view.js";

/** A cell that is being typed in. It is held by its row's key, so that the text can reach no other. */
export interface Typing {
  readonly key: number;
  readonly field: string;
}

/** @param moveOn Moves the cursor, as the key that ended the typing does. */
export function commit(view: SheetView, { key, field }: Typing, text: string, moveOn?: () => void): void {
  const shown = view.shown.value.find((row) => row.key === key);
  if (!shown || text === (shown.cells[field] ?? "")) return moveOn?.();
  const put = (): void => void write(view, { edits: [{ row: shown.row, field, text }], news: [] });
  if (key === NEW_ROW) {
    if (text.trim() !== "") view.followAdded(put);
    return moveOn?.();
  }
  // The next cell is chosen first, since the text may send this row elsewhere.
  moveOn?.();
  put();
}

export function fill(view: SheetView, text: string): void {
  const { rows, fields } = view.selection;
  if (rows[0].key === NEW_ROW && text.trim() === "") return;
  write(view, { edits: rows.flatMap(({ row }) => fields.map((field) => ({ row, field, text }))), news: [] });
}

export function copiedText(view: SheetView): string {
  const { rows, fields } = view.selection;
  return textOfBlock(rows.map(({ cells }) => fields.map((field) => cells[field] ?? "")));
}

/** One value fills the selection. Nothing at all, as when a picture was copied, changes nothing. */
export function paste(view: SheetView, text: string): void {
  if (text === "") return;
  const lines = blockIn(text);
  if (lines.length === 1 && lines[0].length === 1) return fill(view, lines[0][0]);
  const [{ position, column }] = view.bounds.value;
  const rows = view.shown.value.slice(position, -1).map(({ row }) => row);
  const [sheet, target] = [view.sheet.value, { rows, column, isFiltered: view.isFiltered }];
  const headed = headedBlockIn(sheet, lines, target);
  if (!headed) return void write(view, pastedAsValues(sheet, lines, target));
  // An offer is withdrawn with the next change, so this undoes no other.
  const run = (): void => {
    if (isWritten) undo();
    write(view, pastedAsValues(view.sheet.value, lines, target));
  };
  const isWritten = write(view, pastedByHeaders(sheet, headed, target), { label: "Paste it as values", run });
}

/** Above the selection. In sorted rows that place has no meaning, so they go back to the order of the data. */
export function insertRow(view: SheetView): void {
  const [{ row }] = view.selection.rows;
  view.unsort();
  view.followAdded(() => view.sheet.value.insert(row));
}

export function removeRows(view: SheetView): void {
  const [{ rows }, [first]] = [view.selection, view.bounds.value];
  if (rows[0].key === NEW_ROW) return;
  view.sheet.value.remove(rows.map(({ row }) => row));
  view.select({ ...first, position: Math.min(first.position, view.lastPosition) });
}

export function canShiftRows(view: SheetView): boolean {
  return !view.isFiltered && !view.order.value;
}

export function shiftRows(view: SheetView, step: -1 | 1): void {
  const [rows, sheet] = [view.selection.rows.map(({ row }) => row), view.sheet.value];
  const isInside = (row: number): boolean => row >= 0 && row < sheet.rows.length;
  if (canShiftRows(view) && rows.every((row) => isInside(row) && isInside(row + step))) sheet.shift(rows, step);
}

/** Returns whether the data has changed. */
function write(view: SheetView, { edits, news }: Pasting, offer?: Notice["offer"]): boolean {
  const sheet = view.sheet.value;
  const heard = edits.length > 0 ? sheet.write(edits) : [];
  const isChanged = view.sheet.value !== sheet;
  const isRefused = !isChanged && heard.length > 0;
  const all = isRefused ? heard : [...news, ...heard];
  if (all.length > 0) notify(all.join(" "), "info", offer);
  return isChanged;
}
