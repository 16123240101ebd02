import { expect, test } from "vitest";
import { readPlanFile } from "../../src/formats/read-plan.js";
import { type ReadOptions, readProblem } from "../../src/formats/read-problem.js";
import { understandHeader } from "../../src/formats/values/headers.js";
import { checkPlan } from "../../src/model/check/check.js";
import type { Plan } from "../../src/model/plan.js";
import { planCsv } from "../../src/report/tables/csv.js";
import { planWorkbook } from "../../src/report/tables/plan-workbook.js";
import { refusalOf } from "../model/faults.js";
import { workbookOf } from "./workbooks.js";

const Tasks = [
  ["ID", "Time"],
  ["a", 1],
  ["b", 2],
  ["c", 3],
];

async function read(content: string | Uint8Array, options: ReadOptions = {}) {
  const notes: string[] = [];
  const problem = await readProblem(content, { cycleTime: 9, ...options, onNote: (note) => notes.push(note) });
  return { problem, notes: notes.join("\n") };
}

test.each(
  Object.entries({
    zone: "Zone,Bölge,Montagezone,Zona",
    earliestStation:
      "Earliest station,En erken istasyon,Früheste Station,Poste au plus tôt,Primera estación,Estação mais cedo",
    latestStation: "latestStation,En geç istasyon,Späteste Station,Poste au plus tard,Última estación,Última estação",
    fixedStation: "Pinned station,Sabit istasyon,Feste Station,Poste fixe,Estación fija,Posto fixo",
    currentStation: "Today's station,Mevcut istasyon,Aktuelle Station,Poste actuel,Estación actual,Estação atual",
    together: "Same station,Birlikte,Zusammen,Ensemble,Juntas,Mesma estação",
    apart: "Apart,Ayrı,Getrennt,Séparées,Separadas",
    available: "Units available,Mevcut adet,Verfügbar,Disponibles,Disponível",
    maxStations: "Max stations,En fazla istasyon sayısı,Max. Anzahl Stationen,Nombre max de postes,Máximo de estações",
    maxMoves: "Max moves,Maksimum taşıma,Max. Verschiebungen,Déplacements max,Máximo de movimientos",
  }),
)("%s is known in every language", (meaning, headers) => {
  for (const header of headers.split(",")) expect(understandHeader(header).meaning, header).toBe(meaning);
});

test("rules are read from columns and settings", async () => {
  const { problem } = await read(
    "Max moves;1\nID;Time;Zone;Fixed station;Current station;Together;Apart\na;1;Left;S3;Station 2;G1;x, y\nb;1;left;-;1;g1;\nc;1;;;;;x",
    { maxStations: 4 },
  );
  expect(problem).toMatchObject({ together: [["a", "b"]], apart: [["a", "c"], ["a"]], maxMoves: 1, maxStations: 4 });
  expect(problem.tasks[0]).toMatchObject({ zone: "Left", earliestStation: 3, latestStation: 3, currentStation: 2 });
  expect(problem.tasks[1].zone).toBe("Left");
});

test("rules are read from sheets, and one that is not read is named", async () => {
  const { problem, notes } = await read(
    workbookOf({
      Tasks,
      Together: [["a", "b"]],
      Apart: [
        ["Group", "Task"],
        ["x", "a"],
        ["x", "c"],
      ],
      Tools: [
        ["Resource", "Available"],
        ["Hoist", 0],
      ],
      Constraints: [["b", "c"]],
    }),
  );
  expect(problem).toMatchObject({
    together: [["a", "b"]],
    apart: [["a", "c"]],
    resources: [{ id: "Hoist", available: 0 }],
  });
  expect(notes).toContain('sheet "Constraints" was not read');
});

test("a bare Station column is left for the user to explain", async () => {
  const csv = "ID,Time,Station\na,1,2";
  const { problem, notes } = await read(csv);
  expect(JSON.stringify(problem)).not.toContain("Station");
  expect(notes).toContain("--column fixedStation=Station or --column currentStation=Station");
  expect((await read(csv, { columns: { currentStation: "Station" } })).problem.tasks[0].currentStation).toBe(2);
});

test.each<[string | Uint8Array, string]>([
  ["ID,Time,Last station\na,1,soon", 'row 2, column C "Last station" (task "a"): expected a station'],
  ["ID,Time,Last station\na,1,0", "counted from 1"],
  ["ID,Time,Last station,Fixed station\na,1,2,3", "outside the task's earliest and latest"],
  ["ID,Time,Together\na,1,b\nb,1,", "holds group labels"],
  [workbookOf({ Tasks, Apart: [["a", "z"]] }), 'sheet "Apart", row 1, column B: unknown task "z"'],
  [
    workbookOf({
      Tasks,
      Tools: [
        ["Tool", "Cost", "Available"],
        ["H", 1, 1.5],
      ],
    }),
    'row 2, column C "Available": expected a whole',
  ],
])("a faulty rule is refused with its place (%#)", async (content, expected) => {
  expect(await refusalOf(() => read(content))).toContain(expected);
});

test("a plan with a minimised cycle can be checked from its tables", async () => {
  const problem = await readProblem("ID,Time,Zone,Current station\na,4,left,2", { cycleTimeOptional: true });
  const stations = [{ resources: {}, workers: [{ tasks: [{ id: "a", start: 0, end: 4 }] }] }];
  const figures = { cycleTime: 4, cost: 1, lowerBound: 1, gap: 0, cycleTimeLowerBound: 4, stats: { seconds: 0 } };
  const plan: Plan = { version: 1, status: "optimal", cycleTimeStatus: "optimal", stations, ...figures };
  const paced = { ...problem, cycleTime: 4 };
  expect(planCsv(paced, plan)).toContain("Zone,Current station,Moved,Shortest cycle\r\n1,1,a,,0,4,4,,left,2,yes,4");
  for (const file of [planCsv(paced, plan), await planWorkbook(paced, plan), "Station,Worker,Task,Start\n1,1,a,0"]) {
    expect(checkPlan(problem, (await readPlanFile(file, problem)).plan).valid).toBe(true);
  }
  const tooFast = { ...problem, cycleTime: 3 };
  expect(checkPlan(tooFast, (await readPlanFile(planCsv(paced, plan), tooFast)).plan).valid).toBe(true);
});
