import type { PlanFile } from "../formats/read-plan.js";
import type { UnpacedProblem } from "../model/problem.js";
import { readInputFile } from "./input-file.js";
import { printNote } from "./note.js";

export async function loadPlan(file: string, problem: UnpacedProblem): Promise<PlanFile> {
  const content = await readInputFile(file);
  const { readPlanFile } = await import("../formats/read-plan.js");
  const planFile = await readPlanFile(content, problem, file);
  planFile.notes.forEach(printNote);
  return planFile;
}
