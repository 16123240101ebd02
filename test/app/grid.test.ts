import { describe, expect, test } from "vitest";
import { blockIn, textOfBlock } from "../../src/app/data/grid/clipboard.js";
import { notices } from "../../src/app/state/notices.js";
import { editAtRandom, START } from "../support/plain-grid.js";
import { data, editorOf, news } from "./editor.js";

/** Every third task is a weld. */
const LINE = {
  timeUnit: "s",
  cycleTime: 900,
  tasks: Array.from({ length: 9 }, (_, row) => ({ id: `T${row + 1}`, name: row % 3 === 2 ? "Weld" : "Bolt", time: 5 })),
};
const column = (field: string) => data().tasks.map((task) => task[field]);

function at(position: number, field: number, line: object = LINE, section?: string) {
  const editor = editorOf(line, section);
  editor.click(position, field);
  return editor;
}

test("random edits in the grids always agree with plain arrays", async () => {
  const done = new Set();
  for (let seed = 1; seed <= 60; seed++)
    for (const line of await editAtRandom(editorOf(START), seed, 60)) done.add(line.split(" ")[0]);
  expect([...done].sort().join(" ")).toBe("click filter open paste press redo sort type undo");
});

test("the cursor stays with an alternative that moves to another task", () => {
  const editor = at(0, 0, START, "alternatives");
  editor.press("Insert");
  for (const text of ["d", "jig", "With jig", "9"]) editor.type(text, "Tab");
  expect(data().tasks.map(({ alternatives }) => alternatives)).toEqual([
    [{ id: "x", time: 3 }],
    undefined,
    [{ id: "y", name: "blue", time: 8 }],
    [
      { id: "jig", name: "With jig", time: 9 },
      { id: "z", time: 6 },
    ],
  ]);
});

test("typing on past the last row adds rows, and overwrites none", () => {
  const editor = at(0, 1, { cycleTime: 9, tasks: [{ id: "1", time: 0 }] });
  for (const [name, time] of Object.entries({ cut: "4", bend: "3", pack: "2" })) {
    editor.type(name, "Tab");
    editor.type(time);
  }
  expect(data().tasks.map(({ id, name, time }) => `${id} ${name} ${time}`)).toEqual([
    "1 cut 4",
    "2 bend 3",
    "3 pack 2",
  ]);
});

describe("a pasted header", () => {
  test.each(["Time", "time (s)", "Duration", "Zeit", "Süre (sn)", "Stopwatch"])(
    "%s heads the filtered rows",
    (header) => {
      const editor = editorOf(LINE);
      editor.filter("weld");
      editor.click(0, 2);
      editor.paste(`${header}\r\n1\r\n2\r\n3\r\n`);
      expect(column("time")).toEqual([5, 5, 1, 5, 5, 2, 5, 5, 3]);
      expect(news()).toContain("taken for headers");
    },
  );

  test("places its columns, also those out of sight, converts its unit, and names what it leaves out", () => {
    at(1, 0).paste("Zone\tTime (min)\tCheck by\tTask\nleft\t1,5\tQA\tHang door\nrear\t20 s\t\tFit lamp");
    expect(data().tasks.slice(0, 3)).toEqual([
      LINE.tasks[0],
      { id: "T2", name: "Hang door", time: 90, zone: "left" },
      { id: "T3", name: "Fit lamp", time: 20, zone: "rear" },
    ]);
    expect(news()).toContain('Left out, for want of such a column: "Check by".');
  });

  test("with ids finds each row, adds the unknown ones, and renames none", () => {
    at(0, 0).paste("ID\tName\tTime\r\nT5\tGlue\t7\r\nX1\tTest\t8\r\n");
    expect(data().tasks).toEqual([
      ...LINE.tasks.with(4, { id: "T5", name: "Glue", time: 7 }),
      { id: "X1", name: "Test", time: 8 },
    ]);
    expect(news()).toContain("Found 1 row by ID. Added 1 row.");
  });

  test("with ids fills a new line, blank row and all", () => {
    at(0, 0, { cycleTime: 9, tasks: [{ id: "1", time: 0 }] }).paste("Task\tTime\tPredecessors\nA\t4\t\nB\t3\tA");
    expect(data().tasks).toEqual([
      { id: "A", time: 4 },
      { id: "B", time: 3, predecessors: ["A"] },
    ]);
  });

  test("with a new id adds a row, and takes over none that merely has no figures", () => {
    const line = { cycleTime: 9, resources: [{ id: "hoist" }], tasks: [{ id: "1", time: 0, resources: ["hoist"] }] };
    const editor = at(0, 0, line, "resources");
    editor.paste("ID\tCost\ndrill\t500");
    editor.open("Tasks");
    editor.paste("ID\tTime\nA\t5");
    expect(data().resources).toEqual([{ id: "hoist" }, { id: "drill", cost: 500 }]);
    expect(data().tasks).toEqual([line.tasks[0], { id: "A", time: 5 }]);
  });

  test.each(["Nr\tName", "No\tDescription", "Door line\t\n\t\nID\tName"])(
    "%j is found as in an import, and a total is left out",
    (headers) => {
      at(0, 0).paste(`${headers}\nT2\tRoof\nTotal\t`);
      expect(data().tasks).toEqual(LINE.tasks.with(1, { ...LINE.tasks[1], name: "Roof" }));
      expect(news()).toMatch(/Left out as a title or a total: ("Door line" and )?"Total"/);
    },
  );

  test("with a unit makes its times wait for the line's own", () => {
    at(0, 2, { cycleTime: 99, tasks: [{ id: "a", time: 30 }] }).paste("Time (min)\n1.5");
    expect(column("time")).toEqual(["1.5 min"]);
  });

  test("is known on the other grids, and for a model's times", () => {
    const editor = at(0, 0, { ...START, models: [{ id: "m", name: "Estate", share: 1 }] }, "resources");
    editor.paste("Price\tTool\n70\tsaw");
    editor.open("Alternatives");
    editor.paste("Alternative\tTask ID\tEstate\ny\tc\t11");
    expect(data().resources[1]).toEqual({ id: "saw", name: "blue", cost: 70 });
    expect(data().tasks[2].alternatives).toEqual([{ id: "y", name: "blue", time: 8, modelTimes: { m: 11 } }]);
  });

  test.each([
    ["Time Basic\tTime Luxe\tAmount: kg", { b: 2, H: 3 }],
    ["Time basic (s)\tLuxe (min)\tWeight (each)", { b: 2, H: 180 }],
    ["b\tH\tkg", { b: 2, H: 3 }],
  ])("%j names models and a limit, as in an import", (headers, modelTimes) => {
    const models = Object.entries({ b: "Basic", H: "Luxe" }).map(([id, name]) => ({ id, name, share: 1 }));
    at(0, 0, { ...LINE, models, limits: [{ id: "kg", name: "Weight" }] }).paste(`ID\t${headers}\nT2\t2\t3\t4`);
    expect(data().tasks[1]).toEqual({ ...LINE.tasks[1], modelTimes, amounts: { kg: 4 } });
  });

  test("that was a value after all is put back with one click", () => {
    at(0, 1).paste("Tool\nClip");
    notices.value.at(-1).offer.run();
    expect(data()).toEqual({
      ...LINE,
      tasks: LINE.tasks.map((task, row) => ({ ...task, name: ["Tool", "Clip"][row] ?? task.name })),
    });
  });

  test.each([
    ["n/a\n2", 2, "time", ["n/a", 2]],
    ["a\nt", 0, "id", ["a", "t"]],
    ["Weld\nGlue", 1, "name", ["Weld", "Glue"]],
    ["Tool\t3\nClip\t4", 1, "name", ["Tool", "Clip"]],
  ])("is not seen in %j", (text, place, field, values) => {
    at(0, place).paste(text);
    expect(column(field).slice(0, 2)).toEqual(values);
  });
});

