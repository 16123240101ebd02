import type { JSX } from "preact";
import { hasPrices } from "../../model/problem/problem.js";
import { amount } from "../../report/draw/phrases.js";
import { roundedDown, roundedUp } from "../../report/rounding.js";
import type { Progress } from "../../search/method.js";
import { draft, result } from "../state/store.js";
import { isStale } from "../state/verdict.js";
import { running, trace, traces } from "./solver.js";

/** Where the running solve stands, or how the shown plan was reached. */
export function LiveFigures(): JSX.Element | null {
  const [request, shown] = [running.value?.request, result.value];
  const points = request ? trace.value : (shown && !isStale.value && traces.get(shown.outcome)) || [];
  const latest = points.at(-1);
  if (!latest) return request ? <span class="muted">{request.cycleTimes ? "Sweeping…" : "Starting…"}</span> : null;

  const { name, best, bound } = standingOf(latest);
  return (
    <div class={request ? "live-figures" : "live-figures ended"}>
      <ConvergenceChart trace={points} seconds={request?.options.timeLimit ?? latest.seconds} />
      <dl>
        <div>
          <dt>{name}</dt>
          <dd class="best">{best === undefined ? "–" : amount(best)}</dd>
        </div>
        <div>
          <dt>Bound</dt>
          <dd>{amount(bound)}</dd>
        </div>
        <div>
          <dt>Time</dt>
          <dd>{latest.seconds.toFixed(1)} s</dd>
        </div>
      </dl>
    </div>
  );
}

const WIDTH = 120;
const HEIGHT = 32;
const MARGIN = 2;

/** The best value so far and its bound: of the cycle time or the moves while those are sought, and then of the cost. */
function standingOf(progress: Progress): { name: string; best?: number; bound: number } {
  const { cost, lowerBound, cycleTime, cycleTimeLowerBound, moves, movesLowerBound } = progress;
  if (cycleTimeLowerBound !== undefined)
    return { name: "Cycle time", best: cycleTime && roundedUp(cycleTime), bound: roundedDown(cycleTimeLowerBound) };
  if (movesLowerBound !== undefined) return { name: "Moves", best: moves, bound: movesLowerBound };
  return { name: draft.value && !hasPrices(draft.value) ? "Stations" : "Cost", best: cost, bound: lowerBound };
}

/** The best value falling and the bound rising, over `seconds`. The trace must not be empty. */
function ConvergenceChart({ trace, seconds }: { trace: readonly Progress[]; seconds: number }): JSX.Element {
  const { name } = standingOf(trace.at(-1)!);
  const points = trace
    .map((progress) => ({ ...standingOf(progress), x: WIDTH * Math.min(1, progress.seconds / (seconds || 1)) }))
    .filter((point) => point.name === name && point.best !== undefined);
  const values = points.flatMap(({ best, bound }) => [best!, bound]);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const yOf = (value: number): number =>
    MARGIN + (HEIGHT - 2 * MARGIN) * (high > low ? (high - value) / (high - low) : 0.5);
  const stairs = (figure: "best" | "bound"): string =>
    points.map((point, index) => `${index === 0 ? `M${point.x} ` : `H${point.x}V`}${yOf(point[figure]!)}`).join("");
  return (
    <svg class="convergence" width={WIDTH} height={HEIGHT} role="img" aria-label="Best plan and lower bound over time">
      <path class="bound" d={stairs("bound")} />
      <path class="best" d={stairs("best")} />
    </svg>
  );
}
