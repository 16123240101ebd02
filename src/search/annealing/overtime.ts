import { type Instance, WORKERS } from "../../model/instance/instance.js";

/** A station as an order of tasks and an outfit, which need not fit the cycle. */
export interface RelaxedStation {
  readonly number: number;
  order: Int32Array;
  count: number;
  readonly outfit: Int32Array;
  /** For each pool, the time that the tasks hold it for. */
  readonly work: Float64Array;
  overtime: number;
  /** How much its overtime counts. It grows while the overtime lasts. */
  weight: number;
}

/** What a task with no unit to use counts as beyond its time, in cycles of overtime. */
const LACK = 1 / 8;

/** Schedules a station's tasks in a given order, each as early as it can, and lets them run past the cycle. */
export class OvertimeScheduler {
  /** After `overtime`: when each of the tasks ends. */
  readonly end: Float64Array;
  /** After `overtime`: how many tasks it got to. */
  steps = 0;
  /** Work beyond this for each worker counts as overtime too. */
  loadLimit: number;
  /** When each unit is free, in rising order: `stride` slots a pool. */
  private readonly unitFree: Float64Array;
  /** How much longer each pool may yet stand idle. */
  private readonly leeway: Float64Array;
  private readonly stride: number;

  constructor(
    private readonly instance: Instance,
    private readonly stationOf: Int32Array,
  ) {
    this.loadLimit = instance.cycle;
    this.end = new Float64Array(instance.size);
    this.stride = instance.unitLimit[WORKERS];
    this.unitFree = new Float64Array(instance.poolCount * this.stride);
    this.leeway = new Float64Array(instance.poolCount);
  }

  /** The time that the workers go on past the cycle, or infinity as soon as that is sure to be over `most`. */
  overtime({ number, outfit, work }: RelaxedStation, order: Int32Array, count: number, most = Infinity): number {
    const { end, unitFree, leeway, stride, stationOf } = this;
    const { time, cycle, pools, poolCount } = this.instance;
    const { from, items } = pools;
    const { from: firstBefore, items: befores } = this.instance.predecessors;
    for (let pool = 0; pool < poolCount; pool++) {
      leeway[pool] = outfit[pool] * cycle - work[pool] + most;
      for (let unit = 0; unit < outfit[pool]; unit++) unitFree[pool * stride + unit] = 0;
    }
    let overtime = 0;
    for (let i = 0; i < count; i++) {
      const task = order[i];
      const duration = time[task];
      const first = from[task];
      const last = from[task + 1];
      let start = 0;
      for (let k = firstBefore[task]; k < firstBefore[task + 1]; k++) {
        const before = befores[k];
        if (stationOf[before] === number && end[before] > start) start = end[before];
      }
      for (let k = first; k < last; k++) {
        const pool = items[k];
        if (outfit[pool] === 0) overtime += duration + LACK * cycle;
        else if (unitFree[pool * stride] > start && duration > 0) start = unitFree[pool * stride];
      }
      const finish = (end[task] = start + duration);
      if (duration === 0) continue;
      for (let k = first; k < last; k++) {
        const pool = items[k];
        if (outfit[pool] === 0) continue;
        let unit = pool * stride;
        const top = unit + outfit[pool] - 1;
        while (unit < top && unitFree[unit + 1] <= start) unit++;
        // No later task is fitted into a gap, so the wait is lost.
        if ((leeway[pool] -= start - unitFree[unit]) < 0 || finish - cycle > most) {
          this.steps = i;
          return Infinity;
        }
        for (; unit < top && unitFree[unit + 1] < finish; unit++) unitFree[unit] = unitFree[unit + 1];
        unitFree[unit] = finish;
      }
    }
    for (let worker = 0; worker < outfit[WORKERS]; worker++) {
      if (unitFree[worker] > cycle) overtime += unitFree[worker] - cycle;
    }
    this.steps = count;
    return Math.max(overtime, work[WORKERS] - outfit[WORKERS] * this.loadLimit);
  }

  /** The overtime that work alone forces on a station, in the pools of one task. */
  leastOvertime({ outfit, work }: RelaxedStation, task: number): number {
    const { pools, cycle } = this.instance;
    let least = Math.max(0, work[WORKERS] - outfit[WORKERS] * this.loadLimit);
    for (let k = pools.from[task] + 1; k < pools.from[task + 1]; k++) {
      const over = work[pools.items[k]] - outfit[pools.items[k]] * cycle;
      if (over > least) least = over;
    }
    return least;
  }

  /** Puts a station that has just been timed in order of start, so that nearby places in the order mean nearby times. */
  sortByStart({ order, count }: RelaxedStation): void {
    const { end } = this;
    const { time } = this.instance;
    for (let i = 1; i < count; i++) {
      const task = order[i];
      const start = end[task] - time[task];
      let at = i;
      for (; at > 0 && end[order[at - 1]] - time[order[at - 1]] > start; at--) order[at] = order[at - 1];
      order[at] = task;
    }
  }
}
