// Random edits in the app's grids, beside plain arrays that undergo the same. The arrays know nothing of the app.
import { expect } from "vitest";
import { Random } from "../../src/model/basics/random.js";

export const START = {
  timeUnit: "s",
  cycleTime: 600,
  resources: [
    { id: "jig", name: "red", cost: 5 },
    { id: "saw", name: "blue", cost: 9 },
  ],
  tasks: [
    { id: "a", name: "red", time: 4, alternatives: [{ id: "x", time: 3 }] },
    { id: "b", name: "blue", time: 30, predecessors: ["a"] },
    { id: "c", name: "red", time: 12, alternatives: [{ id: "y", name: "blue", time: 8 }] },
    { id: "d", name: "green", time: 7, predecessors: ["c"], alternatives: [{ id: "z", time: 6 }] },
  ],
  together: [["a", "b"], ["c"]],
};

/** What is typed, and what the cell then shows. */
const NAMES = [["red"], ["blue"], ["(red)"], ['6" blue & $'], ["#green!"], ["  red ", "red"]];
const TIMES = [["5"], ["2,5", "2.5"], ["1:30", "90"], ["1,5 min", "90"], ["20 s", "20"]];
const COSTS = [["100"], ["7,5", "7.5"], ["1.200,50", "1200.5"]];

/** The fields of each grid's columns. Those without a name are only passed through. */
const FIELDS = {
  Tasks: ["id", "name", "time", "predecessors", ""],
  Resources: ["id", "name", "cost", ""],
  Alternatives: ["task", "id", "name", "time", "", "", ""],
  Together: ["ids"],
};
const HEADERS = { id: ["ID"], name: ["Name", "Bezeichnung"], time: ["Time", "Duration (s)"], cost: ["Cost", "Price"] };
const REFERENCES = ["predecessors", "task", "ids"];

/** A row has a `uid`, and names tasks by theirs. */
class PlainGrid {
  lists;
  past = [];
  future = [];
  section = "Tasks";
  hidden = [];
  sorting;
  cursor;
  tabStart;
  uids = 0;

  constructor() {
    const row = (fields) => ({ uid: ++this.uids, ...fields });
    const tasks = START.tasks.map(({ id, name, time }) => row({ id, name, time: String(time) }));
    const uidsOf = (ids = []) => ids.map((id) => tasks.find((task) => task.id === id).uid);
    tasks.forEach((task, at) => (task.predecessors = uidsOf(START.tasks[at].predecessors)));
    this.lists = {
      Tasks: tasks,
      Resources: START.resources.map((own) => row({ ...own, cost: String(own.cost) })),
      Alternatives: START.tasks.flatMap(({ id, alternatives = [] }) =>
        alternatives.map((way) => row({ name: "", ...way, time: String(way.time), task: uidsOf([id]) })),
      ),
      Together: START.together.map((ids) => row({ ids: uidsOf(ids) })),
    };
  }

  get rows() {
    return this.lists[this.section];
  }

  get fields() {
    return FIELDS[this.section];
  }

  get shown() {
    const ranks = this.sorting?.uids ?? [];
    const rankOf = (row) => (ranks.includes(row.uid) ? ranks.indexOf(row.uid) : ranks.length + this.rows.indexOf(row));
    return this.rows.filter(({ uid }) => !this.hidden.includes(uid)).sort((a, b) => rankOf(a) - rankOf(b));
  }

  /** One past the shown rows is the empty row that adds another. */
  get position() {
    if (this.cursor.uid === undefined) return this.shown.length;
    const found = this.shown.findIndex(({ uid }) => uid === this.cursor.uid);
    return found >= 0 ? found : Math.max(0, Math.min(this.cursor.position, this.shown.length - 1));
  }

  textOf(row, field) {
    const idOf = (uid) => this.lists.Tasks.find((task) => task.uid === uid).id;
    return REFERENCES.includes(field) ? row[field].map(idOf).join(", ") : (row[field] ?? "");
  }

  tableOf(section, rows = this.lists[section]) {
    return rows.map((row) => FIELDS[section].filter(Boolean).map((field) => this.textOf(row, field)));
  }

  get tables() {
    return Object.keys(FIELDS).map((section) => this.tableOf(section));
  }

  goTo(position, column = this.cursor.column) {
    const within = Math.max(0, Math.min(position, this.shown.length));
    this.cursor = { uid: this.shown[within]?.uid, position: within, column };
    this.tabStart = undefined;
  }

