import { breathe, stepUntil } from "../model/basics/clock.js";
import { tightened } from "../model/instance/tighten.js";
import { staticBound } from "../proof/bounds.js";
import { finish } from "../search/finish/finish.js";
import { Incumbent } from "../search/incumbent.js";
import { greedySteps } from "../search/line/redesigner.js";
import type { MethodResult, MethodInput } from "../search/method.js";
import type { SolveOptions } from "./options.js";
import { Race } from "./threads/race.js";

/** Iterations spent on fewer moves once the cost is proved, beyond as many again as that took. */
const TIE_PATIENCE = 300;

/** What it takes to tidy, write out and check a plan. */
const SECONDS_A_TASK = 1e-5;

/** The tuned engine. */
export async function engineMethod({
  compiled,
  options,
  starts,
  clock,
  report,
}: MethodInput<SolveOptions>): Promise<MethodResult> {
  const { costs } = compiled;
  await breathe();
  const instance = tightened(compiled.instance);
  const best = new Incumbent(instance, staticBound(instance));
  for (const line of starts) best.offer(line);
  await breathe();
  if (best.line.length === 0 && !best.proved) best.offer((await stepUntil(greedySteps(instance), () => false)) ?? []);
  const tell = (iterations: number): void => report({ cost: best.value, bound: best.bound, iterations });
  tell(0);
  await breathe();

  const reserve = Math.min(clock.limit / 50, 0.2) + instance.size * SECONDS_A_TASK;
  let lastOpen = 0;
  const race = new Race(best, "cost", options);
  const stats = await race.run((iterations) => {
    tell(iterations);
    if (costs.toDecimal(best.bound) < costs.toDecimal(best.value)) lastOpen = iterations;
    return clock.left > reserve && iterations <= 2 * lastOpen + TIE_PATIENCE;
  });
  const line = best.line.length > 0 ? await finish(instance, best.line, clock) : [];
  return { line, bound: best.bound, stats, notes: race.notes };
}
