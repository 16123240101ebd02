import type { AssignedWorker } from "../../model/evaluate/assignment.js";
import { isU, placeOnPath, withLegs } from "../../model/legs.js";
import { mayDo, teamOf, type Way, wayFinder, type WayFinder, waysOf } from "../../model/problem/ways.js";
import { evaluationOf } from "../../model/evaluate/evaluate.js";
import type { Fault } from "../../model/input-error.js";
import { stationTitle } from "../../model/labels.js";
import { stationsByTask } from "../../model/moves.js";
import { type AnyPlan, faultsOf } from "../../model/plan.js";
import type { Task } from "../../model/problem/problem.js";
import { amount, duration } from "../../report/draw/phrases.js";
import { taskAt } from "../../report/faults.js";
import type { Design } from "../plan/design.js";
import { neighboursOf, placementsOf } from "../plan/placements.js";
import { changeLine, withLock } from "./editing.js";
import type { Lane } from "./lanes.js";
import { idsAt, type Spot, spotsOf, type Stations, stationsOf, withoutTask, withTaskAt } from "./line-edits.js";
import { Tally } from "./tally.js";

/** Whether a worker could take the task: `full` if only their time or a limit is short, `barred` if precedence or a rule forbids it. */
export type Fit = "open" | "full" | "barred";

/** What letting go would come to. */
export interface Preview {
  readonly lines: readonly string[];
  readonly isFaulty: boolean;
}

/** A task that has been picked up. */
export class HeldTask {
  /** None for a task that the plan lacks. */
  readonly home: Spot | undefined;
  /** The line without the task. */
  readonly rest: Stations;
  /** Of all its workers. */
  private readonly spots: readonly Spot[];
  private readonly task: Task;
  /** The way that it is done in now. */
  private readonly way: Way;
  private readonly wayOf: WayFinder;
  private readonly tally: Tally;
  private readonly mayBeAt: (station: number) => boolean;
  private readonly oldFaults: ReadonlySet<string>;

  /** @param worker Which of its team it is taken from. */
  constructor(
    private readonly design: Design,
    readonly id: string,
    worker?: number,
  ) {
    const { problem, plan } = design;
    const stations = stationsOf(problem, plan);
    this.spots = spotsOf(stations, id);
    const home = (this.home = this.spots.find((spot) => spot.worker === worker) ?? this.spots.at(0));
    this.wayOf = wayFinder(problem);
    this.way = this.wayOf(home ? stations[home.station].workers[home.worker].tasks[home.position] : { id })!;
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
    const way = this.wayFor(lane);
    const own = [...this.waysAt(this.rest, lane), way];
    const all = [...new Set(workers.flatMap((_, worker) => this.waysAt(this.rest, { ...lane, worker }))), way];
    const isAllowed = this.mayBeAt(lane.station + 1) && suits(workers[lane.worker], way);
    const fits = this.tally.fits(own, all, copies, this.design.plan.cycleTime);
    return { load: this.tally.loadOf(own), fit: !isAllowed ? "barred" : fits ? "open" : "full" };
  }

  /** With the least busy worker of a station who may do it: before the task's first successor there, or else last. */
  likeliestSpot(station: number): Spot {
    const lane = {
      station,
      worker: this.likeliestAt(station, (worker) => this.wayFor({ station, worker })).at(0) ?? 0,
    };
    return this.spotWith(lane);
  }

  private spotWith(lane: Lane): Spot {
    const { successors } = neighboursOf(this.design.problem, this.task);
    const others = this.othersAt(lane);
    const position = others.findIndex((id) => successors.some((successor) => successor.id === id));
    return { ...lane, position: position < 0 ? others.length : position };
  }

