import { chainBound } from "../proof/bounds.js";
import { quickLine } from "../search/redesigner.js";
import { Board } from "./board.js";
import { finish } from "./finish/finish.js";
import { breathe, coreCount } from "./node-threads.js";
import { Race } from "./race.js";
import type { Result, Run } from "./run.js";

/** The tuned engine. */
export async function engineMethod({ compiled: { instance }, options, start, clock, report }: Run): Promise<Result> {
  const { seed = 1, threads = coreCount(), iterations = Infinity } = options;
  const board = new Board(instance, start ?? quickLine(instance), chainBound(instance));
  report(board);
  await breathe();

  const reserve = Math.min(clock.limit / 50, 0.2);
  const used = await new Race(board, { seed, threads, iterations, clock, reserve, onTurn: () => report(board) }).run();
  const crews = await finish(instance, board.line, clock);
  return { crews, bound: board.bound, stats: { iterations: board.iterations, threads: used }, notes: [] };
}
