import { quote } from "../../model/wording.js";
import type { Assignment } from "./columns.js";
import { type Grid, labelOf } from "./grid.js";
import { type SheetRole, TABLE_FIELDS, type TableLayout } from "../table-options.js";
import { listed } from "../table/wording.js";

/** What has been taken for what, so far. */
export interface Choices {
  readonly grids: readonly Grid[];
  readonly roles: Map<Grid, SheetRole>;
  taskGrid?: Grid;
  columns?: Assignment;
}

export function layoutOf({ grids, roles, taskGrid, columns }: Choices): TableLayout {
  return {
    sheets: grids.map((grid) => ({
      name: grid.sheet.name,
      isHidden: grid.sheet.isHidden ?? false,
      role: roles.get(grid),
    })),
    headerRow: taskGrid && taskGrid.headerRow + 1,
    columns: (taskGrid?.columns ?? []).map((column) => ({
      letter: column.letter,
      header: column.header,
      fields: TABLE_FIELDS.filter((field) => columns?.[field].includes(column)),
    })),
  };
}

/** A note on the sheets, if there are several, and one on the columns. */
export function describeLayout({ sheets, columns }: TableLayout): string[] {
  const sheetUses = sheets.map(
    ({ name, isHidden, role }) => [quote(name) + (isHidden ? " (hidden)" : ""), role] as const,
  );
  const columnUses = columns.map((column) => [labelOf(column), column.fields.join(" and ")] as const);
  return [...(sheets.length > 1 ? [describeUses("Sheets", sheetUses)] : []), describeUses("Columns", columnUses)];
}

function describeUses(title: string, uses: readonly (readonly [label: string, use?: string])[]): string {
  const used = uses.filter(([, use]) => use).map(([label, use]) => `${label} as ${use}`);
  const unused = uses.filter(([, use]) => !use).map(([label]) => label);
  return `${title}: ${listed(used)}.${unused.length > 0 ? ` Not used: ${listed(unused)}.` : ""}`;
}
