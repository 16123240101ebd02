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

/** Rows count from 0, in the order of the data however it is sorted. */
export interface CellPlace {
  readonly row: number;
  readonly field: string;
}

export interface CellEdit extends CellPlace {
  readonly text: string;
}

/** Each of its changes is one step to undo. */
export interface Sheet {
  readonly label: string;
  readonly columns: readonly SheetColumn[];
  /** The cells' texts, by field. */
  readonly rows: readonly Readonly<Record<string, string>>[];
  readonly emptyText: string;
  /** Such as `task 7`. */
  readonly rowName: (row: number) => string;
  readonly faultAt: (place: CellPlace) => string | undefined;
  /** Edits beyond the last row add rows. */
  readonly write: (edits: readonly CellEdit[]) => void;
  readonly insert: (row: number) => void;
  readonly remove: (rows: readonly number[]) => void;
  /** Moves a run of rows one place up or down. */
  readonly shift: (rows: readonly number[], step: -1 | 1) => void;
  readonly onEnterRow?: (row: number) => void;
}