test.each([
  ["1\n2\n3\n4", "the block has 4 rows, and the filter shows only 3"],
  ["1\t\t\tx", "runs past the last column"],
  ["ID\tTime\nT1\t1\nT1\t2", "has the ID of an earlier one"],
  ["ID\tTime\n\t1", "has no ID"],
  ["ID\tTime", "only headers"],
])("%j is refused whole", (text, reason) => {
  const editor = editorOf(LINE);
  editor.filter("weld");
  editor.click(0, 2);
  editor.paste(text);
  expect(data()).toEqual(LINE);
  expect(news()).toContain(reason);
});

describe("a pasted id", () => {
  const TENS = { cycleTime: 99, tasks: ["10", "20"].map((id) => ({ id, time: 5 })) };

  test.each([
    ["ID\tTime\n020\t7", TENS, ["10 5", "20 7"]],
    ["020\t\t7\n010\t\t8", TENS, ["20 7", "10 8"]],
    ["ID\tTime\n020\t7\n20\t8", TENS, ["10 5", "20 8", "020 7"]],
    ["010\n020", TENS, ["010 5", "020 5"]],
    ["ID\tTime\n001\t7\n002\t8", { cycleTime: 99, tasks: [{ id: "1", time: 0 }] }, ["001 7", "002 8"]],
  ])("in %j finds its task as a predecessor would, where it means one", (text, line, tasks) => {
    at(0, 0, line).paste(text);
    expect(data().tasks.map(({ id, time }) => `${id} ${time}`)).toEqual(tasks);
  });

  test("finds an alternative too", () => {
    at(0, 0, START, "alternatives").paste("Task ID\tAlternative\tTime\nC\tY\t11");
    expect(data().tasks[2].alternatives).toEqual([{ id: "y", name: "blue", time: 11 }]);
  });
});

test("an empty clipboard clears nothing", () => {
  at(0, 1).paste("");
  expect(data()).toEqual(LINE);
});

test.each([
  [
    "a\tb\r\n\tc\r\n",
    [
      ["a", "b"],
      ["", "c"],
    ],
  ],
  ["a\t\r\n\r\n", [["a", ""], [""]]],
  [
    '"two\nlines, 6"" long"\t"C" clip\r\n"as is"\t6" bolt\r\n',
    [
      ['two\nlines, 6" long', '"C" clip'],
      ['"as is"', '6" bolt'],
    ],
  ],
  ["old\rmac", [["old"], ["mac"]]],
])("the clipboard's %j is read as Excel meant it, and copies back", (text, lines) => {
  expect(blockIn(text)).toEqual(lines);
  expect(blockIn(textOfBlock(lines))).toEqual(lines);
});

test.each([
  ["resources", { resources: ["x"] }],
  ["models", { modelTimes: { x: 1 } }],
  ["limits", { amounts: { x: 1 } }],
  ["workerTypes", { workerTypes: ["x"] }],
])("deleting one of the %s says from how many tasks it was taken", (list, use) => {
  const tasks = [use, {}, { alternatives: [{ id: "a", time: 1, ...use }] }].map((own, row) => ({
    ...LINE.tasks[row],
    ...own,
  }));
  const editor = at(0, 0, { ...LINE, tasks, [list]: [{ id: "unused" }, { id: "x" }] }, list);
  editor.press("Control+Delete");
  expect(news()).toBeUndefined();
  editor.press("Control+Delete");
  expect(news()).toBe('"x" was deleted, and taken from 2 tasks.');
});
