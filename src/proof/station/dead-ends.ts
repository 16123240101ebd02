import { SetTable } from "../set-table.js";
import { ONE_STATION } from "../parameters.js";

/**
 * Partial schedules of one station that cannot be completed. Another schedule of the same tasks cannot be either, if
 * it has got no earlier and none of its tasks ends sooner (Demeulemeester and Herroelen's cutset rule).
 */
export class DeadEnds {
  /** From a set of started tasks to its latest record. */
  private readonly latest: SetTable;
  /** Records: the previous record of the set, the time, the number of running tasks, then each one and its end. */
  private records = new Float64Array(1024);
  private used = 1;
  full = false;

  constructor(words: number) {
    this.latest = new SetTable(words, 1, ONE_STATION.deadEndBytes);
  }

  clear(): void {
    this.latest.clear();
    this.used = 1;
    this.full = false;
  }

  covers(started: Int32Array, now: number, end: Float64Array): boolean {
    const { records, latest } = this;
    const entry = latest.find(started);
    for (let at = entry < 0 ? 0 : latest.values[entry] | 0; at > 0; at = records[at] | 0) {
      if (records[at + 1] > now) continue;
      const stop = at + 3 + 2 * (records[at + 2] | 0);
      let k = at + 3;
      while (k < stop && (records[k + 1] <= now || records[k + 1] <= end[records[k] | 0])) k += 2;
      if (k === stop) return true;
    }
    return false;
  }

  /** `order` lists the `count` started tasks. */
  add(started: Int32Array, now: number, end: Float64Array, order: Int32Array, count: number): void {
    const entry = this.makeRoom(3 + 2 * count) ? this.latest.add(started) : -1;
    if (entry < 0) {
      this.full = true;
      return;
    }
    const { records, used } = this;
    let k = used + 3;
    for (let i = 0; i < count; i++) {
      if (end[order[i]] <= now) continue;
      records[k++] = order[i];
      records[k++] = end[order[i]];
    }
    records[used] = this.latest.values[entry];
    records[used + 1] = now;
    records[used + 2] = (k - used - 3) >> 1;
    this.latest.values[entry] = used;
    this.used = k;
  }

  private makeRoom(numbers: number): boolean {
    if (this.used + numbers <= this.records.length) return true;
    if (this.records.length >= ONE_STATION.deadEndNumbers) return false;
    const records = new Float64Array(2 * this.records.length);
    records.set(this.records);
    this.records = records;
    return true;
  }
}
