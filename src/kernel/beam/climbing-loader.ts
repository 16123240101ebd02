import {
  CLIMBING_TOLERANCE,
  COPIED_CLIMBS,
  COPY_STEPS,
  EARLY_OUTFIT_STEPS,
  GUIDED_CLIMBS,
  HOLD_STEPS,
  LATE_OUTFIT_STEPS,
  MOST_CHANGES,
  MOST_CLIMBING_WORK,
  PRICE_PRIORITY,
  PRIORITY_SPREAD,
  TAIL_PRIORITY,
  THRIFTY_BEAMS,
  URGENT_BOOST,
  WAY_STEPS,
} from "../parameters";
import { anyPreference, below, between, chance, random } from "../random";
import { GivenStation } from "../records";
import { copiesFor, state } from "../state";
import { Load } from "../station/load";
import { Pool } from "../station/pool";
import { Task, Way } from "../task";
import { Frontier } from "./frontier";
import { allowAWay, anyPaidType, anyWayOf, guessTypes, preferCheapestWays } from "./guesses";
import { ListScheduler, toPriority } from "./list-scheduler";
import { Loader, LoadJudge } from "./loader";
import { RuleFilter } from "./rule-filter";

/**
 * Proposes loads by hill-climbing on the list scheduler's inputs: the units allowed, and a priority for each task.
 * The host's line, if it gave one, is a guide. Its stations took long to find, and so are good places to start.
 */
export class ClimbingLoader implements Loader {
  private readonly scheduler: ListScheduler;
  private readonly urgency: f64 = between(0, TAIL_PRIORITY);
  private readonly spread: f64 = f64(state.cycle) * PRIORITY_SPREAD * between(0.3, 1.7);
  private readonly thrift: f64 = (between(0, PRICE_PRIORITY) * f64(state.cycle)) / meanRate();

  // The load that the climb stands on.
  private readonly outfit: StaticArray<i32> = new StaticArray<i32>(state.pools.length);
  private readonly work: StaticArray<i64> = new StaticArray<i64>(state.pools.length);
  private copies: i32 = 1;
  /** Its tasks, then those that it missed. */
  private readonly seen: StaticArray<Task> = new StaticArray<Task>(state.tasks.length);
  /** The tasks whose priorities the last step changed, and what they were. */
  private readonly changed: StaticArray<Task> = new StaticArray<Task>(MOST_CHANGES);
  private readonly priorities: StaticArray<i64> = new StaticArray<i64>(MOST_CHANGES);
  private loadedCount: i32 = 0;
  private seenCount: i32 = 0;

  constructor(
    private readonly frontier: Frontier,
    private readonly filter: RuleFilter | null,
  ) {
    this.scheduler = new ListScheduler(frontier, filter);
    for (let i = 0; i < state.tasks.length; i++) this.resetPriority(state.tasks[i]);
    if (state.hasChoices && chance(THRIFTY_BEAMS)) preferCheapestWays();
  }

  propose(judge: LoadJudge, effort: i32): void {
    const filter = this.filter;
    const followed = state.line.length > 0 && chance(GUIDED_CLIMBS) ? this.followGuide() : null;
    if (!followed) guessOutfit();
    if (!followed && state.hasChoices) guessTypes(this.frontier);
    this.scheduler.copies = followed ? followed.copies : this.guessCopies();
    if (filter) heed(filter, followed);
    this.climb(judge, this.firstLoad(), effort);

    if (filter && filter.holdSplitGroups(this.seen, this.loadedCount)) {
      this.allowOutfit();
      let load = this.scheduler.fill();
      while (filter.holdSplitGroups(load.tasks, load.count)) load = this.scheduler.fill();
      if (load.count > 0) this.climb(judge, load, effort / 2);
    }
    if (filter) for (let i = 0; i < filter.urgent.length; i++) this.resetPriority(filter.urgent[i]);
    for (let i = 0; i < this.seenCount; i++) {
      this.seen[i].priority = this.seen[i].basePriority;
      this.seen[i].preferred = this.seen[i].basePreferred;
    }
    if (followed) for (let i = 0; i < followed.tasks.length; i++) this.resetPriority(state.tasks[followed.tasks[i]]);
  }

