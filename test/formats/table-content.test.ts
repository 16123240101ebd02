// Columns and rows are judged by what they hold, as well as by their headers.
import { describe, expect, test } from "vitest";
import { type ReadOptions, readProblem } from "../../src/formats/read-problem.js";
import { solve } from "../../src/index.js";
import { problemWorkbook } from "../../src/report/tables/problem-workbook.js";
import { refusalOf } from "../model/faults.js";
import { type Content, encode, LANGUAGES, read } from "./reading.js";
import { workbookOf } from "./workbooks.js";

const KETTLE = "ID,Name,Time,Predecessors\nK1,Base,12,\nK2,Element,20,K1\nK3,Switch,7,K1\nK4,Lid,9,K2\nK5,Pack,15,K4\n";
const TASKS = ["K1 12", "K2 20 <K1", "K3 7 <K1", "K4 9 <K2", "K5 15 <K4"];

describe("rows that are no tasks", () => {
  test.each([
    ["a total with an id in the series", "K6,Total,63,"],
    ["a total in words of its own", "K6,Total per kettle,63,"],
    ["a sum with an id of another kind", "WC,Everything,63,"],
    ["a sum without a name", "K6,,63,"],
    ["a sum called the work content", "K6,Work content,63,-"],
    ["unused rows of a form", ",,0,\nK6,,0,\nK7,,,"],
    ["figures below the tasks", ",Total,63,\nCycle time,,9999,\nEfficiency,,0.8,"],
  ])("%s", async (_, rows) => {
    const { tasks, notes } = await read(KETTLE + rows);
    expect(tasks).toEqual(TASKS);
    expect(notes).toContain("skipped row");
  });

  test("a total above the tasks, and subtotals without a label", async () => {
    const text = KETTLE.replace("K1,", "ALL,Kettle,63,\nK1,").replace("K4,L", ",,39,\nK4,L") + ",,24,";
    expect((await read(text)).tasks).toEqual(TASKS);
  });

  test("the summary rows of an outline", async () => {
    expect((await read("ID,Time\n1,5\n1.1,2\n1.2,3\n2,4")).tasks).toEqual(["1.1 2", "1.2 3", "2 4"]);
  });

  test("a sum that could be either is asked about, and one that is linked is a task", async () => {
    expect(await refusalOf(() => read(`${KETTLE}K6,Yhteensä,63,`))).toContain(
      "row 7: its time is the sum of all the others",
    );
    expect((await read(`${KETTLE}K6,Burn in,63,K5`)).tasks).toEqual([...TASKS, "K6 63 <K5"]);
  });

  test("words below the total are asked about", async () => {
    const text = "Name,Time\nFit base,4\nFit lid,5\nPack up,7\nTotal,16\nPieces a shift,400";
    expect(await refusalOf(() => read(text))).toContain("row 6: stands below the total");
  });

  test("every row of our own workbook is a task", async () => {
    const tasks = [1, 2, 3, 4, 5, 15, 0].map((time, at) => ({
      id: at === 5 ? "sum of all" : `${at}`,
      time,
      predecessors: [],
      resources: [],
    }));
    for (const some of [tasks, tasks.slice(0, 6)]) {
      expect((await readProblem(await problemWorkbook({ cycleTime: 20, tasks: some }))).tasks).toEqual(some);
    }
  });
});

