// What was taken for what, and what was not read, as the user is told.
import type { Cure, Phrase } from "../../model/cures.js";
import { listed, quote } from "../../model/wording.js";
import type { Logbook } from "../logbook.js";
import { type SheetRole, TABLE_FIELDS, type TableField, type TableLayout } from "../table-options.js";
import { sideReader } from "../values/sides.js";
import type { Concept } from "../values/synonyms.js";
import { conceptsIn } from "../values/words.js";
import { type Assignment, byColumn, isTaken, type TaskTable } from "./columns.js";
import { type Column, type Grid, isOwnWorkbook, labelOf, listHeaders, listSheets } from "./grid.js";
import { asItemSheet } from "./item-sheets.js";
import { doubtAboutModels } from "./figure-columns.js";
import { readMatrix } from "./matrix.js";
import { Roster } from "./roster.js";
import { skillColumns, textsIn } from "./staff-columns.js";
import type { Selection } from "./tasks/products.js";

/** What has been taken for what, so far. */
export interface Choices {
  readonly grids: readonly Grid[];
  readonly roles: Map<Grid, SheetRole>;
  readonly details: TaskTable[];
  readonly selection: Selection;
  taskGrid?: Grid;
  columns?: Assignment;
}

const RULE_WORDS: readonly Concept[] = [
  "zone",
  "station",
  "fixed",
  "earliest",
  "latest",
  "together",
  "apart",
  "available",
  "rule",
];
const ORDER_WORDS = ["predecessor", "successor"] as const;

/** What holds if a column that speaks of who does a task is not read, and what it would have to be to be read. */
const STAFF_DOUBTS = {
  side: ["any worker may work on any side; if it holds left, right or either, name it ", "side"],
  skill: ["any worker may do any task; if it lists all the types that may do each, name it ", "workerTypes"],
  team: ["each task is done by one worker; if it says how many do it at once, name it ", "workers"],
  worker: [
    "each task is done by one worker, who may be any; if it says how many do it at once, or who may, name it ",
    "workers",
    "workerTypes",
  ],
} as const;
const MATRIX_FORM =
  'it needs a column "Task" and a column for each person, with an x or their time where they may do the task, and not a level';
const ALTERNATIVES_FORM = 'the columns "Task", "Alternative" and "Time", and no precedence';

/** The catalogue lists a task's rules after its resources. */
const RULE_FIELDS = [
  ...TABLE_FIELDS.slice(TABLE_FIELDS.indexOf("resources") + 1, TABLE_FIELDS.indexOf("category")),
  ...(["together", "apart"] as const),
];

export function layoutOf({ grids, roles, taskGrid, columns, selection }: Choices): TableLayout {
  return {
    sheets: grids.map((grid) => ({
      name: grid.sheet.name,
      ...(grid.file.hasCompany && { fileName: grid.file.name }),
      isHidden: grid.sheet.isHidden ?? false,
      role: roles.get(grid),
    })),
    headerRow: taskGrid?.hasHeaders ? taskGrid.headerRow + 1 : undefined,
    columns: (taskGrid?.columns ?? []).map((column) => ({
      letter: column.letter,
      header: column.header,
      fields: fieldsTaken(columns, column),
    })),
    ...(selection.products && { products: selection.products }),
  };
}

/** A model's or a worker's column only stands in for a column of times. */
function fieldsTaken(columns: Assignment | undefined, column: Column): TableField[] {
  const fields = TABLE_FIELDS.filter((field) => columns?.[field].includes(column));
  return fields.includes("modelTimes") || fields.includes("skills")
    ? fields.filter((field) => field !== "time")
    : fields;
}

/** A note on the sheets, if there are several, and one on the columns of each table of tasks. */
export function describeLayout({ grids, roles, taskGrid, columns, details }: Choices): string[] {
  const sheetUses = grids.map((grid) => [listSheets([grid]), roles.get(grid)] as const);
  const describeColumns = (title: string, grid?: Grid, taken?: Assignment): string => {
    const fieldsOf = (column: Column): string => fieldsTaken(taken, column).join(" and ");
    return describeUses(title, grid?.columns.map((column) => [labelOf(column), fieldsOf(column)] as const) ?? []);
  };
  return [
    ...(grids.length > 1 ? [describeUses("Sheets", sheetUses)] : []),
    describeColumns("Columns", taskGrid, columns),
    ...details.map((table) => describeColumns(`Columns of ${quote(table.grid.name)}`, table.grid, table.columns)),
  ];
}

