import { describe, expect, test } from "vitest";
import { read } from "./reading.js";
import { workbookOf } from "./workbooks.js";

const file = (fileName: string, content: string) => ({ with: [{ fileName, content }] });
const waysOf = (task) =>
  [task, ...(task.alternatives ?? [])].map(({ time, workerTypes }) => `${time} ${workerTypes ?? "any"}`);
const TASKS = "Task,Time,Predecessors\n1,10,\n2,20,1\n3,30,1";

describe("a column of sides", () => {
  test.each([
    ["Side", "L", "R", "E"],
    ["Direction", "left", "Right side", "both"],
    ["Taraf", "Sol", "SAĞ", ""],
    ["Seite", "links", "rechts", "-"],
    ["Côté", "G", "D", ""],
    ["Lado", "E", "D", "ambos"],
    ["Сторона", "лево", "право", ""],
  ])("is read under %s", async (header, ...cells) => {
    const { problem, notes } = await read(
      [`Task,Time,${header}`, ...cells.map((cell, at) => `t${at},5,${cell}`)].join("\n"),
    );
    expect(problem.tasks.map(({ side }) => side)).toEqual(["left", "right", undefined]);
    expect([problem.maxWorkersPerStation, notes]).toEqual([2, expect.stringContaining("A station may have 2 workers")]);
  });

  test("that holds anything else is asked about, and is a fault once it is named", async () => {
    const table = "Task,Time,Side\n1,5,L\n2,5,front";
    expect((await read(table)).notes).toContain(
      "any worker may work on any side; if it holds left, right or either, name it with --column side=Side",
    );
    await expect(read(table, { columns: { side: "Side" } })).rejects.toThrow(/row 3.*but found "front"/);
  });

  test("is a section of an .alb file", async () => {
    const alb = (directions) => `<number of tasks>\n2\n<task times>\n1 4\n2 5\n<task directions>\n${directions}\n<end>`;
    expect((await read(alb("1 R\n2 E"))).problem).toMatchObject({
      maxWorkersPerStation: 2,
      tasks: [{ side: "right" }, { id: "2" }],
    });
    await expect(read(alb("1 R\n2 X\n3 L\n1 L"))).rejects.toThrow(
      /line 8.*L, R or E[^]*unknown task "3"[^]*second direction/,
    );
  });
});

describe("crews and trades", () => {
  test("are read from their columns", async () => {
    const { problem } = await read("Task,Time,Crew size,Trade\n1,5,2,Welder\n2,5,,Fitter/welder\n3,5,1,any");
    expect(problem).toMatchObject({ maxWorkersPerStation: 2, workerTypes: [{ id: "Welder" }, { id: "Fitter" }] });
    expect(problem.tasks.map(({ workers, workerTypes }) => [workers, workerTypes])).toEqual([
      [2, ["Welder"]],
      [undefined, ["Fitter", "Welder"]],
      [1, undefined],
    ]);
  });

  test.each([
    ["Workers", [0.7, 1.3, 1], "--column workers=Workers"],
    ["Crew", [1, 2, 3], "--column workers=Crew"],
    ["Operator", [1, 2, 2], "--column workers=Operator"],
    ["Skill", ["A", "B", "A"], "--column workerTypes=Skill"],
    ["Skill", ["High", "Low", "Low"], "--column workerTypes=Skill"],
    ["Side", ["D", "P", "D"], "--column side=Side"],
  ])("%s with %j may be something else", async (header, cells, cure) => {
    const { problem, notes } = await read(
      [`Task,Time,${header}`, ...cells.map((cell, at) => `t${at},5,${cell}`)].join("\n"),
    );
    expect(JSON.stringify(problem)).not.toMatch(/orker/);
    expect(notes).toContain(cure);
  });

  test("take their costs from a sheet, which must list them all", async () => {
    const types = file("wages.csv", "Trade,Name,Wage,Available,Max per station\nW,Welder,50,2,1\nF,Fitter,40,,");
    const { problem } = await read("Task,Time,Trade\n1,5,welder\n2,5,F", types);
    expect(problem.workerTypes).toEqual([
      { id: "W", name: "Welder", cost: 50, available: 2, maxPerStation: 1 },
      { id: "F", name: "Fitter", cost: 40 },
    ]);
    expect(problem.tasks.map(({ workerTypes }) => workerTypes)).toEqual([["W"], ["F"]]);
    await expect(read("Task,Time,Trade\n1,5,painter", types)).rejects.toThrow(
      'expected one of the worker types "W", "F", but found "painter"',
    );
  });

  test("a list of people that no task names is left alone", async () => {
    const { problem, notes } = await read(
      workbookOf({
        Tasks: [
          ["Task", "Time"],
          [1, 5],
        ],
        People: [
          ["Worker", "Cost"],
          ["Ana", 9],
        ],
      }),
    );
    expect([problem.workerTypes, notes]).toEqual([
      undefined,
      expect.stringContaining("lists workers, and was not read"),
    ]);
  });
});

