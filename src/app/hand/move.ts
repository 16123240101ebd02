import { evaluationOf } from "../../model/evaluate/evaluate.js";
import type { Fault } from "../../model/input-error.js";
import { stationTitle } from "../../model/labels.js";
import { stationsByTask } from "../../model/moves.js";
import { type AnyPlan, faultsOf } from "../../model/plan.js";
import type { Task } from "../../model/problem/problem.js";
import { amount, duration } from "../../report/draw/phrases.js";
import { taskAt } from "../../report/faults.js";
import type { Design } from "../plan/design.js";
import { neighboursOf } from "../plan/placements.js";
import { changeLine, withLock } from "./editing.js";
import type { Lane } from "./lanes.js";
import { idsAt, type Spot, spotOf, type Stations, stationsOf, withoutTask, withTaskAt } from "./line-edits.js";
import { Tally } from "./tally.js";

/** Whether a worker could take the task: `full` if only their time or a limit is short, `barred` if precedence or a rule forbids it. */
export type Fit = "open" | "full" | "barred";

/** What letting go would come to. */
export interface Preview {
  readonly lines: readonly string[];
  readonly isFaulty: boolean;
}

/** A task that has been picked up. */
export class Move {
  /** None for a task that the plan lacks. */
  readonly home: Spot | undefined;
  /** The line without the task. */
  readonly rest: Stations;
  private readonly task: Task;
  private readonly tally: Tally;
  private readonly mayBeAt: (station: number) => boolean;
  private readonly oldFaults: ReadonlySet<string>;

  constructor(
    private readonly design: Design,
    readonly id: string,
  ) {
    const { problem, plan } = design;
    const stations = stationsOf(problem, plan);
    this.home = spotOf(stations, id);
    this.rest = withoutTask(stations, id);
    this.task = problem.tasks.find((task) => task.id === id)!;
    this.tally = new Tally(problem);
    this.mayBeAt = stationsAllowed(design, this.task);
    this.oldFaults = new Set(faultsOf(plan).map((fault) => kindOf(plan, fault)));
  }

  /** The other tasks of a worker, in order. */
  othersAt(lane: Lane): string[] {
    return idsAt(this.rest, lane);
  }

  /** A worker's load with the task, and whether that would do. */
  offerOf(lane: Lane): { load: number; fit: Fit } {
    const { workers, copies = 1 } = this.rest[lane.station];
    const own = [...this.othersAt(lane), this.id];
    const all = [...workers.flatMap(({ tasks }) => tasks.map(({ id }) => id)), this.id];
    const fits = this.tally.fits(own, all, copies, this.design.plan.cycleTime);
    return { load: this.tally.loadOf(own), fit: !this.mayBeAt(lane.station + 1) ? "barred" : fits ? "open" : "full" };
  }

  /** With the least busy worker of a station: before the task's first successor there, or else last. */
  likeliestSpot(station: number): Spot {
    const loads = this.rest[station].workers.map((_, worker) => this.offerOf({ station, worker }).load);
    const lane = { station, worker: Math.max(0, loads.indexOf(Math.min(...loads))) };
    const { successors } = neighboursOf(this.design.problem, this.task);
    const others = this.othersAt(lane);
    const position = others.findIndex((id) => successors.some((successor) => successor.id === id));
    return { ...lane, position: position < 0 ? others.length : position };
  }

  preview(spot: Spot): Preview {
    const { problem, plan } = this.design;
    const { home } = this;
    const after = evaluationOf({ ...problem, cycleTime: plan.cycleTime }, withTaskAt(this.rest, this.id, spot));
    const fresh = after.faults.filter((fault) => !this.oldFaults.has(kindOf(after, fault)));
    const fault = fresh.find((fault) => taskAt(after, fault) === this.id) ?? fresh.at(0);
    const change = (lane: Spot, before: readonly string[]): string =>
      `${this.nameOf(lane)}: ${amount(this.tally.loadOf(before))} → ${duration(problem, this.tally.loadOf(idsAt(after.stations, lane)))}`;
    const others = this.othersAt(spot);
    const isSameWorker = home?.station === spot.station && home.worker === spot.worker;
    const place = spot.position === 0 ? "first" : `after task ${others[spot.position - 1]}`;
    const loads = isSameWorker
      ? [this.nameOf(spot)]
      : [change(spot, others), ...(home ? [change(home, [...this.othersAt(home), this.id])] : [])];
    const verdict = after.faults.length > 0 ? "It breaks no further rule." : "The line keeps every rule.";
    return {
      lines: [
        `Task ${this.id} goes ${place}`,
        ...loads,
        fault ? `${subjectOf(after, fault)} ${fault.message}.` : verdict,
      ],
      isFaulty: fault !== undefined,
    };
  }

  /** A task that changes station is locked there, so that the solver mends the line around it. */
  drop(spot: Spot): void {
    const { home, id, design } = this;
    const staysAtStation = home?.station === spot.station;
    if (staysAtStation && home.worker === spot.worker && home.position === spot.position) return;
    changeLine(staysAtStation ? design : withLock(design, id, true), (stations) => withTaskAt(stations, id, spot));
  }

  private nameOf({ station, worker }: Spot): string {
    const title = stationTitle(this.design.problem, station + 1);
    return this.rest[station].workers.length > 1 ? `${title}, worker ${worker + 1}` : title;
  }
}

/** By precedence, the task's range and its lists, with every other task where it is. Stations count from 1. */
function stationsAllowed({ problem, plan }: Design, task: Task): (station: number) => boolean {
  const stationOf = stationsByTask(plan.stations);
  const stationsOf = (ids: readonly string[]): number[] =>
    ids.flatMap((id) => (id !== task.id && stationOf.get(id)) || []);
  const listed = (lists: typeof problem.apart = []): number[] =>
    stationsOf(lists.filter((ids) => ids.includes(task.id)).flat());
  const { predecessors, successors } = neighboursOf(problem, task);
  const [partners, rivals] = [listed(problem.together), new Set(listed(problem.apart))];
  const first = Math.max(task.earliestStation ?? 1, ...partners, ...stationsOf(predecessors.map(({ id }) => id)));
  const last = Math.min(task.latestStation ?? Infinity, ...partners, ...stationsOf(successors.map(({ id }) => id)));
  return (station) => first <= station && station <= last && !rivals.has(station);
}

/** What stays the same about a fault while times shift. */
function kindOf(plan: AnyPlan, fault: Fault): string {
  return `${fault.place} ${fault.message.replace(/(?<!["\w])[\d.]+/g, "")} ${taskAt(plan, fault)}`;
}

function subjectOf(plan: AnyPlan, fault: Fault): string {
  const id = taskAt(plan, fault);
  return id === undefined ? fault.place[0].toUpperCase() + fault.place.slice(1) : `Task ${id}`;
}
