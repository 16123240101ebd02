import { toSixPlaces } from "../../model/decimal.js";
import { stationName } from "../../model/labels.js";
import type { Evaluation } from "../../model/plan.js";
import { hasPrices, type UnpacedProblem } from "../../model/problem/problem.js";
import { counted } from "../../model/wording.js";
import { roundedUp, roundedUpWithin, shownCycle } from "../rounding.js";
import { type StationSummary, summarize } from "../summary.js";
import { lineVerdict, percentAtLeast } from "../wording.js";
import { billLines, sizeOf } from "./answers.js";
import { columns } from "./columns.js";
import { faultLines } from "./messages.js";
import { paragraphs } from "./printable.js";
import { duration, stationParagraphs } from "./stations.js";

const BAR_LENGTH = 30;

/** Today's line for a terminal: how fast it can run, a bar for each worker, what is wrong, and then each station. */
export function todayText(problem: UnpacedProblem, line: Evaluation): string {
  const summary = summarize(problem, line);
  const facts = `${counted(problem.tasks.length, "task")}, cycle time ${duration(problem, shownCycle(problem, line))}`;
  return paragraphs([
    [...(problem.name ? [problem.name] : []), `Today's line: ${facts}`],
    [
      ...lineVerdict(problem, line, (time) => duration(problem, time)),
      `It has ${sizeOf(summary)}, at work for ${percentAtLeast(summary.efficiency)} of their time.`,
    ],
    (line.notes ?? []).map((note) => `Note: ${note}`),
    loadLines(problem, line, summary.stations),
    line.faults.length > 0 ? faultLines("It", line.faults) : ["It keeps every rule."],
    hasPrices(problem) ? billLines(problem, summary.bill) : [],
    ...stationParagraphs(problem, line, summary),
  ]);
}

/** The load chart on its side. What runs past the cycle is drawn with `!`. */
function loadLines(problem: UnpacedProblem, line: Evaluation, stations: readonly StationSummary[]): string[] {
  const lengthOf = (time: number): number => (BAR_LENGTH * time) / Math.max(line.cycleTime, line.shortestCycle);
  const cycle = shownCycle(problem, line);
  const hasCrews = stations.some(({ workers }) => workers.length > 1);
  const rows = stations.flatMap(({ number, copies, workers, overrun, overrunCause = "" }) => {
    const remarks = [
      ...(overrun > 0
        ? [`over by ${duration(problem, roundedUp(overrun))}${overrunCause}${copies > 1 ? ` in ${copies} cycles` : ""}`]
        : []),
      ...(number === line.bottleneck ? ["bottleneck"] : []),
    ];
    return (workers.length > 0 ? workers : [{ load: 0 }]).map(({ load }, index) => {
      const share = toSixPlaces(load / copies);
      const bar = "#".repeat(Math.round(lengthOf(Math.min(share, line.cycleTime))));
      return [
        index === 0 ? stationName(problem, number) : "",
        hasCrews && workers.length > 0 ? `${index + 1}` : "",
        `${roundedUpWithin(share, cycle)}`,
        bar + "!".repeat(Math.ceil(lengthOf(Math.max(0, share - line.cycleTime)))),
        index === 0 ? remarks.join(", ") : "",
      ];
    });
  });
  return columns(
    ["left", "right", "right", "left", "left"],
    [["Station", hasCrews ? "Worker" : "", "Load", "", ""], ...rows],
  );
}
