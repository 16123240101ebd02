import { FoundStation } from "../records";
import { state } from "../state";
import { Load } from "../station/load";
import { emptySet, TaskSet } from "./frontier";

/** The first stations of a line: those of `parent`, and one more. */
export class PartialLine {
  parent: PartialLine | null = null;
  /** Of the finished tasks. */
  hash: u32 = 0;
  /** Equal for partial lines that are interchangeable. */
  key: u32 = 0;
  cost: f64 = 0;
  /** The estimated cost of the whole line. */
  estimate: f64 = 0;
  /** The summed price of the finished tasks. */
  earned: f64 = 0;
  finishedCount: i32 = 0;
  /** Its places, and its stations with every copy counted. */
  stations: i32 = 0;
  built: i32 = 0;
  moves: i32 = 0;
  /** Its children, and 1 more until it has been expanded. */
  holders: i32 = 1;

  // For each pool.
  readonly workLeft: StaticArray<f64> = new StaticArray<f64>(state.pools.length);
  readonly unitsSpent: StaticArray<i32> = new StaticArray<i32>(state.pools.length);
  private finished: TaskSet | null = null;

  /** Its last station. The first partial line has none. */
  private load: Load | null = null;

  follow(parent: PartialLine, load: Load): void {
    this.parent = parent;
    this.load = load.copyInto(this.load);
    this.finishedCount = parent.finishedCount + load.count;
    this.stations = parent.stations + 1;
    this.built = parent.built + load.copies;
    for (let i = state.pools.length - 1; i >= 0; i--) {
      this.workLeft[i] = parent.workLeft[i] - f64(state.pools[i].work);
      this.unitsSpent[i] = parent.unitsSpent[i] + state.pools[i].touched * load.copies;
    }
  }

  /** Works out the finished tasks, which the parent must have done. */
  unfold(): TaskSet {
    const parent = this.parent;
    if (!this.finished) this.finished = emptySet();
    const finished = this.finished!;
    if (parent) for (let word = 0; word < finished.length; word++) finished[word] = parent.finished![word];
    const load = this.load;
    for (let i = 0; load && i < load.count; i++) finished[load.tasks[i].number >> 5] |= 1 << load.tasks[i].number;
    return finished;
  }

  line(): FoundStation[] {
    const stations: FoundStation[] = [];
    for (let partial = changetype<PartialLine>(this); partial.parent; partial = partial.parent!) {
      const load = partial.load!;
      const outfit = new StaticArray<i32>(state.pools.length);
      for (let i = 0; i < outfit.length; i++)
        outfit[i] = (partial.unitsSpent[i] - partial.parent!.unitsSpent[i]) / load.copies;
      stations.push(load.toRecord(outfit));
    }
    return stations.reverse();
  }
}

/** Partial lines that nothing holds any more, to be used again. They are linked by `parent`. */
export class Spares {
  private first: PartialLine | null = null;

  take(): PartialLine {
    const partial = this.first;
    if (!partial) return new PartialLine();
    this.first = partial.parent;
    partial.parent = null;
    partial.holders = 1;
    return partial;
  }

  release(held: PartialLine | null): void {
    for (let partial = held; partial && --partial.holders === 0;) {
      const parent = partial.parent;
      partial.parent = this.first;
      this.first = partial;
      partial = parent;
    }
  }
}

/** The best few partial lines among those that have done about the same amount of work, best first. */
export class Bucket {
  readonly partials: StaticArray<PartialLine>;
  count: i32 = 0;

  constructor(width: i32) {
    this.partials = new StaticArray<PartialLine>(width);
  }

  admits(estimate: f64): bool {
    return this.count < this.partials.length || estimate < this.partials[this.count - 1].estimate;
  }

  /** Makes a place for an admitted partial line, unless its like is already here as cheaply. The caller fills it in. */
  claim(key: u32, estimate: f64, spares: Spares): PartialLine | null {
    const partials = this.partials;
    let at = 0;
    while (at < this.count && partials[at].key !== key) at++;
    if (at < this.count) {
      if (partials[at].estimate <= estimate + 1e-9) return null;
    } else if (at < partials.length) partials[this.count++] = spares.take();
    else at--;

    const partial = partials[at];
    for (; at > 0 && partials[at - 1].estimate > estimate; at--) partials[at] = partials[at - 1];
    partials[at] = partial;
    partial.key = key;
    partial.estimate = estimate;
    return partial;
  }
}
