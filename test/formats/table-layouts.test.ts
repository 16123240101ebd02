// A known line, dressed in random combinations of the layouts that users bring, is read right or refused with its cause.
import fc from "fast-check";
import { expect, test } from "vitest";
import { readProblem } from "../../src/formats/read-problem.js";
import { InputError } from "../../src/model/input-error.js";
import { encode, LANGUAGES } from "./reading.js";
import { workbookOf } from "./workbooks.js";

const CASES = Number(process.env.LINEWRIGHT_CASES ?? 400);
const NAMES = ["Fit base", "Wire motor", "Press bush", "Mount guard", "Glue feet", "Test run", "Add label", "Pack up"];
const IDS = {
  counted: (at: number) => `${at + 1}`,
  shuffled: (at: number, size: number) => `${((at + 2) % size) + 1}`,
  tens: (at: number) => `${10 * at + 10}`,
  letters: (at: number) => "ABCDEFGHIJ"[at],
  codes: (at: number) => `OP${at + 1}`,
};

const lines = fc.array(
  fc.record({ time: fc.integer({ min: 3, max: 59 }), before: fc.array(fc.nat(), { maxLength: 2 }) }),
  {
    minLength: 5,
    maxLength: NAMES.length,
    size: "max",
  },
);
const dresses = fc.record({
  language: fc.constantFrom(...Object.values(LANGUAGES)),
  ids: fc.constantFrom(...Object.values(IDS)),
  idHeader: fc.constantFrom("known", "known", "unknown"),
  times: fc.constantFrom("plain", "clock", "clock in minutes", "two units", "beside a mean", "full-width"),
  precedence: fc.constantFrom(
    "column",
    "successors",
    "arcs",
    "bare arcs",
    "backward arcs",
    "matrix",
    "turned matrix",
    "bare matrix",
  ),
  total: fc.constantFrom("none", "labelled", "with an id", "bare", "in unknown words"),
  products: fc.constantFrom("one", "one", "constant", "stacked", "chosen"),
  hasTitle: fc.boolean(),
  hasFiller: fc.boolean(),
  hasDecoy: fc.boolean(),
  file: fc.constantFrom(",", ";", "\t", "legacy", "workbook", "prefixed workbook"),
  isApart: fc.boolean(),
});

