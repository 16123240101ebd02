import type { Command } from "commander";
import { PLAN_FORMATS } from "../../report/export-formats.js";
import { jsonText } from "../../report/text/printable.js";
import { addOutputOptions, colorOption, type OutputFlags, prepareOutputs, type ReportFlags } from "../files/output.js";
import { addProblemCommand, inputPaths, loadProblem, type ProblemFlags } from "../flags/problem.js";
import { blameInput, type SearchFlags, timeLimitOption } from "../flags/search.js";

type TodayFlags = ProblemFlags & OutputFlags & ReportFlags & Pick<SearchFlags, "timeLimit">;

const EXAMPLES = `
Examples:
  linewright today line.xlsx --column currentStation=Station
  linewright today line.xlsx --cycle-time 60 --out today.html

The exit status is 0 even if the line is overloaded or breaks rules.
To mend it with the least change, use: linewright solve --minimize moves`;

export function addToday(program: Command): void {
  const command = addProblemCommand(program, "today")
    .description("show today's line as it stands: loads, bottleneck and broken rules")
    .optionsGroup("Scheduling stations that have several workers:")
    .addOption(timeLimitOption());
  addOutputOptions(command, "today's line", PLAN_FORMATS)
    .addOption(colorOption())
    .addHelpText("after", EXAMPLES)
    .action(runToday);
}

async function runToday(file: string, flags: TodayFlags): Promise<void> {
  const { problem } = await loadProblem(file, flags, { cycleTimeOptional: true });
  const writeOutputs = await prepareOutputs(flags.out ?? [], inputPaths(file, flags), PLAN_FORMATS);
  const [{ today }, { todayText }] = await Promise.all([
    import("../../solve/today/today.js"),
    import("../../report/text/today.js"),
  ]);
  const line = await today(problem, { timeLimit: flags.timeLimit }).catch((error: unknown) => blameInput(error));
  const text = flags.json ? jsonText(line) : todayText(problem, line);
  await writeOutputs(problem, line, { colorBy: flags.colorBy }).finally(() => process.stdout.write(text));
}
