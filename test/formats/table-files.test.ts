// A line in several files or sheets.
import { expect, test } from "vitest";
import type { ReadOptions } from "../../src/formats/read-problem.js";
import { refusalOf } from "../model/faults.js";
import { type Content, read } from "./reading.js";
import { workbookOf } from "./workbooks.js";

const LIST = "ID,Time,Tool\na,4,Jig\nb,5,\nc,6,";
const LINKED = ["a 4 @Jig", "b 5 <a", "c 6 <a"];
const withFiles = (files: Record<string, Content>): ReadOptions => ({
  fileName: "tasks.csv",
  with: Object.entries(files).map(([fileName, content]) => ({ fileName, content })),
});
const rowsOf = (text: string) => text.split("\n").map((line) => line.split(",").map((cell) => cell || null));

test.each<[string, Content]>([
  ["arcs", "From,To\na,b\na,c"],
  ["tasks and their predecessors", 'Task;Predecessors\na;-\nb;a\nc;"A"'],
  ["lists that spill into further cells", "Task,Successors\na,b,c"],
  ["a matrix with labels on top", "a,b,c\n0,1,1\n0,0,0\n0,0,0"],
  ["arcs without headers", "a,b\na,c\n-1,-1"],
  ["arcs under unknown headers", "i\tj\na\tb\na\tc"],
  ["arcs in a workbook", workbookOf({ Sheet1: rowsOf("a,b\na,c") })],
  ["a matrix", ",a,b,c\na,0,1,1\nb,0,0,0\nc,0,0,0"],
  ["a matrix of predecessors", "Task,a,b,c\na,-,,\nb,x,-,\nc,x,,-"],
  ["a matrix with signs, a title and sums", "Matrix\n,a,b,c,Total\na,0,1,1,2\nb,-1,0,0,0\nc,-1,0,0,0"],
  ["a matrix without labels", "0 1 1\n0 0 0\n0 0 0"],
  ["a matrix with a corner", "To \\ From,c,b,a\nb,0,0,1\na,0,0,0\nc,0,0,1"],
])("precedence comes from a file of %s", async (_, content) => {
  expect((await read(LIST, withFiles({ "more.csv": content }))).tasks).toEqual(LINKED);
});

test("a matrix may lack the first task's column and the last one's row", async () => {
  const { tasks } = await read(`${LIST}\nd,7,`, withFiles({ "more.csv": ",b,c,d\na,1,1,0\nb,,0,1\nc,,,0" }));
  expect(tasks).toEqual([...LINKED, "d 7 <b"]);
});

test("the files may come in any order", async () => {
  expect((await read("a,b\na,c", { with: [{ content: LIST }] })).tasks).toEqual(LINKED);
});

test("a matrix may stand beside the tasks, and gives way to a list", async () => {
  expect((await read("ID,Time,Tool,a,b,c\na,4,Jig,,x,x\nb,5,,,,\nc,6,,,,")).tasks).toEqual(LINKED);
  const sheets = {
    Tasks: rowsOf(LIST),
    Arcs: rowsOf("From,To\na,b\na,c"),
    Weights: rowsOf(",a,b,c\na,,1,1\nb,,,1\nc,,,"),
  };
  const { tasks, notes } = await read(workbookOf(sheets));
  expect(tasks).toEqual(LINKED);
  expect(notes).toContain('sheet "Weights" looks like a precedence matrix, and was not read');
});

test("a table of tasks by stations is no matrix", async () => {
  const { tasks } = await read(
    workbookOf({ Tasks: rowsOf("ID,Time\n1,4\n2,5\n3,6"), Solver: rowsOf(",1,2\n1,1,0\n2,1,0\n3,0,1") }),
  );
  expect(tasks).toEqual(["1 4", "2 5", "3 6"]);
});

