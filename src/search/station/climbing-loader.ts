import { outfitCost, WORKERS } from "../../model/instance/instance.js";
import type { Line, Station } from "../../model/instance/line.js";
import type { View } from "../../model/instance/view.js";
import type { Frontier } from "./frontier.js";
import type { RuleFilter } from "../rules/rule-filter.js";
import { ListScheduler } from "./list-scheduler.js";
import type { Load, Loader, LoadJudge } from "./load.js";
import type { Meter } from "../../model/basics/meter.js";
import type { Random } from "../../model/basics/random.js";

/** The share of climbs that start from a station of the guide. */
const GUIDED = 0.45;
/** The share of steps that change the outfit; the others change a priority. */
const OUTFIT_STEPS = 0.45;
/** Under rules, the share of the priority steps that let a task in or keep it out instead. */
const HOLD_STEPS = 0.2;
/** The most that a task gains in priority for being urgent, in cycles. */
const BOOST = 0.5;
/** The most tasks that one climb looks at, which keeps it short when a station holds thousands. */
const MOST_WORK = 80_000;
/** How far a priority strays from its base, in cycles. */
const SPREAD = 0.15;
/** The most that a task's tail counts for in its base priority. */
const URGENCY = 0.2;
/** How much worse a step may be and still be taken, as a share of the station's cost. */
const TOLERANCE = 0.004;

/** Proposes loads by hill-climbing on the list scheduler's inputs: the outfit, and a priority for each task. */
export class ClimbingLoader implements Loader {
  private readonly scheduler: ListScheduler;
  private readonly basePriority: Float64Array;
  private readonly priority: Float64Array;
  private readonly urgency: number;
  private readonly spread: number;
  /** The outfit to try next. */
  private readonly trial: Int32Array;
  private readonly guideStation: Int32Array;

  // The load that the climb stands on.
  private readonly outfit: Int32Array;
  private readonly work: Float64Array;
  /** Its tasks, then those that it missed. */
  private readonly seen: Int32Array;
  private loadedCount = 0;
  private seenCount = 0;

  /** @param guide A good line of the view, or none. Its stations took long to find, and so are good places to start. */
  constructor(
    private readonly view: View,
    private readonly frontier: Frontier,
    private readonly filter: RuleFilter | undefined,
    private readonly guide: Line,
    private readonly random: Random,
    meter: Meter,
  ) {
    const { size, poolCount, cycle, tail } = view;
    this.scheduler = new ListScheduler(view, frontier, filter, meter);
    this.urgency = random.between(0, URGENCY);
    this.basePriority = tail.map((length) => this.urgency * length);
    this.priority = this.basePriority.slice();
    this.spread = cycle * SPREAD * random.between(0.3, 1.7);
    this.trial = new Int32Array(poolCount);
    this.guideStation = new Int32Array(size);
    guide.forEach(({ tasks }, station) => tasks.forEach((task) => (this.guideStation[task] = station)));
    this.outfit = new Int32Array(poolCount);
    this.work = new Float64Array(poolCount);
    this.seen = new Int32Array(size);
  }

  propose(judge: LoadJudge, effort: number): void {
    const { scheduler, priority, basePriority, seen, filter } = this;
    const followed = this.guide.length > 0 && this.random.chance(GUIDED) ? this.followGuide() : undefined;
    if (!followed) this.guessOutfit();
    if (filter) this.heed(filter, followed);
    scheduler.open();
    this.climb(judge, this.firstLoad(), effort);

    if (filter?.holdSplitGroups(seen.subarray(0, this.loadedCount))) {
      let load = scheduler.fill(this.outfit, priority);
      while (filter.holdSplitGroups(load.tasks.subarray(0, load.count))) load = scheduler.fill(this.outfit, priority);
      if (load.count > 0) this.climb(judge, load, effort / 2);
    }
    for (const task of filter?.urgent ?? []) priority[task] = basePriority[task] = this.urgency * this.view.tail[task];
    for (let i = 0; i < this.seenCount; i++) priority[seen[i]] = basePriority[seen[i]];
    for (const task of followed?.tasks ?? []) priority[task] = basePriority[task];
  }

  private climb(judge: LoadJudge, load: Load, effort: number): void {
    const { scheduler, priority, basePriority, trial, outfit, seen, random, filter } = this;
    let current = judge.judge(load);
    this.standOn(load);
    const tolerance = TOLERANCE * outfitCost(this.view, load.outfit);

    for (let step = 1; step < effort && step * this.seenCount < MOST_WORK && this.loadedCount > 0; step++) {
      for (let pool = 0; pool < trial.length; pool++) trial[pool] = outfit[pool];
      const task = seen[random.below(this.seenCount)];
      const before = priority[task];
      let flipped = 0;
      if (random.chance(OUTFIT_STEPS)) this.changeOutfit();
      else if (filter?.isSubject[task] && random.chance(HOLD_STEPS)) filter.held[task] ^= flipped = 1;
      else priority[task] = basePriority[task] + this.spread * (random.next() - random.next());

      load = scheduler.fill(trial, priority);
      const estimate = load.count > 0 ? judge.judge(load) : Infinity;
      if (estimate <= current + tolerance * random.next()) {
        current = estimate;
        this.standOn(load);
      } else {
        priority[task] = before;
        if (filter) filter.held[task] ^= flipped;
      }
    }
  }

