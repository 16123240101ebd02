import { LIMITS } from "../../model/limits.js";
import { grouped, quote } from "../../model/wording.js";
import { isDate } from "../values/amounts.js";
import type { ArcEnd, ArcRow } from "../survey/arc-sheet.js";
import { readList } from "../values/lists.js";
import { type Term, textOf } from "../values/literal.js";
import type { Logbook } from "../logbook.js";
import type { TaskList } from "./tasks.js";
import { listed } from "./wording.js";

/** Gives the tasks their predecessors, from the columns of predecessors and successors and from a sheet of arcs. */
export function readPrecedence(list: TaskList, arcRows: readonly ArcRow[], log: Logbook): void {
  const arcs = new Set<number>();
  const addArc = (from: number, to: number, place: string): void => {
    const [{ id }, { predecessors }] = [list.tasks[from], list.tasks[to]];
    const arc = from * list.tasks.length + to;
    if (id === undefined || arcs.has(arc)) return;
    if (arcs.add(arc).size > LIMITS.arcs) {
      log.refuse(place, `passes the limit of ${grouped(LIMITS.arcs)} precedence arcs; list only direct predecessors`);
    }
    log.trace(["tasks", to, "predecessors", predecessors.length], place);
    predecessors.push(id);
  };

  for (const end of list.listCells("predecessors")) {
    for (const from of findTasks(end, list, log)) addArc(from, end.position, end.place);
  }
  for (const end of list.listCells("successors")) {
    for (const to of findTasks(end, list, log)) addArc(end.position, to, end.place);
  }
  for (const row of arcRows) {
    const [froms, tos] = [findTasks(row.from, list, log), findTasks(row.to, list, log)];
    for (const from of froms) for (const to of tos) addArc(from, to, row.to.place);
  }

  if (arcs.size === 0 && list.tasks.length > 1) {
    log.note(
      "The table gives no precedence, so tasks may be done in any order. " +
        "If a column holds it, name that with --column predecessors=HEADER.",
    );
  }
}

/** The positions of the tasks that a cell names. */
export function findTasks({ cell, place }: ArcEnd, list: TaskList, log: Logbook): number[] {
  return readList(cell, list.index).flatMap((term) => {
    const positions = list.index.find(term);
    if (positions.length === 1) return positions;
    const pair = positions.length === 0 ? undoDecimal(term, list) : undefined;
    if (pair) {
      const ids = pair.map((position) => list.tasks[position].id).join(" and ");
      log.note(`${place}: the number ${term.text} was read as the tasks ${ids}.`);
      return pair;
    }
    const meant = listed(positions.map((position) => quote(list.tasks[position].id ?? "")));
    log.fault(
      place,
      meant ? `${quote(term.text)} could be any of ${meant}; spell it exactly` : explainUnknown(term, cell),
    );
    return [];
  });
}

/**
 * A spreadsheet with decimal commas stores the list 4,6 as the number 4.6, and 4,60 too.
 * This is the pair of tasks behind such a number, if only one pair can be.
 */
function undoDecimal({ text, isExact }: Term, { index }: TaskList): number[] | undefined {
  const [, first, digits] = /^(\d+)\.(\d+)$/.exec(text) ?? [];
  if (isExact || first === undefined || index.hasDecimals) return undefined;
  const seconds = ["", "0", "00", "000", "0000"].map((zeros) => digits + zeros).filter((id) => index.has(id));
  if (!index.has(first) || seconds.length !== 1) return undefined;
  return [first, seconds[0]].map((id) => index.find({ text: id, isExact: false })[0]);
}

function explainUnknown({ text }: Term, cell: ArcEnd["cell"]): string {
  const isMangled = isDate(textOf(cell)) || /^\d+\.\d+$/.test(text) || (typeof cell === "number" && cell > 9999);
  const cure = isMangled
    ? "if a spreadsheet made a number or a date of a list, type it again with semicolons, as in 4; 6"
    : "correct the id, or add the task to the table";
  return `unknown task ${quote(text)}; ${cure}`;
}
