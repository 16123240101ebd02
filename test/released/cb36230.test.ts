// The files in files/ that are named cb36230 were written by that release, except lamp-cb36230.csv, which it read, and
// flags-cb36230.json, which lists the flags in its help. Never rewrite them. test/app/work.test.ts opens its saved work.
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { readPlanFile } from "../../dist/formats/read-plan.js";
import { checkPlan, readProblem } from "../../dist/index.js";
import { folderWith, ROOT } from "../cli/harness.js";

const FILES = join(import.meta.dirname, "files");
const bytesOf = (name: string, extension: string) => readFileSync(join(FILES, `${name}-cb36230.${extension}`));
const stored = (name: string) => JSON.parse(String(bytesOf(name, "json")));

/** Runs a command beside the stored files, and parses what it prints. */
async function answerTo(command: string, files = {}) {
  const folder = folderWith(files);
  cpSync(FILES, folder.path("."), { recursive: true });
  const { status, stdout, stderr } = await folder.run(command.split(" "));
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

describe("the files of cb36230", () => {
  test.each(["trike.json", "trike.xlsx", "lamp.json", "lamp.xlsx", "lamp.csv"])("%s opens whole", async (file) => {
    const [name, extension] = file.split(".");
    const filled = ({ tasks, ...line }) => ({
      resources: [],
      ...line,
      version: 1,
      tasks: tasks.map((task) => ({ predecessors: [], resources: [], ...task })),
    });
    const problem = await readProblem(bytesOf(name, extension), { fileName: `${name}-cb36230.${extension}` });
    expect(filled(problem)).toEqual(filled(stored(name)));
  });

  describe.each(["trike", "lamp"])("the plan for %s", (name) => {
    test.each(["json", "csv", "xlsx"])("opens whole as %s, and passes the checker", async (extension) => {
      const { cost, stations } = stored(`${name}-plan`);
      const { plan } = await readPlanFile(bytesOf(`${name}-plan`, extension), stored(name));
      expect(plan.stations).toEqual(stations);
      expect(checkPlan(stored(name), plan)).toEqual({ valid: true, cost, faults: [] });
    });
  });

  test.each([
    "trike-cb36230.json --iterations 5 --share city=2 --share cargo=1 --max-copies 3 --workers-available 8 --no-plans",
    "lamp-cb36230.csv --layout straight --reliability 80% --minimize moves",
  ])("the runs in a batch log still count as done: %s", async (runs) => {
    expect((await answerTo(`batch ${runs} --seeds 1:3 --threads 1 --out batch-cb36230.jsonl`)).seed).toBe(3);
  });
});

describe("the flags of cb36230", () => {
  test.each(Object.entries<string>(stored("flags")))("%s still has them all", async (command, flags) => {
    const { stdout } = await folderWith().run([command, "--help"]);
    expect(stdout.match(/--[a-z-]+/g)).toEqual(expect.arrayContaining(flags.split(" ")));
  });

  test("set the fields that they did", async () => {
    const flags = [
      "--max-copies 3 --workers-available 7 --max-workers-per-side 2 --max-resources-per-worker 1 --layout straight",
      "--share cargo=2 --max-overload 0.5 --safety-factor 2 --demand 100 --available-time 5000 --efficiency 80%",
    ];
    expect(await answerTo(`convert trike-cb36230.xlsx ${flags.join(" ")}`)).toMatchObject({
      maxCopies: 3,
      workersAvailable: 7,
      maxWorkersPerSide: 2,
      maxResourcesPerWorker: 1,
      layout: "straight",
      models: [{ share: 3 }, { share: 2 }],
      maxOverload: 0.5,
      safetyFactor: 2,
      cycleTime: 40,
    });
  });

  test("read a table as they did", async () => {
    const files = {
      "tasks.csv": "Task,Plant,Time (s),Scatter\na,north,4,1\nx,south,1,0\nb,north,5,0\n",
      "pins.csv": "Task,Fixed station\nb,2\n",
    };
    const flags = "--only Plant=north --in-order --with pins.csv --column stdDev=Scatter --reliability 95%";
    expect(await answerTo(`convert tasks.csv ${flags} --cycle-time 1:30`, files)).toMatchObject({
      cycleTime: 90,
      safetyFactor: expect.closeTo(1.645, 3),
      tasks: [
        { id: "a", stdDev: 1 },
        { id: "b", predecessors: ["a"], earliestStation: 2, latestStation: 2 },
      ],
    });
  });

  test("show today's line, with status 0 even if it is overloaded", async () => {
    const line = await answerTo("today lamp-cb36230.json --cycle-time 18 --time-limit 60 --color-by category --json");
    expect(line).toMatchObject({ status: "invalid", cost: 200, overloaded: [3], shortestCycle: 19 });
  });

  test("simulate a plan", async () => {
    const figures = await answerTo("simulate lamp-cb36230.xlsx lamp-plan-cb36230.csv --cycles 2000 --seed 4 --json");
    expect(figures).toMatchObject({ cycles: 2000, seed: 4, faults: [], onTime: expect.closeTo(0.82, 1) });
  });
});

describe("a program written for cb36230", () => {
  const file = fileURLToPath(new URL("./program-cb36230.ts", import.meta.url));
  const options = { strict: true, target: ts.ScriptTarget.ES2023, types: ["node"] };

  test("still compiles against the built package", () => {
    const program = ts.createProgram([file], { ...options, module: ts.ModuleKind.NodeNext, skipLibCheck: true });
    const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(file));
    expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
  });

  test("still runs", () => {
    const input = ts.transpile(readFileSync(file, "utf8"), options);
    const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module"], {
      cwd: ROOT,
      input,
      encoding: "utf8",
    });
    expect({ stdout, stderr }).toEqual({ stdout: "works\n", stderr: "" });
  });
});
