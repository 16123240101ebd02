// Workbooks as the standard allows them to be written.
import { strToU8, Zip, ZipPassThrough } from "fflate";
import { expect, test } from "vitest";
import { readPlanFile } from "../../src/formats/read-plan.js";
import { refusalOf } from "../model/faults.js";
import { read } from "./reading.js";
import {
  formattedWorkbook,
  formula,
  merging,
  partsOf,
  styled,
  type TestCell,
  workbookOf,
  zipped,
} from "./workbooks.js";

const HEADERS = ["ID", "Time", "Predecessors"];
const ROWS = [HEADERS, ["a", 4], ["b", 5, "a"]];
const PARTS = partsOf({ Tasks: ROWS });
const edited = (edit: (xml: string) => string) =>
  zipped(Object.fromEntries(Object.entries(PARTS).map(([path, xml]) => [path, edit(xml)])));

/** With the sizes after the data, and nothing packed, as programs that stream write it. */
function streamed(files: Record<string, Uint8Array>): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  for (const [path, content] of Object.entries(files)) {
    const file = new ZipPassThrough(path);
    zip.add(file);
    file.push(content, true);
  }
  zip.end();
  return Buffer.concat(chunks);
}

const bytesOf = (parts: Record<string, string>) =>
  Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]));

test.each<[string, Uint8Array]>([
  ["prefixes", edited((xml) => xml.replace(/<(\/?)(?=\w)/g, "<$1x:"))],
  [
    "CDATA, entities and comments",
    edited((xml) => xml.replace(">a<", "><![CDATA[a]]><").replace(">b<", "><!-- <c/> -->&#x62;<")),
  ],
  ["no references", edited((xml) => xml.replace(/ r="\w+"/g, ""))],
  ["single quotes and line breaks", edited((xml) => xml.replaceAll('"', "'").replace(/<(c|v|is)\b/g, "\r\n  <$1"))],
  [
    "runs of text with a reading",
    edited((xml) => xml.replace("<t>Time</t>", "<r><t>Ti</t></r><r><t>me</t></r><rPh><t>x</t></rPh>")),
  ],
  ["absolute paths in another case", edited((xml) => xml.replace('Target="sheet0', 'Target="/XL/../xl/Sheet0'))],
  ["an embedded archive", streamed({ "xl/embeddings/a.docx": zipped({ "xl/sheet0.xml": "no" }), ...bytesOf(PARTS) })],
  [
    "UTF-16",
    streamed({ ...bytesOf(PARTS), "xl/sheet0.xml": Buffer.from(`\uFEFF${PARTS["xl/sheet0.xml"]}`, "utf16le") }),
  ],
])("reads %s", async (_, content) => {
  expect((await read(content)).tasks).toEqual(["a 4", "b 5 <a"]);
});

test("a changed byte is damage, even where the XML survives it", async () => {
  const bytes = Buffer.from(streamed(bytesOf(PARTS)));
  bytes.write("7", bytes.indexOf("<v>4") + 3);
  expect(await refusalOf(() => read(bytes))).toContain("is a damaged or incomplete workbook");
});

test.each([
  20,
  21,
  32,
  33,
  45,
  46,
  47,
  55,
  "[s]",
  "[mm]:ss",
  "m:ss.00",
  'm"分"s"秒"',
  "[$-F400]h:mm:ss\\ AM/PM",
  "[Red]hh:mm:ss;@",
])("the format %s shows a time", async (format) => {
  expect((await read(formattedWorkbook(format, [HEADERS, ["a", styled(90 / 86400)]]))).tasks).toEqual(["a 90"]);
});

test.each([2, 11, 44, '0.0 "days"', "0\\ \\s", "[Red]0", "#,##0.00 [$€-40C]", "General"])(
  "the format %s shows a number",
  async (format) => {
    expect((await read(formattedWorkbook(format, [HEADERS, ["a", styled(1.25)]]))).tasks).toEqual(["a 1.25"]);
  },
);

test("a unit in a format counts", async () => {
  const content = formattedWorkbook('0.0 "min"', [
    ["ID", "Time (s)"],
    ["a", styled(1.5)],
  ]);
  expect((await read(content)).tasks).toEqual(["a 90"]);
});

test.each(["00:01:30", "T00:01:30.000Z", "1899-12-31T00:01:30", "PT1M30S"])("%s is an ISO time", async (text) => {
  expect(
    (await read(workbookOf({ T: [HEADERS, ["a", { attributes: 't="d"', xml: `<v>${text}</v>` }]] }))).tasks,
  ).toEqual(["a 90"]);
});

test.each<[string | number, TestCell[][], string[]]>([
  [
    2,
    [
      ["1.1", 1],
      ["1.10", 2],
      ["2", 3, styled(1.1)],
    ],
    ["1.1 1", "1.10 2", "2 3 <1.10"],
  ],
  [
    2,
    [
      [1.1, 1],
      [styled(1.1), 2],
    ],
    ["1.1 1", "1.10 2"],
  ],
  [
    '"OP"000',
    [
      [styled(10), 1],
      [styled(20), 2, "OP010"],
      [styled(30), 3, 20],
    ],
    ["OP010 1", "OP020 2 <OP010", "OP030 3 <OP020"],
  ],
  [
    "0.0",
    [
      [styled(1.25), 1],
      [styled(1.26), 2],
    ],
    ["1.25 1", "1.26 2"],
  ],
  [
    2,
    [
      [1, 1],
      [2, 2, styled(1)],
    ],
    ["1 1", "2 2 <1"],
  ],
])("ids are as the format %s shows them (%#)", async (format, rows, tasks) => {
  expect((await read(formattedWorkbook(format, [HEADERS, ...rows]))).tasks).toEqual(tasks);
});

