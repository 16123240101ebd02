/** The largest table accepted. */
export const TABLE_LIMITS = {
  unpackedBytes: 200 * 2 ** 20,
  /** Of one sheet; as many as Excel has. */
  rows: 2 ** 20,
  /** Of one row of a CSV file; as many as Excel has. */
  rowLength: 2 ** 14,
  /** Characters in a cell of a CSV file: room to list every task. */
  cellLength: 200_000,
  /** In the rectangles from A1 to the last filled row and column of each sheet. */
  cells: 20_000_000,
  /** The width of a table. */
  columns: 1000,
  /** Headers are looked for in this many filled rows. */
  searchedRows: 100,
} as const;
