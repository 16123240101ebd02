import type { Signal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { notify } from "../../state/notices.js";
import { type Block, filled, pasted, textOfBlock } from "./blocks.js";
import type { CellPlace, Sheet } from "./sheet.js";
import { Table } from "./table.js";
import "./grid.css";

interface GridProps {
  /** Its columns must stay the same; give the grid a key that changes with them. */
  readonly sheet: Sheet;
  /** The row to open at, and a cell that is to take the focus now. */
  readonly firstRow?: number;
  readonly wanted?: CellPlace;
  /** The text that rows are filtered by. It outlives a change of columns. */
  readonly filter: Signal<string>;
  readonly onReached: () => void;
  /** More tools for its bar. */
  readonly children?: ComponentChildren;
}

/** A sheet that is edited like a spreadsheet, with the tools for its rows. */
export function Grid({ sheet, firstRow, wanted, filter, onReached, children }: GridProps): VNode {
  const element = useRef<HTMLDivElement>(null);
  const exit = useRef<HTMLParagraphElement>(null);
  const table = useRef<Table>(null as unknown as Table);
  const latest = useRef(sheet);
  latest.current = sheet;
  /** What to select once a change to the rows has been shown. */
  const next = useRef<Block | undefined>(firstRow ? { rows: [firstRow], fields: [sheet.columns[0].field] } : undefined);
  const [order, setOrder] = useState<string | undefined>(undefined);

  useLayoutEffect(() => {
    const own = (table.current = new Table(element.current!, sheet, () => {
      const [row] = own.selection.rows;
      setOrder(own.order?.dir);
      if (row < latest.current.rows.length && element.current?.contains(document.activeElement))
        latest.current.onEnterRow?.(row);
    }));
    if (filter.peek() !== "") {
      next.current = undefined;
      void own.built.then(() => own.filter(filter.peek()));
    }
    return () => own.destroy();
  }, []);

  useLayoutEffect(() => {
    void table.current.show(sheet).then(() => {
      const block = wanted ? { rows: [wanted.row], fields: [wanted.field] } : next.current;
      next.current = undefined;
      if (wanted) showAll();
      if (block) table.current.select(block);
      if (!wanted) return;
      table.current.focus();
      onReached();
    });
  }, [sheet, wanted?.row, wanted?.field]);

  function changeFilter(text: string): void {
    filter.value = text;
    table.current.filter(text);
  }

  function showAll(): void {
    if (filter.value !== "") changeFilter("");
    if (order) table.current.sort();
  }

  function insert(): void {
    const { rows, fields } = table.current.selection;
    const row = rows[0] ?? sheet.rows.length;
    showAll();
    next.current = { rows: [row], fields: [fields[0] ?? sheet.columns[0].field] };
    sheet.insert(row);
  }

  function remove(): void {
    const { rows } = table.current.selection;
    if (rows.length > 0) sheet.remove(rows);
  }

  const isInOrder = filter.value === "" && !order;
  function shift(step: -1 | 1): void {
    const { rows, fields } = table.current.selection;
    if (!isInOrder || rows.length === 0 || rows.some((row) => row + step < 0 || row + step >= sheet.rows.length))
      return;
    next.current = { rows: rows.map((row) => row + step), fields };
    sheet.shift(rows, step);
  }

  function sortNext(): void {
    const [field] = table.current.selection.fields;
    const { field: sorted, dir } = table.current.order ?? {};
    if (sorted === field && dir === "desc") table.current.sort();
    else table.current.sort(field, sorted === field ? "desc" : "asc");
  }

  /** It comes before Tabulator's own keys. */
  function onKeyDown(event: KeyboardEvent): void {
    const { key, altKey } = event;
    const isCommand = (event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph");
    if (table.current.isEditing) return;
    // Tabulator cannot move about without rows.
    if (key === "Tab" && table.current.shownRows.length === 0) return event.stopPropagation();
    if (key === "Escape") exit.current!.focus();
    else if (altKey && (key === "ArrowUp" || key === "ArrowDown")) shift(key === "ArrowUp" ? -1 : 1);
    else if (key === "Insert") insert();
    else if (isCommand && key === "Delete") remove();
    else if (key === "Delete" || key === "Backspace") sheet.write(filled(table.current.selection, ""));
    else if (key === "F2" || key === "Enter") table.current.edit();
    else if (!isCommand && ([...key].length === 1 || key === "Dead" || key === "Process"))
      return table.current.edit("");
    else if (!key.startsWith("Arrow") || table.current.shownRows.length > 0) return;
    event.preventDefault();
    event.stopPropagation();
  }

  function onClipboard(event: ClipboardEvent): void {
    if (table.current.isEditing) return;
    const { selection, shownRows } = table.current;
    event.preventDefault();
    if (event.type !== "paste") event.clipboardData?.setData("text/plain", textOfBlock(sheet, selection));
    if (event.type === "cut") sheet.write(filled(selection, ""));
    if (event.type !== "paste") return;
    const edits = pasted(sheet, selection, shownRows, event.clipboardData?.getData("text/plain") ?? "");
    if (edits) sheet.write(edits);
    else
      notify(
        "Nothing was pasted: the block runs past the last column. To read a whole table by its headers, use Open.",
      );
  }

  const tool = (label: string, title: string, act: () => void, isDisabled = false): VNode => (
    <button
      class="quiet"
      title={title}
      disabled={isDisabled}
      onClick={() => {
        act();
        table.current.focus();
      }}
    >
      {label}
    </button>
  );
  return (
    <>
      <div class="toolbar grid-tools">
        {tool("Insert row", "Above the selection (Insert)", insert)}
        {tool("Delete rows", "The selected ones (Ctrl+Delete)", remove, sheet.rows.length === 0)}
        {tool("Move up", "Alt+↑", () => shift(-1), !isInOrder)}
        {tool("Move down", "Alt+↓", () => shift(1), !isInOrder)}
        {tool("Sort", "By the selected column: up, down, and back to the data's order", sortNext)}
        <span class="spacer" />
        {children}
        <input
          type="search"
          aria-label="Filter rows"
          placeholder="Filter rows"
          value={filter.value}
          onInput={(event) => changeFilter(event.currentTarget.value)}
        />
      </div>
      <div class="grid" onKeyDownCapture={onKeyDown} onCopy={onClipboard} onCut={onClipboard} onPaste={onClipboard}>
        <div ref={element} />
        {sheet.rows.length === 0 && <p class="empty">{sheet.emptyText}</p>}
      </div>
      <p ref={exit} class="muted grid-hint" tabIndex={-1}>
        Type to replace a cell, or press Enter to edit it. Blocks can be copied and pasted. Escape leaves the grid.
      </p>
    </>
  );
}
