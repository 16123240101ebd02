import type { Wording } from "../model/cures.js";
import { type Fault, InputError } from "../model/input-error.js";
import type { Problem, UnpacedProblem } from "../model/problem/problem.js";
import { validateProblem, validateUnpacedProblem } from "../model/problem/validate.js";
import { fieldOf } from "../model/unchecked.js";
import { looksLikeAlb, readAlb } from "./benchmark/alb.js";
import { looksLikeIn2, readIn2 } from "./benchmark/in2.js";
import { looksLikeWorkerTimes, readWorkerTimes } from "./benchmark/worker-times.js";
import type { Draft } from "./draft.js";
import { parseJson } from "./json.js";
import { applyOverrides, doubtsAbout, type Overrides, placeOfOverride } from "./overrides.js";
import { isZip, refuseForeignFile } from "./sheets/signature.js";
import { OPTION_PLACES, type TableOptions } from "./table-options.js";
import { type Content, openContent, openText, type TextFile } from "./text.js";

export interface ReadOptions<Time = number> extends Omit<Overrides, "cycleTime">, TableOptions {
  /** A number in the unit of the file's times, or a text such as "5 min" or "1:30". */
  readonly cycleTime?: Time;
  /** Names the file in faults, and the problem if its format has no name. It does not decide the format. */
  readonly fileName?: string;
  /** Told of anything that was accepted but deserves a look. */
  readonly onNote?: (note: string) => void;
}

/**
 * Reads and validates the content of a problem file: a task table (xlsx, CSV or TSV), JSON, `.alb`, `.IN2` or
 * workers' times (ALWABP), recognised by what is in it.
 * @throws InputError with every fault, each with its place.
 */
export function readProblem(
  content: Content,
  options?: ReadOptions<number | string> & { readonly cycleTimeOptional?: false },
): Promise<Problem>;
/** With `cycleTimeOptional`, for a question that finds or varies the cycle time: it may be missing, or shorter than a task. */
export function readProblem(
  content: Content,
  options: ReadOptions<number | string> & { readonly cycleTimeOptional?: boolean },
): Promise<UnpacedProblem>;
export async function readProblem(content: Content, options: FrontEndOptions = {}): Promise<UnpacedProblem> {
  return (await readProblemFile(content, options)).problem;
}

/** A problem, and how many of its units of time make one of those that its file is written in. */
export interface ProblemFile {
  readonly problem: UnpacedProblem;
  readonly timeScale: number;
}

/** What our own front ends can ask for besides. */
interface FrontEndOptions extends ReadOptions<number | string> {
  readonly cycleTimeOptional?: boolean;
  /** Takes the place of `cycleTime`. */
  readonly demand?: Demand;
  readonly wording?: Wording;
}

export interface Demand {
  /** As `cycleTime` is given, except that "7:30" is hours and minutes. */
  readonly availableTime: number | string;
  /** Works out the cycle time from that time, in the problem's own unit. */
  readonly cycleTimeFor: (availableTime: number) => number;
}

export async function readProblemFile(content: Content, options: FrontEndOptions): Promise<ProblemFile> {
  const draft = await readDraft(content, options);
  for (const note of draft.notes) options.onNote?.(note);
  const { time, timeScale } = await inProblemUnit(options, draft);
  const overridden = applyOverrides(draft, { ...options, cycleTime: options.demand?.cycleTimeFor(time!) ?? time });
  const validate = options.cycleTimeOptional ? validateUnpacedProblem : validateProblem;
  const problem = validateDraft(overridden, (input) => validate(input, options.wording));
  for (const doubt of doubtsAbout(problem, options)) options.onNote?.(doubt);
  return { problem, timeScale };
}

/** The time that the options give: the one available, or else the cycle. The words for units are loaded only if they are needed. */
async function inProblemUnit(
  { cycleTime, demand, onNote }: FrontEndOptions,
  draft: Draft,
): Promise<{ time?: number; timeScale: number }> {
  const given = demand?.availableTime ?? cycleTime;
  if (typeof given !== "string" && !draft.writtenUnit) return { time: given, timeScale: 1 };
  const { readGivenTime, timeScaleOf } = await import("./cycle-time.js");
  const timeScale = timeScaleOf(draft);
  if (typeof given !== "string" && typeof given !== "number") return { time: given, timeScale };
  const { value, note, fault } = readGivenTime(given, demand ? "shift" : "time", draft);
  const place = demand ? "--available-time" : placeOfOverride("cycleTime");
  if (fault) throw new InputError([...draft.faults, { place, message: fault, path: ["cycleTime"] }]);
  if (note) onNote?.(note);
  return { time: value, timeScale };
}

async function readDraft(content: Content, options: FrontEndOptions): Promise<Draft> {
  const source = openContent(content, options.fileName);
  refuseForeignFile(source, options.fileName);
  const draft = isZip(source) ? undefined : readUnlessTable(openText(source, options.fileName));
  if (!draft) {
    const { readTable } = await import("./table/read-table.js");
    return readTable(source, options);
  }
  const misplaced = (Object.keys(OPTION_PLACES) as (keyof typeof OPTION_PLACES)[])
    .filter(
      (option) =>
        options[option] !== undefined && options[option] !== false && (option !== "with" || options.with?.length),
    )
    .map((option) => ({ place: OPTION_PLACES[option], message: "applies only to a CSV or xlsx table; leave it out" }));
  return { ...draft, faults: [...misplaced, ...draft.faults] };
}

function readUnlessTable(file: TextFile): Draft | undefined {
  if (/^\s*([{[]|\/[/*])/.test(file.text)) return { problem: parseJson(file), faults: [], notes: [] };
  if (looksLikeAlb(file.text)) return readAlb(file);
  if (looksLikeWorkerTimes(file.text)) return readWorkerTimes(file);
  return looksLikeIn2(file.text) ? readIn2(file) : undefined;
}

function validateDraft(draft: Draft, validate: (input: unknown) => UnpacedProblem): UnpacedProblem {
  try {
    const problem = validate(draft.problem);
    if (draft.faults.length === 0) return problem;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError([...draft.faults, ...error.faults.map((fault) => inTermsOfFile(fault, draft))]);
  }
  throw new InputError(draft.faults);
}

function inTermsOfFile(fault: Fault, { problem, placeOf, messageOf }: Draft): Fault {
  const { path = [] } = fault;
  const place = placeOf?.(path) ?? fault.place;
  const message = messageOf?.(path) ?? fault.message;
  if (path[0] !== "cycleTime" || fieldOf(problem, "cycleTime") !== undefined) return { ...fault, place, message };
  const cures = ["give the cycle time with --cycle-time (option cycleTime)"];
  if (fieldOf(problem, "maxStations") !== undefined) cures.push("find the shortest with solve --minimize cycle-time");
  return { place, message: `is missing from the file; ${cures.join(", or ")}`, path };
}
