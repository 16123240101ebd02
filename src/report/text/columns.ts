import { printable } from "./printable.js";

/** A longer cell sticks out, rather than push every other row off the screen. */
const WIDEST_COLUMN = 48;

/** Lays rows out as lines of aligned columns, leaving out any column that is empty throughout. */
export function columns(alignments: readonly ("left" | "right")[], rows: readonly (readonly string[])[]): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths = alignments.map((_, column) => cells.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  const pad = (cell: string, column: number): string => {
    const width = Math.min(widths[column], WIDEST_COLUMN);
    return alignments[column] === "left" ? cell.padEnd(width) : cell.padStart(width);
  };
  return cells.map((row) =>
    row
      .map(pad)
      .filter((cell) => cell !== "")
      .join("  ")
      .trimEnd(),
  );
}
