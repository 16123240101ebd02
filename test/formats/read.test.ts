import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findSyntaxError } from "../../src/formats/json-syntax.js";
import { readPlan } from "../../src/formats/read-plan.js";
import { readProblem } from "../../src/formats/read-problem.js";
import { InputError } from "../../src/model/input-error.js";
import { solve } from "../../src/solve/solve.js";
import { faultsOf, refusalOf } from "../model/faults.js";

const problem = {
  version: 1,
  cycleTime: 10,
  tasks: [
    { id: "1", time: 4, predecessors: [] },
    { id: "2", time: 2.5, predecessors: ["1"] },
    { id: "3", time: 6, predecessors: ["1", "2"] },
  ],
};
const JSON_TEXT = JSON.stringify(problem, null, 2);
const ALB = `<number of tasks>
3
<cycle time>
10
<order strength>
0,667

<task times>
1 4
2 2,5
3 6
<precedence relations>
1,2
1,3
2,3
<end>`;
const IN2 = "3\n4\n2,5\n6\n1,2\n1,3\n2,3\n-1,-1\n";

describe.each([
  ["JSON", JSON_TEXT],
  [".alb", ALB],
  [".IN2", IN2],
])("%s", (_, text) => {
  test.each([
    ["text", text],
    ["an ArrayBuffer", new TextEncoder().encode(text).buffer],
    ["CRLF and Ctrl-Z", `${text.replaceAll("\n", " \r\n")}\x1a`],
    ["CR", text.replaceAll("\n", "\r")],
    ["a byte-order mark", `\uFEFF${text}`],
    ["UTF-16 LE", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["UTF-16 BE", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
    ["unmarked UTF-16", Buffer.from(text, "utf16le")],
  ])("reads from %s", async (_, content) => {
    expect(await readProblem(content, { cycleTime: 10 })).toEqual(problem);
  });

  test("is read or refused cleanly, however it is damaged", async () => {
    const damage = fc.string({ unit: fc.constantFrom(...'019,.-<>{}[]":\n x'), maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(fc.nat(text.length), fc.nat(12), damage, async (at, cut, inserted) => {
        await readProblem(text.slice(0, at) + inserted + text.slice(at + cut), { cycleTime: 10 }).catch((error) => {
          expect(error).toBeInstanceOf(InputError);
        });
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe("benchmark formats", () => {
  test.each([ALB, IN2])("take their name from the file, and ignore what follows the end (%#)", async (text) => {
    const content = Buffer.from(`${text}\n3,1\nPfeile gelöscht`, "latin1");
    expect(await readProblem(content, { fileName: "data/door.txt", cycleTime: 10 })).toEqual({
      ...problem,
      name: "door",
    });
  });

  test.each([ALB.replace("<end>", ""), IN2.replace("-1,-1", "")])("note a missing end marker (%#)", async (text) => {
    const notes: string[] = [];
    expect(await readProblem(text, { cycleTime: 10, onNote: (note) => notes.push(note) })).toEqual(problem);
    expect(notes).toEqual([expect.stringContaining("check that it is complete")]);
  });

  test("list all faults by line", async () => {
    const text = ALB.replace("1 4", "1 x").replace("3 6", "3 16").replace("1,3", "3,2\n1,9");
    const faults = await faultsOf(() => readProblem(text, { fileName: "door.alb" }));
    expect(faults.map(({ place }) => place)).toEqual([
      "door.alb, line 15",
      'door.alb, line 9 (task "1")',
      'door.alb, line 14 (task "2")',
      'door.alb, line 11 (task "3")',
    ]);
  });
});

describe("files that give stations in place of a cycle time", () => {
  const SALBP_2 = ALB.replace("<cycle time>\n10", "<number of stations>\n2");
  const WORKER_TIMES = "3\n4 6\nInf 3\n5 2\n1 2\n2 3\n-1 -1\n";
  const readUnpaced = (text: string) => readProblem(text, { cycleTimeOptional: true, fileName: "line.txt" });

  test.each([
    [SALBP_2, 6.5],
    [WORKER_TIMES, 5],
  ])("have a shortest cycle, and say how to ask for it (%#)", async (text, cycleTime) => {
    expect(await solve(await readUnpaced(text), { minimize: "cycle-time", threads: 1 })).toMatchObject({ cycleTime });
    expect(await refusalOf(() => readProblem(text))).toContain("solve --minimize cycle-time");
  });

  test.each([WORKER_TIMES, WORKER_TIMES.replaceAll(" ", "\t").replaceAll("\n", " \r\n").replace("Inf", "inf")])(
    "give each worker a type, and each time a way (%#)",
    async (text) => {
      const by = (id: string, time: number) => ({ id, time, workerTypes: [id] });
      expect(await readUnpaced(text)).toEqual({
        version: 1,
        name: "line",
        maxStations: 2,
        workerTypes: ["w1", "w2"].map((id) => ({ id, available: 1 })),
        tasks: [
          { ...by("w1", 4), id: "1", alternatives: [by("w2", 6)], predecessors: [] },
          { ...by("w2", 3), id: "2", alternatives: [], predecessors: ["1"] },
          { ...by("w1", 5), id: "3", alternatives: [by("w2", 2)], predecessors: ["2"] },
        ],
      });
    },
  );

  test.each([
    [SALBP_2.replace(">\n2\n", ">\n0\n"), "line 4 (number of stations): is 0"],
    [WORKER_TIMES.replace("4 6", "4 6x"), 'line 2 (task "1"): must be a number, not the text "6x"'],
    [WORKER_TIMES.replace("5 2", "5"), "line 4: expected 2 times"],
    [WORKER_TIMES.replace("Inf 3", "Inf Inf"), "line 3: has Inf for every worker"],
    [WORKER_TIMES.replace("2 3", "2 9"), 'line 6: unknown task "9"'],
    [WORKER_TIMES.replace("3", "30"), "line 1: says 30 tasks, but fewer rows follow"],
    [`1\n${"2 ".repeat(70)}`, "has times for 70 workers, and the limit is 64"],
  ])("are refused at the faulty line (%#)", async (text, expected) => {
    expect(await refusalOf(() => readUnpaced(text))).toContain(expected);
  });
});

test.each<[unknown, string]>([
  [ALB.replace("<end>", "<linked tasks>\n1,2\n<end>"), 'line 16: the section "<linked tasks>" is not supported'],
  [ALB.replace("3 6\n", ""), "line 2: says 3 tasks, but <task times> lists 2"],
  [ALB.replace("3 6", "2 6"), "line 11: duplicate id"],
  [ALB.replace("10", "1,000"), "write 1000 or 1.000"],
  [IN2, "give the cycle time with --cycle-time"],
  [IN2.replace("6\n", ""), 'line 4: expected the time of task 3, but "1,2" looks like an arc'],
  ["20001\n1\n1,2", "the limit is 20,000"],
  ['{\n  "cycleTime": 9,\n}', "line 3, column 1: is not valid JSON: remove the comma"],
  ['{\n  "cycleTime": nine }', "line 2, column 16: is not valid JSON: expected a value"],
  [
    '{ "tasks": [{ "time": 1 }, { "time": 1,\n"t\\u0069me": 2 }] }',
    'line 2, column 1: has a duplicate of the field "time"',
  ],
  ["50\n42\n51", "has no row of headers"],
  ['{ "tasks": [', "but the file ends"],
  ["// door line\n{}", "comments are not allowed"],
  [Buffer.from('{ "name": "Tür" }', "latin1"), "line 1, column 13: has a character that is not UTF-8"],
  ["examples/door.json", "looks like a path"],
  ["door.IN2", "looks like a path"],
  [problem, "must be a file's content"],
  [" \n", "is empty"],
  ["Dear all\nsee below", "is not in a format that linewright reads"],
  [new Uint8Array(21 * 2 ** 20), "limit of 20 MB"],
])("bad content is refused with place and cure (%#)", async (content, expected) => {
  expect(await refusalOf(() => readProblem(content as string))).toContain(expected);
});

test("the syntax scanner agrees with JSON.parse", () => {
  const pieces = fc.constantFrom(...'{}[]:," \n\\-0.e', "1", '"a"', '"a":', '"\\u00e9"', "null");
  const texts = fc.oneof(fc.json(), fc.string({ unit: pieces, maxLength: 7 }));
  fc.assert(
    fc.property(texts, (text) => {
      const parse = (): unknown => JSON.parse(text);
      if (findSyntaxError(text)) expect(parse).toThrow();
      else expect(parse).not.toThrow();
    }),
    { seed: 1, numRuns: 2000 },
  );
});

describe("overrides", () => {
  const text = JSON.stringify({ ...problem, cycleTime: 1, resources: [{ id: "A", cost: 1 }, { id: "B" }] });

  test("apply before validation", async () => {
    const settings = { cycleTime: 6, maxWorkersPerStation: 2, stationCost: 0, workerCost: 3 };
    expect(await readProblem(text, { ...settings, resourceCosts: { B: 7 } })).toEqual({
      ...problem,
      ...settings,
      resources: [
        { id: "A", cost: 1 },
        { id: "B", cost: 7 },
      ],
    });
  });

  test("have their faults placed at the option", async () => {
    const refusal = await refusalOf(() => readProblem(text, { cycleTime: -1, resourceCosts: { A: -1, C: 1 } }));
    expect(refusal).toContain("--cycle-time (option cycleTime): is -1");
    expect(refusal).toContain('--resource-cost "A" (option resourceCosts): is -1');
    expect(refusal).toContain('unknown resource "C"; use one of "A", "B"');
  });
});

describe("plans", () => {
  test("need only stations", async () => {
    expect(await readPlan('{ "stations": [{ "workers": [] }] }')).toEqual({
      stations: [{ resources: {}, workers: [] }],
    });
  });

  test("have the file named in their faults", async () => {
    expect(await refusalOf(() => readPlan("{}", "plan.json"))).toContain("plan.json, stations: is missing");
  });
});

test.each([
  ["Resources", 300, "has 300 resources, and the limit is 256"],
  ["Worker types", 70, "has 70 entries, and the limit is 64"],
  ["Resources", 1001, "makes more than 1,000 resources, and the limit is 256"],
])("a table with too many %s is told their count (%i)", async (header, count, expected) => {
  const rows = Array.from({ length: count }, (_, at) => `t${at},1,kind${at}`);
  const table = [`ID,Time,${header}`, ...rows].join("\n");
  expect(await refusalOf(() => readProblem(table, { cycleTime: 9 }))).toContain(expected);
});
