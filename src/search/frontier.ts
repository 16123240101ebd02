import type { Instance } from "../model/instance.js";

/** A set of finished tasks, with what follows from it. It moves between sets at the cost of their difference. */
export class Frontier {
  /** One bit a task. */
  readonly finished: Int32Array;
  /** Each task's unfinished predecessors. Loaders count it down as they go, and restore it. */
  readonly waiting: Int32Array;
  /** The unfinished tasks that wait for nothing, by rising number. */
  readonly ready: Int32Array;
  readyCount = 0;
  private lastListed = 0;
  private readonly readyBits: Int32Array;

  constructor(private readonly instance: Instance) {
    const { size, predecessors } = instance;
    this.finished = new Int32Array((size + 31) >> 5);
    this.readyBits = new Int32Array(this.finished.length);
    this.ready = new Int32Array(size);
    this.waiting = new Int32Array(size).map((_, task) => predecessors.from[task + 1] - predecessors.from[task]);
    for (let task = 0; task < size; task++) this.refresh(task);
  }

  isFinished(task: number): boolean {
    return (this.finished[task >> 5] & (1 << task)) !== 0;
  }

  /** Moves to the set `target`, and lists at most `most` of the ready tasks. */
  moveTo(target: Int32Array, most: number): void {
    const { finished, readyBits, ready } = this;
    for (let word = 0; word < finished.length; word++) {
      for (let bits = finished[word] ^ target[word]; bits !== 0; bits &= bits - 1) this.flip(lowestBit(word, bits));
    }
    let count = 0;
    for (let word = 0; word < readyBits.length && count < most; word++) {
      for (let bits = readyBits[word]; bits !== 0; bits &= bits - 1) ready[count++] = lowestBit(word, bits);
    }
    this.readyCount = count;
    this.lastListed = ready[count - 1];
  }

  /** Lists a task if it is ready and `moveTo` left it out. */
  offer(task: number): void {
    if (this.waiting[task] === 0 && task > this.lastListed) this.ready[this.readyCount++] = task;
  }

  private flip(task: number): void {
    const { from, items } = this.instance.successors;
    const change = this.isFinished(task) ? 1 : -1;
    this.finished[task >> 5] ^= 1 << task;
    this.refresh(task);
    for (let k = from[task]; k < from[task + 1]; k++) {
      this.waiting[items[k]] += change;
      this.refresh(items[k]);
    }
  }

  private refresh(task: number): void {
    if (this.waiting[task] === 0 && !this.isFinished(task)) this.readyBits[task >> 5] |= 1 << task;
    else this.readyBits[task >> 5] &= ~(1 << task);
  }
}

/** The task of the lowest bit in one word of a set. */
export function lowestBit(word: number, bits: number): number {
  return (word << 5) + 31 - Math.clz32(bits & -bits);
}
