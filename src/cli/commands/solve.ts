import type { Command } from "commander";
import { refusal } from "../../model/input-error.js";
import { isSizeLimited } from "../../model/problem/problem.js";
import { PLAN_FORMATS } from "../../report/export-formats.js";
import { jsonText } from "../../report/text/printable.js";
import type { SolveOptions } from "../../solve/options.js";
import { addOutputOptions, colorOption, type ReportFlags } from "../files/output.js";
import { addMethodOptions, methodOptions } from "../flags/method.js";
import { addProblemCommand, loadProblem } from "../flags/problem.js";
import { addSearchOptions, minimizeOption } from "../flags/search.js";
import { prepareSearch, type SearchingFlags } from "./searching.js";

type SolveFlags = SearchingFlags & ReportFlags & Pick<SolveOptions, "minimize">;

const EXAMPLES = `
Examples:
  linewright solve line.xlsx --cycle-time 70 --out plan.html --out plan.xlsx
  linewright solve tasks.csv --with arcs.csv --cycle-time "5 min"
  linewright solve line.json --cycle-time 55 --resource-cost hoist=250
  linewright solve line.json --minimize cycle-time --max-stations 6
  linewright solve line.xlsx --column currentStation=Station --cycle-time 60 --minimize moves
  linewright solve bulletin.csv --in-order --max-copies 3 --minimize cycle-time --workers-available 30
  linewright solve line.json --demand 400 --available-time 27000 --efficiency 85%
  linewright solve line.json --time-limit 60 --start plan.json --out plan.json
  linewright solve line.json --iterations 200 --threads 2 --seed 7 --json
  linewright solve line.json --method paper --time-limit 1800 --as-published

Ctrl-C ends the search, then prints and writes the best plan so far.`;

export function addSolve(program: Command): void {
  const command = addProblemCommand(program, "solve")
    .description("design the cheapest line")
    .optionsGroup("Question:")
    .addOption(minimizeOption());
  addOutputOptions(addMethodOptions(addSearchOptions(command)), "the plan", PLAN_FORMATS)
    .addOption(colorOption())
    .addHelpText("after", EXAMPLES)
    .action(runSolve);
}

async function runSolve(file: string, flags: SolveFlags): Promise<void> {
  const method = methodOptions(flags);
  const { minimize } = flags;
  if (minimize === "cycle-time" && flags.demand !== undefined) {
    throw refusal("--demand", "sets the cycle time, which --minimize cycle-time is to find; leave one of them out");
  }
  const problemFile = await loadProblem(file, flags, { cycleTimeOptional: minimize === "cycle-time" });
  const { problem } = problemFile;
  if (minimize === "cycle-time" && !isSizeLimited(problem)) {
    throw refusal(
      "--minimize cycle-time",
      "needs the number of stations or workers; add --max-stations N or --workers-available N",
    );
  }
  const search = await prepareSearch(file, problemFile, flags, PLAN_FORMATS);
  const [{ solve }, { planText }] = await Promise.all([
    import("../../solve/solve.js"),
    import("../../report/text/answers.js"),
  ]);
  const outcome = await search.run((options) => solve(problem, { ...options, ...method, minimize }));
  const text = flags.json ? jsonText(outcome) : planText(problem, outcome);
  await search.deliver(outcome.stations !== undefined, text, { ...problem, cycleTime: outcome.cycleTime }, outcome, {
    colorBy: flags.colorBy,
  });
}
