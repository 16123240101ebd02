import { InputError } from "../model/input-error.js";
import { type StatedPlan, validatePlan } from "../model/validate-plan.js";
import { parseJson } from "./json.js";
import { type Content, openText, placeIn } from "./text.js";

export interface ReadPlanOptions {
  /** Names the file in faults. */
  readonly fileName?: string;
}

/**
 * Reads the content of a plan's JSON file. Whether the plan suits a problem is for `checkPlan` to say.
 * @throws InputError if it is not a well-formed plan.
 */
export async function readPlan(content: Content, options: ReadPlanOptions = {}): Promise<StatedPlan> {
  const file = openText(content, options.fileName);
  const json = parseJson(file);
  try {
    return validatePlan(json);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.faults.map((fault) => ({ ...fault, place: placeIn(file, fault.place) })));
  }
}