test.each<[string, Content, string[], ReadOptions?]>([
  ["ids under an unknown header", "Slot,Name,Time,Pred\n2,Cut,4,\n1,Sew,5,\n3,Pack,6,1", ["2 4", "1 5", "3 6 <1"]],
  ["ids beside a count of rows", "No,Tag,Time,Pred\n1,x,4,\n2,y,5,x", ["x 4", "y 5 <x"]],
  [
    "rows beside figures that hold the references by chance",
    "Name,Time,Pred,Kg\nCut,4,,2\nSew,5,1,1",
    ["1 4", "2 5 <1"],
  ],
  ["a constant id", "Line no,Op no,Time\n4,10,4\n4,20,5", ["10 4", "20 5"]],
  ["one time in two units", "ID,Time (min),Duration (s)\na,0.33,20\nb,0.75,45", ["a 0.33", "b 0.75"]],
  ["one time in two unnamed units", "ID,Time,Duration\na,30,0.5\nb,45,0.75", ["a 30", "b 45"]],
  [
    "a standard time beside a mean",
    "ID,Average time,Normal time,Standard time\na,10,11,12.5\nb,20,19,22",
    ["a 12.5", "b 22"],
  ],
  ["a time with allowances", "ID,Time,Allowance time,Time with allowance\na,10,1,11\nb,20,2,22", ["a 11", "b 22"]],
  ["a takt beside the times", "ID,Takt,Work content (s)\na,60,4\nb,60,5", ["a 4", "b 5"]],
  ["work content in words", "ID,Work content,Time\na,Cut,4\nb,Sew,5", ["a 4", "b 5"]],
  ["a count of followers", "ID,Time,Number of followers\n1,4,1\n2,5,0", ["1 4", "2 5"]],
  ["precedence under a longer header", "ID,Time,Predecessors to respect\na,4,\nb,5,a", ["a 4", "b 5 <a"]],
  ["an abbreviation for manual", "ID,Time,Machine\na,4,Man.\nb,5,Press", ["a 4", "b 5 @Press"]],
  [
    "full-width digits and commas",
    "ID,Time,Pred\n1,１２．５,\n2,１：３０,なし\n3,1分5秒,１、２".replace("Time", "Time (s)"),
    ["1 12.5", "2 90", "3 65 <1 <2"],
  ],
  [
    "rows in order",
    "Operation,SAM\nCut,0.4\nSew,0.8\nPress,0.5",
    ["Cut 0.4", "Sew 0.8 <Cut", "Press 0.5 <Sew"],
    { inOrder: true },
  ],
  [
    "no headers",
    "A;Cut;4;\nB;Sew the seam;5;A",
    ["A 4", "B 5 <A"],
    { columns: { id: "A", time: "C", predecessors: "D" } },
  ],
  [
    "no headers, and spaces",
    "1  0 4\n2  1 5\n3 1,2 6",
    ["1 4", "2 5 <1", "3 6 <1 <2"],
    { columns: { id: "A", time: "C", predecessors: "B" } },
  ],
  ["bare times", "50\n42\n51", ["1 50", "2 42", "3 51"], { columns: { time: "A" } }],
])("reads %s", async (_, content, tasks, options = {}) => {
  expect((await read(content, options)).tasks).toEqual(tasks);
});

test("a constant column names nothing", async () => {
  const { problem } = await read("Line name,ID,Description,Time\nCell 2,a,Cut,4\nCell 2,b,Sew,5");
  expect(problem.tasks.map(({ name }) => name)).toEqual(["Cut", "Sew"]);
});

test.each<[Content, string, string?]>([
  ["ID,Time mean,Time std\na,30,2\nb,45,4", '--column "time=Time mean" or --column "time=Time std"'],
  ["ID,Observed time,Time PFD\na,30,33\nb,40,44", "could each be the time"],
  ["ID,Takt,Kesto\na,60,4\nb,60,9", "is the same in every row"],
  ['Name,Time,Pred,Rank\nCut,4,,3\nSew,5,,1\nHem,5,1,2\nPack,6,"1,2",9', "or count the rows"],
  ["ID,Time,Predecessors\na,4,\nb,5,z", 'unknown task "z"', "no precedence"],
  ["1 0 4\n2 1 5", 'has no row of headers, and starts with A "1", B "0", C "4"', "headers found"],
  ["From,To\n1,2", "holds precedence, and no tasks"],
  ["0,1,0\n0,0,1\n0,0,0", "holds a precedence matrix"],
  [
    workbookOf({
      Info: [["by", "us"]],
      Ops: [
        ["Task", "S", "XL"],
        [1, 30, 34],
        [2, 12, 15],
      ],
    }),
    'sheet "Ops", row 1: has no column of times',
  ],
  ["x,y\n".repeat(250_001), "more than 250,000 filled rows"],
])("refuses with a true cause (%#)", async (content, cause, untrue = "\0") => {
  const notes: string[] = [];
  const refusal = await refusalOf(() => read(content, { onNote: (note) => notes.push(note) }));
  expect(refusal).toContain(cause);
  expect([refusal, ...notes].join()).not.toContain(untrue);
});

