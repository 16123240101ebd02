import { below, between, chance, random } from "../basics";
import { Pool } from "../pool";
import { copiesFor, cycle, line, maxCopies, pools, Station, Task, tasks, workers, Work } from "../problem";
import { allowAWay, anyPaidType, anyWish, guessTypes, hasChoice, wishCheapest } from "../ways/guesses";
import { ways } from "../ways/ways";
import { Frontier } from "./frontier";
import { ListScheduler, toPriority } from "./list-scheduler";
import { Load, Loader, LoadJudge } from "./load";
import { RuleFilter } from "./rule-filter";

/** The share of climbs that start from a station of the guide. */
const GUIDED = 0.6;
/** The share of steps that change the outfit, at the start of a climb and at its end. The others change priorities. */
const EARLY_OUTFIT_STEPS = 0.8;
const LATE_OUTFIT_STEPS = 0.5;
/** Four new priorities in five leave the load as it was, so a step draws up to this many. */
const MOST_CHANGES = 5;
/** Where stations may have copies, the share of the outfit steps that change their number. */
const COPY_STEPS = 0.12;
/** The share of unguided climbs that start with more copies than they must. */
const COPIED = 0.2;
/** Under rules, the share of the priority steps that let a task in or keep it out instead. */
const HOLD_STEPS = 0.2;
/** With ways, the share of the priority steps that wish a task to be done in another way instead. */
const WISH_STEPS = 0.15;
/** The share of beams in which each task is wished to be done in its cheapest way, and not its quickest. */
const THRIFTY = 0.5;
/** The most that a task gains in priority for being urgent, in cycles. */
const BOOST = 0.5;
/** The most tasks that one climb looks at, which keeps it short when a station holds thousands. */
const MOST_WORK = 80_000;
/** How far a priority strays from its base, in cycles. */
const SPREAD = 0.25;
/** The most that a base priority gains: for each unit of the task's tail, and in cycles for earning its price at the mean rate. */
const URGENCY = 0.2;
const THRIFT = 0.1;
/** How much worse a step may be and still be taken, as a share of the station's cost. */
const TOLERANCE = 0.004;

/**
 * Proposes loads by hill-climbing on the list scheduler's inputs: the units allowed, and a priority for each task.
 * The host's line, if it gave one, is a guide. Its stations took long to find, and so are good places to start.
 */
export class ClimbingLoader implements Loader {
  private readonly scheduler: ListScheduler;
  private readonly urgency: f64 = between(0, URGENCY);
  private readonly spread: f64 = f64(cycle) * SPREAD * between(0.3, 1.7);
  private readonly thrift: f64 = (between(0, THRIFT) * f64(cycle)) / meanRate();

