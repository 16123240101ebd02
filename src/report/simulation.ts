// What the terminal and the app say of a simulation.
import { normalShareBelow } from "../model/basics/normal.js";
import { readable } from "../model/decimal.js";
import { stationName, stationPhrase } from "../model/labels.js";
import { onBothLegs } from "../model/legs.js";
import { hasMargins } from "../model/problem/models.js";
import type { UnpacedProblem } from "../model/problem/problem.js";
import { counted, grouped, joined, percentage } from "../model/wording.js";
import type { Simulation } from "../solve/simulate/simulation.js";
import { roundedTime } from "./rounding.js";
import { percentAtLeast, percentAtMost, piecesAnHour, piecesPhrase } from "./wording.js";

const ON_TIME = "On time";
const WITHIN_OVERLOAD = "Within overload";

type Show = (value: number) => string;

/** How the line fared, in sentences. */
export function simulationVerdict(problem: UnpacedProblem, simulation: Simulation, time: Show): string[] {
  const { onTime, onTimeError, withinOverload, meanCycle, meanCycleError, cycleTime, output, bottlenecks, faults } =
    simulation;
  const error = readable(meanCycleError) > 0 ? ` ± ${Number(meanCycleError.toPrecision(2))}` : "";
  const [real, planned] = [meanCycle, cycleTime].map((cycle) => piecesAnHour(problem, cycle));
  const pieces =
    real === undefined ? "" : `: ${piecesPhrase(real)}${real === planned ? "" : ` in place of ${planned}`}`;
  const names = bottlenecks.map((number) => stationName(problem, number));
  return [
    ...(faults.length > 0
      ? [
          `Done in its workers' order, the plan breaks ${counted(faults.length, "rule")}. These figures are only for the tasks that it has.`,
        ]
      : []),
    `The whole line is on time in ${shareText(onTime, onTimeError)} of the cycles.`,
    ...(withinOverload === undefined ? [] : [`It keeps within the overload in ${shareText(withinOverload)}.`]),
    `If the line waits for its slowest station, a cycle takes ${time(roundedTime(meanCycle))}${error} on average.`,
    `That is ${shareText(output)} of the planned output${pieces}.`,
    names.length > 1
      ? `The likely bottlenecks are stations ${joined(names)}.`
      : `The likely bottleneck is ${stationPhrase(problem, bottlenecks[0])}.`,
  ];
}

/** Which column of the table the margins' reliability is a promise for. */
export function simulationPromise(problem: UnpacedProblem, { withinOverload }: Simulation): string[] {
  if (!hasMargins(problem)) return [];
  const reliability = percentage(normalShareBelow(problem.safetyFactor!));
  const column = withinOverload === undefined ? ON_TIME : WITHIN_OVERLOAD;
  return [
    `The margins are for a reliability of ${reliability}: the least that "${column}" should be at a station with one worker${onBothLegs(problem)}.`,
    ...(column === ON_TIME
      ? []
      : [`"${ON_TIME}" counts a product that needs the overload as late, so it can be far lower.`]),
  ];
}

/** How exact the figures are, and what they assume. */
export function simulationMethod({ isExact, cycles, seed }: Simulation): string[] {
  if (isExact) return ["Every station takes the same time for each product, so these figures are exact."];
  return [
    `These figures come from ${grouped(cycles)} random cycles (seed ${seed}). Each true value is within its ± with 95% confidence.`,
    "Models come in a random order, times are normal, cut at 0 and independent, and nobody works ahead.",
  ];
}

/** A row for each station. */
export function simulationTable(
  problem: UnpacedProblem,
  { stations, withinOverload }: Simulation,
  time: Show,
): { headings: string[]; rows: string[][] } {
  return {
    headings: [
      "Station",
      ON_TIME,
      ...(withinOverload === undefined ? [] : [WITHIN_OVERLOAD]),
      "Mean time",
      "Slowest in",
    ],
    rows: stations.map((station, at) => [
      stationName(problem, at + 1),
      shareText(station.onTime, station.onTimeError),
      ...(station.withinOverload === undefined ? [] : [shareText(station.withinOverload)]),
      time(roundedTime(station.meanTime)),
      shareText(station.slowest),
    ]),
  };
}

/** Only the whole reads 100.0%. */
function shareText(share: number, error = 0): string {
  const text = share > 0.999 ? percentAtLeast(share) : `${(100 * share).toFixed(1)}%`;
  return error > 0 ? `${text} ± ${percentAtMost(error)}` : text;
}
