import { staticBound } from "../proof/bounds.js";
import { Incumbent } from "../search/incumbent.js";
import { quickLine } from "../search/redesigner.js";
import { finish } from "./finish/finish.js";
import { breathe, coreCount } from "./node-threads.js";
import { Race } from "./race.js";
import type { Result, Run } from "./run.js";

/** The tuned engine. */
export async function engineMethod({ compiled: { instance }, options, start, clock, report }: Run): Promise<Result> {
  const { seed = 1, threads = coreCount(), iterations = Infinity } = options;
  const best = new Incumbent(instance, start ?? quickLine(instance), staticBound(instance));
  report({ cost: best.cost, bound: best.bound, iterations: 0 });
  await breathe();

  const reserve = Math.min(clock.limit / 50, 0.2);
  const race = new Race(best, { seed, threads, iterations, clock, reserve, report });
  const used = await race.run();
  const crews = await finish(instance, best.line, clock);
  return { crews, bound: best.bound, stats: { iterations: race.iterations, threads: used }, notes: [] };
}
