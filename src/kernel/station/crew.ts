import { NEVER } from "../basics";
import { copiesFor, spend, state } from "../state";
import { EITHER, only, Task, Types, Way } from "../task";
import { Load } from "./load";
import { Timer } from "./timer";
import { Workloads } from "./workloads";

/** What it counts against a worker that they have yet to be hired, among those who could start a job at the same time. */
const NEW_HIRE = 3;

/**
 * Chooses how each task of a station is done and by whom: in whichever way ends soonest. It goes by each way's one time, and
 * its workloads check every model. Workers are hired as they are needed, and each keeps their type and side open until a
 * task decides it. The pools of the types count those hired as `touched`.
 */
export class Crew {
  // What `choose` chose.
  way: Way = changetype<Way>(0);
  start: i64 = 0;
  /** A bit for each of its workers. */
  team: i32 = 0;

  readonly timer: Timer = new Timer(state.pools);
  private readonly workloads: Workloads | null;
  private copies: i32 = 1;
  /** By worker: the types that may do all their tasks, the side that those keep them to, and how many resources they use. */
  private readonly able: StaticArray<Types> = new StaticArray<Types>(state.workers.limit);
  private readonly sides: StaticArray<i32> = new StaticArray<i32>(state.workers.limit);
  private readonly resources: StaticArray<i32> = new StaticArray<i32>(state.workers.limit);
  /** By worker: their type if they join the team in hand. */
  private readonly joinAs: StaticArray<i32> = new StaticArray<i32>(state.workers.limit);
  private readonly onSide: StaticArray<i32> = new StaticArray<i32>(2);
  /** The types that some worker is of or could yet be. */
  private reach: Types = 0;

  /**
   * @param load Where it records the jobs, and each worker's type: the cheapest that they can be of.
   * @param countsWaits Whether to time each model as it goes. Otherwise a worker's finish in a model is the sum of their times.
   */
  constructor(
    private readonly load: Load,
    countsWaits: bool,
  ) {
    const budgets = state.budgets;
    this.workloads = budgets ? new Workloads(budgets, countsWaits) : null;
  }

  /** Begins a station with the units that the pools allow. */
  open(copies: i32): void {
    const workloads = this.workloads;
    this.copies = copies;
    this.load.count = this.load.hired = 0;
    this.timer.clear();
    if (workloads) workloads.clear(copies, false);
    state.types[0].touched = this.onSide[0] = this.onSide[1] = 0;
    for (let i = 1; i <= state.resourceCount; i++) state.pools[i].users = 0;
    for (let worker = 0; worker < state.workers.limit; worker++) {
      this.able[worker] = ~u64(0);
      this.sides[worker] = EITHER;
      this.resources[worker] = 0;
    }
    this.survey();
    spend(state.types.length);
  }

  /**
   * Whether the task can be done by the deadline.
   * @param inEveryModel Whether to look beyond the way's one time, which takes longer.
   */
  choose(task: Task, release: i64, deadline: i64, inEveryModel: bool): bool {
    const ways = task.ways;
    if (ways.length === 1) return this.tryWay(ways[0], release, deadline, inEveryModel);
    if (task.preferred >= 0 && this.tryWay(ways[task.preferred], release, deadline, inEveryModel)) return true;
    let best: Way | null = null;
    let bestScore = NEVER;
    for (let k = 0; k < ways.length; k++) {
      const way = ways[k];
      // A team's further workers count as so much time lost.
      const labour = way.time * way.team;
      if (max(release, state.workers.free) + labour >= bestScore) continue;
      if (!this.tryWay(way, release, deadline, inEveryModel) || this.start + labour >= bestScore) continue;
      best = way;
      bestScore = this.start + labour;
    }
    spend(1 + (ways.length >> 2));
    return best !== null && (this.way === best || this.tryWay(best, release, deadline, inEveryModel));
  }

  /** Books what was chosen, and says when it ends. */
  take(): i64 {
    const way = this.way;
    const load = this.load;
    const workloads = this.workloads;
    for (let team = this.team; team !== 0; team &= team - 1) this.assign(ctz(team));
    this.timer.place(way, way.time, this.team, this.start);
    if (workloads) workloads.book(way, this.team);
    load.ways[load.count] = way.choice;
    load.teams[load.count] = this.team;
    load.add(state.tasks[way.number], this.start + way.time);
    this.survey();
    spend(4);
    return this.start + way.time;
  }

  /** Gives the pools the workers and units that the station needs, and the load its copies. */
  equip(): void {
    const load = this.load;
    const workloads = this.workloads;
    let finish: i64 = 0;
    for (let worker = 0; worker < load.hired; worker++) finish = max(finish, this.timer.workerFree[worker]);
    state.workers.touched = load.hired;
    load.copies = workloads ? workloads.copiesNeeded(load.hired, copiesFor(finish)) : copiesFor(finish);
    if (workloads) workloads.countUnits();
  }

  /** The time that the workers go on past the span, or else how far they are over their budgets. */
  overtime(): f64 {
    const workloads = this.workloads;
    let overtime: i64 = 0;
    for (let worker = 0; worker < this.load.hired; worker++)
      overtime += max(0, this.timer.workerFree[worker] - state.cycle * this.copies);
    return max(f64(overtime), workloads ? workloads.excess(this.load.hired) : 0);
  }

