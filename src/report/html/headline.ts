import { stationPhrase } from "../../model/labels.js";
import { isEvaluation, type Plan } from "../../model/plan.js";
import { hasPrices } from "../../model/problem/problem.js";
import { counted } from "../../model/wording.js";
import { type Content, element, type Markup } from "../draw/markup.js";
import { amount, duration, money } from "../draw/phrases.js";
import type { Scene } from "../draw/scene.js";
import { roundedTime, roundedUpWithin, shownIdle } from "../rounding.js";
import type { Summary } from "../summary.js";
import { copiesPhrase, outputAnHour, percentAtLeast, percentAtMost, scopeOf } from "../wording.js";

/** The figures that a manager asks for first, each with what it means. */
export function headline(scene: Scene): Markup[] {
  const { problem, plan, summary } = scene;
  const { bill, efficiency, idle, load } = summary;
  const units = bill.resources.reduce((sum, { count }) => sum + count, 0);
  const equipment = `${counted(units, "unit")} of equipment`;
  const workers = figure("Workers", amount(bill.workers.count), `${duration(problem, roundedTime(load))} of work`);
  const stations = figure(
    "Stations",
    amount(bill.stations.count),
    copiesPhrase(summary),
    hasPrices(problem) || isEvaluation(plan) ? equipment : fewest(plan),
  );
  const balance = [
    figure("Efficiency", percentAtLeast(efficiency), "Share of time at work"),
    figure("Idle time", duration(problem, shownIdle(idle, bill.workers.count)), "All workers, each cycle"),
    figure("Smoothness index", duration(problem, smoothness(summary)), "0 when loads are equal"),
  ];
  const [first, second] = hasPrices(problem)
    ? [
        [costs(scene), pace(scene)],
        [stations, workers, ...balance],
      ]
    : [[stations, workers, pace(scene)], balance];
  return [element("dl", { class: "figures costs" }, first), element("dl", { class: "figures" }, second)];
}

function fewest(plan: Plan): string {
  return (
    (plan.status === "optimal" ? "Optimal: no line has fewer" : `No line has fewer than ${amount(plan.lowerBound)}`) +
    scopeOf(plan)
  );
}

function costs({ problem, plan }: Scene): Markup[] {
  const cost = money(problem, plan.cost);
  if (isEvaluation(plan)) return [figure("Cost", cost, "Stations, workers and units")];
  const proved = plan.status === "optimal";
  return [
    figure("Cost", cost, proved ? `Optimal: no cheaper line exists${scopeOf(plan)}` : "The cheapest line found"),
    figure("Lower bound", money(problem, plan.lowerBound), `No line${scopeOf(plan)} can cost less`),
    figure("Gap", percentAtMost(plan.gap), proved ? "Nothing more can be saved" : "At most this much can be saved"),
  ];
}

/** The cycle that a given line can run at, and the output of any line whose unit of time is known. */
function pace({ problem, plan, cycle }: Scene): Content {
  const time = duration(problem, isEvaluation(plan) ? roundedUpWithin(plan.shortestCycle, cycle) : cycle);
  const output = outputAnHour(problem, plan);
  return [
    isEvaluation(plan) && figure("Can run at", time, `Bottleneck: ${stationPhrase(problem, plan.bottleneck)}`),
    output !== undefined && figure("Pieces an hour", amount(output), `At a cycle of ${time}`),
  ];
}

function figure(name: string, value: string, ...meanings: (string | undefined)[]): Markup {
  return element(
    "div",
    {},
    element("dt", {}, name),
    element("dd", { class: "value" }, value),
    meanings.map((meaning) => meaning && element("dd", {}, meaning)),
  );
}

/** √Σ (highest load − load)² over the workers, by their loads for a cycle, to three significant digits. */
function smoothness({ stations }: Summary): number {
  const loads = stations.flatMap((station) =>
    station.workers.flatMap(({ load }) => new Array<number>(station.copies).fill(load / station.copies)),
  );
  const highest = loads.reduce((most, load) => Math.max(most, load), 0);
  const index = Math.sqrt(loads.reduce((sum, load) => sum + (highest - load) ** 2, 0));
  return index >= 100 ? Math.round(index) : Number(index.toPrecision(3));
}
