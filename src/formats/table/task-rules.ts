import { storedFields, TASK_FIELDS } from "../../model/problem/fields.js";
import type { Side } from "../../model/problem/problem.js";
import { quote } from "../../model/wording.js";
import type { Logbook } from "../logbook.js";
import type { TableField } from "../table-options.js";
import { readNumber } from "../values/amounts.js";
import { textOf } from "../values/cell.js";
import { EXPECTED_SIDE, sideReader } from "../values/sides.js";
import { isLeftOpen, readLabel } from "../values/station-labels.js";
import { plain } from "../values/words.js";
import type { ListCell, TaskList } from "./tasks.js";

/** Gives the tasks their optional labels and numbers. */
export function readTaskRules(list: TaskList, log: Logbook): void {
  const readers = {
    label: labelCells,
    cost: numberCells,
    count: numberCells,
    side: sideCells,
  };
  for (const { key, kind, isRequired } of storedFields(TASK_FIELDS)) {
    if (isRequired || !(kind in readers)) continue;
    const read = readers[kind as keyof typeof readers];
    for (const { position, place, value } of read(list.listCells(key as TableField), log, key)) {
      Object.assign(list.tasks[position], { [key]: value });
      log.trace(["tasks", position, key], place);
    }
  }
}

type Values<Value> = Generator<ListCell & { readonly value: Value }>;

/** Labels that differ only by case or accents are one. */
function* labelCells(cells: Iterable<ListCell>, log: Logbook, noun: string): Values<string> {
  const spellings = new Map<string, string>();
  for (const entry of cells) {
    const term = readLabel(entry.cell);
    if (!term) continue;
    const value = term.isExact ? term.text : (spellings.get(plain(term.text)) ?? term.text);
    if (!term.isExact) spellings.set(plain(value), value);
    if (value !== term.text) log.note(`The ${noun} ${quote(term.text)} was taken for ${quote(value)}.`);
    yield { ...entry, value };
  }
}

function* sideCells(cells: Iterable<ListCell>, log: Logbook): Values<Side> {
  const all = [...cells];
  const read = sideReader(all.map(({ cell }) => textOf(cell)));
  for (const entry of all) {
    const value = read(textOf(entry.cell));
    if (!value) log.fault(entry.place, `expected ${EXPECTED_SIDE}, but found ${quote(textOf(entry.cell))}`);
    else if (value !== "either") yield { ...entry, value };
  }
}

function* numberCells(cells: Iterable<ListCell>, log: Logbook): Values<number> {
  for (const entry of cells) {
    const { value, fault } = readNumber(entry.cell, undefined);
    if (fault === undefined) yield { ...entry, value };
    else if (!isLeftOpen(textOf(entry.cell))) log.fault(entry.place, fault);
  }
}
