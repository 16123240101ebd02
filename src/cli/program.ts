import { createRequire } from "node:module";
import { Command } from "commander";
import { printableLines } from "../report/text/printable.js";
import { addApp } from "./commands/app.js";
import { addBatch } from "./commands/batch.js";
import { addCheck } from "./commands/check.js";
import { addConvert } from "./commands/convert.js";
import { addSimulate } from "./commands/simulate.js";
import { addSolve } from "./commands/solve.js";
import { addSweep } from "./commands/sweep.js";
import { addToday } from "./commands/today.js";

const HELP_FOOTER = `
Examples:
  linewright app
  linewright solve line.xlsx --cycle-time 70 --out plan.html
  linewright solve line.json --time-limit 30 --out plan.xlsx
  linewright today line.xlsx --column currentStation=Station --out today.html
  linewright sweep line.xlsx --cycle-times 50:70:5 --out sweep.html
  linewright batch problems/*.json --seeds 1:10 --out results.jsonl
  linewright check line.json plan.xlsx
  linewright simulate line.json plan.xlsx
  linewright convert benchmark.alb --max-workers 2 --out line.xlsx
  linewright solve --help

Exit status: 0 done; 1 no plan, or check found faults; 2 bad input or usage;
130 after Ctrl-C or SIGTERM, which first prints and writes the best plan so far.`;

/** The command line. Commands load the readers and the engine only when they run, to keep start-up short. */
export function createProgram(): Command {
  const { version } = createRequire(import.meta.url)("../../package.json") as { version: string };
  const program = new Command("linewright")
    .description("Designs the cheapest assembly line: stations, workers, schedules and tools.")
    .version(version)
    .addHelpText("after", HELP_FOOTER)
    .showHelpAfterError("(add --help for usage and examples)")
    .configureOutput({ outputError: (message, write) => write(printableLines(message.trimEnd().split("\n"))) })
    .exitOverride();
  addSolve(program);
  addToday(program);
  addSweep(program);
  addBatch(program);
  addCheck(program);
  addSimulate(program);
  addConvert(program);
  addApp(program);
  return program;
}
