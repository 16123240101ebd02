import type { VNode } from "preact";
import { edit } from "../../state/store.js";
import type { Draft } from "../../state/work.js";
import { typedIds } from "./cell-text.js";
import { changeRules, type RuleList } from "./changes.js";
import { Sheet } from "./sheet.js";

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