test("merged cells count for each of their rows, on every sheet", async () => {
  const parts = partsOf({
    Tasks: [
      ["ID", "Time", "Tool"],
      ["a", 1, "Jig"],
      [null, null, "Saw"],
      ["b", 2],
      ["c", 3],
    ],
    Arcs: [
      ["Task", "Predecessor"],
      ["c", "a"],
      [null, "b"],
    ],
    Apart: [
      ["Group", "Task"],
      ["G", "a"],
      [null, "b"],
    ],
    Prices: [["Resource", "Cost"], ["Jig", 7], ["Saw"]],
  });
  [["A2:A3", "B2:B3"], ["A2:A3"], ["A2:A3"], ["B2:B3"]].forEach((ranges, at) => {
    parts[`xl/sheet${at}.xml`] = merging(...ranges)(parts[`xl/sheet${at}.xml`]);
  });
  const { problem, tasks } = await read(zipped(parts));
  expect(tasks).toEqual(["a 1 @Jig @Saw", "b 2", "c 3 <a <b"]);
  expect(problem).toMatchObject({ apart: [["a", "b"]], resources: [{ cost: 7 }, { cost: 7 }] });
});

const awaitingCalculation = (rows: TestCell[][]) => {
  const parts = partsOf({ T: [HEADERS, ...rows] });
  return zipped({
    ...parts,
    "xl/workbook.xml": parts["xl/workbook.xml"].replace("</sheets>", '$&<calcPr fullCalcOnLoad="1"/>'),
  });
};

test("a formula that does come to 0 is a value", async () => {
  expect(
    (
      await read(
        awaitingCalculation([
          ["a", formula(0)],
          ["b", formula(5)],
        ]),
      )
    ).tasks,
  ).toEqual(["a 0", "b 5"]);
});

test.each<[Uint8Array, string]>([
  [
    awaitingCalculation([
      ["a", formula(0)],
      ["b", 5],
    ]),
    "never calculated",
  ],
  [workbookOf({ T: [HEADERS, ...["a", "b", "c"].map((id) => [id, formula(0)])] }), "never calculated"],
  [workbookOf({ T: [...ROWS, ["c", 1, { attributes: 't="str"', xml: "<f>A2</f>" }]] }), "never calculated"],
  [
    workbookOf({
      T: ROWS,
      Arcs: [
        ["From", "To"],
        [formula(), "b"],
      ],
    }),
    "never calculated",
  ],
  [workbookOf({ T: [HEADERS, ["a", 4], ["b"]] }, merging("B2:B3")), "shares its time with the row above"],
  [formattedWorkbook(45, [HEADERS, ["a", styled(45)]]), "stores whole days too"],
  [formattedWorkbook("d-mmm", [HEADERS, ["a", styled(45)]]), "is the date"],
])("a cell that only seems to have a value is refused (%#)", async (content, cause) => {
  expect(await refusalOf(() => read(content))).toContain(cause);
});

const hiding =
  (rows: readonly number[], columns = "") =>
  (xml: string) =>
    rows
      .reduce((text, row) => text.replace(`<row r="${row}"`, '$& hidden="1"'), xml)
      .replace("<sheetData>", `<cols>${columns}</cols>$&`);
const hiddenNotes = (notes: string) => notes.split("\n").filter((note) => /hidden (row|column)|is hidden/.test(note));

test("hidden rows and columns are read, and those that count are listed", async () => {
  const rows = [[...HEADERS, "Colour"], ["a", 4, null, "red"], [], ["b", 5, "a"], ["c", 6]];
  const workbook = workbookOf({ Tasks: rows }, hiding([2, 3, 5], '<col min="3" max="16384" hidden="true"/>'));
  const { tasks, notes } = await read(workbook);
  expect(tasks).toEqual(["a 4", "b 5 <a", "c 6"]);
  expect(hiddenNotes(notes)).toEqual([
    'sheet "Tasks": 2 hidden rows were read (2, 5). Delete any row that should not count.',
    'sheet "Tasks": 1 hidden column was read (C). Delete any column that should not count.',
  ]);
});

const PRICES = [
  ["Resource", "Cost"],
  ["hoist", 5],
];

test.each([
  ["a column of no width", workbookOf({ Tasks: ROWS }, hiding([], '<col min="2" max="2" width="0"/>')), {}, "(B)"],
  ["a row of another sheet", workbookOf({ Prices: PRICES, Tasks: ROWS }, hiding([2])), {}, '"Prices": 1 hidden row'],
  ["a row of a price list", workbookOf({ Tasks: ROWS }), { prices: workbookOf({ PRICES }, hiding([2])) }, "(2)"],
  ["the only sheet", workbookOf({ ".Tasks": ROWS }), {}, 'sheet ".Tasks" is hidden, and was read'],
])("%s gets a note if it is hidden", async (_, workbook, options, expected) => {
  expect(hiddenNotes((await read(workbook, options)).notes)).toEqual([expect.stringContaining(expected)]);
});

test("hidden rows that are not read get no note", async () => {
  const rows = [
    ["Product", "ID", "Time"],
    ["Fan", "a", 4],
    ["Lamp", "a", 5],
  ];
  const { notes } = await read(workbookOf({ Tasks: rows }, hiding([3])), { only: { Product: "Fan" } });
  expect(hiddenNotes(notes)).toEqual([]);
});

test("a plan's hidden rows get a note too", async () => {
  const rows = [
    ["Station", "Worker", "Task", "Start"],
    [1, 1, "a", 0],
  ];
  const problem = { cycleTime: 9, tasks: [{ id: "a", time: 4 }] };
  const { notes } = await readPlanFile(workbookOf({ Plan: rows }, hiding([2])), problem);
  expect(notes).toContainEqual(expect.stringContaining("1 hidden row was read (2)"));
});
