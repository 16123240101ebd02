import { type Fault, InputError } from "../model/input-error.js";
import type { Problem } from "../model/problem.js";
import { fieldOf } from "../model/unchecked.js";
import { validateProblem } from "../model/validate.js";
import { looksLikeAlb, readAlb } from "./alb.js";
import type { Draft } from "./draft.js";
import { looksLikeIn2, readIn2 } from "./in2.js";
import { parseJson } from "./json.js";
import { applyOverrides, type Overrides } from "./overrides.js";
import { type Content, openText, placeIn, type TextFile } from "./text.js";

export interface ReadOptions extends Overrides {
  /** Names the file in faults, and the problem if its format has no name. It does not decide the format. */
  readonly fileName?: string;
  /** Told of anything that was accepted but deserves a look. */
  readonly onNote?: (note: string) => void;
}

/**
 * Reads and validates the content of a problem file: JSON, `.alb` or `.IN2`, recognised by what is in it.
 * @throws InputError with every fault, each with its place.
 */
export async function readProblem(content: Content, options: ReadOptions = {}): Promise<Problem> {
  const draft = applyOverrides(readDraft(openText(content, options.fileName)), options);
  for (const note of draft.notes) options.onNote?.(note);
  return validateDraft(draft);
}

function readDraft(file: TextFile): Draft {
  if (/^\s*([{[]|\/[/*])/.test(file.text)) return { problem: parseJson(file), faults: [], notes: [] };
  if (looksLikeAlb(file.text)) return readAlb(file);
  if (looksLikeIn2(file.text)) return readIn2(file);
  const message =
    "is not in a format that linewright reads; give problem JSON (it starts with {), " +
    "an .alb file (<number of tasks>) or an .IN2 file (the number of tasks alone on a line)";
  throw new InputError([{ place: placeIn(file), message }]);
}

function validateDraft(draft: Draft): Problem {
  try {
    const problem = validateProblem(draft.problem);
    if (draft.faults.length === 0) return problem;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError([...draft.faults, ...error.faults.map((fault) => inTermsOfFile(fault, draft))]);
  }
  throw new InputError(draft.faults);
}

function inTermsOfFile(fault: Fault, { problem, placeOf }: Draft): Fault {
  const { path = [] } = fault;
  const place = placeOf?.(path) ?? fault.place;
  if (path[0] !== "cycleTime" || fieldOf(problem, "cycleTime") !== undefined) return { ...fault, place };
  return { place, message: "is missing from the file; give the cycle time with --cycle-time (option cycleTime)", path };
}