function taskSheet(tasks, dress) {
  const [id, name, time, predecessors, total] = dress.language;
  const clock = (seconds) => `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
  const times = {
    plain: [[time, String]],
    clock: [[time, clock]],
    "clock in minutes": [["Time (min)", clock]],
    "two units": [
      [time, String],
      ["Duration (min)", (seconds) => (seconds / 60).toFixed(4)],
    ],
    "beside a mean": [
      ["Mean time", (seconds) => (seconds / 1.15).toFixed(1)],
      ["Standard time (s)", String],
    ],
    "full-width": [
      [
        time,
        (seconds) =>
          dress.file === "legacy"
            ? `${seconds}`
            : `${seconds}`.replace(/\d/g, (digit) => "０１２３４５６７８９"[digit]),
      ],
    ],
  }[dress.times];
  const idsOf = (positions = []) => positions.map((at) => tasks[at].id).join(", ");
  const columns = [
    dress.products !== "one" && ["Product", (row) => row.product ?? "Fan"],
    [dress.idHeader === "known" ? id : "Kennziffer X", (row) => row.id],
    [name, (row) => row.name],
    ...times.map(([header, write]) => [header, (row) => write(row.time)]),
    dress.precedence === "column" && [predecessors, (row) => idsOf(row.before)],
    dress.precedence === "successors" && ["Followers", (row) => idsOf(row.after)],
    dress.hasDecoy && ["Activity", (row) => (row.before ? ["1", "0.95", "1.1"][row.time % 3] : "")],
  ].filter(Boolean);

  const sum = tasks.reduce((all, task) => all + task.time, 0);
  const nextId = dress.ids === IDS.shuffled ? `${tasks.length + 1}` : dress.ids(tasks.length, tasks.length);
  const totals = {
    labelled: { id: total },
    "with an id": { id: nextId, name: total },
    bare: {},
    "in unknown words": { id: nextId, name: "Kaikki" },
  };
  const other = tasks
    .slice(0, 4)
    .map((task) => ({ ...task, product: "Lamp", time: task.time + 1, before: [], after: [] }));
  const rows = [
    ...(["stacked", "chosen"].includes(dress.products) ? other : []),
    ...tasks.toSpliced(3, 0, ...(dress.hasFiller ? [{ time: 0 }] : [])),
    ...(dress.total === "none" ? [] : [{ ...totals[dress.total], time: sum }]),
  ];
  const body = rows.map((row) => columns.map(([, cell]) => cell(row) ?? ""));
  return [...(dress.hasTitle ? [["Desk fan, line 2"], []] : []), columns.map(([header]) => header), ...body];
}

function precedenceSheet(tasks, { precedence }) {
  const arcs = tasks.flatMap(({ id, before }) => before.map((at) => [tasks[at].id, id]));
  const marks = (side) => tasks.map((task) => tasks.map((_, at) => (task[side].includes(at) ? "1" : "0")));
  const labelled = (rows) => [["", ...tasks.map(({ id }) => id)], ...rows.map((row, at) => [tasks[at].id, ...row])];
  return {
    arcs: [["From", "To"], ...arcs],
    "bare arcs": arcs,
    "backward arcs": arcs.map((arc) => arc.toReversed()),
    matrix: labelled(marks("after")),
    "turned matrix": labelled(marks("before")),
    "bare matrix": marks("after"),
  }[precedence];
}

function save(sheets, { file, language }) {
  if (file.includes("workbook")) {
    const typed = (cell) => (cell === "" ? null : /^[\d.]+$/.test(cell) ? Number(cell) : cell);
    const cells = Object.entries(sheets).map(([name, rows]) => [name, rows.map((row) => row.map(typed))]);
    return workbookOf(Object.fromEntries(cells), (xml) =>
      file === "workbook" ? xml : xml.replace(/<(\/?)(?=\w)/g, "<$1x:"),
    );
  }
  const separator = file === "legacy" ? ";" : file;
  const text = Object.values(sheets)[0].map((row) =>
    row.map((cell) => (cell.includes(separator) ? `"${cell}"` : cell)).join(separator),
  );
  return file === "legacy" ? encode(text.join("\r\n"), language.at(-1)) : text.join("\n");
}

/** The words of each refusal that a dress has earned. */
const causesOf = ({ products, total, precedence }) =>
  [
    products === "stacked" && "several products",
    total === "in unknown words" && "the sum of all the others",
    precedence === "backward arcs" && "against the order of the tasks",
  ].filter(Boolean);

test("a line in any dress is read right, or refused with its cause", async () => {
  let readRight = 0;
  await fc.assert(
    fc.asyncProperty(lines, dresses, async (line, dress) => {
      const before = line.map((task, at) =>
        at === 0 ? [] : [...new Set([...(at === 1 ? [0] : []), ...task.before.map((n) => n % at)])].sort(),
      );
      const tasks = line.map(({ time }, at) => ({
        id: dress.ids(at, line.length),
        name: NAMES[at],
        time,
        before: before[at],
        after: [...before.keys()].filter((other) => before[other].includes(at)),
      }));
      const [Tasks, Precedence] = [taskSheet(tasks, dress), precedenceSheet(tasks, dress)];
      const isApart = Precedence && (dress.isApart || !dress.file.includes("workbook"));
      const outcome = await readProblem(save({ Tasks, ...(Precedence && !isApart && { Precedence }) }, dress), {
        cycleTime: "10 min",
        with: isApart ? [{ content: save({ Sheet1: Precedence }, dress) }] : [],
        only: dress.products === "chosen" ? { Product: "Fan" } : undefined,
      }).catch((error) => error);

      if (outcome instanceof Error) {
        expect(outcome).toBeInstanceOf(InputError);
        expect(
          causesOf(dress).filter((cause) => outcome.message.includes(cause)),
          outcome.message,
        ).not.toEqual([]);
        return;
      }
      const positionOf = (id) => outcome.tasks.findIndex((task) => task.id === id);
      const got = outcome.tasks.map(({ name, time, predecessors }) => [
        name,
        Math.round(((600 * time) / outcome.cycleTime) * 1e6) / 1e6,
        predecessors.map(positionOf).sort(),
      ]);
      expect(got).toEqual(tasks.map(({ name, time, before }) => [name, time, before]));
      readRight++;
    }),
    { seed: 11, numRuns: CASES },
  );
  expect(readRight).toBeGreaterThan(CASES / 2);
});
