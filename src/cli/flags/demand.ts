import { type Command, Option } from "commander";
import { refusal } from "../../model/input-error.js";
import { LIMITS } from "../../model/limits.js";
import { cycleTimeForDemand } from "../../model/problem/cycle-times.js";
import { printNote } from "../terminal.js";
import { parseAmount, parseEfficiency } from "./values.js";

export interface DemandFlags {
  readonly demand?: number;
  readonly availableTime?: number;
  readonly efficiency?: number;
}

export function addDemandOptions(command: Command): Command {
  return command
    .optionsGroup("Work out the cycle time from demand:")
    .addOption(new Option("--demand <n>", "products to make").argParser(parseAmount).conflicts("cycleTime"))
    .option("--available-time <time>", "the time to make them in, in the unit of the task times", parseAmount)
    .option("--efficiency <share>", "the share of that time that the line runs: 0.85 or 85%", parseEfficiency);
}

/** If the flags ask for a cycle time, a function that works it out for a file's `timeScale`, and shows the sum. */
export function cycleTimeFromDemand({
  demand,
  availableTime,
  efficiency,
}: DemandFlags): ((timeScale: number) => number) | undefined {
  if (demand === undefined) {
    if (availableTime !== undefined) throw refusal("--available-time", "needs --demand, the products to make in it");
    if (efficiency !== undefined) throw refusal("--efficiency", "needs --demand and --available-time");
    return undefined;
  }
  if (availableTime === undefined) throw refusal("--demand", "needs --available-time, in the unit of the task times");

  const cycleTime = cycleTimeForDemand(demand, availableTime, efficiency);
  const share = efficiency === undefined ? "" : ` × efficiency ${efficiency}`;
  const sum = `available time ${availableTime}${share} / demand ${demand}`;
  if (cycleTime === 0 || cycleTime > LIMITS.amount) {
    throw refusal("--demand", `${sum} is not a cycle time from 0.000001 to ${LIMITS.amount}`);
  }
  return (timeScale) => {
    const scaled = cycleTimeForDemand(demand, availableTime * timeScale, efficiency);
    const conversion = timeScale === 1 ? "" : ` × ${timeScale} to convert the unit`;
    printNote(
      `the cycle time is ${scaled}, in the unit of the task times: ${sum}${conversion}, rounded down to six places`,
    );
    return scaled;
  };
}
