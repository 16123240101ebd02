import fc from "fast-check";
import { expect, test } from "vitest";
import { readProblem } from "../../src/formats/read-problem.js";
import { cellText, listText } from "../../src/formats/values/literal.js";
import { InputError } from "../../src/model/input-error.js";
import { clock, error, partsOf, workbookOf, zipped } from "./workbooks.js";

const RUNS = { seed: 1, numRuns: 300 };
const PIECES = [
  ..."012aA.,;:|-+/ \t\n\"'[]()#",
  "none",
  "Total",
  "id",
  "Time",
  "pred",
  "Tool",
  "Cost",
  "From",
  "To",
  "Cycle time",
  "min",
];
const texts = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 4 });

const CSV = 'Cycle time,9\nid,time,pred,tool\n1,4,,Jig\n2,2.5,1,\n3,0:06,"1,2",Jig\nTotal,12.5';
const SHEETS = {
  Line: [["Cycle time", 9]],
  Tasks: [
    ["ID", "Time (s)", "Tool"],
    [1, clock(4), "Jig"],
    [2, 2.5, null, error("#N/A")],
  ],
  Arcs: [
    ["From", "To"],
    [1, 2],
  ],
  Tools: [
    ["Tool", "Cost"],
    ["Jig", 5],
  ],
};

async function expectProblemOrRefusal(content: string | Uint8Array) {
  const outcome = await readProblem(content).catch((error: unknown) => error);
  if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
  else expect(outcome).toHaveProperty("tasks.0.id");
}

const damaged = (text: string) =>
  fc
    .tuple(fc.nat(text.length), fc.nat(12), texts)
    .map(([at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut));

const parts = partsOf(SHEETS);
const bytes = zipped(parts);
const cells = fc.oneof(texts, fc.constantFrom(...PIECES, null), fc.nat(3), fc.constant(1.2));
const grids = fc.array(fc.array(cells, { maxLength: 4 }), { maxLength: 5 });

test.each<[string, fc.Arbitrary<string | Uint8Array>]>([
  ["damaged CSV", damaged(CSV)],
  ["random bytes", fc.uint8Array()],
  ["a damaged archive", fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)).map(([at, byte]) => bytes.with(at, byte))],
  [
    "damaged XML",
    fc
      .constantFrom(...Object.keys(parts))
      .chain((path) => damaged(parts[path]).map((xml) => zipped({ ...parts, [path]: xml }))),
  ],
  [
    "random sheets",
    fc
      .tuple(fc.constantFrom(...Object.entries(SHEETS)), fc.nat(2), grids)
      .map(([[name, rows], kept, grid]) => workbookOf({ ...SHEETS, [name]: [...rows.slice(0, kept), ...grid] })),
  ],
])("%s is read or refused cleanly", async (_, contents) => {
  await fc.assert(fc.asyncProperty(contents, expectProblemOrRefusal), RUNS);
});

test("any ids read back from cellText and listText", async () => {
  const idLists = fc.uniqueArray(texts, { minLength: 1, maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(idLists, async (ids) => {
      const tasks = ids.map((id, at) => ({ id, time: 1, predecessors: ids.slice(0, at), resources: ids.slice(at) }));
      const rows = tasks.map((task) => [cellText(task.id), 1, listText(task.predecessors), listText(task.resources)]);
      const content = workbookOf({
        Tasks: [["ID", "Time", "Predecessors", "Resources"], ...rows],
        Resources: [["ID", "Cost"], ...ids.map((id) => [cellText(id), 1])],
      });
      expect((await readProblem(content, { cycleTime: 1 })).tasks).toEqual(tasks);
    }),
    RUNS,
  );
});
