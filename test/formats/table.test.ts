import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { type ReadOptions, readProblem } from "../../src/formats/read-problem.js";
import type { TableLayout } from "../../src/formats/table-options.js";
import { refusalOf } from "../model/faults.js";
import { type Content, read } from "./reading.js";
import { clock, date, error, workbookOf, zipped } from "./workbooks.js";

const TASKS = ["1 4 @Jig", "2 2.5 <1", "3 6 <1 <2"];
const HEADERS = ["ID", "Time", "Predecessors", "Tool"];
const ROWS = [HEADERS, [1, 4, null, "Jig"], [2, 2.5, 1], [3, 6, "1, 2"]];
const UNLINKED = [
  ["ID", "Time", "Tool"],
  [1, 4, "Jig"],
  [2, 2.5],
  [3, 6],
];
const CSV = 'id,time,predecessors,tool\n1,4,,Jig\n2,2.5,1,\n3,6,"1,2",\n';
const under = (headers: string) => `${headers}\n1;4;-;Jig\n2;2,5;1;-\n3;6;1,2;-\n`;
const withThird = (...cells: Parameters<typeof workbookOf>[0][string][number]) =>
  workbookOf({ Tasks: [...ROWS.slice(0, 3), [3, ...cells]] });

describe("one line, saved in many ways", () => {
  test.each<[string, Content]>([
    ["commas", CSV],
    ["spaces after commas", CSV.replace(/,(?!2")/g, ", ")],
    ["a declared separator", `sep=;\n${under("id;time;pred;tool")}`],
    ["UTF-16 with tabs", Buffer.from(`\uFEFF${under("id;time;pred;tool").replaceAll(";", "\t")}`, "utf16le")],
    ["Turkish", Buffer.from(under("\xdd\xfe No;S\xfcresi (sn);\xd6nc\xfcller;Ekipman"), "latin1")],
    ["German", Buffer.from(under("Vorgangsnummer;Dauer in s;Vorgänger;Werkzeuge").replaceAll("-", "\x96"), "latin1")],
    ["French", under("N°;Durée;Antériorités;Outillage")],
    ["Spanish", under("Tarea;Tiempo estándar;Predecesoras inmediatas;Máquina")],
    ["Portuguese", under("Operação;Duração;Precedências;Ferramentas")],
    ["a cycle time column", under("Op #;Cycle Time;Predecessor(s);M/C")],
    ["successors", "Task\tTime\tSuccessors\tTool\n1\t4\t2 3\tJig\n2\t2.5\t3\tnone\n3\t6\tN/A\tmanual"],
    ["numbered columns", "id,time,pred 1,pred 2,tool\n1,4,,,Jig\n2,2.5,01,,\n3,6,1.0,2,"],
    ["brackets", "id;time;pred;tool\n1;4;[];['Jig']\n2;2.5;[1];[]\n3;6;[1, 2];[]"],
    ["no id column", "Operation;Time;Pred;Tool\nCut;4;0;Jig\nSew;2,5;1;\nPress;6;1 and 2;"],
    ["headers on row 11", `Line 4;;;\n${"\n".repeat(8)}Name;A. Smith;;\n${under("id;time;pred;tool")}`],
    ["totals and signatures", `${CSV}\nTotal,12.5,,\nEfficiency,0.8,,\n\nPrepared by,,Approved by,\n`],
    ["an unlabelled sum", `${CSV},12.5,,`],
    ["sections and a repeated header", CSV.replace("\n2,", "\nBack panel,,,\nid,time,predecessors,tool\n\n2,")],
    ["a hidden sheet", workbookOf({ ".Old": [HEADERS, [9, 9]], New: ROWS })],
    [
      "errors in unused columns",
      workbookOf({ Tasks: [[...HEADERS, "Share"], [...ROWS[1], error("#REF!")], ...ROWS.slice(2)] }),
    ],
    ["a list stored as a number", withThird(6, 1.2)],
    [
      "a sheet of arcs",
      workbookOf({
        Tasks: UNLINKED,
        Arcs: [
          ["From", "To"],
          [1, "2, 3"],
          [2, 3],
        ],
      }),
    ],
    ["arcs in one cell", workbookOf({ Tasks: UNLINKED, Arcs: [["Arcs"], ["1;2"], ["1;3"], ["2;3"]] })],
    [
      "arcs without headers",
      workbookOf({
        Tasks: UNLINKED,
        Precedence: [
          [1, 2],
          [1, 3],
          [2, 3],
        ],
      }),
    ],
  ])("%s", async (_, content) => {
    expect((await read(content)).tasks).toEqual(TASKS);
  });
});

test.each<[string, Content, string[]]>([
  ["gaps, forward references and zero", "id,time,pred\n10,.19,40\n40,0,", ["10 0.19 <40", "40 0"]],
  [
    "case and spaces in ids",
    "id,time,pred,tool\n OP 1 ,1,,Big jig\nb,2,op1,BIG  JIG",
    ["OP 1 1 @Big jig", "b 2 <OP 1 @Big jig"],
  ],
  [
    "ids with spaces",
    "task;time;pred\nCut it;1;\nSew it;2;\nEnd;3;Cut it, Sew it",
    ["Cut it 1", "Sew it 2", "End 3 <Cut it <Sew it"],
  ],
  ["a task 0", "id,time,pred\n0,1,\n1,2,0", ["0 1", "1 2 <0"]],
  ["the id that is referred to", "no,code,time,pred\n1,A,1,\n2,B,2,A", ["A 1", "B 2 <A"]],
  [
    "literals",
    workbookOf({ T: [HEADERS, ['"a, b"', 1], ['"Total"', 2, null, '"none"'], ["c", 3, '"a, b", "Total"']] }),
    ["a, b 1", "Total 2 @none", "c 3 <a, b <Total"],
  ],
  ["clock times as text", "id,time\n1,1:30\n2,0:00:22.5", ["1 90", "2 22.5"]],
  ["clock times in minutes", "id,time (min)\n1,1:30\n2,30 s", ["1 1.5", "2 0.5"]],
  ["clock times as cells", workbookOf({ T: [HEADERS, [1, clock(0.7)], [2, clock(61.1)]] }), ["1 0.7", "2 61.1"]],
  ["decimals that others explain", "id;time\n1;1,234\n2;0,5", ["1 1.234", "2 0.5"]],
  ["thousands that others explain", "id;time\n1;1.234\n2;0,5", ["1 1234", "2 0.5"]],
  [
    "merged cells",
    workbookOf({ T: [HEADERS, [1, 1, null, "Jig"], [2, 2]] }, (xml) =>
      xml.replace("</worksheet>", '<mergeCells><mergeCell ref="D2:D3"/></mergeCells>$&'),
    ),
    ["1 1 @Jig", "2 2 @Jig"],
  ],
])("reads %s", async (_, content, tasks) => {
  expect((await read(content)).tasks).toEqual(tasks);
});

describe("settings and prices", () => {
  const timed = (header: string) => [
    ["ID", header],
    [1, 4],
  ];

  test("come from their sheets", async () => {
    const Line = [
      ["Name", "Door"],
      ["Taktzeit", clock(70)],
      ["Workers per station", 2],
      ["Station cost", "1.200,50 €"],
    ];
    const Tools = [
      ["ID", "Name", "Price"],
      ["J1", "Jig", 80],
    ];
    const content = workbookOf({
      Line,
      Tasks: [
        ["ID", "Time (s)", "Tool"],
        [1, 4, "jig"],
      ],
      Tools,
    });
    expect(await readProblem(content)).toEqual({
      version: 1,
      name: "Door",
      timeUnit: "s",
      cycleTime: 70,
      maxWorkersPerStation: 2,
      stationCost: 1200.5,
      resources: [{ id: "J1", name: "Jig", cost: 80 }],
      tasks: [{ id: "1", time: 4, predecessors: [], resources: ["J1"] }],
    });
  });

  test("come from a title block and a second file", async () => {
    const { problem, notes } = await read(`Cycle time,12\n${CSV}`, {
      cycleTime: undefined,
      prices: "Tool;Cost\nJIG;7,5",
    });
    expect(problem).toMatchObject({ cycleTime: 12, resources: [{ id: "JIG", cost: 7.5 }] });
    expect(notes).not.toContain("no price");
  });

  test("a cycle time is put in the tasks' unit", async () => {
    const content = workbookOf({ Line: [["Cycle time (min)", 1.5]], Tasks: timed("Time (s)") });
    expect((await readProblem(content)).cycleTime).toBe(90);
  });

  test("a clock cycle time needs that unit, or an option in its place", async () => {
    const content = workbookOf({ Line: [["Cycle time", "1:10"]], Tasks: timed("Time") });
    expect(await refusalOf(() => readProblem(content))).toContain('sheet "Line", row 1, column B: is a clock time');
    expect((await readProblem(content, { cycleTime: 70 })).cycleTime).toBe(70);
  });
});

describe("choices", () => {
  test("of sheet and columns settle what headers cannot", async () => {
    const Foreign = [["Tehtävä", "Kesto", "Edeltäjä", "Työkalu"], ...ROWS.slice(1)];
    const columns = { id: "tehtava", time: "Kesto", predecessors: "C", resources: ["Työkalu"] };
    expect((await read(workbookOf({ Other: ROWS.slice(0, 2), Foreign }), { sheet: "foreign", columns })).tasks).toEqual(
      TASKS,
    );
  });

  test("are reported, even before a refusal", async () => {
    let layout: TableLayout | undefined;
    const content = workbookOf({
      ".Old": ROWS,
      New: [
        ["ID", "Time", "Duration"],
        [1, 2, 3],
      ],
    });
    await refusalOf(() => read(content, { onLayout: (reported) => (layout = reported) }));
    expect(layout).toEqual({
      sheets: [
        { name: ".Old", isHidden: true },
        { name: "New", isHidden: false, role: "tasks" },
      ],
      headerRow: 1,
      columns: [
        { letter: "A", header: "ID", fields: ["id"] },
        { letter: "B", header: "Time", fields: [] },
        { letter: "C", header: "Duration", fields: [] },
      ],
    });
  });
});

test.each<[Content, string]>([
  ["id,time,colour\n1,2,red", 'Columns: A "id" as id, B "time" as time. Not used: C "colour".'],
  ["id,time\n1,2\n2,2", "gives no precedence"],
  [CSV, 'no price, and count as free: "Jig"'],
  [`${CSV}Total,12.5`, 'skipped row 5 "Total"'],
  ["id,time,tool\n1,2,Jig/Saw", '"Jig/Saw" was taken for one resource'],
  [withThird(6, 1.2), "the number 1.2 was read as the tasks 1 and 2"],
  [workbookOf({ T: [HEADERS, [1, clock(5400)]] }), "takes 1:30 for hours and minutes"],
])("notes what deserves a look (%#)", async (content, expected) => {
  expect((await read(content)).notes).toContain(expected);
});

test("refuses a workbook that unpacks to too much, whatever size it states", async () => {
  const bytes = Buffer.from(zipSync({ "xl/workbook.xml": new Uint8Array(201 * 2 ** 20) }, { level: 1 }));
  expect(await refusalOf(() => read(bytes))).toContain("unpacks to more than the limit of 200 MB");
  bytes.writeUInt32LE(1000, bytes.lastIndexOf("PK\x01\x02") + 24);
  expect(await refusalOf(() => read(bytes))).toContain("unpacks to more than the limit of 200 MB");
});

test.each<[Content, string, ReadOptions?]>([
  [withThird(null, 1), 'sheet "Tasks", row 4, column B "Time" (task "3"): is empty'],
  [withThird(-1), 'row 4, column B "Time" (task "3"): is -1'],
  [withThird(6, "1, 66"), 'row 4, column C "Predecessors" (task "3"): unknown task "66"'],
  [withThird(6, 3), 'row 4, column C "Predecessors" (task "3"): precedence loop 3 → 3'],
  [withThird(6, error("#REF!")), "shows #REF! in place of a value"],
  [withThird(6, { attributes: "", xml: "<f>A2</f>" }), "recalculate the formula"],
  [withThird(6, date(45293)), "made a number or a date of a list"],
  [withThird(date(45293)), "is the date 2024-01-02"],
  [workbookOf({ T: [HEADERS, [1, 1], [2, 1], [20, 1], [3, 1, 1.2]] }), 'unknown task "1.2"'],
  [`${CSV}2,1,,`, 'row 5, column A "id" (task "2"): duplicate id: row 3'],
  [`${CSV}4,,,`, 'row 5, column B "time" (task "4"): is empty'],
  [CSV.replaceAll('"', ""), "row 4: has 5 cells, but the header row has 4"],
  [CSV.replace('2"', "2"), "row 4: has a cell that opens with a quote"],
  ["id;time\n1;1.234", "write 1234 for thousands, or 1.2340 for decimals"],
  ["id,time,duration\n1,2,3", "--column time=time or --column time=duration"],
  ["no,id,time,pred\n1,2,1,\n2,1,1,\n3,3,1,1", "--column id=no or --column id=id"],
  ["Tehtävä,Kesto\n1,2", 'A "Tehtävä", B "Kesto"; if one of them holds the tasks\' times, name it with --column'],
  ["Operation,Description,Machine\n10,Cut,Saw", "has no column of times"],
  ["1,Cut,4\n2,Sew,5", "has no row of headers"],
  [workbookOf({ Shirt: ROWS, Coat: ROWS }), 'has tasks on the sheets "Shirt", "Coat"; choose one with --sheet'],
  [workbookOf({ Shirt: ROWS }), 'there is no sheet "Hat"; use one of "Shirt"', { sheet: "Hat" }],
  [CSV, 'has no column "Takt"', { columns: { time: "Takt" } }],
  [
    CSV,
    'prices.csv, row 2, column B "Cost" (resource "Jig"): expected a number',
    { prices: "Tool,Cost\nJig,ask", pricesFileName: "prices.csv" },
  ],
  ['{ "tasks": [] }', "--sheet (option sheet): applies only to", { sheet: "A" }],
  [Buffer.from("d0cf11e0a1b11ae1", "hex"), "is an old .xls workbook"],
  [CSV + "x,".repeat(20_000), "row 5: is too long for a row of a table"],
  ["%PDF-1.7\n", "is a PDF"],
  [zipped({ "content.xml": "" }), "is not an .xlsx workbook"],
  [workbookOf({ Tasks: ROWS }).slice(0, 300), "is a damaged or incomplete workbook"],
  [Buffer.from("id,name,time\n1,\x81\xff\x98\xff\xc4\xc4,4", "latin1"), "an encoding that cannot be told"],
  [
    Buffer.from([...Buffer.from("id,name,time\n1,Tür öffnen"), 0xff, ...Buffer.from(",4")]),
    "damaged character on line 2",
  ],
  [workbookOf({ T: Array(1300).fill([1]) }, (xml) => xml.replaceAll('"A', '"XFD')), "very far down and to the right"],
])("refuses with place and cure (%#)", async (content, expected, options = {}) => {
  expect(await refusalOf(() => read(content, options))).toContain(expected);
});
