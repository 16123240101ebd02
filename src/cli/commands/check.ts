import type { Command } from "commander";
import { refusal } from "../../model/input-error.js";
import { checkText } from "../../report/text/messages.js";
import { jsonText } from "../../report/text/printable.js";
import { loadPlan } from "../files/input.js";
import { addProblemCommand, loadProblem, type ProblemFlags } from "../flags/problem.js";
import { EXIT, printNote } from "../terminal.js";

interface CheckFlags extends ProblemFlags {
  readonly json?: boolean;
}

const EXAMPLES = `
Examples:
  linewright check line.xlsx plan.xlsx
  linewright check line.json plan.json --cycle-time 55 --json

Give the same overrides that the plan was solved with.`;

export function addCheck(program: Command): void {
  addProblemCommand(program, "check")
    .description("verify a plan, listing every fault")
    .argument("<plan>", "the plan: JSON, or a CSV or xlsx file that solve wrote, edited or not")
    .optionsGroup("Output:")
    .option("--json", "print only JSON on standard output")
    .addHelpText("after", EXAMPLES)
    .action(runCheck);
}

async function runCheck(file: string, planFile: string, flags: CheckFlags): Promise<void> {
  const problemFile = await loadProblem(file, flags, { cycleTimeOptional: true });
  const { problem } = problemFile;
  const { plan, locate } = await loadPlan(planFile, problemFile);
  if (problem.cycleTime === undefined && plan.cycleTime === undefined) {
    throw refusal("cycleTime", "is missing from both the problem and the plan; give the cycle time with --cycle-time");
  }
  const isMinimised = plan.cycleTimeStatus !== undefined && plan.cycleTime !== undefined;
  if (problem.cycleTime === undefined || (isMinimised && plan.cycleTime !== problem.cycleTime)) {
    printNote(`checked at the plan's own cycle time of ${plan.cycleTime}`);
  }
  const { checkPlan } = await import("../../model/check/check.js");
  const verdict = checkPlan(problem, plan);
  const check = { ...verdict, faults: verdict.faults.map(locate) };
  if (!check.valid) process.exitCode = EXIT.faultyPlan;
  process.stdout.write(flags.json ? jsonText(check) : checkText(check, problem));
}
