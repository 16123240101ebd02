import { NEVER, spend } from "../basics";
import { budgets } from "../budgets";
import { Crew } from "../crew";
import { cycle, limitsEachWorker, pools, Task, workers } from "../problem";
import { EITHER, only, Types, Way, Ways } from "./ways";

/**
 * Chooses how each task is done and by whom: in whichever way ends soonest. Workers are hired as they are needed, and each
 * keeps their type and side open until a task decides it. The pools of the types count those hired as `touched`.
 */
export class WayCrew extends Crew {
  // What `choose` chose.
  way: Way = changetype<Way>(0);
  start: i64 = 0;
  /** A bit for each of its workers. */
  team: i32 = 0;

  /** By worker: the cheapest type that they can be of. */
  readonly types: StaticArray<i32> = new StaticArray<i32>(workers.limit);
  /** By worker: the types that may do all their tasks, and the side that those keep them to. */
  private readonly able: StaticArray<Types> = new StaticArray<Types>(workers.limit);
  private readonly sides: StaticArray<i32> = new StaticArray<i32>(workers.limit);
  private readonly onSide: StaticArray<i32> = new StaticArray<i32>(2);
  /** By worker: their type if they join the team in hand. */
  private readonly joinAs: StaticArray<i32> = new StaticArray<i32>(workers.limit);
  /** The types that some worker is of or could yet be. */
  private reach: Types = 0;
  private readonly perSide: i32;

  constructor(private readonly ways: Ways) {
    super(budgets);
    this.perSide = ways.hasSides() ? pools[ways.firstSide].limit : 0;
  }

  /** Begins a station with the units that the pools allow. */
  open(copies: i32): void {
    const types = this.ways.types;
    this.clear(copies);
    this.onSide[0] = this.onSide[1] = 0;
    for (let type = 0; type < types.length; type++) types[type].touched = 0;
    for (let worker = 0; worker < workers.limit; worker++) {
      this.able[worker] = ~u64(0);
      this.sides[worker] = EITHER;
    }
    this.survey();
    spend(types.length);
  }

  /**
   * Whether the task can be done by the deadline.
   * @param inEveryModel Whether to look beyond its mean time, which takes longer.
   */
  choose(task: Task, release: i64, deadline: i64, inEveryModel: bool): bool {
    const own = this.ways.byTask[task.number];
    if (task.wish >= 0 && this.tryWay(own[task.wish], release, deadline, inEveryModel)) return true;
    let best: Way | null = null;
    let bestScore = NEVER;
    for (let k = 0; k < own.length; k++) {
      const way = own[k];
      // A team's further workers count as so much time lost.
      const labour = way.time * way.team;
      if ((way.types & this.reach) === 0 || max(release, workers.free) + labour >= bestScore) continue;
      if (!this.tryWay(way, release, deadline, inEveryModel) || this.start + labour >= bestScore) continue;
      best = way;
      bestScore = this.start + labour;
    }
    spend(1 + (own.length >> 2));
    return best !== null && (this.way === best || this.tryWay(best, release, deadline, inEveryModel));
  }

  /** Books what was chosen, and says when it ends. */
  take(): i64 {
    const way = this.way;
    const end = this.start + way.time;
    this.prepare();
    for (let team = this.team; team !== 0; team &= team - 1) {
      const worker = ctz(team);
      this.count(worker, 1);
      this.types[worker] = this.joinAs[worker];
      this.able[worker] &= way.types;
      if (way.side !== EITHER) this.sides[worker] = way.side;
      this.burden(worker, way, end);
    }
    this.enter(way, ctz(this.team));
    for (let k = way.pools.length - 1; k > 0; k--) way.pools[k].book(this.start, end);
    this.survey();
    spend(4);
    return end;
  }

  /** When the last worker is done. */
  finish(): i64 {
    let finish: i64 = 0;
    for (let worker = 0; worker < this.hired; worker++) finish = max(finish, this.freeAt[worker]);
    return finish;
  }

  /** The time that the workers go on past the span, or else how far they are over their budgets. */
  overtime(): f64 {
    let overtime: i64 = 0;
    for (let worker = 0; worker < this.hired; worker++) overtime += max(0, this.freeAt[worker] - cycle * this.copies);
    return max(f64(overtime), this.excess());
  }

