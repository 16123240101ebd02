import { LISTED_FILLINGS, LISTED_TASKS, SAMPLED_TASKS } from "../parameters";
import { state } from "../state";
import { Task } from "../task";

/** A set of tasks, one bit each. */
export type TaskSet = StaticArray<u32>;

export function emptySet(): TaskSet {
  return new StaticArray<u32>((state.tasks.length + 31) >> 5);
}

function lowestIn(word: i32, bits: u32): Task {
  return state.tasks[(word << 5) + ctz(bits)];
}

/** A set of finished tasks, with what follows from it. It moves between sets at the cost of their difference. */
export class Frontier {
  /** Unfinished tasks that wait for nothing, lowest number first. Loaders may reorder them. */
  readonly ready: StaticArray<Task> = new StaticArray<Task>(state.tasks.length);
  readyCount: i32 = 0;
  private readonly finished: TaskSet = emptySet();
  private readonly readyBits: TaskSet = emptySet();

  constructor() {
    for (let i = 0; i < state.tasks.length; i++) this.refresh(state.tasks[i]);
  }

  /** Moves to the set `target`, and lists the ready tasks. */
  moveTo(target: TaskSet): void {
    const readyBits = this.readyBits;
    const words = target.length;
    for (let word = 0; word < words; word++) {
      for (let bits = this.finished[word] ^ target[word]; bits !== 0; bits &= bits - 1) this.flip(lowestIn(word, bits));
    }
    for (let i = 0; i < this.readyCount; i++) this.ready[i].isListed = false;
    this.readyCount = 0;

    let word = 0;
    let wanted = f64(state.cycle) * LISTED_FILLINGS * state.workers.limit * state.maxCopies;
    for (; word < words && (this.readyCount < LISTED_TASKS || wanted >= 0); word++) {
      for (let bits = readyBits[word]; bits !== 0; bits &= bits - 1) {
        wanted -= f64(lowestIn(word, bits).time);
        this.offer(lowestIn(word, bits));
      }
    }
    const stride = (words - word + SAMPLED_TASKS - 1) / SAMPLED_TASKS;
    for (; word < words; word++) {
      if (readyBits[word] === 0) continue;
      this.offer(lowestIn(word, readyBits[word]));
      word += stride - 1;
    }
  }

  /** Lists an unfinished task if it is ready. */
  offer(task: Task): void {
    if (task.waiting > 0 || task.isListed) return;
    task.isListed = true;
    this.ready[this.readyCount++] = task;
  }

  private flip(task: Task): void {
    const change = task.isFinished ? 1 : -1;
    task.isFinished = !task.isFinished;
    this.finished[task.number >> 5] ^= 1 << task.number;
    this.refresh(task);
    for (let k = 0; k < task.successors.length; k++) {
      task.successors[k].waiting += change;
      this.refresh(task.successors[k]);
    }
  }

  private refresh(task: Task): void {
    if (task.waiting === 0 && !task.isFinished) this.readyBits[task.number >> 5] |= 1 << task.number;
    else this.readyBits[task.number >> 5] &= ~(1 << task.number);
  }
}
