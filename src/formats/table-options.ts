import { fieldsOf, type KeyedField, type KeyWith, LINE_FIELDS, TASK_FIELDS } from "../model/problem/fields.js";
import type { Content } from "./text.js";

/** What a column of the task table can be taken for. */
export const TABLE_COLUMNS = [
  ...fieldsOf(TASK_FIELDS).filter((field): field is KeyedField<TaskColumn> => field.kind !== "items"),
  ...fieldsOf(LINE_FIELDS, "groups"),
];
export const TABLE_FIELDS = TABLE_COLUMNS.map(({ key }) => key);

/** Whether a field can have several columns. */
export function takesSeveral(field: TableField): boolean {
  return TABLE_COLUMNS.some(
    ({ key, kind }) => key === field && ["taskIds", "resourceIds", "typeIds", "groups", "record"].includes(kind),
  );
}

type TaskColumn = Exclude<keyof typeof TASK_FIELDS, "alternatives">;
export type TableField = TaskColumn | KeyWith<typeof LINE_FIELDS, { kind: "groups" }>;

export interface TableOptions {
  /** The name of the sheet that lists the tasks. */
  readonly sheet?: string;
  /** The header or letter of a field's column; several for a list, or for models or limits; "" for none. */
  readonly columns?: Readonly<Partial<Record<TableField, string | readonly string[]>>>;
  /** Takes only the rows that have one of these values under this header. `"*"` takes all. */
  readonly only?: Readonly<Record<string, string | readonly string[]>>;
  /** Each task follows the row above it. */
  readonly inOrder?: boolean;
  /** More tables, such as arcs, a precedence matrix, pins or prices, read as if they were sheets of the first. */
  readonly with?: readonly TableFile[];
  /** The content of a second table, of resources and their costs. It takes the place of the workbook's own. */
  readonly prices?: Content;
  /** Names that table in faults. */
  readonly pricesFileName?: string;
  /** Told what was taken for what. It is also called before a refusal, with as much as was settled. */
  readonly onLayout?: (layout: TableLayout) => void;
}

export interface TableFile {
  readonly content: Content;
  /** Names the file in faults. Words in it, as in "pins.csv", help to tell what it holds. */
  readonly fileName?: string;
}

export interface TableLayout {
  readonly sheets: readonly SheetUse[];
  /** The row of the task table's headers, counted from 1. Absent if it has none, or was not found. */
  readonly headerRow?: number;
  readonly columns: readonly ColumnUse[];
  /** If the rows belong to several products: the header or letter to give to `only`, and its values. */
  readonly products?: { readonly column: string; readonly values: readonly string[] };
}

export interface SheetUse {
  /** Empty for a CSV or TSV file. */
  readonly name: string;
  /** If there are several files. */
  readonly fileName?: string;
  readonly isHidden: boolean;
  /** Absent if the sheet was not used. */
  readonly role?: SheetRole;
}

/** `details` are further columns of the tasks, such as pins. */
export type SheetRole =
  | "tasks"
  | "details"
  | "precedence"
  | "prices"
  | "settings"
  | "together"
  | "apart"
  | "models"
  | "limits"
  | "workerTypes"
  | "alternatives";

export interface ColumnUse {
  readonly letter: string;
  readonly header: string;
  /** Empty if the column was not used. */
  readonly fields: readonly TableField[];
}

/** An option is named for both its callers, the command and the library. */
export const OPTION_PLACES = {
  sheet: "--sheet (option sheet)",
  columns: "--column (option columns)",
  only: "--only (option only)",
  inOrder: "--in-order (option inOrder)",
  with: "--with (option with)",
  prices: "--prices (option prices)",
} as const;
