import { type Instance, WORKERS } from "../../model/instance/instance.js";
import { listAt } from "../../model/basics/lists.js";
import { NOWHERE } from "../../model/instance/rules.js";
import { isWithinBudget, isWithinLimits } from "../../model/instance/staffing.js";
import type { Meter, Steps } from "../../model/basics/meter.js";
import { type Crew, type Job, startEarly } from "../crew.js";

/** How many stations away a task may be handed. */
const REACH = 2;

/** Evens out the workers' loads, in place, by handing over and swapping tasks. No outfit grows. */
export class Leveller {
  private readonly stationOf: Int32Array;
  /** By station and worker. */
  private readonly loads: number[][] = [];

  constructor(
    private readonly instance: Instance,
    private readonly crews: Crew[],
    private readonly meter: Meter,
  ) {
    this.stationOf = new Int32Array(instance.size);
    crews.forEach(({ jobs }, station) => this.assign(station, jobs));
  }

  /** Each change lowers the sum of the squared loads for a cycle, over all copies, so this ends. */
  *run(): Steps<void> {
    const { crews } = this;
    for (let changed = true; changed;) {
      changed = false;
      for (let from = 0; from < crews.length; from++) {
        for (let to = Math.max(0, from - REACH); to <= from + REACH && to < crews.length; to++) {
          for (let i = 0; i < crews[from].jobs.length; i++) {
            if (yield* this.relieve(crews[from].jobs[i], from, to)) changed = true;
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
    const [copiesFrom, copiesTo] = [this.crews[from].copies, this.crews[to].copies];
    const evens = (worker: number, shift: number): boolean =>
      shift > 0 &&
      (2 * this.loads[from][job.worker] - shift) * copiesTo > (2 * this.loads[to][worker] + shift) * copiesFrom;

    for (let worker = 0; worker < this.loads[to].length; worker++) {
      if (evens(worker, time[job.task]) && (yield* this.exchange(job, from, to, worker))) return true;
    }
    for (const other of this.crews[to].jobs) {
      this.meter.add(1);
      if (!evens(other.worker, time[job.task] - time[other.task])) continue;
      this.stationOf[job.task] = to;
      const allowed = this.mayMove(other.task, from);
      this.stationOf[job.task] = from;
      if (allowed && (yield* this.exchange(job, from, to, other.worker, other))) return true;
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
    const without = (station: number): Job[] => this.crews[station].jobs.filter((j) => j !== job && j !== other);
    const target = yield* this.insert(without(to), { ...job, worker }, to);
    if (!target) return false;
    const rest = from === to ? target : without(from);
    const source = other ? yield* this.insert(rest, { ...other, worker: job.worker }, from) : rest;
    if (!source) return false;
    this.assign(to, target);
    this.assign(from, startEarly(this.instance, source, this.crews[from].outfit, this.crews[from].copies) ?? source);
    return true;
  }

  /** The first place in the list at which the job fits. */
  private *insert(jobs: readonly Job[], job: Job, station: number): Steps<Job[] | undefined> {
    const { instance } = this;
    const own = [job, ...jobs.filter(({ worker }) => worker === job.worker)].map(({ task }) => task);
    if (!isWithinBudget(instance, own, this.crews[station].copies)) return undefined;
    if (
      instance.budgets &&
      !isWithinLimits(
        instance,
        [job, ...jobs].map(({ task }) => task),
      )
    )
      return undefined;
    const [before, after] = [listAt(instance.predecessors, job.task), listAt(instance.successors, job.task)];
    for (let at = jobs.findLastIndex(({ task }) => before.includes(task)) + 1; at <= jobs.length; at++) {
      const tried = jobs.toSpliced(at, 0, job);
      if (tried.slice(0, at).some(({ task }) => after.includes(task))) break;
      this.meter.add(25 * tried.length * (1 + (instance.budgets?.width ?? 0)));
      const timed = startEarly(instance, tried, this.crews[station].outfit, this.crews[station].copies);
      if (timed) return timed;
      if (this.meter.due()) yield;
    }
    return undefined;
  }

  private assign(station: number, jobs: readonly Job[]): void {
    const { outfit, copies } = this.crews[station];
    this.crews[station] = { jobs, outfit, copies };
    this.loads[station] = new Array<number>(outfit[WORKERS]).fill(0);
    for (const { task, worker } of jobs) {
      this.stationOf[task] = station;
      this.loads[station][worker] += this.instance.time[task];
    }
  }
}

/** Whether no rule stands in the way of a change of station. A task with a place today is not moved for evenness. */
function isFreeToGo({ rules }: Instance, task: number, station: number): boolean {
  if (!rules) return true;
  const isTied = rules.group[task] >= 0 || listAt(rules.apart, task).length > 0 || rules.current[task] !== NOWHERE;
  return !isTied && rules.earliest[task] <= station && station <= rules.latest[task];
}
