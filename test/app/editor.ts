// The app's editor without a page: the same views, keys and store that the grid in the browser uses.
import { viewOf } from "../../src/app/data/edit/views.js";
import { commit, paste } from "../../src/app/data/grid/actions.js";
import { moveAfterTyping, obey } from "../../src/app/data/grid/keys.js";
import { notices } from "../../src/app/state/notices.js";
import { draft, redo, replaceLine, undo } from "../../src/app/state/store.js";

function strokeOf(keys: string) {
  const has = (modifier: string) => keys.includes(`${modifier}+`);
  return {
    key: keys.split("+").at(-1),
    shiftKey: has("Shift"),
    ctrlKey: has("Control"),
    altKey: has("Alt"),
    metaKey: false,
  };
}

export const data = () => JSON.parse(JSON.stringify(draft.value));
export const news = () => notices.value.at(-1)?.message;

export function editorOf(line: object, section = "tasks") {
  replaceLine({ draft: line, goal: "cost" });
  notices.value = [];
  let view = viewOf(section);
  return {
    open: (title: string) => void (view = viewOf(title[0].toLowerCase() + title.slice(1))),
    click: (position: number, column: number) => view.select({ position, column }),
    press: (keys: string) => obey(view, strokeOf(keys), 10),
    type(text: string, keys = "Enter") {
      const { position, column } = view.cursor.value;
      const cell = { key: view.shown.value[position].key, field: view.sheet.value.columns[column].field };
      commit(view, cell, text, moveAfterTyping(view, strokeOf(keys)));
    },
    paste: (text: string) => paste(view, text),
    sort: () => view.sortNext(view.cursor.value.column),
    filter: (text: string) => view.filter(text),
    undo,
    redo,
    look: () => ({
      cells: view.shown.value.slice(0, -1).map(({ cells }) => Object.values(cells)),
      cursor: [view.cursor.value.position, view.cursor.value.column],
      draft: data(),
    }),
  };
}