  // The load that the climb stands on.
  private readonly outfit: StaticArray<i32> = new StaticArray<i32>(pools.length);
  private readonly work: StaticArray<i64> = new StaticArray<i64>(pools.length);
  private copies: i32 = 1;
  /** Its tasks, then those that it missed. */
  private readonly seen: StaticArray<Task> = new StaticArray<Task>(tasks.length);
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
    for (let i = 0; i < tasks.length; i++) this.resetPriority(tasks[i]);
    if (ways && chance(THRIFTY)) wishCheapest(ways!);
  }

  propose(judge: LoadJudge, effort: i32): void {
    const filter = this.filter;
    const followed = line.length > 0 && chance(GUIDED) ? this.followGuide() : null;
    if (!followed) guessOutfit();
    if (!followed && ways) guessTypes(ways!, this.frontier);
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
      this.seen[i].wish = this.seen[i].baseWish;
    }
    if (followed) for (let i = 0; i < followed.tasks.length; i++) this.resetPriority(followed.tasks[i]);
  }

  private resetPriority(task: Task): void {
    task.priority = task.basePriority = toPriority(
      this.urgency * task.tail + (this.thrift * task.price) / f64(task.time + 1),
    );
  }

  private climb(judge: LoadJudge, first: Load, effort: i32): void {
    let current = judge.judge(first);
    this.standOn(first);
    const tolerance = TOLERANCE * first.cost();

    for (let step = 1; step < effort && step * this.seenCount < MOST_WORK && this.loadedCount > 0; step++) {
      this.allowOutfit();
      const subject = this.seen[below(this.seenCount)];
      const isHeld = subject.isHeld;
      const wish = subject.wish;
      let changes = 0;
      if (chance(EARLY_OUTFIT_STEPS + ((LATE_OUTFIT_STEPS - EARLY_OUTFIT_STEPS) * step) / effort)) {
        if (!this.changeOutfit()) continue;
      } else if (subject.isSubject && chance(HOLD_STEPS)) subject.isHeld = !isHeld;
      else if (hasChoice(subject) && chance(WISH_STEPS)) subject.wish = anyWish(subject);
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
        subject.wish = wish;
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
    this.scheduler.copies = maxCopies;
    if (!ways || this.scheduler.fill().count > 0) return this.scheduler.fill();
    // The types that are left can do nothing that is ready, so the line has to pass its limits.
    for (let i = 0; i < pools.length; i++) pools[i].left = Infinity;
    return this.scheduler.fill();
  }

  /** Enough for one of the ready tasks, or now and then any number. */
  private guessCopies(): i32 {
    if (maxCopies === 1) return 1;
    const needed = copiesFor(this.frontier.ready[below(this.frontier.readyCount)].time);
    return chance(COPIED) ? max(needed, 1 + below(maxCopies)) : needed;
  }

  /** Copies the outfit and the order of an early station of the guide that holds a ready task. */
  private followGuide(): Station {
    const ready = this.frontier.ready;
    const count = this.frontier.readyCount;
    const station = line[min(ready[below(count)].station, ready[below(count)].station)];
    const top = ready[0].basePriority + toPriority(f64(cycle));
    for (let i = 0; i < station.tasks.length; i++) station.tasks[i].priority = top - toPriority(station.starts[i]);
    for (let i = 0; i < pools.length; i++) pools[i].allowed = i32(station.outfit[i]);
    return station;
  }

  private allowOutfit(): void {
    this.scheduler.copies = this.copies;
    for (let i = pools.length - 1; i >= 0; i--) pools[i].allowed = this.outfit[i];
  }

  private standOn(load: Load): void {
    const seen = this.seen;
    const scheduler = this.scheduler;
    for (let i = pools.length - 1; i >= 0; i--) {
      const pool = pools[i];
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
    if (maxCopies > 1 && chance(COPY_STEPS)) return this.changeCopies();
    const kind = below(8);
    if (kind >= 2) this.dropUnit();
    if (kind < 2 || kind >= 4) this.addUnits();
    if (kind === 6) this.addUnits();
    if (kind === 7) this.dropUnit();
    for (let i = 0; i < pools.length; i++) if (pools[i].allowed !== this.outfit[i]) return true;
    return this.scheduler.copies !== this.copies;
  }

  private changeCopies(): bool {
    const other = 1 + below(maxCopies - 1);
    this.scheduler.copies = other < this.copies ? other : other + 1;
    return true;
  }

  /** Of two pools in use, takes a unit from the one that idles more. */
  private dropUnit(): void {
    const a = this.anyPoolInUse();
    const b = this.anyPoolInUse();
    const span = cycle * this.copies;
    const pool = a.allowed * span - this.work[a.number] > b.allowed * span - this.work[b.number] ? a : b;
    if (pool.allowed > (pool === workers ? 1 : 0) && pool.cost > 0) pool.allowed--;
  }

  private anyPoolInUse(): Pool {
    const task = this.seen[below(this.loadedCount)];
    const all = ways;
    if (!all) return anyPoolOf(task);
    const type = chance(0.5) ? anyPaidType(all) : null;
    return type ? type : anyPoolOf(all.anyOf(task));
  }

  /** Makes room for a task that was missed, or with ways for any task in some way. */
  private addUnits(): void {
    const first = ways && chance(0.5) ? 0 : this.loadedCount;
    if (this.seenCount === first) return;
    const seen = this.seen[first + below(this.seenCount - first)];
    const task: Work = ways ? allowAWay(ways!, seen) : seen;
    const pool = anyPoolOf(task);
    if (pool.allowed < pool.limit) pool.allowed++;
    allowFor(task);
    if (task.time > cycle) this.scheduler.copies = max(this.scheduler.copies, min(maxCopies, copiesFor(task.time)));
    if (workers.allowed < workers.limit && chance(0.3)) workers.allowed++;
  }
}

/** Puts the urgent tasks first, and makes sure that there are units for them. */
function heed(filter: RuleFilter, followed: Station | null): void {
  const boost = toPriority(f64(cycle) * BOOST * random());
  filter.choose(followed);
  if (!followed && filter.urgent.length > 1 && chance(0.5)) allowAll();
  for (let i = 0; i < filter.urgent.length; i++) {
    const task = filter.urgent[i];
    task.basePriority += boost;
    if (!followed) task.priority += boost;
    else if (line[task.station] !== followed) task.priority += toPriority(f64(cycle));
    allowFor(ways ? allowAWay(ways!, task) : task);
  }
}

/** Some of everything, since the climb sheds units more readily than it finds a use for them. */
function guessOutfit(): void {
  let isAllFree = true;
  for (let i = 0; i < pools.length; i++) {
    pools[i].allowed = min(pools[i].limit, 1 + below(2));
    if (pools[i].cost > 0) isAllFree = false;
  }
  workers.allowed = 1 + max(below(workers.limit), below(workers.limit));
  if (isAllFree) allowAll();
}

function allowAll(): void {
  for (let i = 0; i < pools.length; i++) pools[i].allowed = pools[i].limit;
}

function allowFor(task: Work): void {
  for (let k = 0; k < task.pools.length; k++) task.pools[k].allowed = max(1, task.pools[k].allowed);
}

/** One of the task's pools, at random; the workers only if they are paid or it has no other. */
function anyPoolOf(task: Work): Pool {
  const count = task.pools.length;
  const first = min(count - 1, workers.cost > 0 ? 0 : 1);
  return task.pools[first + below(count - first)];
}

/** The price of a unit of time, over all tasks. */
function meanRate(): f64 {
  let price: f64 = 0;
  let time: f64 = 1;
  for (let i = 0; i < tasks.length; i++) {
    price += tasks[i].price;
    time += f64(tasks[i].time);
  }
  return max(price, 1e-9) / time;
}