  private tryWay(way: Way, release: i64, deadline: i64, inEveryModel: bool): bool {
    const own = this.budgets;
    const timetable = inEveryModel ? this.timetable : null;
    this.way = way;
    this.start = release;
    this.team = 0;
    for (let k = way.pools.length - 1; k > 0; k--) {
      const free = way.pools[k].free;
      if (way.time > 0 || free === NEVER) this.start = max(this.start, free);
    }
    if (this.start + way.time > deadline || (own && !own.hasRoom(own.perStation, this.total, way, 1))) return false;
    if (timetable) timetable.prepare(way);
    if (way.team === 1) return this.recruit(timetable !== null) >= 0 && this.start + way.time <= deadline;

    for (let joined = 0; joined < way.team; joined++) {
      const worker = this.recruit(timetable !== null);
      if (worker < 0) break;
      this.count(worker, 1);
    }
    if (timetable) this.prepare();
    let fits = popcnt(this.team) === way.team && this.start + way.time <= deadline;
    for (let team = this.team; team !== 0; team &= team - 1) {
      this.count(ctz(team), -1);
      if (timetable && this.excessWith(ctz(team), way) > 0) fits = false;
    }
    return fits;
  }

  /** Adds to the team whoever can start soonest; then whoever is least tied down by it, and then has waited least. */
  private recruit(inEveryModel: bool): i32 {
    const way = this.way;
    let best = -1;
    let bestStart = NEVER;
    let bestTies = 0;
    // Those who have no work yet are all alike.
    const candidates = min(workers.allowed, max(this.hired, 32 - clz(this.team)) + 1);
    for (let worker = 0; worker < candidates; worker++) {
      const start = max(this.start, this.freeFor(worker, way));
      if (start > bestStart || ((this.team >> worker) & 1) !== 0) continue;
      const takesSide = way.side !== EITHER && way.side !== this.sides[worker];
      if (takesSide && (this.sides[worker] !== EITHER || this.onSide[way.side] === this.perSide)) continue;
      const type = this.typeFor(worker);
      if (type < 0) continue;
      const ties = worker >= this.hired ? 3 : i32(takesSide) + i32(type !== this.types[worker]);
      if (start === bestStart && (ties === bestTies ? this.freeAt[worker] <= this.freeAt[best] : ties > bestTies))
        continue;
      if ((limitsEachWorker && !this.canAfford(worker, way)) || (inEveryModel && this.excessWith(worker, way) > 0))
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

  /** The type as which a worker could do the way in hand too: their own, or else the cheapest that has room, or −1. */
  private typeFor(worker: i32): i32 {
    const all = this.ways.types;
    let types = this.able[worker] & this.way.types & this.reach;
    if (worker < this.hired && (types & only(this.types[worker])) !== 0) return this.types[worker];
    let best = -1;
    for (; types !== 0; types &= types - 1) {
      const type = i32(ctz(types));
      if (this.hasRoomFor(type) && (best < 0 || all[type].cost < all[best].cost)) best = type;
    }
    return best;
  }

  private hasRoomFor(type: i32): bool {
    const pool = this.ways.types[type];
    return pool.touched < pool.allowed && f64((pool.touched + 1) * this.copies) <= pool.left;
  }

  /** Counts one of the team towards their type and side, or with a `sign` of −1 no longer. */
  private count(worker: i32, sign: i32): void {
    const side = this.way.side;
    this.ways.types[this.joinAs[worker]].touched += sign;
    if (worker < this.hired) this.ways.types[this.types[worker]].touched -= sign;
    if (side !== EITHER && this.sides[worker] === EITHER) this.onSide[side] += sign;
  }

  /** Works out when the chosen team can start in each model. */
  private prepare(): void {
    const timetable = this.timetable;
    if (!timetable) return;
    timetable.prepare(this.way);
    for (let team = this.team; team !== 0; team &= team - 1) timetable.waitFor(this.way, this.rows[ctz(team)]);
  }

  /** Sums up who can yet be had, and when. */
  private survey(): void {
    const canHire = this.hired < workers.allowed;
    let able: Types = canHire ? ~u64(0) : 0;
    let reach: Types = 0;
    let free = canHire ? 0 : NEVER;
    for (let worker = 0; worker < this.hired; worker++) {
      able |= this.able[worker];
      reach |= only(this.types[worker]);
      free = min(free, this.freeAt[worker]);
    }
    for (let type = this.ways.types.length - 1; type >= 0 && able !== reach; type--)
      if ((able & only(type)) !== 0 && this.hasRoomFor(type)) reach |= only(type);
    this.reach = reach;
    workers.free = free;
  }
}