test.each([
  ["ID,Time\na,4\nb,5", "say so with --in-order"],
  ["ID,Time,Edeltäjä\na,4,\nb,5,a", "--column predecessors=Edeltäjä"],
  ["ID,Time,Side\na,4,front", 'column C "Side" looks like a rule, and was not read'],
  ["ID,Time,Skill level\na,4,2", "any worker may do any task"],
  ["ID,Time,Operators\na,4,2", "each task is done by one worker"],
])("notes what was not read (%#)", async (content, note) => {
  expect((await read(content)).notes).toContain(note);
});

describe("several products in one table", () => {
  const STACKED = "Model,Op,Time,Pred\nMug,1,4,\nMug,2,5,1\nJug,1,6,\nJug,2,7,\nJug,3,8,2";

  test.each([
    [STACKED, "Model"],
    [STACKED.replace("Model", "Tuote"), "Tuote"],
    [STACKED.replace(/\n\w+(,[23])/g, "\n$1"), "Model"],
  ])("are refused, and the advice gives one (%#)", async (text, header) => {
    expect(await refusalOf(() => read(text))).toContain(`choose one with --only ${header}=Mug`);
    expect((await read(text, { only: { [header]: "jug" } })).tasks).toEqual(["1 6", "2 7", "3 8 <2"]);
  });

  test("rows for every product go with each, and all can be taken on purpose", async () => {
    const text = 'ID,Time,Variant\na,1,all\nb,2,S\nc,3,L\nd,4,"S, L"\ne,5,';
    expect((await read(text, { only: { Variant: "L" } })).tasks).toEqual(["a 1", "c 3", "d 4", "e 5"]);
    expect((await read(text, { only: { Variant: "*" } })).tasks).toHaveLength(5);
    expect(await refusalOf(() => read(text, { only: { Variant: "M" } }))).toContain('no row has "M" under "Variant"');
  });

  test("the choice holds on other sheets", async () => {
    const tasks = "Product,ID,Time\nMug,m1,4\nMug,m2,5\nJug,j1,6\nJug,j2,7";
    for (const content of ["From,To\nm1,m2\nj1,j2", "Product,From,To\nMug,j2,j1\nJug,j1,j2"]) {
      expect((await read(tasks, { only: { Product: "Jug" }, with: [{ content }] })).tasks).toEqual([
        "j1 6",
        "j2 7 <j1",
      ]);
    }
    const across = { only: { Product: "Jug" }, with: [{ content: "From,To\nm1,j2" }] };
    expect(await refusalOf(() => read(tasks, across))).toContain('task "m1" is in a row that was left out');
  });
});

describe.each(Object.entries(LANGUAGES))("%s", (_, [id, name, time, predecessors, total, encoding]) => {
  const text = `${id};${name};${time};${predecessors}\n1;a;4;\n2;b;5;1\n${total};;9;`;

  test.each([
    ["UTF-8", text],
    [encoding, encode(text, encoding)],
  ])("is read from %s", async (_, content) => {
    const { problem, tasks } = await read(content);
    expect(tasks).toEqual(["1 4", "2 5 <1"]);
    expect(problem).toMatchObject({ timeUnit: "s", tasks: [{ name: "a" }, { name: "b" }] });
  });
});

test.each([
  ["windows-1250", "Założyć pokrywę,Sprawdzić śruby"],
  ["windows-1251", "Сборка корпуса,Проверка крышки"],
  ["windows-1252", "Tür öffnen,Côté gauche à 5 €"],
  ["shift_jis", "ふたを取り付ける,ねじを締める"],
  ["gb18030", "安装上面的盖子,检查是不是有问题"],
  ["euc-kr", "뚜껑을 조립한다,나사를 조인다"],
])("names in %s are read under English headers", async (encoding, names) => {
  const text = `ID,Time,Name\n${names
    .split(",")
    .map((name, at) => `${at},4,${name}`)
    .join("\n")}`;
  const { problem, notes } = await read(encode(text, encoding));
  expect(problem.tasks.map(({ name }) => name).join()).toBe(names);
  expect(notes).toContain(encoding);
});

