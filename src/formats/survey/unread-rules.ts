import { quote } from "../../model/wording.js";
import { forShell } from "./columns.js";
import { type Column, type Grid, labelOf } from "./grid.js";
import type { Choices } from "./layout.js";
import type { Logbook } from "../logbook.js";
import { type Concept, conceptsOf, LONGEST_LABEL, wordsOf } from "../values/words.js";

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

const RULE_FIELDS = "zone, earliestStation, latestStation, fixedStation, currentStation, together or apart";

/** Tells of each column and sheet that looks like a rule and was not read as one. */
export function noteUnreadRules({ grids, roles, taskGrid, columns }: Choices, log: Logbook): void {
  const taken = new Set(Object.values(columns ?? {}).flat());
  for (const grid of grids) {
    const role = roles.get(grid);
    const suspects = grid.columns.filter((column) => speaksOfRule(column.header) && hasValues(grid, column));
    if (grid === taskGrid) {
      for (const column of suspects.filter((suspect) => !taken.has(suspect))) {
        log.note(`${grid.place(grid.headerRow, column)} ${explainTaskColumn(column)}.`);
      }
    } else if (role === "prices") {
      for (const column of grid.columns.filter((other) => suspects.includes(other) || other.meaning === "count")) {
        if (column.meaning === "available") continue;
        const cure = 'if it holds the most units on the whole line, head it "Available"';
        log.note(`${grid.place(grid.headerRow, column)} was not read; ${cure}.`);
      }
    } else if (!role && grid.rows.length > 0 && (speaksOfRule(grid.sheet.name) || suspects.length > 0)) {
      const sign = suspects.length > 0 ? `its column ${labelOf(suspects[0])}` : `its name ${quote(grid.sheet.name)}`;
      log.note(
        `${grid.place()} was not read, though ${sign} looks like a rule. Rules are read from columns of the tasks, ` +
          'from "Available" beside the prices in use, and from visible sheets named "Together" and "Apart".',
      );
    }
  }
}

function explainTaskColumn({ header, meaning }: Column): string {
  const flag = (field: string): string => `--column ${forShell(`${field}=${header}`)}`;
  if (meaning === "available") return "was not read; give the available units beside the prices, one row a resource";
  if (meaning !== "station")
    return `looks like a rule, and was not read; to use it, give ${flag("FIELD")}, where FIELD is ${RULE_FIELDS}`;
  return (
    "was not read, since it could be where tasks must stay or where they are today; " +
    `choose with ${flag("fixedStation")} or ${flag("currentStation")}`
  );
}

function speaksOfRule(text: string): boolean {
  return (
    text.length <= LONGEST_LABEL &&
    wordsOf(text)
      .flatMap(conceptsOf)
      .some((concept) => RULE_WORDS.includes(concept))
  );
}

function hasValues(grid: Grid, column: Column): boolean {
  return grid.body.some((row) => grid.text(row, column) !== "");
}
