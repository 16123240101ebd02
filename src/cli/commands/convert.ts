import type { Command } from "commander";
import type { Problem } from "../../model/problem/problem.js";
import { PROBLEM_FORMATS } from "../../report/export-formats.js";
import { jsonText } from "../../report/text/printable.js";
import { addOutputOptions, type OutputFlags, prepareOutputs } from "../files/output.js";
import { addProblemCommand, inputPaths, loadProblem, type ProblemFlags } from "../flags/problem.js";

const EXAMPLES = `
Examples:
  linewright convert tasks.csv --cycle-time 70 --out line.xlsx
  linewright convert benchmark.alb
  linewright convert graph.IN2 --cycle-time 54 --max-workers 2 --out line.json`;

export function addConvert(program: Command): void {
  const command = addProblemCommand(program, "convert").description("print the problem as JSON, as it was understood");
  addOutputOptions(command, "the problem", PROBLEM_FORMATS).addHelpText("after", EXAMPLES).action(runConvert);
}

async function runConvert(file: string, flags: ProblemFlags & OutputFlags): Promise<void> {
  const problem = (await loadProblem(file, flags)).problem as Problem;
  const writeOutputs = await prepareOutputs(flags.out ?? [], inputPaths(file, flags), PROBLEM_FORMATS);
  await writeOutputs(problem);
  process.stdout.write(jsonText(problem));
}