describe("a skill matrix", () => {
  test("of marks gives each person the tasks that they can do", async () => {
    const { problem, notes } = await read(TASKS, file("skills.csv", "Task,Ana,Ben\n1,x,\n2,1,x"));
    expect(problem.workerTypes).toEqual([
      { id: "Ana", available: 1 },
      { id: "Ben", available: 1 },
    ]);
    expect(problem.tasks.map(waysOf)).toEqual([["10 Ana"], ["20 Ana,Ben"], ["30 any"]]);
    expect(notes).toContain('says nothing of "3"');
  });

  test("of times gives a way for each time, with or without a time of the task's own", async () => {
    const matrix = "Task,Ana,Ben,Cem\n1,12,10,12\n2,Inf,1,x\n3,-,,0:45";
    const { problem } = await read(TASKS, file("skill matrix.csv", matrix));
    expect(problem.tasks.map(waysOf)).toEqual([["10 Ben", "12 Ana,Cem"], ["20 Cem", "1 Ben"], ["45 Cem"]]);
    const alone = await read("Task,Ana,Ben\n1,12,10\n2,,7\n3,9,Inf", { fileName: "skills.csv" });
    expect(alone.problem.tasks.map(waysOf)).toEqual([["10 Ben", "12 Ana"], ["7 Ben"], ["9 Ana"]]);
  });

  test("is asked about where it could be anything, and found by a sheet of types", async () => {
    const table = "Task,Manual time,Robot time\n1,12,20\n2,8,";
    await expect(read(table)).rejects.toThrow("--column skills=HEADER");
    for (const options of [
      { columns: { skills: ["Manual time", "Robot time"] } },
      file("types.csv", "Worker type,Cost\nManual,5\nRobot,3"),
    ])
      expect((await read(table, options)).problem.tasks.map(waysOf)).toEqual([["12 Manual", "20 Robot"], ["8 Manual"]]);
  });

  test("of levels is not taken for times, and a task for nobody is a fault", async () => {
    const { problem, notes } = await read(
      workbookOf({
        Tasks: [
          ["Task", "Time"],
          [1, 50],
        ],
        Skills: [
          ["Task", "Ana", "Ben"],
          [1, 3, 4],
        ],
      }),
    );
    expect([problem.workerTypes, notes]).toEqual([undefined, expect.stringContaining("and not a level")]);
    await expect(read(TASKS, file("skills.csv", "Task,Ana,Ben\n1,x,x\n2,-,0"))).rejects.toThrow(
      /task "2".*can be done by nobody/,
    );
  });
});

test.each([
  [
    "Labour",
    [
      ["Trade", "Wage"],
      ["Cleaner", 2],
    ],
    "lists workers, and was not read",
  ],
  [
    "Materials",
    [
      ["Grade", "Cost"],
      ["Steel", "TBD"],
    ],
    "Not used",
  ],
  [
    "Alternatives",
    [
      ["ID", "Description", "Cost"],
      ["A", "buy a robot", 9],
    ],
    "other ways to do tasks",
  ],
  [
    "Skill matrix",
    [
      ["Task", "Ana", "Ben"],
      [1, 25, 100],
    ],
    "and not a level",
  ],
])("a sheet %s about something else changes nothing", async (name, rows, note) => {
  const { problem, notes } = await read(
    workbookOf({
      Ops: [
        ["Task", "Time"],
        [1, 50],
      ],
      [name]: rows,
    }),
  );
  expect([problem.workerTypes, problem.tasks.map(waysOf), notes]).toEqual([
    undefined,
    [["50 any"]],
    expect.stringContaining(note),
  ]);
});

test("a matrix of marks may repeat the times, count its marks, and use crosses for no", async () => {
  const Skills = [
    ["Task", "Time", "Ana", "Sam", "Cem", "Coverage"],
    [1, 50, "✓", "✓", "x", 2],
    [2, 9, "x", "✓", "✓", 2],
  ];
  const { problem } = await read(
    workbookOf({
      Ops: [
        ["Task", "Time"],
        [1, 50],
        [2, 9],
      ],
      Skills,
    }),
  );
  expect(problem.tasks.map(waysOf)).toEqual([["50 Ana,Sam"], ["9 Sam,Cem"]]);
});

describe("a sheet of alternatives", () => {
  const tasks = "Task,Time (min),Tool\n1,2,Jack\n2,3,";

  test("inherits what it leaves blank", async () => {
    const rows = "Task,Alternative,Time (s),Tool,Crew size\n1,powered,30,Lift,\n1,by two,60,none,2\n2,slow,240,,";
    const { problem } = await read(tasks, file("ways.csv", rows));
    expect(problem.tasks.map(({ alternatives }) => alternatives)).toEqual([
      [
        { id: "powered", time: 0.5, resources: ["Lift"] },
        { id: "by two", time: 1, resources: [], workers: 2 },
      ],
      [{ id: "slow", time: 4 }],
    ]);
  });

  test("has its faults named by row", async () => {
    const rows = "Task,Alternative,Time\n9,a,1\n1,a,1\n1,a,2\n2,b,";
    await expect(read(tasks, file("ways.csv", rows))).rejects.toThrow(
      /row 2.*unknown task "9"[^]*row 5.*missing[^]*row 4.*duplicate id/,
    );
  });
});
