import type { PlanFile } from "../formats/read-plan.js";
import type { ProblemFile } from "../formats/read-problem.js";
import { readInputFile } from "./input-file.js";
import { printNote } from "./note.js";

export async function loadPlan(file: string, problemFile: ProblemFile): Promise<PlanFile> {
  const content = await readInputFile(file);
  const { readPlanFile } = await import("../formats/read-plan.js");
  const planFile = await readPlanFile(content, problemFile.problem, file, problemFile.timeScale);
  planFile.notes.forEach(printNote);
  return planFile;
}