  private resetPriority(task: Task): void {
    task.priority = task.basePriority = toPriority(
      this.urgency * task.tail + (this.thrift * task.price) / f64(task.time + 1),
    );
  }

  private climb(judge: LoadJudge, first: Load, effort: i32): void {
    let current = judge.judge(first);
    this.standOn(first);
    const tolerance = CLIMBING_TOLERANCE * first.cost();

    for (let step = 1; step < effort && step * this.seenCount < MOST_CLIMBING_WORK && this.loadedCount > 0; step++) {
      this.allowOutfit();
      const subject = this.seen[below(this.seenCount)];
      const isHeld = subject.isHeld;
      const preferred = subject.preferred;
      let changes = 0;
      if (chance(EARLY_OUTFIT_STEPS + ((LATE_OUTFIT_STEPS - EARLY_OUTFIT_STEPS) * step) / effort)) {
        if (!this.changeOutfit()) continue;
      } else if (subject.isSubject && chance(HOLD_STEPS)) subject.isHeld = !isHeld;
      else if (subject.ways.length > 1 && chance(WAY_STEPS)) subject.preferred = anyPreference(subject);
      else changes = 1 + below(MOST_CHANGES);
      for (let i = 0; i < changes; i++) {
        const task = (this.changed[i] = this.seen[below(this.seenCount)]);
        this.priorities[i] = task.priority;
        task.priority = task.basePriority + toPriority(this.spread * (random() - random()));
      }

      const load = this.scheduler.fill();
      const estimate = load.count > 0 ? judge.judge(load) : Infinity;
      if (estimate <= current + tolerance * random()) {
        current = estimate;
        this.standOn(load);
      } else {
        for (let i = changes - 1; i >= 0; i--) this.changed[i].priority = this.priorities[i];
        subject.isHeld = isHeld;
        subject.preferred = preferred;
      }
    }
  }

  /** It is empty only if the rules let no task into this station. */
  private firstLoad(): Load {
    const load = this.scheduler.fill();
    if (load.count > 0) return load;
    const filter = this.filter;
    if (filter) filter.holdNone();
    allowAll();
    this.scheduler.copies = state.maxCopies;
    if (!state.hasChoices || this.scheduler.fill().count > 0) return this.scheduler.fill();
    // The types that are left can do nothing that is ready, so the line has to pass its limits.
    for (let i = 0; i < state.pools.length; i++) state.pools[i].left = Infinity;
    return this.scheduler.fill();
  }

  /** Enough for one of the ready tasks, or now and then any number. */
  private guessCopies(): i32 {
    if (state.maxCopies === 1) return 1;
    const needed = copiesFor(this.frontier.ready[below(this.frontier.readyCount)].time);
    return chance(COPIED_CLIMBS) ? max(needed, 1 + below(state.maxCopies)) : needed;
  }

  /** Copies the outfit and the order of an early station of the guide that holds a ready task. */
  private followGuide(): GivenStation {
    const ready = this.frontier.ready;
    const count = this.frontier.readyCount;
    const station = state.line[min(ready[below(count)].station, ready[below(count)].station)];
    const top = ready[0].basePriority + toPriority(f64(state.cycle));
    for (let i = 0; i < station.tasks.length; i++)
      state.tasks[station.tasks[i]].priority = top - toPriority(station.starts[i]);
    for (let i = 0; i < state.pools.length; i++) state.pools[i].allowed = station.outfit[i];
    return station;
  }

  private allowOutfit(): void {
    this.scheduler.copies = this.copies;
    for (let i = state.pools.length - 1; i >= 0; i--) state.pools[i].allowed = this.outfit[i];
  }

  private standOn(load: Load): void {
    const seen = this.seen;
    const scheduler = this.scheduler;
    for (let i = state.pools.length - 1; i >= 0; i--) {
      const pool = state.pools[i];
      this.outfit[i] = pool.cost > 0 ? pool.touched : pool.limit;
      this.work[i] = pool.work;
    }
    this.copies = load.copies;
    let count = 0;
    for (let i = 0; i < load.count; i++) seen[count++] = load.tasks[i];
    this.loadedCount = count;
    for (let i = 0; i < scheduler.missedCount; i++) seen[count++] = scheduler.missed[i];
    this.seenCount = count;
  }