  preview(spot: Spot): Preview {
    const { problem, plan } = this.design;
    const { home } = this;
    const after = evaluationOf({ ...problem, cycleTime: plan.cycleTime }, withLegs(problem, this.placed(spot)));
    const fresh = after.faults.filter((fault) => !this.oldFaults.has(kindOf(after, fault)));
    const fault = fresh.find((fault) => taskAt(after, fault) === this.id) ?? fresh.at(0);
    const change = (lane: Spot, before: readonly Way[]): string =>
      `${this.nameOf(lane)}: ${amount(this.tally.loadOf(before))} → ${duration(problem, this.tally.loadOf(this.waysAt(after.stations, lane)))}`;
    const [others, way] = [this.othersAt(spot), this.wayFor(spot)];
    const isSameWorker = home?.station === spot.station && home.worker === spot.worker;
    const place = spot.position === 0 ? "first" : `after task ${others[spot.position - 1]}`;
    const loads = isSameWorker
      ? [this.nameOf(spot)]
      : [spot, ...(home ? [home] : [])].map((lane) => change(lane, this.waysAt(plan.stations, lane)));
    const verdict = after.faults.length > 0 ? "It breaks no further rule." : "The line keeps every rule.";
    return {
      lines: [
        `Task ${this.id} goes ${place}${way === this.way ? "" : `, in ${way.alternativeName ?? "its own way"}`}`,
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
    changeLine(staysAtStation ? design : withLock(design, id, true), () => this.placed(spot));
  }

  /** Has it done in another way, where it is. */
  switchTo(way: Way): void {
    const { home, rest } = this;
    if (!home) return;
    const isFit = suits(rest[home.station].workers[home.worker], way);
    const [worker = home.worker] = isFit
      ? []
      : this.likeliestAt(home.station, () => way).filter((other) => suits(rest[home.station].workers[other], way));
    changeLine(this.design, () => this.placed(worker === home.worker ? home : this.spotWith({ ...home, worker }), way));
  }

  /** The line with the task at a place. At its own station it keeps its mates, and elsewhere takes the likeliest. */
  private placed(spot: Spot, way = this.wayFor(spot)): Stations {
    const { home, spots, rest } = this;
    const old =
      home?.station === spot.station
        ? [...spots.filter((other) => other !== home), home].map(({ worker }) => worker)
        : [];
    const further = Array.from({ length: teamOf(way) }, (_, at) => rest[spot.station].workers.length + at);
    const mates = [...new Set([...old, ...this.likeliestAt(spot.station, () => way), ...further])].filter(
      (worker) => worker !== spot.worker,
    );
    return withTaskAt(rest, { id: this.id, alternative: way.alternative }, spot, mates.slice(0, teamOf(way) - 1));
  }

  /** The way that it has now or, if that is not for this worker, the quickest that is. */
  private wayFor({ station, worker }: Lane): Way {
    const own = this.rest[station].workers[worker];
    const others = waysOf(this.task).toSorted((a, b) => this.tally.loadOf([a]) - this.tally.loadOf([b]));
    return [this.way, ...others].find((way) => suits(own, way)) ?? this.way;
  }

  /** A station's workers: first those who may do the task, and among them the least busy. */
  private likeliestAt(station: number, wayFor: (worker: number) => Way): number[] {
    const { workers } = this.rest[station];
    const ranks = workers.map((own, worker) => ({
      worker,
      isUnfit: !suits(own, wayFor(worker)),
      load: this.tally.loadOf([...this.waysAt(this.rest, { station, worker }), wayFor(worker)]),
    }));
    return ranks.sort((a, b) => Number(a.isUnfit) - Number(b.isUnfit) || a.load - b.load).map(({ worker }) => worker);
  }

  private waysAt(stations: Stations, { station, worker }: Lane): Way[] {
    return stations[station].workers[worker]?.tasks.flatMap((entry) => this.wayOf(entry) ?? []) ?? [];
  }

  private nameOf({ station, worker }: Spot): string {
    const title = stationTitle(this.design.problem, station + 1);
    return this.rest[station].workers.length > 1 ? `${title}, worker ${worker + 1}` : title;
  }
}

/** Whether a worker's type and side allow a way. One who is yet to be hired can be of any. */
function suits(worker: AssignedWorker | undefined, way: Way): boolean {
  return (
    (worker?.type === undefined || mayDo(way, worker.type)) && (worker?.side ?? way.side) === (way.side ?? worker?.side)
  );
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
  const [first, last] = [
    Math.max(task.earliestStation ?? 1, ...partners),
    Math.min(task.latestStation ?? Infinity, ...partners),
  ];
  // Its neighbours keep their legs here, though a drop may change those to suit it.
  const { length } = plan.stations;
  const placements = placementsOf(plan);
  const placesOf = (tasks: readonly Task[]): number[] =>
    tasks
      .flatMap(({ id }) => placements.get(id) ?? [])
      .map(({ station, leg }) => placeOnPath(station - 1, leg, length));
  const [from, to] = [Math.max(...placesOf(predecessors)), Math.min(...placesOf(successors))];
  const isInOrder = (station: number): boolean =>
    (isU(problem) ? [undefined, "back" as const] : [undefined])
      .map((leg) => placeOnPath(station - 1, leg, length))
      .some((place) => from <= place && place <= to);
  return (station) => first <= station && station <= last && !rivals.has(station) && isInOrder(station);
}

/** What stays the same about a fault while times shift. */
function kindOf(plan: AnyPlan, fault: Fault): string {
  return `${fault.place} ${fault.message.replace(/(?<!["\w])[\d.]+/g, "")} ${taskAt(plan, fault)}`;
}

function subjectOf(plan: AnyPlan, fault: Fault): string {
  const id = taskAt(plan, fault);
  return id === undefined ? fault.place[0].toUpperCase() + fault.place.slice(1) : `Task ${id}`;
}
