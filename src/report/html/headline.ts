import { counted } from "../../model/wording.js";
import { element, type Markup } from "../draw/markup.js";
import { amount, duration } from "../draw/phrases.js";
import type { Scene } from "../draw/scene.js";
import type { Summary } from "../summary.js";
import { percentAtLeast, percentAtMost } from "../wording.js";

/** The figures that a manager asks for first, each with what it means. */
export function headline({ problem, plan, summary }: Scene): Markup[] {
  const { bill, efficiency, idle, load } = summary;
  const proved = plan.status === "optimal";
  const units = bill.resources.reduce((sum, { count }) => sum + count, 0);
  const costs = [
    figure("Cost", amount(plan.cost), proved ? "Optimal: no cheaper line exists" : "The cheapest line found"),
    figure("Lower bound", amount(plan.lowerBound), "No line can cost less"),
    figure("Gap", percentAtMost(plan.gap), proved ? "Nothing more can be saved" : "At most this much can be saved"),
  ];
  const balance = [
    figure("Stations", amount(bill.stations.count), `${counted(units, "unit")} of equipment`),
    figure("Workers", amount(bill.workers.count), `${duration(problem, load)} of work`),
    figure("Efficiency", percentAtLeast(efficiency), "Share of time at work"),
    figure("Idle time", duration(problem, idle), "All workers, each cycle"),
    figure("Smoothness index", duration(problem, smoothness(summary)), "0 when loads are equal"),
  ];
  return [element("dl", { class: "figures costs" }, costs), element("dl", { class: "figures" }, balance)];
}

function figure(name: string, value: string, meaning: string): Markup {
  return element(
    "div",
    {},
    element("dt", {}, name),
    element("dd", { class: "value" }, value),
    element("dd", {}, meaning),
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