  /** Adds, drops, trades one for one, or trades two for one either way. False if that changes nothing. */
  private changeOutfit(): bool {
    if (state.maxCopies > 1 && chance(COPY_STEPS)) return this.changeCopies();
    const kind = below(8);
    if (kind >= 2) this.dropUnit();
    if (kind < 2 || kind >= 4) this.addUnits();
    if (kind === 6) this.addUnits();
    if (kind === 7) this.dropUnit();
    for (let i = 0; i < state.pools.length; i++) if (state.pools[i].allowed !== this.outfit[i]) return true;
    return this.scheduler.copies !== this.copies;
  }

  private changeCopies(): bool {
    const other = 1 + below(state.maxCopies - 1);
    this.scheduler.copies = other < this.copies ? other : other + 1;
    return true;
  }

  /** Of two pools in use, takes a unit from the one that idles more. */
  private dropUnit(): void {
    const a = this.anyPoolInUse();
    const b = this.anyPoolInUse();
    const span = state.cycle * this.copies;
    const pool = a.allowed * span - this.work[a.number] > b.allowed * span - this.work[b.number] ? a : b;
    if (pool.allowed > (pool === state.workers ? 1 : 0) && pool.cost > 0) pool.allowed--;
  }

  private anyPoolInUse(): Pool {
    const task = this.seen[below(this.loadedCount)];
    if (!state.hasChoices) return anyPoolOf(task);
    const type = chance(0.5) ? anyPaidType() : null;
    return type ? type : anyPoolOf(anyWayOf(task));
  }

  /** Makes room for a task that was missed, or with choices for any task in some way. */
  private addUnits(): void {
    const first = state.hasChoices && chance(0.5) ? 0 : this.loadedCount;
    if (this.seenCount === first) return;
    const seen = this.seen[first + below(this.seenCount - first)];
    const way: Way = state.hasChoices ? allowAWay(seen) : seen;
    const pool = anyPoolOf(way);
    if (pool.allowed < pool.limit) pool.allowed++;
    allowFor(way);
    if (way.time > state.cycle)
      this.scheduler.copies = max(this.scheduler.copies, min(state.maxCopies, copiesFor(way.time)));
    if (state.workers.allowed < state.workers.limit && chance(0.3)) state.workers.allowed++;
  }
}

/** Puts the urgent tasks first, and makes sure that there are units for them. */
function heed(filter: RuleFilter, followed: GivenStation | null): void {
  const boost = toPriority(f64(state.cycle) * URGENT_BOOST * random());
  filter.choose(followed);
  if (!followed && filter.urgent.length > 1 && chance(0.5)) allowAll();
  for (let i = 0; i < filter.urgent.length; i++) {
    const task = filter.urgent[i];
    task.basePriority += boost;
    if (!followed) task.priority += boost;
    else if (state.line[task.station] !== followed) task.priority += toPriority(f64(state.cycle));
    allowFor(state.hasChoices ? allowAWay(task) : task);
  }
}

/** Some of everything, since the climb sheds units more readily than it finds a use for them. */
function guessOutfit(): void {
  let isAllFree = true;
  for (let i = 0; i < state.pools.length; i++) {
    state.pools[i].allowed = min(state.pools[i].limit, 1 + below(2));
    if (state.pools[i].cost > 0) isAllFree = false;
  }
  state.workers.allowed = 1 + max(below(state.workers.limit), below(state.workers.limit));
  if (isAllFree) allowAll();
}

function allowAll(): void {
  for (let i = 0; i < state.pools.length; i++) state.pools[i].allowed = state.pools[i].limit;
}

function allowFor(way: Way): void {
  for (let k = 0; k < way.pools.length; k++) way.pools[k].allowed = max(1, way.pools[k].allowed);
}

/** One of the way's pools, at random; the workers only if they are paid or it has no other. */
function anyPoolOf(way: Way): Pool {
  const count = way.pools.length;
  const first = min(count - 1, state.workers.cost > 0 ? 0 : 1);
  return way.pools[first + below(count - first)];
}

/** The price of a unit of time, over all tasks. */
function meanRate(): f64 {
  let price: f64 = 0;
  let time: f64 = 1;
  for (let i = 0; i < state.tasks.length; i++) {
    price += state.tasks[i].price;
    time += f64(state.tasks[i].time);
  }
  return max(price, 1e-9) / time;
}
