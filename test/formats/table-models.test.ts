import { describe, expect, test } from "vitest";
import { read } from "./reading.js";
import { workbookOf } from "./workbooks.js";

const PER_MODEL = "Task,LX-2,LX-5,Predecessors\n1,34,36,\n2,,14,1\n3,31,-,2";
const MARKED = "Task,Time,Sedan,Estate\n1,10,x,x\n2,34,,✓\n3,5,1,0";
const file = (fileName: string, content: string) => ({ with: [{ fileName, content }] });
const timesOf = ({ models, tasks }) => tasks.map((task) => models.map(({ id }) => task.modelTimes?.[id] ?? task.time));

describe("a time for each model", () => {
  test("is asked about, and one more try is enough", async () => {
    await expect(read(PER_MODEL)).rejects.toThrow("say so with --share LX-2=N --share LX-5=N");
    const { problem, notes } = await read(PER_MODEL, { shares: { "LX-2": 300, "lx 5": 100 } });
    expect(problem.models).toEqual([
      { id: "LX-2", share: 300 },
      { id: "lx 5", share: 100 },
    ]);
    expect(timesOf(problem)).toEqual([
      [34, 36],
      [0, 14],
      [31, 0],
    ]);
    expect(notes).toContain("A blank under a model means that it does not need the task");
  });

  test("is found among other files, though its sheet could pass for one of precedence", async () => {
    await expect(read(PER_MODEL, file("tools.csv", "Resource,Cost\nA,1"))).rejects.toThrow("--share LX-2=N");
    const { problem } = await read(PER_MODEL, file("mix.csv", "Model,Share\nLX-2,3\nLX-5,1"));
    expect(timesOf(problem)[0]).toEqual([34, 36]);
  });

  test.each([
    ["60%", "40", [60, 40]],
    ["0.5", "50", [0.5, 50]],
    ["60%", "0.4", [0.6, 0.4]],
    ["0.5", "3", [0.5, 3]],
    ["60%", "300", "write all in the same way"],
  ])("puts shares of %s and %s on one scale, or asks", async (first, second, wanted) => {
    const reading = read(PER_MODEL, file("mix.csv", `Model,Share\nLX-2,${first}\nLX-5,${second}`));
    if (typeof wanted === "string") await expect(reading).rejects.toThrow(wanted);
    else expect((await reading).problem.models.map(({ share }) => share)).toEqual(wanted);
  });

  test("takes its shares from a sheet, which an option overrides", async () => {
    const Demand = [
      ["Model", "Name", "Daily demand"],
      ["S", "Sedan", "75%"],
      ["E", "Estate", "25%"],
      ["Total", null, "100%"],
    ];
    const Tasks = [
      ["ID", "Time sedan (min)", "Time E (s)"],
      [1, 0.5, 45],
      [2, 1, 90],
    ];
    const { problem } = await read(workbookOf({ Demand, Tasks }), { shares: { E: 0.5 } });
    expect(problem.models).toEqual([
      { id: "S", name: "Sedan", share: 0.75 },
      { id: "E", name: "Estate", share: 0.5 },
    ]);
    expect([problem.timeUnit, timesOf(problem)]).toEqual([
      "min",
      [
        [0.5, 0.75],
        [1, 1.5],
      ],
    ]);
  });

  test("is not in hours for a model H", async () => {
    const { problem } = await read("Task,Time (s),S,Time H\n1,4,5,6\n2,7,8,9", { shares: { S: 1, H: 1 } });
    expect([problem.timeUnit, timesOf(problem)]).toEqual([
      "s",
      [
        [5, 6],
        [8, 9],
      ],
    ]);
  });

  test("counts alike, with a note, if only the columns are named or plainly headed", async () => {
    const named = await read(PER_MODEL, { columns: { modelTimes: ["LX-2", "C"] } });
    const plain = await read("Task,Model A (s),Model B (s)\n1,4,5\n2,7,0");
    expect(named.problem.models).toEqual([
      { id: "LX-2", share: 1 },
      { id: "LX-5", share: 1 },
    ]);
    expect(plain.problem.models.map(({ id }) => id)).toEqual(["Model A", "Model B"]);
    expect(plain.notes).toContain("The models have no shares");
  });

  test("is left alone if one column is picked, whatever sheet of demand there is", async () => {
    const Mix = [
      ["Model", "Share"],
      ["A", 3],
      ["B", 1],
    ];
    const { problem, notes } = await read(
      workbookOf({
        Mix,
        Tasks: [
          ["Task", "A", "B"],
          [1, 4, 5],
          [2, 7, 9],
        ],
      }),
      { columns: { time: "B" } },
    );
    expect([problem.models, problem.tasks.map(({ time }) => time)]).toEqual([undefined, [5, 9]]);
    expect(notes).toContain('sheet "Mix" lists models, and was not read');
  });

  test.each([
    [PER_MODEL, { "LX-2": 1, "LX-6": 1 }, 'has no column of times for "LX-6"'],
    ["Task,Time\n1,4", { A: 1 }, 'no column is named after "A"'],
    ["Task,A1,B1\n1,4,5\n2,3,soon", { A1: 1, B1: 1 }, 'row 3, column C "B1" (task "2"): expected a time'],
    ["Task,A1,B1\n1,4,5\n2,,\n3,1,1", { A1: 1, B1: 1 }, 'row 3 (task "2"): has no time in any model'],
    ["Task,A1,Time A1,B1\n1,4,5,6", { A1: 1, B1: 1 }, 'is for "A1", and so is'],
    [`${MARKED}\n4,5,,`, { Sedan: 1, Estate: 1 }, 'row 5 (task "4"): is marked for no model'],
    [PER_MODEL, { "LX-2": 0, "LX-5": 1 }, '--share "LX-2" (option shares): is 0'],
  ])("is refused with place and cure (%#)", async (content, shares, message) => {
    await expect(read(content, { shares })).rejects.toThrow(message);
  });
});

