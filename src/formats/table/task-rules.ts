import { storedFields, TASK_FIELDS } from "../../model/problem/fields.js";
import { quote } from "../../model/wording.js";
import type { Logbook } from "../logbook.js";
import type { TableField } from "../table-options.js";
import { readNumber } from "../values/amounts.js";
import { textOf, unformatted } from "../values/cell.js";
import { readTerm } from "../values/literal.js";
import { conceptsIn, meansNone, plain } from "../values/words.js";
import type { ListCell, TaskList } from "./tasks.js";

/** `3`, `S3`, `Station 3`, `3. istasyon`, and the `3.0` of a data frame. */
const STATION = /^(\p{L}*)(?:\.|(?<=\p{L})[-_:])? ?#?(\d+)(?:[.,]0|\.)? ?(\p{L}*)$/u;
const ABBREVIATIONS = new Set(["", "s", "st", "sta", "stn", "ws", "ist", "p", "e", "est"]);

/** Gives the tasks their optional labels, stations and numbers. */
export function readTaskRules(list: TaskList, log: Logbook): void {
  const readers = {
    label: labelCells,
    station: stationCells,
    time: numberCells,
    cost: numberCells,
    count: numberCells,
  };
  for (const { key, kind, isRequired } of storedFields(TASK_FIELDS)) {
    if (isRequired || !(kind in readers)) continue;
    const read = readers[kind as keyof typeof readers];
    for (const { position, place, value } of read(list.listCells(key as TableField), log, key)) {
      Object.assign(list.tasks[position], { [key]: value });
      log.trace(["tasks", position, key], place);
    }
  }
  for (const { position, place, value: station } of stationCells(list.listCells("fixedStation"), log)) {
    const task = list.tasks[position];
    if (station < (task.earliestStation ?? station) || station > (task.latestStation ?? station)) {
      log.fault(place, `station ${station} is outside the task's earliest and latest station; clear one of them`);
      continue;
    }
    for (const field of ["earliestStation", "latestStation"] as const) {
      task[field] = station;
      log.trace(["tasks", position, field], place);
    }
  }
}

/** Unlike in a list of tasks, 0 is not a way to write "none": it may be counting from 0. */
export function isLeftOpen(text: string): boolean {
  return meansNone(text) && !/\d/.test(text);
}

type Values<Value> = Generator<ListCell & { readonly value: Value }>;

/** Labels that differ only by case or accents are one. */
function* labelCells(cells: Iterable<ListCell>, log: Logbook, noun: string): Values<string> {
  const spellings = new Map<string, string>();
  for (const entry of cells) {
    const term = readTerm(entry.cell);
    if (!term || (!term.isExact && isLeftOpen(term.text))) continue;
    const value = term.isExact ? term.text : (spellings.get(plain(term.text)) ?? term.text);
    if (!term.isExact) spellings.set(plain(value), value);
    if (value !== term.text) log.note(`The ${noun} ${quote(term.text)} was taken for ${quote(value)}.`);
    yield { ...entry, value };
  }
}

function* numberCells(cells: Iterable<ListCell>, log: Logbook): Values<number> {
  for (const entry of cells) {
    const { value, fault } = readNumber(entry.cell, undefined);
    if (fault === undefined) yield { ...entry, value };
    else if (!isLeftOpen(textOf(entry.cell))) log.fault(entry.place, fault);
  }
}

function* stationCells(cells: Iterable<ListCell>, log: Logbook): Values<number> {
  for (const entry of cells) {
    const text = textOf(unformatted(entry.cell));
    if (isLeftOpen(text)) continue;
    const station = parseStation(text);
    if (station !== undefined && station >= 1) yield { ...entry, value: station };
    else log.fault(entry.place, `expected a station counted from 1, such as 3 or S3, but found ${quote(text)}`);
  }
}

function parseStation(text: string): number | undefined {
  const [, before, digits, after] = STATION.exec(plain(text.normalize("NFKC"))) ?? [];
  if (digits === undefined) return undefined;
  const isStation = (word: string): boolean => conceptsIn(word).join() === "station";
  return (ABBREVIATIONS.has(before) || isStation(before)) && (after === "" || isStation(after))
    ? Number(digits)
    : undefined;
}
