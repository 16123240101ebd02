import { type Instance, outfitCost } from "../instance/instance.js";
import type { Stretch } from "../instance/rules.js";
import { equipped, type Station } from "./station.js";

export type Line = readonly Station[];

export function lineCost(line: Line): number {
  let cost = 0;
  for (const station of line) cost += station.cost;
  return cost;
}

/** The units of one pool on the whole line. */
export function unitsOn(line: Line, pool: number): number {
  return line.reduce((units, { outfit, copies }) => units + copies * outfit[pool], 0);
}

/** The stations of a line, with every copy counted. */
export function stationsOn(line: Line): number {
  return line.reduce((count, { copies }) => count + copies, 0);
}

/** The same stations, at another instance's costs. */
export function repriced(instance: Instance, line: Line): Line {
  return line.map((station) => ({ ...station, cost: outfitCost(instance, station.outfit, station.copies) }));
}

/** The same schedules, equipped for another instance with the same tasks. */
export function refitted(instance: Instance, line: Line): Line {
  return line.map(({ jobs, types }) => equipped(instance, jobs, { types }));
}

/** The sum of a station's task times. */
export function workOf({ time }: Instance, { jobs }: Station): number {
  return jobs.reduce((work, { task }) => work + time[task], 0);
}

export function tasksOf(line: Line): number[] {
  const tasks: number[] = [];
  for (const { jobs } of line) for (const { task } of jobs) tasks.push(task);
  return tasks;
}

export function stationsOf(line: Line, { first, count }: Stretch): Line {
  return line.slice(first, first + count);
}

export function isEmpty(line: Line): boolean {
  return line.every(({ jobs }) => jobs.length === 0);
}

/** Empty stations stay only where they give later ones their numbers. */
export function withoutEmptyStations({ rules }: Instance, line: Line): Line {
  const end = rules?.namesStations ? line.findLastIndex(({ jobs }) => jobs.length > 0) : 0;
  return line.filter(({ jobs }, at) => jobs.length > 0 || at < end);
}

/** The best line so far by some value to be minimised, and a value that no line is below. */
export abstract class Best {
  /** Empty until there is one. */
  line: Line = [];
  /** What to work on, and to tell other threads of: the best line or, until there is one, what comes nearest. */
  lead: Line = this.line;

  /** @param value What a first line has to beat. */
  constructor(
    readonly instance: Instance,
    public bound: number,
    public value = Infinity,
  ) {}

  /** Whether nothing better can exist. Without a line, that means that there is none. */
  get proved(): boolean {
    return this.bound >= this.value;
  }

  raise(bound: number): void {
    this.bound = Math.max(this.bound, bound);
  }

  abstract offer(line: Line): void;

  protected adopt(line: Line, value: number): void {
    this.lead = this.line = line;
    this.value = value;
  }
}
