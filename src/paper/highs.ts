import type { Highs, ModelData } from "highs";
import type { Milp } from "./milp.js";

/** Tight enough that a binary's slack, times M, stays far below ε. */
const TOLERANCE = 1e-7;

let loading: Promise<Highs> | undefined;

export function loadHighs(): Promise<Highs> {
  // The package's types describe its CommonJS build, whose default export lies one level deeper.
  return (loading ??= import("highs").then((module) => (module as unknown as typeof module.default).default()));
}

/** The variables' values in the best solution found in time, proved or not; nothing if there is none. */
export function solveMilp(highs: Highs, milp: Milp, seconds: number): Float64Array | undefined {
  const { variableType, solutionStatus } = highs.constants;
  const size = { numCols: milp.cost.length, numRows: milp.rowLower.length };
  const data: ModelData = {
    ...size,
    colCost: milp.cost,
    colLower: milp.lower,
    colUpper: milp.upper,
    rowLower: milp.rowLower,
    rowUpper: milp.rowUpper,
    matrix: { ...size, format: "csr", starts: milp.rowStarts, indices: milp.variables, values: milp.coefficients },
    integrality: milp.isInteger.map((isInteger) => (isInteger ? variableType.integer : variableType.continuous)),
  };
  // `withModel` disposes of the model, which garbage collection would not.
  return highs.withModel(data, (model) => {
    model.options.set({
      output_flag: false,
      time_limit: seconds,
      mip_rel_gap: 0,
      mip_feasibility_tolerance: TOLERANCE,
    });
    model.run();
    return model.info.get("primal_solution_status") === solutionStatus.feasible
      ? model.getSolution().colValue
      : undefined;
  });
}
