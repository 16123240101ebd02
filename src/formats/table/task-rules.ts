import { quote } from "../../model/wording.js";
import type { Logbook } from "../logbook.js";
import { textOf, unformatted } from "../values/cell.js";
import { readTerm } from "../values/literal.js";
import { conceptsIn, meansNone, plain } from "../values/words.js";
import type { ListCell, TaskList } from "./tasks.js";

const STATION_FIELDS = ["earliestStation", "latestStation", "currentStation"] as const;

/** `3`, `S3`, `Station 3`, `3. istasyon`, and the `3.0` of a data frame. */
const STATION = /^(\p{L}*)(?:\.|(?<=\p{L})[-_:])? ?#?(\d+)(?:[.,]0|\.)? ?(\p{L}*)$/u;
const ABBREVIATIONS = new Set(["", "s", "st", "sta", "stn", "ws", "ist", "p", "e", "est"]);

/** Gives the tasks their zones and stations. */
export function readTaskRules(list: TaskList, log: Logbook): void {
  readZones(list, log);
  for (const field of STATION_FIELDS) {
    for (const { position, place, station } of stationCells(list.listCells(field), log)) {
      list.tasks[position][field] = station;
      log.trace(["tasks", position, field], place);
    }
  }
  for (const { position, place, station } of stationCells(list.listCells("fixedStation"), log)) {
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

function readZones(list: TaskList, log: Logbook): void {
  const spellings = new Map<string, string>();
  for (const { position, cell, place } of list.listCells("zone")) {
    const term = readTerm(cell);
    if (!term || (!term.isExact && isLeftOpen(term.text))) continue;
    const zone = term.isExact ? term.text : (spellings.get(plain(term.text)) ?? term.text);
    if (!term.isExact) spellings.set(plain(zone), zone);
    if (zone !== term.text) log.note(`The zone ${quote(term.text)} was taken for ${quote(zone)}.`);
    list.tasks[position].zone = zone;
    log.trace(["tasks", position, "zone"], place);
  }
}

function* stationCells(cells: Iterable<ListCell>, log: Logbook): Generator<ListCell & { readonly station: number }> {
  for (const entry of cells) {
    const text = textOf(unformatted(entry.cell));
    if (isLeftOpen(text)) continue;
    const station = parseStation(text);
    if (station !== undefined && station >= 1) yield { ...entry, station };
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
