import { costHeading } from "../../model/labels.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import { counted } from "../../model/wording.js";
import type { SweepStep } from "../sweep-steps.js";
import { piecesAnHour, piecesPhrase } from "../wording.js";
import { type Figure, line, timeTicks, WIDTH } from "../draw/figure.js";
import { element, type Markup, rounded } from "../draw/markup.js";
import { amount, duration } from "../draw/phrases.js";
import { label, textWidth } from "../draw/text.js";

const TOP = 28;
const BOTTOM = 260;
const INSET = 24;
const SMALL = { size: 9, class: "lw-muted" } as const;

/** Cost against cycle time. A line that fits one cycle fits every longer one, so each cost holds until the next step. */
export function sweepFigure(problem: UnpacedProblem, steps: readonly SweepStep[]): Figure {
  const highest = Math.max(0, ...steps.map(({ cost = 0 }) => cost)) || 1;
  const ticks = timeTicks(highest, 8);
  const left = 8 + Math.max(...ticks.map((tick) => textWidth(amount(tick), SMALL.size)));
  const room = WIDTH - left - 2 * INSET;
  const times = steps.map(({ cycleTime }) => cycleTime);
  const [first, last] = [Math.min(...times), Math.max(...times)];
  const xs = times.map((time) => left + INSET + room * (last > first ? (time - first) / (last - first) : 0.5));
  const yOf = (cost: number): number => BOTTOM - ((BOTTOM - TOP) * cost) / highest;

  const grid = ticks.map((cost) => [
    line("lw-grid", left - 3, yOf(cost), WIDTH, yOf(cost)),
    label(left - 6, yOf(cost), amount(cost), { ...SMALL, anchor: "end" }),
  ]);
  const stairs = (className: string, figure: "cost" | "lowerBound"): Markup => {
    let d = "";
    steps.forEach(({ [figure]: value }, index) => {
      if (value === undefined) return;
      const [x, y] = [rounded(xs[index]), rounded(yOf(value))];
      // A cost holds for longer cycles, and a bound for shorter ones.
      if (d === "") d = `M${x} ${y}`;
      else d += figure === "cost" ? `H${x}V${y}` : `V${y}H${x}`;
    });
    return element("path", { class: className, d });
  };
  const labelWidth = 12 + Math.max(...times.map((time) => textWidth(amount(time), SMALL.size)));
  const labelEvery = Math.ceil((labelWidth * steps.length) / room);
  const radius = Math.min(4, Math.max(1.5, room / steps.length / 2));
  const marks = steps.map((step, index) =>
    element(
      "g",
      { "data-step": index },
      element("title", {}, tooltip(problem, step)),
      step.cost === undefined
        ? label(xs[index], BOTTOM - 8, "×", { size: 13, class: "lw-muted", anchor: "middle" })
        : element("circle", {
            class: step.status === "optimal" ? "lw-proved" : "lw-unproved",
            cx: xs[index],
            cy: yOf(step.cost),
            r: radius,
          }),
      index % labelEvery === 0 && label(xs[index], BOTTOM + 11, amount(step.cycleTime), { ...SMALL, anchor: "middle" }),
    ),
  );
  const unit = problem.timeUnit ? ` (${problem.timeUnit})` : "";
  const titles = [
    label(0, 8, costHeading(problem, "Cost"), { size: 9.5, class: "lw-strong" }),
    label((left + WIDTH) / 2, BOTTOM + 28, `Cycle time${unit}`, { size: 9.5, class: "lw-strong", anchor: "middle" }),
  ];
  const content = [grid, stairs("lw-wait", "lowerBound"), stairs("lw-cycle", "cost"), marks, titles];
  return { name: "Cost by cycle time", height: BOTTOM + 40, content };
}

function tooltip(problem: UnpacedProblem, step: SweepStep): string {
  const { cycleTime, cost, status, stations = 0, workers = 0, reason } = step;
  const crew = `${counted(stations, "station")}, ${counted(workers, "worker")}`;
  const result = cost === undefined ? `No plan (${status}). ${reason}` : `Cost ${amount(cost)} (${status})\n${crew}`;
  const output = piecesAnHour(problem, cycleTime);
  const pace = output === undefined ? "" : `, ${piecesPhrase(output)}`;
  return `Cycle time ${duration(problem, cycleTime)}${pace}\n${result}`;
}
