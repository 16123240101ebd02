import { breathe, SLICE } from "../../model/basics/clock.js";
import type { Best, Line } from "../../model/station/line.js";
import type { SolveOptions } from "../options.js";
import { Lane, type LaneSetup, type Report, type Turn } from "./lane.js";
import { LineChannel } from "./line-channel.js";
import { defaultThreads, startThread } from "./node-threads.js";
import { NO_THREAD_NOTE, NoThread, type Thread } from "./thread.js";

/** Iterations done on the caller's thread before others start, so that small problems never wait for them. */
const HEAD_START = 16;

/** Iterations between meetings of the lanes, when the search must repeat exactly. */
const ROUND = 16;

/** Runs lanes on this thread and others, all sharing their best line and bound, until a limit is reached or they meet. */
export class Race {
  /** What the reader of the plan should know. */
  readonly notes: string[] = [];
  private threads: number;
  /** For each lane. A finite number makes the lanes go in step. */
  private readonly limit: number;
  private home: Lane;
  private readonly away: Thread[] = [];
  /** The line that each lane was last told of. */
  private readonly told: Line[] = [];
  private readonly channels: LineChannel[] = [];
  /** Iterations of the home lane, and of all together. */
  private done = 0;
  private iterations = 0;
  private failure: { error: unknown } | undefined = undefined;

  constructor(
    private readonly best: Best,
    private readonly minimize: LaneSetup["minimize"],
    private readonly options: SolveOptions,
  ) {
    this.threads = options.threads ?? defaultThreads();
    this.limit = options.iterations ?? Infinity;
    this.home = new Lane(this.setup(0));
  }

  /** @param goOn Asked between turns, and once at the end, with the iterations so far. */
  async run(goOn: (iterations: number) => boolean): Promise<{ iterations: number; threads: number }> {
    try {
      while (goOn(this.iterations) && !this.best.proved && this.done < this.limit) {
        await (this.limit < Infinity ? this.roundInStep() : this.freeTurn()).catch((error: unknown) =>
          this.fail(error),
        );
        if (this.failure?.error instanceof NoThread) this.goOnAlone();
        if (this.failure) throw this.failure.error;
      }
    } finally {
      for (const thread of this.away) thread.stop();
    }
    return { iterations: this.iterations, threads: 1 + this.away.length };
  }

  /** Other lanes keep themselves going. Each has a second turn queued, so that it never waits for this busy thread. */
  private async freeTurn(): Promise<void> {
    const milliseconds = SLICE + this.best.instance.size / 400;
    const keepBusy = async (index: number): Promise<void> => {
      for (;;)
        this.post(index, await this.away[index - 1].ask("takeTurn", this.turn(index, Infinity, 2 * milliseconds)));
    };
    for (const index of this.startThreads()) this.watch(Promise.all([keepBusy(index), keepBusy(index)]));
    const report = this.home.take(this.turn(0, Infinity, milliseconds));
    this.done += report.iterations;
    this.post(0, report);
    await breathe();
  }

  /** Every lane does the same number of iterations, and the reports are posted in order. */
  private async roundInStep(): Promise<void> {
    const iterations = Math.min(ROUND, this.limit - this.done);
    this.startThreads();
    const away = this.away.map((thread, i) => thread.ask("takeTurn", this.turn(i + 1, iterations, Infinity)));
    const home = this.home.take(this.turn(0, iterations, Infinity));
    [home, ...(await Promise.all(away))].forEach((report, index) => this.post(index, report));
    this.done += iterations;
    await breathe();
  }

  /** Starts one more thread if it is time to, since each start holds up this one. Returns the lanes started. */
  private startThreads(): number[] {
    if (this.done < HEAD_START || this.away.length + 1 >= this.threads) return [];
    const thread = startThread();
    const index = this.away.push(thread);
    this.watch(thread.ask("join", this.setup(index)));
    return [index];
  }

  private watch(work: Promise<unknown>): void {
    work.catch((error: unknown) => this.fail(error));
  }

  private fail(error: unknown): void {
    this.failure = { error };
  }

  /** The home lane starts anew, since a lone one has to do the others' share of the proof too. */
  private goOnAlone(): void {
    for (const thread of this.away.splice(0)) thread.stop();
    [this.threads, this.failure, this.told.length, this.channels.length] = [1, undefined, 0, 0];
    this.home = new Lane(this.setup(0));
    this.notes.splice(0, 1, NO_THREAD_NOTE);
  }

  private post(index: number, { line, bound, iterations }: Report): void {
    this.iterations += iterations;
    this.best.raise(bound);
    if (line) this.best.offer(this.channels[index].unpack(line));
  }

  private setup(index: number): LaneSetup {
    return {
      instance: this.best.instance,
      minimize: this.minimize,
      seed: this.options.seed ?? 1,
      index,
      count: this.threads,
    };
  }

  private turn(index: number, iterations: number, milliseconds: number): Turn {
    const { lead: line, bound } = this.best;
    const channel = (this.channels[index] ??= new LineChannel());
    const turn = { line: this.told[index] === line ? undefined : channel.pack(line), bound, iterations, milliseconds };
    this.told[index] = line;
    return turn;
  }
}
