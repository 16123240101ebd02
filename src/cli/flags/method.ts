import { type Command, Option } from "commander";
import { InputError } from "../../model/input-error.js";
import type { PaperOptions } from "../../paper/method.js";
import type { SolveOptions } from "../../solve/options.js";
import { parseCount, parseShare, parseTime } from "./values.js";

export interface MethodFlags extends PaperOptions {
  readonly method?: SolveOptions["method"];
}

export function addMethodOptions(command: Command): Command {
  return command
    .addOption(
      new Option("--method <name>", "the tuned engine (default), or the published method").choices(["auto", "paper"]),
    )
    .optionsGroup("With --method paper:")
    .option("--temperature <t>", "to start annealing at (default: 1000)", parseTime)
    .option("--cooling <factor>", "what the temperature is multiplied by (default: 0.9)", parseShare)
    .option("--neighbours <n>", "tried at each temperature (default: half the tasks)", parseCount)
    .option("--model-time-limit <seconds>", "for one station model (default: 60)", parseTime)
    .option("--as-published", "switch off the two shortcuts that help short runs");
}

export function methodOptions(flags: MethodFlags): Pick<SolveOptions, "method" | "paper"> {
  const { method, temperature, cooling, neighbours, modelTimeLimit, asPublished } = flags;
  const paper = { temperature, cooling, neighbours, modelTimeLimit, asPublished };
  if (method === "paper") return { method, paper };
  const faults = Object.entries(paper)
    .filter(([, value]) => value !== undefined)
    .map(([name]) => ({
      place: `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`,
      message: "sets the published method; add --method paper",
    }));
  if (faults.length > 0) throw new InputError(faults);
  return { method };
}
