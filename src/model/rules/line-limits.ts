import { layOut, type PlacedLine, lineFault } from "../check/layout.js";
import { totalOn } from "../plan.js";
import { counted } from "../wording.js";
import type { Clause, Rule } from "./rule.js";

export const maxStations = limitRule("maxStations", "Stations", {
  count: ({ stations }) => totalOn(stations),
  finding: (count) => `has ${count} stations`,
  clause: (most) => ({
    text: `the line may have at most ${counted(most, "station")}`,
    cure: ({ stations }) => `allow at least ${Math.max(most + 1, stations)} stations`,
  }),
});

export const workersAvailable = limitRule("workersAvailable", "Workers", {
  count: ({ stations }) => totalOn(stations, ({ workers }) => workers.length),
  finding: (count) => `has ${count} workers`,
  clause: (most) => ({
    text: `the line may have at most ${counted(most, "worker")}`,
    cure: ({ workers }) => `make at least ${Math.max(most + 1, workers)} workers available`,
  }),
});

export const maxMoves = limitRule("maxMoves", "Moves", {
  count: ({ slots }) =>
    slots.filter(({ task, station, isMate }) => !isMate && (task?.currentStation ?? station + 1) !== station + 1)
      .length,
  finding: (count) => `moves ${counted(count, "task")}`,
  clause: (most) => ({ text: `at most ${counted(most, "task")} may move`, cure: () => "allow more moves" }),
});

interface Limit {
  readonly count: (line: Omit<PlacedLine, "problem">) => number;
  readonly finding: (count: number) => string;
  readonly clause: (most: number) => Omit<Clause, "subject">;
}

/** A limit on something that is counted along the whole line. */
function limitRule(
  key: "maxStations" | "workersAvailable" | "maxMoves",
  heading: string,
  { count, finding, clause }: Limit,
): Rule {
  return {
    fieldsIn: (problem) => (problem[key] === undefined ? [] : [key]),
    check: (line, most = line.problem[key] ?? Infinity) =>
      count(line) > most ? [lineFault(`${finding(count(line))}, but ${key} is ${most}`)] : [],
    describe: (problem, { cycleTime, stations }, most = problem[key]) =>
      most === undefined
        ? []
        : [[heading, [`${count(layOut({ ...problem, cycleTime }, stations))} of at most ${most}`]]],
    clauses: (problem, most = problem[key]) => (most === undefined ? [] : [{ subject: key, ...clause(most) }]),
    relax: (problem, keeps) => (keeps(key) ? problem : { ...problem, [key]: undefined }),
  };
}