describe("settings", () => {
  const Tasks = [
    ["ID", "Time (s)"],
    [1, 4],
  ];

  test.each([
    [
      [
        ["Setting", "Value", "Remark"],
        ["Cycle time", 60, "takt"],
        ["Max stations", null, "optional"],
        ["Station cost", 5, "Max moves: 3"],
      ],
    ],
    [
      [
        ["Cycle time", 60, "station cost"],
        ["Max stations", null, "leave blank"],
        ["Station cost", 5, "Name: per year"],
      ],
    ],
    [
      [
        ["Cycle time", "min", 1],
        ["Station cost", null, 5],
      ],
    ],
    [
      [
        ["cycle_time", "station_cost"],
        [60, 5],
      ],
    ],
  ])("are told from the remarks beside them (%#)", async (Line) => {
    const { tasks, ...settings } = await readProblem(workbookOf({ Line, Tasks }));
    expect(settings).toEqual({ version: 1, timeUnit: "s", cycleTime: 60, stationCost: 5 });
    expect(tasks).toHaveLength(1);
  });

  test("are not found among the headers of a stopwatch sheet", async () => {
    const Study = [
      [null, "1st", "Mean cycle", "Spread"],
      ["Screw", 5, 6, 2],
      ["Glue", 3, 4, 2],
    ];
    expect(await refusalOf(() => readProblem(workbookOf({ Tasks, Study })))).toContain("is missing from the file");
  });
});

describe("units", () => {
  test.each([
    ["Time (min)", ["0:40", "0:10", "0:10"], 1, 1],
    ["Time (min)", ["20 s", "20 s", "21 s"], 1, 2],
    ["Time (h)", ["0:10", "0:10", "0:40"], 1, 1],
    ["Time (min)", ["0:40", "0:40", "0"], "1:20", 1],
    ["Time (min)", ["0.333334", "0.333333", "0"], "40 s", 2],
    ["Time (s)", ["100", "200", "0"], "5 min", 1],
    ["SAM", ["0.5", "1", "0"], "1:30", 1],
  ])("%s: %j in a cycle of %s need %i stations", async (header, times, cycleTime, stations) => {
    const { problem } = await read(`ID,${header}\n${times.map((time, at) => `${at},${time}`).join("\n")}`, {
      cycleTime,
    });
    expect(await solve(problem, { threads: 1 })).toMatchObject({ status: "optimal", cost: stations });
  });

  test("a cycle time with a unit needs that of the tasks", async () => {
    const json = (timeUnit?: string) => JSON.stringify({ timeUnit, tasks: [{ id: "a", time: 1 }] });
    expect((await readProblem(json("minutes"), { cycleTime: "90 s" })).cycleTime).toBe(1.5);
    expect(await refusalOf(() => readProblem(json(), { cycleTime: "90 s" }))).toContain(
      "the unit of the tasks' times is not known",
    );
    expect(await refusalOf(() => readProblem(json("s"), { cycleTime: "5 days" }))).toContain("expected a time");
  });
});

