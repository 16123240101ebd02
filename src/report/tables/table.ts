/** Text, a number, a share to show as a percentage, or nothing. */
export type Value = string | number | { readonly share: number } | undefined;

export type Entry = readonly [label: string, value: Value];

export interface Column {
  readonly header: string;
  readonly holds: "text" | "numbers" | "both";
}

/** What one sheet, or one CSV file, says. How it looks is for the writers to decide. */
export interface Table {
  readonly name: string;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Value[])[];
}

export function textColumn(header: string): Column {
  return { header, holds: "text" };
}

export function numberColumn(header: string): Column {
  return { header, holds: "numbers" };
}

/** A table with a label and a value in each row. */
export function labelledTable(name: string, labelHeader: string, rows: readonly Entry[]): Table {
  return { name, columns: [textColumn(labelHeader), { header: "Value", holds: "both" }], rows };
}