test("marks are read once the models are named, and pointed out until then", async () => {
  expect((await read(MARKED)).notes).toContain("If these are the marks of models, say so with --share Sedan=N");
  const { problem } = await read(MARKED, file("mix.csv", "Variant;Quantity\nSedan;3\nEstate;1"));
  expect(timesOf(problem)).toEqual([
    [10, 10],
    [0, 34],
    [5, 0],
  ]);
});

describe("spreads", () => {
  const spreadsOf = async (content, options?) =>
    (await read(content, options)).problem.tasks.map(({ stdDev }) => stdDev);

  test.each(["Std dev", "SD", "σ", "Standard deviation (s)", "Standart sapma", "Standardabweichung"])(
    "are read under %s",
    async (header) => {
      expect(await spreadsOf(`Task,Time (s),${header}\n1,10,1.5\n2,20,-`)).toEqual([1.5, undefined]);
    },
  );

  test("come from variances, and in the unit of the times", async () => {
    expect(await spreadsOf("Task;Time;Variance\n1;10,5;2,25\n2;20;2")).toEqual([1.5, 1.414214]);
    expect(await spreadsOf("Task,Time (min),σ² (s²)\n1,1,36")).toEqual([0.1]);
  });

  test("are not a variance from the standard", async () => {
    const { problem, notes } = await read("Task,Time,Variance\n1,10,-2\n2,20,1");
    expect(problem.tasks[1].stdDev).toBeUndefined();
    expect(notes).toContain('"Variance" was not read');
  });

  test("are read from .alb files that have a <z_alpha>", async () => {
    const alb = "<number of tasks>\n2\n<z_alpha>\n1.645\n<task times>\n1 4 0.25\n2 3 2\n<end>";
    expect((await read(alb)).problem).toMatchObject({
      safetyFactor: 1.645,
      tasks: [{ stdDev: 0.5 }, { stdDev: 1.414214 }],
    });
    await expect(read(alb.replace("0.25", "-1"))).rejects.toThrow("line 6: expected a variance");
    await expect(read(alb.replace("<z_alpha>\n1.645\n", ""))).rejects.toThrow("add a section <z_alpha>");
  });

  test("get a safety factor from a reliability", async () => {
    const table = "Task,Time,SD\n1,10,1";
    expect((await read(table, { reliability: 0.975 })).problem.safetyFactor).toBe(1.959964);
    await expect(read(table, { reliability: 95 })).rejects.toThrow("from 0.5 to below 1");
    await expect(read(table, { reliability: 0.9, safetyFactor: 1 })).rejects.toThrow("leave one of them out");
  });
});

describe("limits", () => {
  const LIMITS = "Limit,Max per worker,Per station\nStrain,25,\nArea,,4.5";

  test("come from a sheet, and their amounts from any table of the tasks", async () => {
    const more = [
      { fileName: "limits.csv", content: LIMITS },
      { fileName: "ergo.csv", content: "Task,Strain\n2,6" },
    ];
    const { problem } = await read("Task,Time,Area (m²)\n1,10,1.5\n2,20,", { with: more });
    expect(problem.limits).toEqual([
      { id: "Strain", perWorker: 25 },
      { id: "Area", perStation: 4.5 },
    ]);
    expect(problem.tasks.map(({ amounts }) => amounts)).toEqual([{ Area: 1.5 }, { Strain: 6 }]);
  });

  test("are never without their amounts in silence, nor amounts without a limit", async () => {
    await expect(read("Task,Time,Area\n1,10,1", file("limits.csv", LIMITS))).rejects.toThrow(
      'no column for the limit "Strain"',
    );
    expect((await read("Task,Time,Area\n1,10,1", { columns: { amounts: "Area" } })).notes).toContain(
      'No limit is set on "Area"',
    );
  });
});

