import type { StatedPlan } from "../model/validate-plan.js";
import { readInputFile } from "./input-file.js";

export async function loadPlan(file: string): Promise<StatedPlan> {
  const content = await readInputFile(file);
  const { readPlan } = await import("../formats/read-plan.js");
  return readPlan(content, { fileName: file });
}