  private tryWay(way: Way, release: i64, deadline: i64, inEveryModel: bool): bool {
    if ((way.types & this.reach) === 0) return false;
    const workloads = this.workloads;
    const checker = inEveryModel ? workloads : null;
    this.way = way;
    this.team = 0;
    this.start = this.timer.withUnits(way, way.time, release);
    if (this.start + way.time > deadline || (workloads && !workloads.stationHasRoomFor(way))) return false;
    if (checker) checker.prepare(way, 0);
    if (way.team === 1) return this.recruit(deadline, checker) >= 0;

    for (let joined = 0; joined < way.team; joined++) {
      const worker = this.recruit(deadline, checker);
      if (worker < 0) break;
      this.count(worker, 1);
    }
    if (checker) checker.prepare(way, this.team);
    let fits = popcnt(this.team) === way.team;
    for (let team = this.team; team !== 0; team &= team - 1) {
      this.count(ctz(team), -1);
      if (checker && !checker.allows(ctz(team), way)) fits = false;
    }
    return fits;
  }

  /** Adds to the team whoever can start soonest; then whoever is least tied down by it, and then has waited least. */
  private recruit(deadline: i64, checker: Workloads | null): i32 {
    const way = this.way;
    const timer = this.timer;
    const hired = this.load.hired;
    let best = -1;
    let bestStart = deadline - way.time;
    let bestTies = i32.MAX_VALUE;
    // Those who have no work yet are all alike.
    const candidates = min(state.workers.allowed, max(hired, 32 - clz(this.team)) + 1);
    for (let worker = 0; worker < candidates; worker++) {
      const start = timer.withWorker(worker, way.time, this.start);
      if (start > bestStart || ((this.team >> worker) & 1) !== 0) continue;
      const takesSide = way.side !== EITHER && way.side !== this.sides[worker];
      if (takesSide && (this.sides[worker] !== EITHER || this.onSide[way.side] === state.pools[state.firstSide].limit))
        continue;
      const type = this.typeFor(worker);
      const resources = newResources(worker, way);
      if (type < 0 || this.resources[worker] + resources > state.resourcesPerWorker) continue;
      const ties = resources + (worker >= hired ? NEW_HIRE : i32(takesSide) + i32(type !== this.load.types[worker]));
      if (
        start === bestStart &&
        (ties === bestTies ? timer.workerFree[worker] <= timer.workerFree[best] : ties > bestTies)
      )
        continue;
      const workloads = this.workloads;
      if ((workloads && !workloads.workerHasRoomFor(worker, way)) || (checker && !checker.allows(worker, way)))
        continue;
      best = worker;
      bestStart = start;
      bestTies = ties;
      this.joinAs[worker] = type;
    }
    spend(1 + candidates);
    if (best < 0) return -1;
    this.start = bestStart;
    this.team |= 1 << best;
    return best;
  }

  /** Ties one of the chosen team to the way's types, side and resources. */
  private assign(worker: i32): void {
    const way = this.way;
    this.count(worker, 1);
    this.load.hired = max(this.load.hired, worker + 1);
    this.load.types[worker] = this.joinAs[worker];
    this.able[worker] &= way.types;
    if (way.side !== EITHER) this.sides[worker] = way.side;
    if (state.resourcesPerWorker === Infinity) return;
    this.resources[worker] += newResources(worker, way);
    for (let k = 1; k < way.pools.length; k++) way.pools[k].users |= 1 << worker;
  }

  /** The type as which a worker could do the way in hand too: their own, or else the cheapest that has room, or −1. */
  private typeFor(worker: i32): i32 {
    const own = this.load.types[worker];
    let types = this.able[worker] & this.way.types & this.reach;
    if (worker < this.load.hired && (types & only(own)) !== 0) return own;
    let best = -1;
    for (; types !== 0; types &= types - 1) {
      const type = i32(ctz(types));
      if (this.hasRoomFor(type) && (best < 0 || state.types[type].cost < state.types[best].cost)) best = type;
    }
    return best;
  }

  private hasRoomFor(type: i32): bool {
    const pool = state.types[type];
    return pool.touched < pool.allowed && f64((pool.touched + 1) * this.copies) <= pool.left;
  }

  /** Counts one of the team towards their type and side, or with a `sign` of −1 no longer. */
  private count(worker: i32, sign: i32): void {
    const side = this.way.side;
    state.types[this.joinAs[worker]].touched += sign;
    if (worker < this.load.hired) state.types[this.load.types[worker]].touched -= sign;
    if (side !== EITHER && this.sides[worker] === EITHER) this.onSide[side] += sign;
  }

  /** Sums up who can yet be had, and when. */
  private survey(): void {
    const canHire = this.load.hired < state.workers.allowed;
    let able: Types = canHire ? ~u64(0) : 0;
    let reach: Types = 0;
    let free = canHire ? 0 : NEVER;
    for (let worker = 0; worker < this.load.hired; worker++) {
      able |= this.able[worker];
      reach |= only(this.load.types[worker]);
      free = min(free, this.timer.workerFree[worker]);
    }
    for (let type = state.types.length - 1; type >= 0 && able !== reach; type--)
      if ((able & only(type)) !== 0 && this.hasRoomFor(type)) reach |= only(type);
    this.reach = reach;
    state.workers.free = free;
  }
}

/** The resources of a way that a worker does not use yet. They count only where they are limited. */
function newResources(worker: i32, way: Way): i32 {
  let count = 0;
  for (let k = 1; k < way.pools.length && state.resourcesPerWorker < Infinity; k++)
    count += i32(way.pools[k].number <= state.resourceCount && ((way.pools[k].users >> worker) & 1) === 0);
  return count;
}
