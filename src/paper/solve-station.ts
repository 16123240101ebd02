import type { Instance } from "../model/instance/instance.js";
import type { Station } from "../model/instance/line.js";
import { startEarly, stationOf } from "../search/station/crew.js";
import { loadHighs, solveMilp } from "./highs.js";
import { StationModel } from "./station-model.js";

/** Builds and solves the station model. Gives nothing if it is infeasible, or has no solution in time. */
export async function solveStation(
  instance: Instance,
  tasks: readonly number[],
  seconds: number,
): Promise<Station | undefined> {
  const model = new StationModel(instance, tasks);
  const values = solveMilp(await loadHighs(), model.milp, seconds);
  if (!values) return undefined;
  // The solution's order, workers and units are kept; its floating-point starts are worked out again, exactly.
  const { jobs, outfit } = model.read(values);
  const exact = startEarly(instance, jobs, outfit);
  return exact && stationOf(instance, exact);
}
