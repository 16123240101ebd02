import { type Instance, WORKERS } from "../../model/instance/instance.js";
import { lowestBit } from "../../model/basics/lists.js";

/** Of very many ready tasks a station chooses from the first so many, or enough to fill it so many times over. */
const LISTED = 160;
const FILLINGS = 2;
/** And from about so many of the rest, since it needs short tasks too. */
const SAMPLED = 64;

/** A set of finished tasks, with what follows from it. It moves between sets at the cost of their difference. */
export class Frontier {
  /** One bit a task. */
  readonly finished: Int32Array;
  /** Each task's unfinished predecessors. Loaders count it down as they go, and restore it. */
  readonly waiting: Int32Array;
  /** Unfinished tasks that wait for nothing, lowest number first. */
  readonly ready: Int32Array;
  readyCount = 0;
  private readonly isListed: Uint8Array;
  private readonly readyBits: Int32Array;

  constructor(private readonly instance: Instance) {
    const { size, predecessors } = instance;
    this.finished = new Int32Array((size + 31) >> 5);
    this.readyBits = new Int32Array(this.finished.length);
    this.isListed = new Uint8Array(size);
    this.ready = new Int32Array(size);
    this.waiting = new Int32Array(size).map((_, task) => predecessors.from[task + 1] - predecessors.from[task]);
    for (let task = 0; task < size; task++) this.refresh(task);
  }

  isFinished(task: number): boolean {
    return (this.finished[task >> 5] & (1 << task)) !== 0;
  }

  /** Moves to the set `target`, and lists the ready tasks. */
  moveTo(target: Int32Array): void {
    const { finished, readyBits } = this;
    const { time, cycle, unitLimit } = this.instance;
    for (let word = 0; word < finished.length; word++) {
      for (let bits = finished[word] ^ target[word]; bits !== 0; bits &= bits - 1) this.flip(lowestBit(word, bits));
    }
    for (let i = 0; i < this.readyCount; i++) this.isListed[this.ready[i]] = 0;
    this.readyCount = 0;

    let word = 0;
    for (
      let wanted = FILLINGS * unitLimit[WORKERS] * cycle;
      word < readyBits.length && (this.readyCount < LISTED || wanted >= 0);
      word++
    ) {
      for (let bits = readyBits[word]; bits !== 0; bits &= bits - 1) {
        wanted -= time[lowestBit(word, bits)];
        this.offer(lowestBit(word, bits));
      }
    }
    const stride = Math.ceil((readyBits.length - word) / SAMPLED);
    for (; word < readyBits.length; word++) {
      if (readyBits[word] === 0) continue;
      this.offer(lowestBit(word, readyBits[word]));
      word += stride - 1;
    }
  }

  /** Lists an unfinished task if it is ready. */
  offer(task: number): void {
    if (this.waiting[task] > 0 || this.isListed[task]) return;
    this.isListed[task] = 1;
    this.ready[this.readyCount++] = task;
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
