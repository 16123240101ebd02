import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { canShiftRows, insertRow, removeRows, shiftRows } from "./actions.js";
import { Controls } from "./controls.js";
import { NEW_ROW, type SheetView } from "./sheet-view.js";
import type { CellPlace } from "./sheet.js";
import "./grid.css";

interface GridProps {
  /** It must stay the same; give the grid a key that changes with it. */
  readonly view: SheetView;
  /** A cell that is to take the focus now. */
  readonly wanted?: CellPlace;
  readonly onReached: () => void;
  /** More tools for its bar. */
  readonly children?: ComponentChildren;
}

/** A sheet that is edited like a spreadsheet, with the tools for its rows. */
export function Grid({ view, wanted, onReached, children }: GridProps): VNode {
  const element = useRef<HTMLDivElement>(null);
  const exit = useRef<HTMLParagraphElement>(null);
  const controls = useRef<Controls>(null);

  useLayoutEffect(() => {
    const own = (controls.current = new Controls(element.current!, view, () => exit.current!.focus()));
    return () => own.destroy();
  }, []);

  useLayoutEffect(() => {
    if (!wanted) return;
    view.goTo(wanted);
    onReached();
    void controls.current!.ready.then(() => controls.current!.focus());
  }, [wanted?.row, wanted?.field]);

  const tool = (label: string, title: string, act: () => void, isDisabled = false): VNode => (
    <button
      class="quiet"
      title={title}
      disabled={isDisabled}
      onClick={() => {
        act();
        controls.current!.focus();
      }}
    >
      {label}
    </button>
  );
  const { rows, emptyText } = view.sheet.value;
  const isOnNewRow = view.selection.rows[0].key === NEW_ROW;
  const sort = (): void => view.sortNext(view.cursor.value.column);
  return (
    <>
      <div class="toolbar grid-tools">
        {tool("Insert row", "Above the selection (Insert)", () => insertRow(view))}
        {tool("Delete rows", "The selected ones (Ctrl+Delete)", () => removeRows(view), isOnNewRow)}
        {tool("Move up", "Alt+↑", () => shiftRows(view, -1), !canShiftRows(view))}
        {tool("Move down", "Alt+↓", () => shiftRows(view, 1), !canShiftRows(view))}
        {tool("Sort", "By the selected column: up, down, and back to the data's order", sort)}
        <span class="spacer" />
        {children}
        <input
          type="search"
          aria-label="Filter rows"
          placeholder="Filter rows"
          value={view.filterText.value}
          onInput={(event) => view.filter(event.currentTarget.value)}
        />
      </div>
      <div class="grid">
        <div ref={element} />
        {rows.length === 0 && <p class="empty">{emptyText}</p>}
      </div>
      <p ref={exit} class="muted grid-hint" tabIndex={-1}>
        Type to replace a cell, or press Enter to edit it. Blocks can be pasted with their headers. Escape leaves the
        grid.
      </p>
    </>
  );
}