  /** It is empty only if the rules let no task into this station. */
  private firstLoad(): Load {
    const load = this.scheduler.fill(this.trial, this.priority);
    if (load.count > 0) return load;
    this.filter?.held.fill(0);
    return this.scheduler.fill(this.view.unitLimit, this.priority);
  }

  /** Puts the urgent tasks first, and makes sure that there are units for them. */
  private heed(filter: RuleFilter, followed: Station | undefined): void {
    const { pools, cycle } = this.view;
    const boost = cycle * BOOST * this.random.next();
    filter.choose(followed);
    if (!followed && filter.urgent.length > 1 && this.random.chance(0.5)) this.trial.set(this.view.unitLimit);
    for (const task of filter.urgent) {
      this.basePriority[task] += boost;
      if (!followed?.tasks.includes(task)) this.priority[task] += followed ? cycle : boost;
      for (let k = pools.from[task]; k < pools.from[task + 1]; k++) this.trial[pools.items[k]] ||= 1;
    }
  }

  /** Copies the outfit and the order of an early station of the guide that holds a ready task. */
  private followGuide(): Station {
    const { guideStation, random, priority } = this;
    const { ready, readyCount } = this.frontier;
    const [a, b] = [ready[random.below(readyCount)], ready[random.below(readyCount)]];
    const station = this.guide[Math.min(guideStation[a], guideStation[b])];
    const top = this.basePriority[ready[0]] + this.view.cycle;
    station.tasks.forEach((task, i) => (priority[task] = top - station.starts[i]));
    this.trial.set(station.outfit);
    return station;
  }

  /** Some of everything, since the climb sheds units more readily than it finds a use for them. */
  private guessOutfit(): void {
    const { trial, random } = this;
    const { unitLimit, unitCost } = this.view;
    if (unitCost.every((cost) => cost === 0)) return trial.set(unitLimit);
    for (let pool = 0; pool < trial.length; pool++) trial[pool] = Math.min(unitLimit[pool], 1 + random.below(2));
    trial[WORKERS] = 1 + Math.max(random.below(unitLimit[WORKERS]), random.below(unitLimit[WORKERS]));
  }

  private standOn(load: Load): void {
    const { outfit, work, seen } = this;
    const { unitCost, unitLimit } = this.view;
    const { missed, missedCount } = this.scheduler;
    for (let pool = 0; pool < outfit.length; pool++) {
      outfit[pool] = unitCost[pool] > 0 ? load.outfit[pool] : unitLimit[pool];
      work[pool] = load.work[pool];
    }
    let count = 0;
    for (let i = 0; i < load.count; i++) seen[count++] = load.tasks[i];
    this.loadedCount = count;
    for (let i = 0; i < missedCount; i++) seen[count++] = missed[i];
    this.seenCount = count;
  }

  /** Adds, drops, trades one for one, or trades two for one either way. */
  private changeOutfit(): void {
    const kind = this.random.below(8);
    if (kind >= 2) this.dropUnit();
    if (kind < 2 || kind >= 4) this.addUnits();
    if (kind === 6) this.addUnits();
    if (kind === 7) this.dropUnit();
  }

  /** Of two pools in use, takes a unit from the one that idles more. */
  private dropUnit(): void {
    const { trial, work } = this;
    const { cycle, unitCost } = this.view;
    const a = this.poolOf(this.seen[this.random.below(this.loadedCount)]);
    const b = this.poolOf(this.seen[this.random.below(this.loadedCount)]);
    const pool = trial[a] * cycle - work[a] > trial[b] * cycle - work[b] ? a : b;
    if (trial[pool] > (pool === WORKERS ? 1 : 0) && unitCost[pool] > 0) trial[pool]--;
  }

  /** Makes room for a task that was missed. */
  private addUnits(): void {
    const { trial, loadedCount, seenCount, random } = this;
    const { pools, unitLimit } = this.view;
    if (seenCount === loadedCount) return;
    const task = this.seen[loadedCount + random.below(seenCount - loadedCount)];
    const pool = this.poolOf(task);
    if (trial[pool] < unitLimit[pool]) trial[pool]++;
    for (let k = pools.from[task]; k < pools.from[task + 1]; k++) trial[pools.items[k]] ||= 1;
    if (trial[WORKERS] < unitLimit[WORKERS] && random.chance(0.3)) trial[WORKERS]++;
  }

  /** One of the task's pools, at random; the workers only if they are paid or it has no other. */
  private poolOf(task: number): number {
    const { pools, unitCost } = this.view;
    const end = pools.from[task + 1];
    const start = Math.min(end - 1, pools.from[task] + (unitCost[WORKERS] > 0 ? 0 : 1));
    return pools.items[start + this.random.below(end - start)];
  }
}