describe("look-alikes", () => {
  const work = async (text: string) => (await read(text.replaceAll(" / ", "\n"))).problem.tasks.map(({ time }) => time);

  test.each<[string, number[]]>([
    ["Operation,Time / Cut,10 / Sew,12 / Iron,20 / Output,8", [10, 12, 20, 8]],
    ["ID,Name,Time,Remark / 1,Load,9, / 2,Fit,9, / 3,Screw,18,4 screws in total / 4,Pack,8,", [9, 9, 18, 8]],
    ["No,Name,Time / 1,Load,9 / 2,Fit,9 / Rework,Inspect,18 / 3,Pack,8 / 4,Ship,7", [9, 9, 18, 8, 7]],
    ["ID,Name,Time,Machine / 1,Cut,4,Saw / 2,Sew,5,Lock / 3,Total,9,2", [4, 5]],
    ["No,Name,SMV / A,Front,9 / 1,Cut,4 / 2,Sew,5 / B,Back,7 / 3,Hem,7 / ,Total,16", [4, 5, 7]],
    ["No,Name,Time / 1,Cut,4 / 2,Sew,5 / 3,Total,9 / 4,Total incl. breaks,11 / 5,Takt time,20", [4, 5]],
    ["No,Time,Cycle time / 1,10,10 / 2,10,20 / 3,10,30", [10, 10, 10]],
    ["No,Observed time,Normal time,Standard / 1,10,11,12.5 / 2,20,20,23", [12.5, 23]],
    ["No,Time,Standard / 1,10,9001 / 2,20,9001", [10, 20]],
    ["No,Time 1,Time 2,Average / 1,10,12,11 / 2,5,7,6", [11, 6]],
    ["No,Time (s),SMV / 1,20,0.33 / 2,40,0.67", [20, 40]],
    ["No,Time (s),, / ,Observed,Normal,Standard / 1,10,11,12.5 / 2,20,20,23", [12.5, 23]],
    ["No,Time,Machine,Model / 1,4,Lock,L8 / 2,5,Saw,S1 / 3,6,Lock,L8", [4, 5, 6]],
  ])("%s", async (text, times) => {
    expect(await work(text)).toEqual(times);
  });

  test.each([
    ["Task,Time, / ,min,sec / 1,1,30 / 2,0,45", "two parts of each time"],
    ["Task,Time,Qty,Total time / 1,5,4,20 / 2,3,1,3", "could each be the time"],
    ["Part number,Op,Time / P1,10,10 / P2,10,5 / P1,20,12 / P2,20,7", "several products"],
    ["Product family,Name,Time / Fan,Cut,4 / Fan,Sew,5 / Jug,Pack,6", "several products"],
    [
      "Name,Time / Front,9 / Cut,4 / Sew,5 / Back,7 / Hem,7 / Total,16",
      "gives a total of 16, but the rows that were read as tasks take 32",
    ],
    ["Task,Time (min) / 1,0:40 / 2,166:40:00", "use a cycle time of at least 600000 s"],
  ])("%s is refused", async (text, cause) => {
    expect(await refusalOf(() => work(text))).toContain(cause);
  });

  test.each(["Predecessor count", "Previous station", "No. of predecessors"])("%s is no precedence", async (header) => {
    expect((await read(`Task,Time,${header}\n1,4,0\n2,5,1\n3,6,1`)).tasks).toEqual(["1 4", "2 5", "3 6"]);
  });

  test("a list goes on in columns without a header", async () => {
    expect((await read("Task,Time,Predecessors,\n1,4,,\n2,5,1,\n3,6,1,2")).tasks.at(-1)).toBe("3 6 <1 <2");
  });

  test("a blank to the right of the tasks goes with every product", async () => {
    const { tasks } = await read("Task,Time,Model\n1,4,S\n2,5,\n3,6,L\n4,7,", { only: { Model: "L" } });
    expect(tasks).toEqual(["2 5", "3 6", "4 7"]);
  });
});

describe("times that name no unit", () => {
  test.each([
    ["Takt time (s),60\nID,Time\na,20", { timeUnit: "s", cycleTime: 60 }],
    ["Cycle time: 2 min\nID,Time\na,1.5", { timeUnit: "min", cycleTime: 2 }],
    ["Cycle time,60\nID,Time,Std dev (s)\na,20,2", { timeUnit: "s", cycleTime: 60 }],
    ["Cycle time (min),2\nID,Time,Std dev (s)\na,1,6", { timeUnit: "min", tasks: [{ time: 1, stdDev: 0.1 }] }],
  ])("take the one that the note gives: %j", async (table, expected) => {
    const { problem, notes } = await read(table, { cycleTime: undefined });
    expect(problem).toMatchObject(expected);
    expect(notes.match(/taken to be in \w+/g)).toEqual([`taken to be in ${expected.timeUnit}`]);
  });

  test("let an option be converted to that unit", async () => {
    const { problem } = await read("Takt time (s),60\nID,Time\na,20", { cycleTime: "1.5 min" });
    expect(problem.cycleTime).toBe(90);
  });
});
