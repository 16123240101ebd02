import type { PlanFile } from "../formats/read-plan.js";
import type { Problem } from "../model/problem.js";
import { printableLines } from "../report/printable.js";
import { readInputFile } from "./input-file.js";

export async function loadPlan(file: string, problem: Problem): Promise<PlanFile> {
  const content = await readInputFile(file);
  const { readPlanFile } = await import("../formats/read-plan.js");
  const planFile = await readPlanFile(content, problem, file);
  process.stderr.write(printableLines(planFile.notes.map((note) => `note: ${note}`)));
  return planFile;
}
