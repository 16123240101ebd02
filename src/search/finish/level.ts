import { type Instance, isTimed, WORKERS } from "../../model/instance/instance.js";
import { listAt } from "../../model/basics/lists.js";
import { NOWHERE } from "../../model/instance/rules.js";
import { fitsOneStation, fitsOneWorker } from "../../model/instance/fits.js";
import type { Meter, Steps } from "../../model/basics/meter.js";
import {
  inOrderOfWork,
  type Job,
  spanNeededBy,
  type Station,
  timed,
  type TimedJob,
  wayOf,
} from "../../model/station/station.js";
import { FINAL_PASS } from "../parameters.js";

/**
 * Evens out the workers' loads, in place, by handing over and swapping tasks. Each station keeps its outfit, and so may be
 * left with more than it needs. The instance must have no choices, so that each job has one worker.
 */
export class Leveller {
  private readonly stationOf: Int32Array;
  /** By station and worker. */
  private readonly loads: number[][] = [];

  constructor(
    private readonly instance: Instance,
    private readonly stations: Station[],
    private readonly meter: Meter,
  ) {
    this.stationOf = new Int32Array(instance.size);
    stations.forEach(({ jobs }, station) => this.assign(station, jobs));
  }

  /** Each change lowers the sum of the squared loads for a cycle, over all copies, so this ends. */
  *run(): Steps<void> {
    const { stations } = this;
    for (let changed = true; changed;) {
      changed = false;
      for (let from = 0; from < stations.length; from++) {
        for (
          let to = Math.max(0, from - FINAL_PASS.reach);
          to <= from + FINAL_PASS.reach && to < stations.length;
          to++
        ) {
          for (let i = 0; i < stations[from].jobs.length; i++) {
            if (yield* this.relieve(stations[from].jobs[i], from, to)) changed = true;
          }
        }
      }
    }
  }

  /** Tries to give a job to a less busy worker of station `to`, for nothing or for a shorter job. */
  private *relieve(job: Job, from: number, to: number): Steps<boolean> {
    const { time } = this.instance;
    if (this.meter.due()) yield;
    if (!this.mayMove(job.task, to)) return false;
    const [copiesFrom, copiesTo] = [this.stations[from].copies, this.stations[to].copies];
    const evens = (worker: number, shift: number): boolean =>
      shift > 0 &&
      (2 * this.loads[from][job.team[0]] - shift) * copiesTo > (2 * this.loads[to][worker] + shift) * copiesFrom;

    for (let worker = 0; worker < this.loads[to].length; worker++) {
      if (evens(worker, time[job.task]) && (yield* this.exchange(job, from, to, worker))) return true;
    }
    for (const other of this.stations[to].jobs) {
      this.meter.add(1);
      if (!evens(other.team[0], time[job.task] - time[other.task])) continue;
      this.stationOf[job.task] = to;
      const allowed = this.mayMove(other.task, from);
      this.stationOf[job.task] = from;
      if (allowed && (yield* this.exchange(job, from, to, other.team[0], other))) return true;
    }
    return false;
  }

  private mayMove(task: number, station: number): boolean {
    const { stationOf, instance } = this;
    this.meter.add(10);
    return (
      (station === stationOf[task] || isFreeToGo(instance, task, station)) &&
      listAt(instance.predecessors, task).every((before) => stationOf[before] <= station) &&
      listAt(instance.successors, task).every((after) => stationOf[after] >= station)
    );
  }

  private *exchange(job: Job, from: number, to: number, worker: number, other?: Job): Steps<boolean> {
    const without = (station: number): TimedJob[] =>
      this.stations[station].jobs.filter((j) => j !== job && j !== other);
    const target = yield* this.insert(without(to), { ...job, team: [worker] }, to);
    if (!target) return false;
    const rest = from === to ? target : without(from);
    const source = other ? yield* this.insert(rest, { ...other, team: job.team }, from) : rest;
    if (!source) return false;
    this.assign(to, target);
    this.assign(from, this.timedAt(from, source) ?? source);
    return true;
  }

  /** The first place in the list at which the job fits. */
  private *insert(jobs: readonly Job[], job: Job, station: number): Steps<readonly TimedJob[] | undefined> {
    const { instance } = this;
    const { outfit, copies } = this.stations[station];
    const tasksOf = (some: readonly Job[]): number[] => [job, ...some].map(({ task }) => task);
    const isAllowed =
      wayOf(instance, job).pools.every((pool) => outfit[pool] > 0) &&
      fitsOneWorker(instance, tasksOf(jobs.filter(({ team }) => team[0] === job.team[0])), copies) &&
      fitsOneStation(instance, tasksOf(jobs));
    if (!isAllowed) return undefined;
    const [before, after] = [listAt(instance.predecessors, job.task), listAt(instance.successors, job.task)];
    for (let at = jobs.findLastIndex(({ task }) => before.includes(task)) + 1; at <= jobs.length; at++) {
      const tried = jobs.toSpliced(at, 0, job);
      if (tried.slice(0, at).some(({ task }) => after.includes(task))) break;
      this.meter.add(25 * tried.length * (1 + (instance.budgets?.width ?? 0)));
      const fitting = this.timedAt(station, tried);
      if (fitting) return fitting;
      if (this.meter.due()) yield;
    }
    return undefined;
  }

  /** Nothing if the jobs overrun the station's span, or one comes before its predecessor. */
  private timedAt(station: number, order: readonly Job[]): readonly TimedJob[] | undefined {
    const [{ instance }, { outfit, copies }] = [this, this.stations[station]];
    if (isTimed(instance) && !keepsPrecedence(instance, order)) return undefined;
    const jobs = timed(instance, order, outfit);
    return spanNeededBy(instance, jobs) > copies * instance.cycle ? undefined : inOrderOfWork(instance, jobs);
  }

  private assign(station: number, jobs: readonly TimedJob[]): void {
    this.stations[station] = { ...this.stations[station], jobs };
    this.loads[station] = new Array<number>(this.stations[station].outfit[WORKERS]).fill(0);
    for (const { task, team } of jobs) {
      this.stationOf[task] = station;
      this.loads[station][team[0]] += this.instance.time[task];
    }
  }
}

/** A station that comes from a plan with models or margins may list a task of time 0 after its successor. */
function keepsPrecedence({ successors }: Instance, order: readonly Job[]): boolean {
  const seen = new Set<number>();
  return order.every(({ task }) => seen.add(task) && !listAt(successors, task).some((after) => seen.has(after)));
}

/** Whether no rule stands in the way of a change of station. A task with a place today is not moved for evenness. */
function isFreeToGo({ rules }: Instance, task: number, station: number): boolean {
  if (!rules) return true;
  const isTied = rules.group[task] >= 0 || listAt(rules.apart, task).length > 0 || rules.current[task] !== NOWHERE;
  return !isTied && rules.earliest[task] <= station && station <= rules.latest[task];
}
