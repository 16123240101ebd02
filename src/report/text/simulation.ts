import type { UnpacedProblem } from "../../model/problem/problem.js";
import type { Simulation } from "../../solve/simulate/simulation.js";
import { simulationMethod, simulationPromise, simulationTable, simulationVerdict } from "../simulation.js";
import { columns } from "./columns.js";
import { faultLines } from "./messages.js";
import { paragraphs } from "./printable.js";
import { duration } from "./stations.js";

export function simulationText(problem: UnpacedProblem, simulation: Simulation): string {
  const time = (value: number): string => duration(problem, value);
  const { headings, rows } = simulationTable(problem, simulation, time);
  return paragraphs([
    [...(problem.name ? [problem.name] : []), `Simulated at a cycle time of ${time(simulation.cycleTime)}`],
    simulationVerdict(problem, simulation, time),
    columns(
      headings.map((_, column) => (column === 0 ? "left" : "right")),
      [headings, ...rows],
    ),
    simulationPromise(problem, simulation),
    simulation.faults.length > 0 ? faultLines("The plan", simulation.faults) : [],
    simulationMethod(simulation),
  ]);
}
