// A line's types of worker, and which of them may do each task: from a column of trades, or from a skill matrix.
import { LIMITS } from "../../model/limits.js";
import { grouped, listed, quote } from "../../model/wording.js";
import { Logbook } from "../logbook.js";
import { TABLE_LIMITS } from "../sheets/sheet.js";
import { markIn } from "../survey/matrix.js";
import { Roster } from "../survey/roster.js";
import { meansNever } from "../survey/staff-columns.js";
import { looksLikeTime } from "../values/amounts.js";
import { type Cell, textOf } from "../values/cell.js";
import { IdIndex } from "../values/id-index.js";
import { readList } from "../values/lists.js";
import { readTerm, type Term } from "../values/literal.js";
import { meansForAll, plain } from "../values/words.js";
import { type Figure, inUnits, readFigures } from "./figures.js";
import { type ItemDraft, ItemList } from "./keyed-items.js";
import { type ListCell, type TaskDraft, TaskList } from "./tasks.js";
import type { Units } from "./times.js";

/** An explicit list with nothing in it. A blank or "none" would let anyone do the task. */
const NOBODY = "[]";

/** A skill matrix's cells that let someone do a task. One without a figure stands for the task's own time. */
export interface Skills {
  readonly times: readonly Figure[];
  readonly marks: readonly ListCell[];
  /** The positions of the tasks that have any cell filled. */
  readonly rated: ReadonlySet<number>;
}

export function readSkills(list: TaskList, log: Logbook): Skills {
  const cells = [...list.listCells("skills")];
  // Beside ticks, a cross says no.
  const hasTicks = cells.some(({ cell }) => /^[✓✔√]$/.test(textOf(cell)));
  const isNo = (text: string): boolean => meansNever(text) || /^[✗✘]$/.test(text) || (hasTicks && /^[x×]$/i.test(text));
  const able = cells.filter(({ cell }) => markIn(cell) !== false && !isNo(textOf(cell)));
  const hasTimes = able.some(({ cell }) => markIn(cell) === undefined);
  const isMark = ({ cell }: ListCell): boolean => markIn(cell) === true && !(hasTimes && looksLikeTime(cell));
  const times = readFigures(
    list,
    "skills",
    log,
    able.filter((entry) => !isMark(entry)),
  );
  return { times, marks: able.filter(isMark), rated: new Set(cells.map(({ position }) => position)) };
}

/** The types of a table: those that are listed, those that have a column, and any others that tasks name. */
export class TypeList {
  private readonly list: ItemList;
  private readonly index = new IdIndex();

  constructor(
    private readonly tasks: TaskList,
    private readonly roster: Roster,
    private readonly log: Logbook,
  ) {
    this.list = new ItemList(tasks, "workerTypes", roster, log);
    this.list.items.forEach(({ id }, at) => id !== undefined && this.index.add({ text: id, isExact: false }, at));
  }

  /** Call after everything else. */
  finish(): ItemDraft[] | undefined {
    const { items, ids } = this.list;
    if (items.length === 0 || this.roster.sheet) return items.length > 0 ? items : undefined;
    const people = new Set(
      this.tasks.columnsOf("skills").flatMap(({ grid, column }) => (grid.isTitled("skill") ? ids.get(column) : [])),
    );
    const described = items.map(({ id = "" }) => `${people.has(id) ? "one" : "any number of"} ${quote(id)}`);
    this.log.note(
      `The line was taken to have ${listed(described)}, at its worker cost. ` +
        'For other costs or numbers, add a sheet with the headers "Worker type", "Cost" and "Available".',
    );
    return items.map((item) => (people.has(item.id) ? { ...item, available: 1 } : item));
  }

  /** Gives tasks, or alternatives, the types that their cells list. */
  readTrades(owners: TaskList, log = this.log): void {
    const open: TaskDraft[] = [];
    for (const { position, cell, place } of owners.listCells("workerTypes")) {
      const [owner, text] = [owners.tasks[position], textOf(cell)];
      const isAnyone = !this.index.has(text) && meansForAll(text);
      const ids = isAnyone ? [] : this.termsIn(cell).flatMap((term) => this.find(term, place) ?? []);
      if (isAnyone && owners !== this.tasks) open.push(owner);
      if (ids.length > 0 || text === NOBODY) owner.workerTypes = [...new Set([...(owner.workerTypes ?? []), ...ids])];
      log.trace(["tasks", position, "workerTypes"], place);
    }
    for (const owner of open) owner.workerTypes = this.list.items.flatMap(({ id }) => id ?? []);
  }