function describeUses(title: string, uses: readonly (readonly [label: string, use?: string])[]): string {
  const used = uses.filter(([, use]) => use).map(([label, use]) => `${label} as ${use}`);
  const unused = uses.filter(([, use]) => !use).map(([label]) => label);
  return `${title}: ${listed(used)}.${unused.length > 0 ? ` Not used: ${listed(unused)}.` : ""}`;
}

/** Tells of the hidden sheets, rows and columns that were read. */
export function noteHiddenParts(choices: Choices, log: Logbook): void {
  for (const grid of choices.grids.filter((other) => choices.roles.has(other))) {
    // Only for a table of tasks is it known which columns were taken. On any other sheet, all may have been read.
    const taken = ["tasks", "details"].includes(choices.roles.get(grid)!) ? columnsTakenIn(choices, grid) : undefined;
    const read = grid.columns.filter((column) => !taken || isTaken(taken, column));
    for (const note of grid.hiddenPartNotes(read)) log.note(note);
  }
}

function columnsTakenIn({ taskGrid, columns, details }: Choices, grid: Grid): Assignment | undefined {
  return grid === taskGrid ? columns : details.find((table) => table.grid === grid)?.columns;
}

/** Tells of each column and sheet that looks like a rule and was not read as one. */
export function noteUnreadRules(choices: Choices, types: Roster, log: Logbook): void {
  const { grids, roles, taskGrid } = choices;
  for (const grid of grids) {
    const role = roles.get(grid);
    const taken = columnsTakenIn(choices, grid);
    const filled = grid.columns.filter((column) => grid.body.some((row) => grid.text(row, column) !== ""));
    const suspects = filled.filter(({ header }) => speaksOf(header, RULE_WORDS));
    const noteColumn = (column: Column, remark: Phrase | undefined): void => {
      if (remark) log.note([`${grid.place(grid.headerRow, column)} `, remark, "."].flat());
    };
    if (taken && role !== "prices") {
      const doubt = grid === taskGrid && !readMatrix(grid) && doubtAboutModels(grid, taken);
      if (doubt) log.note(doubt);
      const levels =
        taken.skills.length > 0 ? [] : skillColumns(grid, types).filter((column) => !isTaken(taken, column));
      if (levels.length > 0 && !isOwnWorkbook(grid))
        log.note([
          `Not read: ${listed(levels.map(labelOf))}, which look like levels of skill. Put an x where someone may do a task or, if these are times, name each `,
          byColumn(grid, ["skills"]),
          ".",
        ]);
      for (const column of filled.filter((other) => !isTaken(taken, other))) {
        if (role !== "precedence" || !speaksOf(column.header, ORDER_WORDS))
          noteColumn(column, explainColumn(grid, column));
      }
    } else if (role === "precedence") {
      for (const column of suspects)
        noteColumn(column, "looks like a rule, and was not read; give it as a column of the tasks");
    } else if (role === "prices") {
      for (const column of filled.filter((other) => suspects.includes(other) || other.meaning === "count")) {
        const cure = 'if it holds the most units on the whole line, head it "Available"';
        if (column.meaning !== "available") noteColumn(column, `was not read; ${cure}`);
      }
    } else if (!role && grid.rows.length > 0) noteUnreadSheet(grid, suspects, log);
  }
}

