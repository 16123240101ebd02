// The alternatives of all tasks as one sheet, with a column that says whose each is.
import { type FieldColumn, isOffered, valueIn } from "../../../model/problem/fields.js";
import type { Alternative } from "../../../model/problem/problem.js";
import { quote } from "../../../model/wording.js";
import { notify } from "../../state/notices.js";
import { keyOf } from "../../state/row-keys.js";
import { edit } from "../../state/store.js";
import type { Draft, Written } from "../../state/work.js";
import type { CellEdit, Sheet } from "../grid/sheet.js";
import { type CellValue, idReader, textFor } from "./cell-text.js";
import { shifted, unlessEmpty, withField, withValue } from "./changes.js";
import { columnFinder } from "./pasted-headers.js";
import { columnsByName, goToCell } from "./places.js";
import { applied, columnOf, partsFor } from "./sheets.js";
import { valueReader, withCellsRead } from "./writing.js";

interface Row {
  /** The position of its task. */
  readonly task: number;
  readonly way: Alternative;
}

/** What a blank leaves as the task has it. */
const INHERITED = ["resources", "workerTypes", "workers", "amounts"];

const NO_TASKS = "Add a task first.";

export function alternativeRows({ tasks }: Draft): Row[] {
  return tasks.flatMap(({ alternatives = [] }, task) => alternatives.map((way) => ({ task, way })));
}

export function alternativeSheet(draft: Draft): Sheet {
  const task = { field: "task", title: "Task", width: [70, 1] } as const;
  const all = [...columnsByName(draft, "alternatives")].map(([name, field]) => ({
    ...columnOf(draft, name, field),
    ...(INHERITED.includes(field.key) && { placeholder: "same" }),
    ...(field.key === "id" && { width: [130, 3] as const }),
    of: field,
  }));
  const columns = all.filter(({ of }) => of.key !== "stdDev" || isOffered(of, draft));
  const rows = alternativeRows(draft);
  const change = (how: (rows: Row[]) => Row[]): void =>
    edit((current) => withRows(current, how(alternativeRows(current))));
  const textOf = (way: Alternative, field: FieldColumn): string => {
    const value = valueIn(way, field) as CellValue;
    return textFor(value) || (value === undefined ? "" : field.kind === "typeIds" ? "[]" : "none");
  };
  return {
    ...partsFor("alternatives"),
    columns: [task, ...columns],
    rows: rows.map(({ task, way }) => ({
      key: keyOf(way),
      cells: {
        task: draft.tasks[task].id,
        ...Object.fromEntries(columns.map(({ field, of }) => [field, textOf(way, of)])),
      },
    })),
    rowName: (row) => `alternative ${rows[row].way.id} of task ${draft.tasks[rows[row].task].id}`,
    columnsFor: columnFinder(draft, "alternatives", [...all, task]),
    idFields: ["task", "id"],
    write: (edits) => (draft.tasks.length > 0 ? applied(writeRows(draft, edits)) : [NO_TASKS]),
    insert(row) {
      if (draft.tasks.length === 0) return notify(NO_TASKS);
      change((all) => all.toSpliced(row, 0, blankFor(draft, all, (all[row] ?? all.at(-1))?.task ?? 0)));
    },
    remove: (gone) => change((all) => all.filter((_, row) => !gone.includes(row))),
    shift: (moved, step) => change((all) => shifted(all, moved, step)),
  };
}

export function addAlternative(draft: Draft, task: number): void {
  if (draft.tasks.length === 0) return notify(NO_TASKS);
  const rows = alternativeRows(draft);
  edit((current) => withRows(current, [...rows, blankFor(draft, rows, task)]));
  goToCell(["alternatives", rows.filter((row) => row.task <= task).length, "task"]);
}

/** A row that names no known task is refused outright, since it would have no place. */
function writeRows(draft: Draft, edits: readonly CellEdit[]): Written {
  const rows = alternativeRows(draft);
  const [read, readTasks, columns] = [valueReader(draft), idReader(draft.tasks), columnsByName(draft, "alternatives")];
  for (const { row, field, text } of edits) {
    while (rows.length <= row) rows.push(blankFor(draft, rows, rows.at(-1)?.task ?? 0));
    const column = columns.get(field);
    if (column) {
      // A blank inherits, so "none" and "any" have to be spelt out.
      const spelt = { resources: [], workerTypes: draft.workerTypes?.map(({ id }) => id) }[field];
      const value = read(column, text) ?? (text.trim() === "" ? undefined : spelt);
      if (field !== "id" || value !== undefined)
        rows[row] = { ...rows[row], way: withValue(rows[row].way, column, value) };
      continue;
    }
    const [id, ...others] = readTasks(text);
    const task = others.length > 0 ? -1 : draft.tasks.findIndex((own) => own.id === id);
    if (task < 0) return { draft, news: [`Nothing was changed: no task has the ID ${quote(text.trim())}.`] };
    rows[row] = { ...rows[row], task };
  }
  const cells = edits.flatMap(({ row, field, text }) => {
    const column = columns.get(field);
    return column ? { column, way: rows[row].way, text } : [];
  });
  return withCellsRead(withRows(draft, rows), cells);
}

function blankFor({ tasks }: Draft, rows: readonly Row[], task: number): Row {
  let number = rows.length + 1;
  while (rows.some(({ way }) => way.id === `A${number}`)) number++;
  return { task, way: { id: `A${number}`, time: tasks[task].time } };
}

function withRows(draft: Draft, rows: readonly Row[]): Draft {
  const lists = draft.tasks.map((): Alternative[] => []);
  for (const { task, way } of rows) lists[task].push(way);
  return {
    ...draft,
    tasks: draft.tasks.map((task, at) =>
      task.alternatives || lists[at].length > 0 ? withField(task, "alternatives", unlessEmpty(lists[at])) : task,
    ),
  };
}
