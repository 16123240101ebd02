import { type Command, Option } from "commander";
import type { Demand } from "../../formats/read-problem.js";
import { refusal } from "../../model/input-error.js";
import { LIMITS } from "../../model/limits.js";
import { cycleTimeForDemand } from "../../model/problem/cycle-times.js";
import { printNote } from "../terminal.js";
import { parseAmount, parseEfficiency, parseShift } from "./values.js";

export interface DemandFlags {
  readonly demand?: number;
  readonly availableTime?: number | string;
  readonly efficiency?: number;
}

export function addDemandOptions(command: Command): Command {
  return command
    .optionsGroup("Work out the cycle time from demand:")
    .addOption(new Option("--demand <n>", "products to make").argParser(parseAmount).conflicts("cycleTime"))
    .option(
      "--available-time <time>",
      'the time to make them in: "8 h", 7:30, or a number in the unit of the task times',
      parseShift,
    )
    .option("--efficiency <share>", "the share of that time that the line runs: 0.85 or 85%", parseEfficiency);
}

/** If the flags ask for a cycle time, how it is worked out. That shows the sum. */
export function demandOf({ demand, availableTime, efficiency }: DemandFlags): Demand | undefined {
  if (demand === undefined) {
    if (availableTime !== undefined) throw refusal("--available-time", "needs --demand, the products to make in it");
    if (efficiency !== undefined) throw refusal("--efficiency", "needs --demand and --available-time");
    return undefined;
  }
  if (availableTime === undefined) throw refusal("--demand", 'needs --available-time, such as "8 h"');

  const sumFor = (time: number): string =>
    `available time ${time}${efficiency === undefined ? "" : ` × efficiency ${efficiency}`} / demand ${demand}`;
  const checked = (time: number): number => {
    const cycleTime = Number.isFinite(time) ? cycleTimeForDemand(demand, time, efficiency) : Infinity;
    if (cycleTime > 0 && cycleTime <= LIMITS.amount) return cycleTime;
    throw refusal("--demand", `${sumFor(time)} is not a cycle time from 0.000001 to ${LIMITS.amount}`);
  };
  // A plain number needs no file to be judged, so `batch` can refuse it before the first run.
  if (typeof availableTime === "number") checked(availableTime);
  const cycleTimeFor = (time: number): number => {
    const cycleTime = checked(time);
    printNote(
      `the cycle time is ${cycleTime}, in the unit of the task times: ${sumFor(time)}, rounded down to six places`,
    );
    return cycleTime;
  };
  return { availableTime, cycleTimeFor };
}
