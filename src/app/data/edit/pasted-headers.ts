// Which column of a sheet a pasted header names. Its words are understood as in a table that is opened.
import { meaningsFor } from "../../../formats/survey/columns.js";
import { Roster } from "../../../formats/survey/roster.js";
import { looksLikeTime, readTime } from "../../../formats/values/amounts.js";
import { textOf } from "../../../formats/values/cell.js";
import { type Header, type Meaning, understandHeader } from "../../../formats/values/headers.js";
import { conceptsIfAllKnown, plain, type TimeUnit, timeUnitOf } from "../../../formats/values/words.js";
import type { FieldColumn } from "../../../model/problem/fields.js";
import type { Draft } from "../../state/work.js";
import type { HeadedColumn, Sheet } from "../grid/sheet.js";
import { quantityOf } from "../numbers/entry.js";
import type { Section } from "./places.js";

interface Candidate {
  readonly field: string;
  readonly title: string;
  /** The field of the data that it shows, unless it is the sheet's own. */
  readonly of?: FieldColumn;
}

interface Understood extends Header {
  /** The column of the model or the limit that it names. */
  readonly owner?: Candidate;
}

/** The meanings that suit a column, the best first, where they are not those of the task table. */
const SUITED: Partial<Record<Section, Partial<Record<string, readonly Meaning[]>>>> = {
  resources: {
    id: ["id", "resources"],
    name: ["name", "resourceName", "description"],
    available: ["available", "count"],
  },
  models: { id: ["id", "product"] },
  workerTypes: { id: ["id", "workerTypes"], cost: ["cost", "workerCost"], available: ["available", "count"] },
  alternatives: { id: ["alternative", "id"], name: ["name", "description"], task: ["task", "id"] },
  together: { ids: ["together"] },
  apart: { ids: ["apart"] },
};

/** @param candidates All the sheet's columns, those that are not shown too. The earlier choose first. */
export function columnFinder(draft: Draft, list: Section, candidates: readonly Candidate[]): Sheet["columnsFor"] {
  return ([headers, ...body]) => {
    const found = new Array<Candidate | undefined>(headers.length).fill(undefined);
    const understood = understandAll(draft, headers, candidates);
    const take = (candidate: Candidate, suits: (at: number) => boolean): void => {
      const at = found.findIndex((taken, at) => !taken && suits(at));
      if (at >= 0 && !found.includes(candidate)) found[at] = candidate;
    };
    // Under "Task" may stand the tasks' ids or their names.
    const holdsNames = (at: number): boolean => {
      const ids = new Set(draft.tasks.map(({ id }) => id));
      const cells = body.map((line) => line[at]?.trim() ?? "");
      return !cells.some((cell) => ids.has(cell)) && cells.some((cell) => /\p{L}{3}( |$)/u.test(cell));
    };

    for (const candidate of candidates) take(candidate, (at) => isNamed(draft, candidate, headers[at]));
    for (const candidate of candidates) take(candidate, (at) => understood[at].owner === candidate);
    for (const candidate of candidates.filter(({ of }) => of?.entry === undefined)) {
      const { field } = candidate;
      for (const meaning of SUITED[list]?.[field] ?? meaningsFor(field))
        take(
          candidate,
          (at) => understood[at].meaning === meaning && !(field === "id" && meaning === "task" && holdsNames(at)),
        );
    }
    return found.map((candidate, at) => candidate && headedColumn(draft, candidate, understood[at].unit));
  };
}

/** A header such as "Time Basic (s)" belongs to a model or a limit, and then means nothing else. */
function understandAll(draft: Draft, headers: readonly string[], candidates: readonly Candidate[]): Understood[] {
  const columns = headers.map((header) => ({ header: textOf(header), ...understandHeader(header) }));
  const understood: Understood[] = [...columns];
  for (const list of ["limits", "models"] as const)
    for (const { id, rest, column } of new Roster(list, undefined, draft[list]).matchesAmong(
      columns,
      ({ header }) => header,
    )) {
      const owner = candidates.find(({ of }) => of?.keyedBy === list && of.entry === id);
      // The times of a model "H" are not in hours.
      if (owner) understood[columns.indexOf(column)] = { owner, unit: rest.map(timeUnitOf).findLast(Boolean) };
    }
  return understood;
}

/** Whether a header is our own for a column, or names the model or the limit that the column is for. */
function isNamed(draft: Draft, { title, of }: Candidate, header: string): boolean {
  if (of?.key === "share") return conceptsIfAllKnown(header).some((word) => word === "share" || word === "demand");
  const item = of?.keyedBy && draft[of.keyedBy]?.find(({ id }) => id === of.entry);
  const names = item ? [title, item.id, item.name] : [title, of?.label, of?.header];
  return names.some((name) => name && plain(name) === plain(header));
}

/** Times under a header such as "Time (min)" are given that unit, unless it is the line's. */
function headedColumn({ timeUnit = "" }: Draft, { field, title, of }: Candidate, unit?: TimeUnit): HeadedColumn {
  const differs = of && quantityOf(of) === "time" && unit && unit !== timeUnitOf(timeUnit);
  const lacksUnit = (cell: string): boolean =>
    looksLikeTime(cell) && (!readTime(cell, ".").unit || /:\d\d$/.test(cell));
  return { field, title, textFor: (cell) => (differs && lacksUnit(cell) ? `${cell.trim()} ${unit}` : cell) };
}
