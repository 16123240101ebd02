// Reads a folder of tables as users save them, with the built library: node test/formats/check-tables.js FOLDER
// Each holds the tasks of the folder's expected.json, under ids of its own, or is named bad-* and must be refused.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readProblem, solve } from "../../dist/index.js";

const REFUSALS = {
  "bad-loop.csv": /3 → 5 → 11 → 3/,
  "bad-unknown-predecessor.csv": /row 9, .*task "8".*"66"/,
  "bad-missing-time.csv": /row 7, column C "time" \(task "6"\)/,
  "bad-two-time-columns.csv": /"time".*"duration".*--column/,
};

const [folder] = process.argv.slice(2);
const read = (fileName, options) => readProblem(readFileSync(join(folder, fileName)), { fileName, ...options });

function withoutIds({ tasks }) {
  const positionOf = (id) => tasks.findIndex((task) => task.id === id);
  return tasks.map(({ time, resources, predecessors }) => [time, resources, predecessors.map(positionOf).sort()]);
}

const expected = withoutIds(await read("expected.json"));
const files = readdirSync(folder).filter((name) => /\.(csv|txt|xlsx)$/.test(name));
for (const file of files) {
  const reading = read(file, { cycleTime: 70 });
  if (file.startsWith("bad-")) await assert.rejects(reading, REFUSALS[file], file);
  else assert.deepEqual(withoutIds(await reading), expected, file);
}
assert.equal((await solve(await read("several-sheets.xlsx"))).cost, 705);
console.log(`${files.length} tables are read or refused as expected.`);