  /** One step to undo. It is none if ids would clash, or nothing would look different. */
  change(how) {
    const [before, look] = [structuredClone(this.lists), JSON.stringify(this.tables)];
    how();
    const { Tasks, Resources, Alternatives, Together } = this.lists;
    const order = Tasks.map(({ uid }) => uid);
    for (const row of [...Tasks, ...Alternatives, ...Together])
      for (const field of REFERENCES) row[field] &&= row[field].filter((uid) => order.includes(uid));
    this.lists.Alternatives = order.flatMap((uid) => Alternatives.filter(({ task }) => task[0] === uid));
    const clashes = [Tasks, Resources].some((rows) => new Set(rows.map(({ id }) => id)).size < rows.length);
    if (clashes || JSON.stringify(this.tables) === look) return void (this.lists = before);
    this.past.push(before);
    this.future = [];
  }

  add(at = this.rows.length) {
    const prefix = { Tasks: "", Resources: "R", Alternatives: "A" }[this.section];
    let number = this.rows.length + 1;
    while (this.rows.some(({ id }) => id === prefix + number)) number++;
    const row = { uid: ++this.uids, id: prefix + number, name: "", time: "0", cost: "", predecessors: [], ids: [] };
    if (this.section === "Alternatives") {
      const task = (this.rows[at] ?? this.rows.at(-1))?.task ?? [this.lists.Tasks[0].uid];
      Object.assign(row, { task, time: this.lists.Tasks.find(({ uid }) => uid === task[0]).time });
    }
    this.rows.splice(at, 0, row);
    return row;
  }
}

/**
 * Makes so many random edits, and compares what is shown, the cursor and all the data after each.
 * @param app Does to the app what a user would. It starts with START open.
 */
