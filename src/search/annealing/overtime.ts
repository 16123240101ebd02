import { type Instance, WORKERS } from "../../model/instance/instance.js";

/** A station as an order of tasks and an outfit, which need not fit the cycle. */
export interface RelaxedStation {
  readonly number: number;
  order: Int32Array;
  count: number;
  readonly outfit: Int32Array;
  overtime: number;
  /** How much its overtime counts. It grows while the overtime lasts. */
  weight: number;
}

/** Schedules a station's tasks in a given order, each as early as it can, and lets them run past the cycle. */
export class OvertimeScheduler {
  /** After `overtime`: when each of the tasks ends. */
  readonly end: Float64Array;
  /** When each unit is free, in rising order: `stride` slots a pool. */
  private readonly unitFree: Float64Array;
  private readonly stride: number;

  constructor(
    private readonly instance: Instance,
    private readonly stationOf: Int32Array,
  ) {
    this.end = new Float64Array(instance.size);
    this.stride = instance.unitLimit[WORKERS];
    this.unitFree = new Float64Array(instance.poolCount * this.stride);
  }

  /** The time that the workers go on past the cycle. A task with no unit to use counts as overtime too. */
  overtime({ number, outfit }: RelaxedStation, order: Int32Array, count: number): number {
    const { end, unitFree, stride, stationOf } = this;
    const { time, cycle, pools, predecessors } = this.instance;
    const { from, items } = pools;
    for (let unit = 0; unit < unitFree.length; unit++) unitFree[unit] = 0;
    let overtime = 0;
    for (let i = 0; i < count; i++) {
      const task = order[i];
      const duration = time[task];
      let start = 0;
      for (let k = predecessors.from[task]; k < predecessors.from[task + 1]; k++) {
        const before = predecessors.items[k];
        if (stationOf[before] === number && end[before] > start) start = end[before];
      }
      for (let k = from[task]; k < from[task + 1]; k++) {
        if (outfit[items[k]] === 0) overtime += duration + cycle / 8;
        else if (duration > 0 && unitFree[items[k] * stride] > start) start = unitFree[items[k] * stride];
      }
      const finish = (end[task] = start + duration);
      if (duration === 0) continue;
      for (let k = from[task]; k < from[task + 1]; k++) {
        let unit = items[k] * stride;
        const last = unit + outfit[items[k]] - 1;
        while (unit < last && unitFree[unit + 1] <= start) unit++;
        for (; unit < last && unitFree[unit + 1] < finish; unit++) unitFree[unit] = unitFree[unit + 1];
        unitFree[unit] = finish;
      }
    }
    for (let worker = 0; worker < outfit[WORKERS]; worker++) {
      if (unitFree[worker] > cycle) overtime += unitFree[worker] - cycle;
    }
    return overtime;
  }

  /** Puts a station that has just been timed in order of start, so that nearby places in the order mean nearby times. */
  sortByStart({ order, count }: RelaxedStation): void {
    const { end } = this;
    const { time } = this.instance;
    for (let i = 1; i < count; i++) {
      const task = order[i];
      let at = i;
      for (; at > 0 && end[order[at - 1]] - time[order[at - 1]] > end[task] - time[task]; at--)
        order[at] = order[at - 1];
      order[at] = task;
    }
  }
}
