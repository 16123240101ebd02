import type { Plan } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import { drawEquipmentList, drawGantt, drawLoadChart, drawPrecedenceGraph } from "../../report/draw/drawings.js";

/** A plan with the problem that it was made for. */
export interface Design {
  readonly problem: Problem;
  readonly plan: Plan;
}

export interface View {
  readonly name: string;
  readonly draw: (problem: Problem, plan: Plan) => string;
}

export const VIEWS: readonly View[] = [
  { name: "Gantt", draw: drawGantt },
  { name: "Load chart", draw: drawLoadChart },
  { name: "Equipment", draw: drawEquipmentList },
  { name: "Precedence", draw: drawPrecedenceGraph },
];