  /** Makes a way for each different time that the workers take for a task. Call once the tasks have all else. */
  applySkills({ times, marks, rated }: Skills, units: Units): void {
    const { tasks, list, log } = this;
    if (list.ids.size === 0) return;
    const cells = [
      ...marks.map((cell) => ({ ...cell, time: tasks.tasks[cell.position].time })),
      ...times.map((cell) => ({ ...cell, time: inUnits(cell, units) })),
    ];
    const byTask = tasks.tasks.map(() => new Map<number | undefined, string[]>());
    for (const { position, column, time } of cells) {
      const id = list.ids.get(column)!;
      if (tasks.tasks[position].workerTypes?.includes(id) ?? true)
        byTask[position].set(time, [...(byTask[position].get(time) ?? []), id]);
    }
    const unrated = tasks.tasks.flatMap(({ id = "", time }, position) =>
      rated.has(position) || time === undefined ? [] : quote(id),
    );
    if (unrated.length > 0)
      log.note(
        `The skill matrix says nothing of ${listed(unrated)}, so anyone may do ${unrated.length > 1 ? "those" : "that"}.`,
      );
    if (list.withoutColumn.length > 0)
      log.note(`The skill matrix has no column for ${listed(list.withoutColumn.map(quote))}.`);
    const other = cells.find(({ position, time }) => time !== (tasks.tasks[position].time ?? time));
    if (other)
      log.note(
        `The skill matrix's numbers were taken for times: ${other.place} has ${other.time}, in place of the task's ${tasks.tasks[other.position].time}.`,
      );
    byTask.forEach((groups, position) => {
      if (groups.size > 0) this.giveWays(tasks.tasks[position], groups);
      else if (rated.has(position))
        log.fault(tasks.place(position), "can be done by nobody in the skill matrix; give someone a mark or a time");
    });
  }

  /** Its own way is that of its own time, or else the quickest. Its models' times and its spread change in proportion. */
  private giveWays(task: TaskDraft, groups: ReadonlyMap<number | undefined, string[]>): void {
    const { time: usual, modelTimes, stdDev, alternatives = [] } = task;
    const scaled = (value: number, time = 0): number => (usual ? (value * time) / usual : value);
    const [own, ...others] = [...groups]
      .sort(([a = 0], [b = 0]) => Number(b === usual) - Number(a === usual) || a - b)
      .map(([time, workerTypes]) => ({
        time: time!,
        workerTypes,
        ...(modelTimes && {
          modelTimes: Object.fromEntries(Object.entries(modelTimes).map(([id, value]) => [id, scaled(value, time)])),
        }),
        ...(stdDev !== undefined && { stdDev: scaled(stdDev, time) }),
      }));
    if ((modelTimes || stdDev) && [own, ...others].some(({ time }) => time !== usual))
      this.log.note(
        "Where a worker has a time of their own, the task's spread and its models' times change in proportion.",
      );
    const able = [...groups.values()].flat();
    const ways = [
      ...alternatives.map((way) => ({ workerTypes: able, ...way })),
      ...others.map((way) => ({ id: `by ${way.workerTypes.join(", ")}`, ...way })),
    ];
    Object.assign(task, own, ways.length > 0 && { alternatives: ways });
  }

  /** "Fitter/Welder" is either of them, even before both are known. */
  private termsIn(cell: Cell): Term[] {
    return readList(cell, this.index).flatMap((term) =>
      term.isExact || this.roster.sheet ? term : term.text.split("/").flatMap((part) => readTerm(part) ?? []),
    );
  }

  private find(term: Term, place: string): string | undefined {
    const { items } = this.list;
    const named = items.flatMap(({ name }, at) =>
      !term.isExact && plain(String(name ?? "")) === plain(term.text) ? at : [],
    );
    const [first, ...others] = this.index.find(term).length > 0 ? this.index.find(term) : named;
    if (first !== undefined && others.length === 0) return items[first].id;
    if (first !== undefined || this.roster.sheet) {
      const known = listed(items.map(({ id = "" }) => quote(id)));
      return void this.log.fault(
        place,
        `expected one of the worker types ${known}, but found ${quote(term.text)}; correct it, or add it to their sheet`,
      );
    }
    if (items.length >= TABLE_LIMITS.items) {
      const counts = `more than ${grouped(TABLE_LIMITS.items)} worker types, and the limit is ${LIMITS.workerTypes}`;
      this.log.refuse(place, `makes ${counts}; merge those that can do the same`);
    }
    this.index.add(term, items.length);
    this.log.trace(["workerTypes", items.push({ id: term.text }) - 1], place);
    return term.text;
  }
}

/** The fewest workers a station that its teams and both sides call for, if that is more than one. */
export function workersCalledFor(tasks: readonly TaskDraft[]): number | undefined {
  const teams = tasks.flatMap(({ workers = 1, side, alternatives = [] }) =>
    [workers, ...alternatives.map((way) => way.workers ?? 1)].map((team) => (side ? 2 * team : team)),
  );
  const most = Math.min(
    LIMITS.workersPerStation,
    teams.reduce((a, b) => Math.max(a, Math.ceil(b)), 1),
  );
  return most > 1 ? most : undefined;
}
