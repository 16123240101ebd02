import { breathe, type Clock } from "../../model/basics/clock.js";
import type { Instance } from "../../model/instance/instance.js";
import type { Station } from "../../model/station/station.js";
import { OutOfTime, type StationSolver } from "../../paper/method.js";
import { solveStation } from "../../paper/station-model.js";
import { startThread } from "./node-threads.js";
import { NO_THREAD_NOTE, NoThread, type Thread } from "./thread.js";

/** How often a running model is checked on, in milliseconds. */
const WATCH = 20;

/** HiGHS on a thread of its own, because it can overrun its time limit and only ending the thread stops it. */
export class ModelThread implements StationSolver {
  /** One, if no thread could be started. Models are then solved on this one, and may overrun. */
  readonly notes: string[] = [];
  private thread: Thread | undefined = undefined;

  constructor(
    private readonly instance: Instance,
    private readonly clock: Clock,
    private readonly onWait: () => void,
  ) {}

  async solve(tasks: readonly number[], seconds: number): Promise<Station | undefined> {
    if (!this.thread && this.notes.length === 0) await this.start();
    if (!this.thread) {
      await breathe();
      if (this.clock.left === 0) throw new OutOfTime();
      return solveStation(this.instance, tasks, Math.min(seconds, this.clock.left));
    }
    return this.within(1.5 * seconds + 1, this.thread.ask("solveModel", tasks, seconds));
  }

  stop(): void {
    this.thread?.stop();
    this.thread = undefined;
  }

  private async start(): Promise<void> {
    this.thread = startThread();
    await this.within(Infinity, this.thread.ask("loadSolver", this.instance)).catch((error: unknown) => {
      if (!(error instanceof NoThread)) throw error;
      this.notes.push(NO_THREAD_NOTE);
      this.stop();
    });
  }

  /** The reply, or nothing if it takes longer than `seconds`. */
  private async within<Reply>(seconds: number, pending: Promise<Reply>): Promise<Reply | undefined> {
    const end = this.clock.elapsed + seconds;
    let wake = (): void => {};
    let settled = false;
    const settle = (): void => {
      settled = true;
      wake();
    };
    pending.then(settle, settle);
    const timer = setInterval(() => wake(), WATCH);
    try {
      while (!settled && this.clock.left > 0 && this.clock.elapsed < end) {
        await new Promise<void>((resolve) => (wake = resolve));
        this.onWait();
      }
    } finally {
      clearInterval(timer);
    }
    if (settled) return pending;
    this.stop();
    if (this.clock.left === 0) throw new OutOfTime();
    return undefined;
  }
}