function noteUnreadSheet(grid: Grid, suspects: readonly Column[], log: Logbook): void {
  if (!grid.sheet.isHidden && asItemSheet(grid)?.list === "models") {
    log.note(
      `${grid.place()} lists models, and was not read. To use it, give the tasks a column named after each model, and pick none of those as the time.`,
    );
  } else if (!grid.sheet.isHidden && asItemSheet(grid)?.list === "workerTypes") {
    log.note(`${grid.place()} lists workers, and was not read. To use it, name the sheet "Worker types".`);
  } else if (!grid.sheet.isHidden && grid.isTitled("alternative")) {
    log.note(`${grid.place()} was not read. A sheet of other ways to do tasks has ${ALTERNATIVES_FORM}.`);
  } else if (!grid.sheet.isHidden && grid.isTitled("skill")) {
    log.note(`${grid.place()} looks like a skill matrix, and was not read; ${MATRIX_FORM}.`);
  } else if (speaksOf(grid.sheet.name, RULE_WORDS) || suspects.length > 0) {
    const sign = suspects.length > 0 ? `its column ${labelOf(suspects[0])}` : `its name ${quote(grid.sheet.name)}`;
    log.note(
      `${grid.place()} was not read, though ${sign} looks like a rule. Rules are read from columns beside the tasks' ids, ` +
        'from "Available" beside the prices in use, and from visible sheets named "Together" and "Apart".',
    );
  } else if (!grid.sheet.isHidden && readMatrix(grid)) {
    log.note(
      `${grid.place()} looks like a precedence matrix, and was not read. One is, if the sheet is named "Precedence" and the file lists no other.`,
    );
  } else if (speaksOf(grid.sheet.name, ORDER_WORDS)) {
    log.note(
      `${grid.place()} was not read, though its name speaks of precedence. That is read from a visible sheet with ` +
        'the columns "From" and "To", or from a matrix with a row and a column for each task.',
    );
  }
}

function explainColumn(grid: Grid, column: Column): Phrase | undefined {
  const { header, meaning } = column;
  const takenFor = (...fields: TableField[]): Cure => byColumn(grid, fields, [column]);
  if (meaning === "available") return "was not read; give the available units beside the prices, one row a resource";
  if (speaksOf(header, ["deviation", "variance"]))
    return ["was not read; if it is the spread of the tasks' times, name it ", takenFor("stdDev", "variance")];
  if (meaning === "station") {
    const doubt = "was not read, since it could be where tasks must stay or where they are today; choose ";
    return [doubt, takenFor("fixedStation", "currentStation")];
  }
  if (speaksOf(header, RULE_WORDS))
    return ["looks like a rule, and was not read; to use it, name it ", takenFor(...RULE_FIELDS)];
  const order = ORDER_WORDS.find((concept) => speaksOf(header, [concept]));
  if (order) return ["looks like precedence, and was not read; if it lists tasks, name it ", takenFor(`${order}s`)];
  const isSides =
    grid.body.length > 2 && grid.body.every((row) => /^([LRE]|left|right|either|both|)$/i.test(grid.text(row, column)));
  const concept = isSides ? "side" : conceptsIn(header).find((said) => said in STAFF_DOUBTS);
  if (!concept || (concept === "side" && textsIn(grid, column).every((text) => sideReader()(text) === "either")))
    return undefined;
  const [doubt, ...fields] = STAFF_DOUBTS[concept as keyof typeof STAFF_DOUBTS];
  return ["looks like a rule, and was not read: ", doubt, takenFor(...fields)];
}

/** Why nothing was made of a file that was added. */
export function explainUnreadFile(grid: Grid): Phrase {
  const station = grid.columnsMeaning("station").at(0);
  if (station && grid.columnsMeaning("id", "task").length > 0) {
    const doubt = "could say where tasks must stay or where they are today; ";
    const cure = byColumn(grid, ["fixedStation", "currentStation"], [station]);
    return [doubt, 'head its column "Fixed station" or "Current station", or choose ', cure];
  }
  if (asItemSheet(grid)?.list === "models")
    return "lists models, but no column of the tasks is named after one; give each model a column of times or marks";
  if (grid.isTitled("skill")) return `looks like a skill matrix, and could not be read; ${MATRIX_FORM}`;
  if (readMatrix(grid))
    return 'is a matrix, and only precedence is read from one; if it is that, put "precedence" in the name of the file';
  if (grid.columnsMeaning("time").length > 0)
    return `lists tasks and times too; put all the tasks in one table or, if these are other ways to do them, give it ${ALTERNATIVES_FORM}`;
  return (
    `holds nothing that can be added to the tasks; ${listHeaders(grid)}; head arcs "From" and "To", ` +
    'prices "Resource" and "Cost", and pins "Task" and "Fixed station", and name the tasks by their ids; ' +
    "a matrix needs the same ids above and beside it, and only 1, x, 0 or blanks within"
  );
}

function speaksOf(text: string, words: readonly Concept[]): boolean {
  return conceptsIn(text).some((concept) => words.includes(concept));
}
