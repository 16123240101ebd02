// The draft's lists as sheets for the grid.
import { stationText } from "../../../formats/values/station-labels.js";
import { costHeading } from "../../../model/labels.js";
import { type FieldColumn, isNumeric, type Kind, LINE_FIELDS, valueIn } from "../../../model/problem/fields.js";
import { counted, listed, quote } from "../../../model/wording.js";
import { notify } from "../../state/notices.js";
import { keyOf, withKeyOf } from "../../state/row-keys.js";
import { isSame } from "../../state/sameness.js";
import { edit, selectedTask } from "../../state/store.js";
import type { Draft, Written } from "../../state/work.js";
import type { Sheet, SheetColumn } from "../grid/sheet.js";
import { type CellValue, idReader, meaningOfBlank, textFor } from "./cell-text.js";
import {
  changeRules,
  deleteItems,
  insertItems,
  isUntouched,
  type ItemList,
  itemsOf,
  type RuleList,
  shifted,
  withField,
} from "./changes.js";
import { columnFinder } from "./pasted-headers.js";
import { cellKey, columnsByName, faultsByCell, type Section, SECTION_FIELDS } from "./places.js";
import { writeItems } from "./writing.js";

/** By the kind of field. Most are numbers. */
const WIDTHS: Partial<Record<Kind, SheetColumn["width"]>> = {
  id: [70, 1],
  text: [150, 4],
  taskIds: [112, 2],
  resourceIds: [104, 2],
  typeIds: [104, 2],
};
const OTHER_WIDTH = [80, 1] as const;

const EMPTY_TEXTS = {
  tasks: "A line needs at least one task.",
  resources: "No resources yet. Add the tools and machines that tasks need, with their prices.",
  models: "No models yet. Add the variants that the line builds. Each gets a column of times among the tasks.",
  limits:
    "No limits yet. Add one for anything that adds up, such as ergonomic points or floor area. Each gets a column among the tasks.",
  workerTypes:
    "No types yet. Add the trades, people or robots that the line can have, and list under each task who may do it.",
  alternatives: "No alternatives yet. Add another way to do a task: with a tool, by a robot, or by two workers.",
  together: "No lists yet. Add one for tasks that must share a station.",
  apart: "No lists yet. Add one for tasks of which no two may share a station.",
};
const RULE_TITLES = { together: "Tasks that share a station", apart: "Tasks that never share a station" };

export function itemSheet(draft: Draft, list: ItemList, isShown: (field: string) => boolean): Sheet {
  const all = [...columnsByName(draft, list)].map(([name, field]) => ({ ...columnOf(draft, name, field), of: field }));
  const columns = all.filter(({ of: { key, entry } }) => entry !== undefined || isShown(key));
  const items = itemsOf(draft, list);
  const textOf = (item: object, field: FieldColumn): string => {
    const value = valueIn(item, field) as CellValue;
    if (field.kind === "typeIds" && Array.isArray(value) && value.length === 0) return "[]";
    return field.kind === "station" && typeof value === "number" ? stationText(draft, value) : textFor(value);
  };
  return {
    ...partsFor(list),
    columns,
    rows: items.map((item) => ({
      key: keyOf(item),
      cells: Object.fromEntries(columns.map(({ field, of }) => [field, textOf(item, of)])),
    })),
    rowName: (row) => `${LINE_FIELDS[list].label.toLowerCase().slice(0, -1)} ${items[row].id}`,
    columnsFor: columnFinder(draft, list, all),
    idFields: ["id"],
    isUntouched: isUntouched(draft, list),
    write: (edits) => applied(writeItems(draft, list, edits)),
    insert: (row) => edit((current) => insertItems(current, list, row, 1)),
    remove: (rows) => removeItems(draft, list, rows),
    shift: (rows, step) => edit((current) => withField(current, list, shifted(itemsOf(current, list), rows, step))),
    ...(list === "tasks" && { onEnterRow: (row: number) => (selectedTask.value = items[row].id) }),
  };
}

