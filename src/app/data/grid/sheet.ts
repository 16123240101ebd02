// What the grid shows and does, with no word of what the rows are.

export interface SheetColumn {
  /** The last step of the path to its cells. */
  readonly field: string;
  readonly title: string;
  /** In pixels, at least, and its share of what is left over. */
  readonly width: readonly [least: number, share: number];
  readonly isNumber?: boolean;
  /** What a blank cell means. */
  readonly placeholder?: string;
}

export interface SheetRow {
  /** Above 0. It stays the same whatever is done to the row, and no other row has it. */
  readonly key: number;
  /** The texts, by field. */
  readonly cells: Readonly<Record<string, string>>;
}

/** Rows count from 0, in the order of the data however it is sorted. */
export interface CellPlace {
  readonly row: number;
  readonly field: string;
}

export interface CellEdit extends CellPlace {
  readonly text: string;
}

/** The cells of a block, line by line. */
export type Lines = readonly (readonly string[])[];

/** Where a pasted column belongs, by its header. That may be a column which is not shown. */
export interface HeadedColumn extends Pick<SheetColumn, "field" | "title"> {
  /** Adds to a cell's text what the header says of it, such as its unit. */
  readonly textFor: (cell: string) => string;
}

/** Each of its changes is one step to undo. */
export interface Sheet {
  readonly label: string;
  readonly columns: readonly SheetColumn[];
  readonly rows: readonly SheetRow[];
  readonly emptyText: string;
  /** Such as `task 7`. */
  readonly rowName: (row: number) => string;
  readonly faultAt: (place: CellPlace) => string | undefined;
  /** The column for each cell of a block's first line, if that were its header. */
  readonly columnsFor: (lines: Lines) => readonly (HeadedColumn | undefined)[];
  /** The fields that together name a row, if any do. */
  readonly idFields?: readonly string[];
  /** Its one row is the blank one of a new line, which a pasted row may take. */
  readonly isUntouched?: boolean;
  /** Edits beyond the last row add rows. Returns what the user should hear of, such as why nothing was written. */
  readonly write: (edits: readonly CellEdit[]) => readonly string[];
  readonly insert: (row: number) => void;
  readonly remove: (rows: readonly number[]) => void;
  /** Moves a run of rows one place up or down. */
  readonly shift: (rows: readonly number[], step: -1 | 1) => void;
  readonly onEnterRow?: (row: number) => void;
}
