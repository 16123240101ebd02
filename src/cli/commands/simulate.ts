import type { Command } from "commander";
import { fieldOf } from "../../model/unchecked.js";
import { jsonText } from "../../report/text/printable.js";
import type { SimulateOptions } from "../../solve/simulate/simulation.js";
import { loadPlan } from "../files/input.js";
import { addProblemCommand, loadProblem, type ProblemFlags } from "../flags/problem.js";
import { blameInput } from "../flags/search.js";
import { parseCount, parseInteger } from "../flags/values.js";
import { abortOnCtrlC, EXIT } from "../terminal.js";

interface SimulateFlags extends ProblemFlags, Pick<SimulateOptions, "cycles" | "seed"> {
  readonly json?: boolean;
}

const EXAMPLES = `
Examples:
  linewright simulate line.xlsx plan.xlsx
  linewright simulate line.json plan.json --share sedan=100 --share estate=300
  linewright simulate line.json plan.json --cycle-time 62 --cycles 1000000 --json

The exit status is 0 even if the plan is late or breaks rules. Ctrl-C prints the figures so far.`;

export function addSimulate(program: Command): void {
  addProblemCommand(program, "simulate")
    .description("run a plan with random models and times: how often it is on time, and its real output")
    .argument("<plan>", "the plan: JSON, or a CSV or xlsx file that solve or today wrote, edited or not")
    .optionsGroup("Simulation:")
    .option("--cycles <n>", "how many to run (default: 100000, or fewer on a long line)", parseCount)
    .option("--seed <n>", "for the random choices (default: 1)", parseInteger)
    .optionsGroup("Output:")
    .option("--json", "print only JSON on standard output")
    .addHelpText("after", EXAMPLES)
    .action(runSimulate);
}

async function runSimulate(file: string, planFile: string, flags: SimulateFlags): Promise<void> {
  const problemFile = await loadProblem(file, flags, { cycleTimeOptional: true });
  const { problem } = problemFile;
  const { plan } = await loadPlan(planFile, problemFile);
  const [{ simulate }, { simulationText }] = await Promise.all([
    import("../../solve/simulate/simulate.js"),
    import("../../report/text/simulation.js"),
  ]);
  // A cycle time that is asked for counts even against one that the plan has minimised.
  const isAsked = fieldOf(flags, "cycleTime") !== undefined || flags.demand !== undefined;
  const options = { cycles: flags.cycles, seed: flags.seed, signal: abortOnCtrlC() };
  const simulation = await simulate(problem, isAsked ? { stations: plan.stations } : plan, options).catch(
    (error: unknown) => blameInput(error),
  );
  if (options.signal.aborted) process.exitCode = EXIT.interrupted;
  process.stdout.write(flags.json ? jsonText(simulation) : simulationText(problem, simulation));
}