test.each(["Max overload,15%", "Max overload (%),15", "Overload,0.15"])("%s is a share", async (row) => {
  expect((await read("Task,Time\n1,10", file("settings.csv", `Setting,Value\n${row}`))).problem.maxOverload).toBe(0.15);
});

describe("columns that are", () => {
  const shares = { Sedan: 3, Estate: 1 };

  test("headed Model A and Model B do not sort the rows into products", async () => {
    const { problem } = await read("ID,Model A,Model B\n1,10,12\n2,,20\n3,15,\n4,3,3");
    expect(timesOf(problem)).toEqual([
      [10, 12],
      [0, 20],
      [15, 0],
      [3, 3],
    ]);
  });

  test("mostly marks are not times, and a weighted mean fills no blank", async () => {
    await expect(read("ID,Time,Sedan,Estate\n1,10,1,1\n2,5,2,4\n3,15,,1", { shares })).rejects.toThrow(
      'but found "2"; if the column holds times',
    );
    const { problem } = await read("ID,Sedan,Estate,Time (weighted)\n1,,20,5\n2,8,8,8", { shares });
    expect(timesOf(problem)[0]).toEqual([0, 20]);
  });

  test("like a model's are pointed out", async () => {
    const table = "ID,Time,Sedan,Estate,Coupe\n1,10,9,12,7\n2,20,22,25,16";
    expect((await read(table)).notes).toContain("--share Sedan=N --share Estate=N --share Coupe=N");
    expect((await read(table, { shares })).notes).toContain('Not read: E "Coupe". If these are the times of models');
    await expect(read("ID,Time (Sedan),Time (Estate)\n1,4,9\n2,6,5")).rejects.toThrow(
      "--share Sedan=N --share Estate=N",
    );
  });

  test("named nearly alike go to their own models", async () => {
    const { problem } = await read("ID,Standard time,S24,S24+,Standard\n1,4,5,6,7", {
      shares: { S24: 1, "S24+": 1, Standard: 1 },
    });
    expect([problem.tasks[0].time, ...timesOf(problem)[0]]).toEqual([4, 5, 6, 7]);
  });
});

describe("a table that only resembles one with models, spreads or limits is read as it is", () => {
  const Tasks = [
    ["ID", "Standard time", "Tool"],
    [1, 10, "Drill"],
    [2, 20, "Drill"],
  ];
  test.each([
    {
      Tasks,
      Equipment: [
        ["Tool", "Model", "Qty", "Cost"],
        ["Drill", "GSR12", 2, 100],
      ],
    },
    {
      Tasks,
      Torque: [
        ["Station", "Joint", "Lower limit", "Upper limit"],
        [1, "M8", 8, 12],
      ],
    },
    {
      Tasks,
      Buffers: [
        ["Station", "WIP limit"],
        [1, 3],
      ],
    },
    {
      Tasks,
      Demand: [
        ["Model", "Demand"],
        ["Standard", 300],
        ["Deluxe", 100],
      ],
    },
    { Tasks: [["Safety factor", "15%"], [], ...Tasks] },
    {
      Tasks: [
        ["ID", "Time", "Deviation", "Var"],
        [1, 10, "DEV-0012", "A"],
        [2, 20, null, "B"],
      ],
    },
    {
      Tasks: [
        ["ID", "Std time", "Actual", "Variance"],
        [1, 10, 12, 2],
        [2, 20, 23, 3],
      ],
    },
  ])("%#", async (sheets) => {
    const { problem, tasks } = await read(workbookOf(sheets));
    expect(tasks.map((task) => task.split(" @")[0])).toEqual(["1 10", "2 20"]);
    expect(JSON.stringify(problem)).not.toMatch(/model|limit|stdDev|safety/);
    expect(problem.resources?.[0].cost).toBe("Equipment" in sheets ? 100 : undefined);
  });
});

test("a share for only some models, and an overload of 15, get a note", async () => {
  const { notes } = await read(PER_MODEL, {
    ...file("mix.csv", "Model,Share\nLX-2,300\nLX-5,100"),
    shares: { "LX-2": 0.5 },
    maxOverload: 15,
  });
  expect(notes).toContain('the mix is "LX-2" 0.5%, "LX-5" 99.5%');
  expect(notes).toContain("For 15%, give 0.15");
});