test("pins, zones, names, prices, groups and settings come from files of their own", async () => {
  const { problem } = await read(LIST, {
    ...withFiles({
      "pins.csv": "Task,Station\nb,2",
      "x.csv": "ID,Description,Zone\nc,Pack,top",
      "prices.csv": "ID,Cost\nJig,80",
      "line.apart.csv": "a,c",
      "parameters.csv": "Cycle time,12",
    }),
    cycleTime: undefined,
  });
  expect(problem).toMatchObject({
    name: "tasks",
    cycleTime: 12,
    apart: [["a", "c"]],
    resources: [{ id: "Jig", cost: 80 }],
    tasks: [{ id: "a" }, { earliestStation: 2, latestStation: 2 }, { name: "Pack", zone: "top" }],
  });
});

test("a bare Station in another file is asked about, and the advice works", async () => {
  const options = withFiles({ "more.csv": "Task,Station\nb,2" });
  expect(await refusalOf(() => read(LIST, options))).toContain("--column currentStation=Station");
  const { problem } = await read(LIST, { ...options, columns: { currentStation: "Station" } });
  expect(problem.tasks[1].currentStation).toBe(2);
});

test.each<[Content, string, string?]>([
  ["b,a\nc,a", "most run against the order of the tasks"],
  [",a,b,c\na,0,1,0\nb,0,0,0\nc,0,1,0", "its direction is not known"],
  ["0,1,0,0\n0,0,1,0\n0,0,0,1\n0,0,0,0", "is a matrix of 4 rows, but there are 3 tasks"],
  ["From,To\na,z", 'more.csv, row 2, column B "To": unknown task "z"'],
  ["Task,Predecessor\nc,a\n,b", 'row 3, column A "Task": is empty'],
  ["a,b,c\nb,c", "holds nothing that can be added"],
  ["0,1\n1,2\n1,2", "names a task 0", "ID,Time\n1,4\n2,5\n3,6"],
  ["Task,WS\n1,2\n2,3", "where tasks must stay", "ID,Time\n1,4\n2,5\n3,6"],
  ["Colour,Size\nred,4", "more.csv: holds nothing that can be added"],
  ["ID,Time\nd,4\ne,5", "lists tasks and times too"],
  ["From,To\n0,1\n1,2", "names a task 0", "Name,Time\nCut,4\nSew,5\nPack,6"],
  ["Task,Zone\na,right", "differs from", "ID,Time,Zone\na,4,left"],
  ["From,To\na,b", "--with (option with): applies only to", '{ "tasks": [{ "id": "a", "time": 1 }] }'],
])("a file that does not fit is refused (%#)", async (content, cause, list = LIST) => {
  expect(await refusalOf(() => read(list, withFiles({ "more.csv": content })))).toContain(cause);
});

test.each([
  ["Zoning", ",a,b,c\na,,1,\nb,,,1\nc,,,"],
  ["Solver", ",a,b,c\na,,1,\nb,,,1\nc,,,"],
  ["Sheet2", "Task \\ Station,a,b,c\na,,1,\nb,,,1\nc,,,"],
  ["Old layout", "Operation,Machine\nb,Saw\nc,Saw"],
])("a sheet %s adds nothing to the tasks (%#)", async (name, text) => {
  expect((await read(workbookOf({ Tasks: rowsOf(LIST), [name]: rowsOf(text) }))).tasks).toEqual([
    "a 4 @Jig",
    "b 5",
    "c 6",
  ]);
});

test("another file can give tools with their prices, and lists under a header that is named", async () => {
  const files = withFiles({ "tools.csv": "Task,Tool,Cost\nb,Saw,7", "more.csv": "Task,Edeltäjä\nc,a" });
  const { tasks, problem } = await read(LIST, { ...files, columns: { predecessors: "Edeltäjä" } });
  expect(tasks).toEqual(["a 4 @Jig", "b 5 @Saw", "c 6 <a"]);
  expect(problem.resources[0]).toEqual({ id: "Saw", cost: 7 });
});
