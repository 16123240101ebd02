import type { Line } from "../model/line.js";
import type { Incumbent } from "../search/incumbent.js";
import { type Clock, SLICE } from "./clock.js";
import { Lane, type LaneSetup, type Report, type Turn } from "./lane.js";
import { breathe, startThread } from "./node-threads.js";
import type { Standing } from "./progress.js";
import type { Thread } from "./thread.js";

/** Iterations done on the caller's thread before others start, so that small problems never wait for them. */
const HEAD_START = 16;

/** Iterations between meetings of the lanes, when the search must repeat exactly. */
const ROUND = 16;

export interface RaceSettings {
  readonly seed: number;
  readonly threads: number;
  /** For each lane. A finite number makes the lanes go in step. */
  readonly iterations: number;
  readonly clock: Clock;
  /** Seconds to leave for what follows. */
  readonly reserve: number;
  readonly report: (standing: Standing) => void;
}

/** Runs lanes on this thread and others, all sharing one incumbent, until a limit is reached or the best line is proved. */
export class Race {
  /** Of all lanes together. */
  iterations = 0;
  private readonly home: Lane;
  private readonly away: Thread[] = [];
  /** The line that each lane was last told of. */
  private readonly told: Line[] = [];
  private done = 0;
  private failure: { error: unknown } | undefined = undefined;

  constructor(
    private readonly best: Incumbent,
    private readonly settings: RaceSettings,
  ) {
    this.home = new Lane(this.setup(0));
  }

  /** Returns how many threads took part. */
  async run(): Promise<number> {
    const { best, settings } = this;
    try {
      while (!best.proved && this.done < settings.iterations && settings.clock.left > settings.reserve) {
        await (settings.iterations < Infinity ? this.roundInStep() : this.freeTurn());
        if (this.failure) throw this.failure.error;
        settings.report({ cost: best.cost, bound: best.bound, iterations: this.iterations });
      }
    } finally {
      for (const thread of this.away) thread.stop();
    }
    return 1 + this.away.length;
  }

  /** Other lanes keep themselves going. Each has a second turn queued, so that it never waits for this busy thread. */
  private async freeTurn(): Promise<void> {
    const milliseconds = SLICE + this.best.instance.size / 400;
    const keepBusy = async (index: number): Promise<void> => {
      for (;;) this.post(await this.away[index - 1].ask("takeTurn", this.turn(index, Infinity, 2 * milliseconds)));
    };
    for (const index of this.startThreads()) {
      Promise.all([keepBusy(index), keepBusy(index)]).catch((error: unknown) => (this.failure = { error }));
    }
    const report = this.home.take(this.turn(0, Infinity, milliseconds));
    this.done += report.iterations;
    this.post(report);
    await breathe();
  }

  /** Every lane does the same number of iterations, and the reports are posted in order. */
  private async roundInStep(): Promise<void> {
    const iterations = Math.min(ROUND, this.settings.iterations - this.done);
    this.startThreads();
    const away = this.away.map((thread, i) => thread.ask("takeTurn", this.turn(i + 1, iterations, Infinity)));
    const home = this.home.take(this.turn(0, iterations, Infinity));
    for (const report of [home, ...(await Promise.all(away))]) this.post(report);
    this.done += iterations;
    await breathe();
  }

  /** Starts one more thread if it is time to, since each start holds up this one. Returns the lanes started. */
  private startThreads(): number[] {
    if (this.done < HEAD_START || this.away.length + 1 >= this.settings.threads) return [];
    const thread = startThread();
    const index = this.away.push(thread);
    thread.ask("join", this.setup(index)).catch((error: unknown) => (this.failure = { error }));
    return [index];
  }

  private post({ line, bound, iterations }: Report): void {
    this.iterations += iterations;
    this.best.raise(bound);
    if (line) this.best.offer(line);
  }

  private setup(index: number): LaneSetup {
    const { instance, line, bound } = this.best;
    return { instance, line, bound, seed: this.settings.seed, index, count: this.settings.threads };
  }

  private turn(index: number, iterations: number, milliseconds: number): Turn {
    const { line, bound } = this.best;
    const turn = { line: this.told[index] === line ? undefined : line, bound, iterations, milliseconds };
    this.told[index] = line;
    return turn;
  }
}
