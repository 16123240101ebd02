import { NEVER } from "../basics";

const UNTOUCHED: i64 = -1;

/** A pool, and its units at the station that is being scheduled. */
export class Pool {
  /** When it next has a free unit. */
  free: i64 = 0;
  /** The units that the station may have. */
  allowed: i32 = 0;
  /** A loader's: the units that its load touches, and their work. */
  touched: i32 = 0;
  work: i64 = 0;
  /** The annealer's: how much longer it may yet stand idle. */
  leeway: i64 = 0;
  /** The workers who have used it, one bit each, where that is limited. */
  users: u32 = 0;
  /** On the whole line. */
  available: f64 = Infinity;
  /** Of a type: what the stations before this one leave of that. */
  left: f64 = Infinity;
  /** When each allowed unit is free, in rising order, and then `NEVER`. */
  readonly unitFree: StaticArray<i64>;

  constructor(
    readonly number: i32,
    readonly cost: f64,
    readonly limit: i32,
  ) {
    this.unitFree = new StaticArray<i64>(limit + 1);
  }

  @inline
  clear(): void {
    const unitFree = this.unitFree;
    const allowed = this.allowed;
    for (let unit = this.limit; unit >= 0; unit--) unitFree[unit] = select<i64>(UNTOUCHED, NEVER, unit < allowed);
    this.free = unitFree[0];
  }

  /** `clear` for a loader, which counts what its load uses. */
  @inline
  empty(): void {
    this.clear();
    this.touched = 0;
    this.work = 0;
  }

  /** The units that have had a task that takes time. */
  unitsUsed(): i32 {
    let used = 0;
    for (let unit = 0; unit < this.allowed; unit++) used += i32(this.unitFree[unit] !== UNTOUCHED);
    return used;
  }

  /**
   * Takes the unit that came free last before `start`, so that a new one is touched only when all others are busy. Gives
   * when that was.
   */
  @inline
  occupy(start: i64, end: i64): i64 {
    const unitFree = this.unitFree;
    let unit = 0;
    while (unitFree[unit + 1] <= start) unit++;
    const taken = unitFree[unit];
    for (; unitFree[unit + 1] < end; unit++) unitFree[unit] = unitFree[unit + 1];
    unitFree[unit] = end;
    this.free = unitFree[0];
    return taken;
  }

  /** `occupy` for a loader. A task of time 0 needs a unit, but leaves it free for the first that takes time. */
  @inline
  book(start: i64, end: i64): void {
    const isNew = end > start && this.occupy(start, end) === UNTOUCHED && this.work > 0;
    this.touched = max(1, this.touched + i32(isNew));
    this.work += end - start;
  }
}