export async function editAtRandom(app, seed: number, steps: number) {
  const [grid, random] = [new PlainGrid(), new Random(seed)];
  const pick = (items) => items[random.below(items.length)];
  const log = [];
  const act = (name, ...args) => (log.push(`${name} ${JSON.stringify(args)}`), app[name](...args));
  let lastId = 0;

  /** A text for a field, and its value. */
  function entry(field) {
    if (field === "id") return Array(2).fill(`n${++lastId}`);
    if (REFERENCES.includes(field)) {
      const task = pick(grid.lists.Tasks);
      return [task.id, [task.uid]];
    }
    const [text, shown = text] = pick({ name: NAMES, time: TIMES, cost: COSTS }[field]);
    return [text, shown];
  }

  function moveOn(key) {
    const [{ position }, { column }, { length }] = [grid, grid.cursor, grid.fields];
    const start = grid.tabStart ?? column;
    if (key === "Enter") grid.goTo(position + 1, start);
    else if (column + 1 < length) {
      grid.goTo(position, column + 1);
      grid.tabStart = start;
    } else grid.goTo(position + 1, 0);
  }

  /** Writes lines of entries from the cursor down. */
  function writeDown(lines, fields) {
    const below = grid.shown.slice(grid.position);
    if (below.length > 0 && lines.length > below.length && grid.shown.length < grid.rows.length) return;
    grid.change(() =>
      lines.forEach((line, at) => {
        const row = below[at] ?? grid.add();
        line.forEach(([, value], column) => (row[fields[column]] = value));
      }),
    );
  }

  const block = (fields) => Array.from({ length: 2 + random.below(2) }, () => fields.map(entry));
  const asExcelCopies = (lines) => lines.map((cells) => `${cells.join("\t")}\r\n`).join("");
  const textsOf = (lines) => lines.map((line) => line.map(([text]) => text));

  const edits = {
    async open() {
      const section = pick(Object.keys(FIELDS).filter((other) => other !== grid.section));
      Object.assign(grid, { section, hidden: [], sorting: undefined });
      await act("open", section);
      await edits.click();
    },
    async click() {
      grid.goTo(random.below(grid.shown.length + 1), random.below(grid.fields.filter(Boolean).length));
      await act("click", grid.position, grid.cursor.column);
    },
    async type() {
      const [field, key] = [grid.fields[grid.cursor.column], pick(["Tab", "Tab", "Enter"])];
      if (!field) return edits.click();
      const isTaken =
        field === "id" && grid.section !== "Alternatives" && grid.shown[grid.position] && random.below(4) === 0;
      const [text, value] = isTaken ? Array(2).fill(pick(grid.rows).id) : entry(field);
      await act("type", text, key);
      const row = grid.shown[grid.position];
      if (row) moveOn(key);
      let written = row;
      grid.change(() => ((written ??= grid.add())[field] = value));
      if (row) return;
      grid.cursor.uid = written.uid;
      moveOn(key);
    },
    async paste() {
      const fields = grid.fields.slice(grid.cursor.column, grid.cursor.column + 1 + random.below(2)).filter(Boolean);
      if (fields.length === 0) return;
      const lines = block(fields);
      await act("paste", asExcelCopies(textsOf(lines)));
      writeDown(lines, fields);
    },
    async pasteWithHeaders() {
      const fields = grid.fields.filter((field) => field !== "id" && field in HEADERS).slice(random.below(2));
      if (fields.length === 0) return;
      if (random.below(2)) fields.reverse();
      const lines = block(fields);
      await act("paste", asExcelCopies([fields.map((field) => pick(HEADERS[field])), ...textsOf(lines)]));
      writeDown(lines, fields);
    },
    async pasteWithIds() {
      const hasBlanks = grid.rows.some(({ name }) => !name);
      if (grid.fields[0] !== "id" || grid.rows.length === 0 || hasBlanks) return;
      const [known, lines] = [pick(grid.rows), block(["name", "id"])];
      lines[1][1] = [known.id, known.id];
      await act("paste", asExcelCopies([["Name", "ID"], ...textsOf(lines)]));
      grid.change(() =>
        lines.forEach(([[, name], [id]], at) => Object.assign(at === 1 ? known : grid.add(), { id, name })),
      );
    },
    async sort() {
      const [field, { position }] = [grid.fields[grid.cursor.column], grid];
      if (!field) return;
      const sign = grid.sorting?.field === field ? -grid.sorting.sign : 1;
      const isNumber = field === "time" || field === "cost";
      const compare = (a, b) => (isNumber && a - b) || a.localeCompare(b, undefined, { numeric: true });
      const sorted = grid.rows.toSorted((a, b) => sign * compare(grid.textOf(a, field), grid.textOf(b, field)));
      const isThird = grid.sorting?.field === field && sign > 0;
      grid.sorting = isThird ? undefined : { field, sign, uids: sorted.map(({ uid }) => uid) };
      grid.goTo(position);
      await act("sort");
    },
    async filter() {
      const text = pick(["", "RED", "blue", "n1"]);
      const matches = (row) => grid.tableOf(grid.section, [row])[0].some((cell) => cell.includes(text.toLowerCase()));
      grid.hidden = grid.rows.filter((row) => !matches(row)).map(({ uid }) => uid);
      await act("filter", text);
      await edits.click();
    },
    async insert() {
      const at = grid.rows.indexOf(grid.shown[grid.position]);
      grid.sorting = undefined;
      let added;
      grid.change(() => (added = grid.add(at < 0 ? undefined : at)));
      grid.goTo(grid.shown.indexOf(added));
      await act("press", "Insert");
    },
    async remove() {
      const { position } = grid;
      const gone = grid.shown.slice(position, position + 1 + random.below(2));
      if (gone.length === 0 || (grid.section === "Tasks" && gone.length === grid.rows.length)) return;
      if (gone.length > 1) await act("press", "Shift+ArrowDown");
      await act("press", "Control+Delete");
      grid.change(() => (grid.lists[grid.section] = grid.rows.filter((row) => !gone.includes(row))));
      grid.goTo(Math.min(position, grid.shown.length - 1));
    },
    async shift() {
      const { position, rows } = grid;
      await act("press", "Alt+ArrowDown");
      if (!grid.sorting && grid.shown.length === rows.length && position + 1 < rows.length)
        grid.change(() => rows.splice(position, 2, rows[position + 1], rows[position]));
    },
    async undo() {
      if (grid.past.length === 0) return;
      grid.future.push(grid.lists);
      grid.lists = grid.past.pop();
      await act("undo");
    },
    async redo() {
      if (grid.future.length === 0) return;
      grid.past.push(grid.lists);
      grid.lists = grid.future.pop();
      await act("redo");
    },
  };

  await edits.click();
  const names = [...Object.keys(edits), "type", "type", "type", "click", "undo"];
  for (let step = 0; step < steps; step++) {
    // The list stays short enough for all its rows to be on screen.
    await edits[grid.shown.length > 9 ? (grid.shown[grid.position] ? "remove" : "click") : pick(names)]();
    const { cells, cursor, draft } = await app.look();
    const width = grid.fields.filter(Boolean).length;
    expect(
      { cells: cells.map((row) => row.slice(0, width)), cursor, tables: tablesOf(draft) },
      `seed ${seed}, after\n${log.slice(-12).join("\n")}\n`,
    ).toEqual({
      cells: grid.tableOf(grid.section, grid.shown),
      cursor: [grid.position, grid.cursor.column],
      tables: grid.tables,
    });
  }
  return log;
}

/** Numbers are given as JSON, so that a text in a number's place would show. */
function tablesOf({ tasks, resources = [], together = [] }) {
  const figure = (value) => JSON.stringify(value) ?? "";
  return [
    tasks.map(({ id, name = "", time, predecessors = [] }) => [id, name, figure(time), predecessors.join(", ")]),
    resources.map(({ id, name = "", cost }) => [id, name, figure(cost)]),
    tasks.flatMap((task) =>
      (task.alternatives ?? []).map(({ id, name = "", time }) => [task.id, id, name, figure(time)]),
    ),
    together.map((ids) => [ids.join(", ")]),
  ];
}
