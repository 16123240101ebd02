import type { UnpacedProblem } from "../../model/problem/problem.js";
import type { Simulation } from "../../solve/simulate/simulation.js";
import { element, type Markup } from "../draw/markup.js";
import { duration } from "../draw/phrases.js";
import { table } from "../draw/table.js";
import { simulationMethod, simulationPromise, simulationTable, simulationVerdict } from "../simulation.js";

export function simulationMarkup(problem: UnpacedProblem, simulation: Simulation): Markup {
  const time = (value: number): string => duration(problem, value);
  const { headings, rows } = simulationTable(problem, simulation, time);
  const promise = simulationPromise(problem, simulation);
  return element(
    "div",
    { class: "simulation" },
    element("p", {}, simulationVerdict(problem, simulation, time).join(" ")),
    table(
      headings.map((heading, column) => ({ heading, numeric: column > 0 })),
      rows.map((cells, at) => ({ cells, attributes: { "data-station": at + 1 } })),
    ),
    promise.length > 0 && element("p", {}, promise.join(" ")),
    element("p", { class: "muted" }, simulationMethod(simulation).join(" ")),
  );
}
