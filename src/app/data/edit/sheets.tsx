import type { VNode } from "preact";
import { isNumeric, ITEM_FIELDS, type Kind, storedFields } from "../../../model/problem/fields.js";
import { fieldOf } from "../../../model/unchecked.js";
import { quote } from "../../../model/wording.js";
import { edit, notify, selectedTask } from "../../state/store.js";
import type { Draft } from "../../state/work.js";
import { type CellValue, meaningOfBlank, typedIds, typedNumber, typedText } from "./cell-text.js";
import {
  changeRules,
  deleteItem,
  type ItemList,
  itemsOf,
  renameItem,
  type RuleList,
  setItemField,
  unlessEmpty,
} from "./changes.js";
import { Sheet, type SheetColumn } from "./sheet.js";

/** By the kind of field. Most are numbers. */
const WIDTHS: Record<ItemList, Partial<Record<Kind, string>> & { other: string }> = {
  tasks: {
    id: "minmax(64px, 0.7fr)",
    text: "minmax(150px, 2.8fr)",
    time: "80px",
    taskIds: "minmax(104px, 1.3fr)",
    resourceIds: "minmax(104px, 1.4fr)",
    label: "minmax(70px, 1fr)",
    other: "68px",
  },
  resources: { id: "minmax(100px, 1fr)", text: "minmax(150px, 3fr)", other: "140px" },
};

export function TaskSheet({ draft }: { readonly draft: Draft }): VNode {
  const { tasks } = draft;
  return (
    <Sheet
      list="tasks"
      columns={columnsOf(draft, "tasks")}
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
  return (
    <Sheet
      list="resources"
      columns={columnsOf(draft, "resources")}
      rowCount={resources.length}
      rowName={(row) => `resource ${resources[row].id}`}
      emptyText="No resources yet. Add the tools and machines that tasks need, with their prices."
      onDelete={(row) => edit((current) => deleteItem(current, "resources", row))}
    />
  );
}

function columnsOf(draft: Draft, list: ItemList): SheetColumn[] {
  return storedFields(ITEM_FIELDS[list]).map((field) => {
    const { key, kind, label } = field;
    const parse = (text: string): CellValue => {
      if (!kind.endsWith("Ids")) return isNumeric(field) ? typedNumber(text) : typedText(text);
      return unlessEmpty(typedIds(text, itemsOf(draft, kind === "taskIds" ? "tasks" : "resources")));
    };
    return {
      field: key,
      width: WIDTHS[list][kind] ?? WIDTHS[list].other,
      title: kind === "time" && draft.timeUnit ? `${label} (${draft.timeUnit})` : label,
      isNumber: isNumeric(field),
      placeholder: meaningOfBlank(field),
      valueAt: (row) => fieldOf(itemsOf(draft, list)[row], key) as CellValue,
      commit: (row, text) =>
        kind === "id"
          ? rename(draft, list, row, text.trim())
          : edit((current) => setItemField(current, list, row, key, parse(text))),
    };
  });
}

/** An id that is taken is refused outright, since references to the two could not be told apart again. */
function rename(draft: Draft, list: ItemList, row: number, id: string): void {
  const isTaken = itemsOf(draft, list).some((item, other) => other !== row && item.id === id);
  if (id === "") notify("An ID cannot be empty.");
  else if (isTaken) notify(`The ID ${quote(id)} is already in use. Choose another.`);
  else edit((current) => renameItem(current, list, row, id));
}

const EMPTY_TEXTS = {
  together: "No lists yet. Add one for tasks that must share a station.",
  apart: "No lists yet. Add one for tasks of which no two may share a station.",
};
const TITLES = { together: "Tasks that share a station", apart: "Tasks that never share a station" };

export function RuleSheet({ draft, list }: { readonly draft: Draft; readonly list: RuleList }): VNode {
  const rules = draft[list] ?? [];

  function commit(row: number, text: string): void {
    edit((current) => changeRules(current, list, (lists) => lists.with(row, typedIds(text, current.tasks))));
  }

  return (
    <Sheet
      list={list}
      columns={[
        {
          field: "ids",
          title: TITLES[list],
          width: "1fr",
          placeholder: "Task IDs, with commas between them",
          valueAt: (row) => rules[row],
          commit,
        },
      ]}
      rowCount={rules.length}
      rowName={(row) => `list ${row + 1}`}
      emptyText={EMPTY_TEXTS[list]}
      onDelete={(row) => edit((current) => changeRules(current, list, (lists) => lists.toSpliced(row, 1)))}
    />
  );
}
