import { element, type Attributes, type Content, type Markup } from "./markup.js";

export interface Column {
  readonly heading: string;
  readonly numeric?: boolean;
  /** A percentage. Columns without one share the rest. */
  readonly width?: string;
}

export interface Row {
  readonly cells: readonly Content[];
  readonly attributes?: Attributes;
}

export function table(columns: readonly Column[], rows: readonly Row[], total?: Row): Markup {
  const classes = columns.map(({ numeric }) => (numeric ? "lw-number" : undefined));
  const headings = columns.map(({ heading, width }, index) =>
    element("th", { scope: "col", class: classes[index], width }, heading),
  );
  const rowOf = ({ cells, attributes = {} }: Row): Markup =>
    element(
      "tr",
      attributes,
      cells.map((cell, index) => element("td", { class: classes[index] }, cell)),
    );
  return element(
    "table",
    { class: "lw-table" },
    element("thead", {}, element("tr", {}, headings)),
    element("tbody", {}, rows.map(rowOf)),
    total && element("tfoot", {}, rowOf(total)),
  );
}