/** Makes what was written the data, and returns the news. */
export function applied({ draft, news }: Written): readonly string[] {
  edit(() => draft);
  return news;
}

export function applyAndTell(written: Written): void {
  const news = applied(written);
  if (news.length > 0) notify(news.join(" "));
}

export function columnOf(draft: Draft, name: string, field: FieldColumn): SheetColumn {
  const { kind, label, header, entry } = field;
  if (entry !== undefined)
    return {
      field: name,
      title: `${header}: ${entry}`,
      width: OTHER_WIDTH,
      isNumber: true,
      placeholder: field.keyedBy === "models" ? "same" : undefined,
    };
  return {
    field: name,
    title:
      kind === "cost"
        ? costHeading(draft, label)
        : kind === "time" && draft.timeUnit
          ? `${label} (${draft.timeUnit})`
          : label,
    width: WIDTHS[kind] ?? OTHER_WIDTH,
    isNumber: isNumeric(field),
    placeholder: meaningOfBlank(field),
  };
}

/** Where tasks came both before and after those that go, it offers to keep their order. */
function removeItems(draft: Draft, list: ItemList, rows: readonly number[]): void {
  const [bare, linked] = [false, list === "tasks"].map((linking) => deleteItems(draft, list, rows, linking));
  const arcsIn = ({ tasks }: Draft): number =>
    tasks.reduce((count, task) => count + (task.predecessors?.length ?? 0), 0);
  edit(() => bare);
  if (list !== "tasks")
    return tellOfLosses(
      draft,
      bare,
      rows.map((row) => itemsOf(draft, list)[row].id),
    );
  if (arcsIn(linked) <= arcsIn(bare)) return;
  const subject = rows.length > 1 ? `${counted(rows.length, "task")} were` : `Task ${draft.tasks[rows[0]].id} was`;
  const offer = { label: "Link the neighbours", run: () => edit(() => linked) };
  notify(`${subject} deleted. What came after no longer waits for what came before.`, "info", offer);
}

/** The tasks are out of sight while what they refer to is deleted. */
function tellOfLosses(before: Draft, after: Draft, ids: readonly string[]): void {
  const { length } = after.tasks.filter((task, row) => !isSame(task, before.tasks[row]));
  const subject = `${listed(ids.map(quote))} ${ids.length > 1 ? "were" : "was"}`;
  if (length > 0) notify(`${subject} deleted, and taken from ${counted(length, "task")}.`);
}

export function ruleSheet(draft: Draft, list: RuleList): Sheet {
  const change = (how: Parameters<typeof changeRules>[2]): void => edit((current) => changeRules(current, list, how));
  const column = { field: "ids", title: RULE_TITLES[list], placeholder: "Task IDs, with commas between them" };
  return {
    ...partsFor(list),
    columns: [{ ...column, width: [200, 1] }],
    rows: (draft[list] ?? []).map((ids) => ({ key: keyOf(ids), cells: { ids: textFor(ids) } })),
    rowName: (row) => `list ${row + 1}`,
    columnsFor: columnFinder(draft, list, [column]),
    write(edits) {
      const [read, lists] = [idReader(draft.tasks), [...(draft[list] ?? [])]];
      for (const { row, text } of edits) lists[row] = withKeyOf(lists[row], read(text));
      change(() => lists);
      return [];
    },
    insert: (row) => change((lists) => lists.toSpliced(row, 0, [])),
    remove: (rows) => change((lists) => lists.filter((_, row) => !rows.includes(row))),
    shift: (rows, step) => change((lists) => shifted(lists, rows, step)),
  };
}

export function partsFor(list: Section): Pick<Sheet, "label" | "emptyText" | "faultAt"> {
  return {
    label: SECTION_FIELDS[list].label.toLowerCase(),
    emptyText: EMPTY_TEXTS[list],
    faultAt: ({ row, field }) => faultsByCell.value.get(cellKey([list, row, field]))?.join("\n"),
  };
}
