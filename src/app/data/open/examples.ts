import { validateProblem } from "../../../model/problem/validate.js";

const FILES = import.meta.glob("../../../../examples/*.json", { eager: true, import: "default" });

/** The package's example lines, smallest first. */
export const EXAMPLES = Object.values(FILES)
  .map((file) => validateProblem(file))
  .sort((a, b) => a.tasks.length - b.tasks.length);
