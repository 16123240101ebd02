import type { VNode } from "preact";
import { fieldOf } from "../../../model/unchecked.js";
import { quote } from "../../../model/wording.js";
import { edit, notify, selectedTask } from "../../state/store.js";
import type { Draft } from "../../state/work.js";
import { type Field, FIELD_LABELS } from "../field-labels.js";
import { type CellValue, typedIds, typedNumber, typedText } from "./cell-text.js";
import { deleteItem, type ItemList, itemsOf, renameItem, setItemField, unlessEmpty } from "./changes.js";
import { Sheet, type SheetColumn } from "./sheet.js";

export function TaskSheet({ draft }: { readonly draft: Draft }): VNode {
  const { tasks, timeUnit } = draft;
  const { id, text, number, ids } = columnMakers(draft, "tasks");
  return (
    <Sheet
      list="tasks"
      columns={[
        id("minmax(64px, 0.7fr)"),
        text("name", "minmax(150px, 2.8fr)"),
        { ...number("time", "80px"), title: timeUnit ? `Time (${timeUnit})` : "Time" },
        ids("predecessors", "minmax(104px, 1.3fr)", "tasks"),
        ids("resources", "minmax(104px, 1.4fr)", "resources"),
        text("zone", "minmax(70px, 1fr)"),
        number("earliestStation", "68px"),
        number("latestStation", "68px"),
        number("currentStation", "68px"),
      ]}
      rowCount={tasks.length}
      rowName={(row) => `task ${tasks[row].id}`}
      emptyText="A line needs at least one task."
      selectedRow={tasks.findIndex((task) => task.id === selectedTask.value)}
      onEnterRow={(row) => (selectedTask.value = tasks[row].id)}
      onDelete={(row) => edit((current) => deleteItem(current, "tasks", row))}
    />
  );
}

export function ResourceSheet({ draft }: { readonly draft: Draft }): VNode {
  const resources = itemsOf(draft, "resources");
  const { id, text, number } = columnMakers(draft, "resources");
  return (
    <Sheet
      list="resources"
      columns={[
        id("minmax(100px, 1fr)"),
        text("name", "minmax(150px, 3fr)"),
        { ...number("cost", "140px"), placeholder: "0" },
        { ...number("available", "140px"), placeholder: "no limit" },
      ]}
      rowCount={resources.length}
      rowName={(row) => `resource ${resources[row].id}`}
      emptyText="No resources yet. Add the tools and machines that tasks need, with their prices."
      onDelete={(row) => edit((current) => deleteItem(current, "resources", row))}
    />
  );
}

interface ColumnMakers {
  readonly id: (width: string) => SheetColumn;
  readonly text: (field: Field, width: string) => SheetColumn;
  readonly number: (field: Field, width: string) => SheetColumn;
  readonly ids: (field: Field, width: string, named: ItemList) => SheetColumn;
}

function columnMakers(draft: Draft, list: ItemList): ColumnMakers {
  const column = (field: Field, width: string, parse: (text: string) => CellValue): SheetColumn => ({
    field,
    width,
    title: FIELD_LABELS[field],
    valueAt: (row) => fieldOf(itemsOf(draft, list)[row], field) as CellValue,
    commit: (row, text) => edit((current) => setItemField(current, list, row, field, parse(text))),
  });
  return {
    id: (width) => ({
      ...column("id", width, typedText),
      commit: (row, text) => rename(draft, list, row, text.trim()),
    }),
    text: (field, width) => column(field, width, typedText),
    number: (field, width) => ({ ...column(field, width, typedNumber), isNumber: true }),
    ids: (field, width, named) => column(field, width, (text) => unlessEmpty(typedIds(text, itemsOf(draft, named)))),
  };
}

/** An id that is taken is refused outright, since references to the two could not be told apart again. */
function rename(draft: Draft, list: ItemList, row: number, id: string): void {
  const isTaken = itemsOf(draft, list).some((item, other) => other !== row && item.id === id);
  if (id === "") notify("An ID cannot be empty.");
  else if (isTaken) notify(`The ID ${quote(id)} is already in use. Choose another.`);
  else edit((current) => renameItem(current, list, row, id));
}
