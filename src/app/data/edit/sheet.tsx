import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { CellValue } from "./cell-text.js";
import { Cell } from "./cell.js";
import { type Section, wantedCell } from "./places.js";
import { ROW_HEIGHT, useRowWindow } from "./row-window.js";

export interface SheetColumn {
  /** The last step of the path to its cells. */
  readonly field: string;
  readonly title: string;
  /** A CSS grid track. */
  readonly width: string;
  readonly isNumber?: boolean;
  readonly placeholder?: string;
  readonly valueAt: (row: number) => CellValue;
  readonly commit: (row: number, text: string) => void;
}

interface SheetProps {
  readonly list: Section;
  readonly columns: readonly SheetColumn[];
  readonly rowCount: number;
  /** Such as `task 7`. */
  readonly rowName: (row: number) => string;
  readonly emptyText: string;
  readonly selectedRow?: number;
  readonly onEnterRow?: (row: number) => void;
  readonly onDelete: (row: number) => void;
}

const ROW_STEPS: Partial<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1, Enter: 1 };

/** An editable table that draws only the rows in view, so that its length does not matter. */
export function Sheet({
  list,
  columns,
  rowCount,
  rowName,
  emptyText,
  selectedRow,
  onEnterRow,
  onDelete,
}: SheetProps): VNode {
  const box = useRef<HTMLDivElement>(null);
  const [focusedRow, setFocusedRow] = useState<number | undefined>(undefined);
  const [wantedList, wantedRow] = wantedCell.value ?? [];
  // The focused row stays drawn when scrolled away, or what is being typed in it would be lost.
  const rows = useRowWindow(box, rowCount, [focusedRow, wantedList === list ? Number(wantedRow) : undefined]);
  const gridTemplateColumns = `${columns.map(({ width }) => width).join(" ")} 32px`;

  // Opens at the task that was selected in another view.
  useEffect(() => {
    if (selectedRow && box.current && !box.current.contains(document.activeElement))
      box.current.scrollTop = selectedRow * ROW_HEIGHT - box.current.clientHeight / 2;
  }, []);

  function enterRow(row: number): void {
    setFocusedRow(row);
    onEnterRow?.(row);
  }

  function stepByKey(event: KeyboardEvent, row: number, field: string): void {
    const step = ROW_STEPS[event.key];
    if (!step || event.isComposing) return;
    event.preventDefault();
    if (row + step >= 0 && row + step < rowCount) wantedCell.value = [list, row + step, field];
  }

  return (
    <div ref={box} class="sheet" role="table" aria-label={list} aria-rowcount={rowCount + 1}>
      <div class="sheet-head" role="row" aria-rowindex={1} style={{ gridTemplateColumns }}>
        {columns.map(({ field, title, isNumber }) => (
          <div key={field} role="columnheader" class={isNumber ? "number" : undefined}>
            {title}
          </div>
        ))}
        <div role="columnheader" aria-label="Delete" />
      </div>
      <div class="sheet-body" role="rowgroup" style={{ height: `${rowCount * ROW_HEIGHT}px` }}>
        {rows.map((row) => (
          <div
            key={row}
            class={row === selectedRow ? "sheet-row selected" : "sheet-row"}
            role="row"
            aria-rowindex={row + 2}
            style={{ gridTemplateColumns, top: `${row * ROW_HEIGHT}px`, height: `${ROW_HEIGHT}px` }}
            onFocusIn={() => enterRow(row)}
          >
            {columns.map(({ field, title, isNumber, placeholder, valueAt, commit }) => (
              <div key={field} role="cell" onKeyDown={(event) => stepByKey(event, row, field)}>
                <Cell
                  path={[list, row, field]}
                  label={`${title} of ${rowName(row)}`}
                  value={valueAt(row)}
                  isNumber={isNumber}
                  placeholder={placeholder}
                  onCommit={(text) => commit(row, text)}
                />
              </div>
            ))}
            <div role="cell">
              <button
                class="quiet delete-row"
                aria-label={`Delete ${rowName(row)}`}
                title={`Delete ${rowName(row)}`}
                onClick={() => onDelete(row)}
              >
                ×
              </button>
            </div>
          </div>
        ))}
      </div>
      {rowCount === 0 && <p class="empty">{emptyText}</p>}
    </div>
  );
}
