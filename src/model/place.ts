import { type Phrase, worded, type Wording } from "./cures.js";
import type { Fault } from "./input-error.js";
import { asId, fieldOf, listOf } from "./unchecked.js";
import { quote } from "./wording.js";

export type Path = readonly (string | number)[];

/** A fault known by its path alone. */
export interface Finding {
  readonly path: Path;
  readonly message: Phrase;
}

/** Gives a finding its place in a problem: `tasks[3].time (task "8")`. */
export function placeInProblem(problem: unknown, { path, message }: Finding, wording?: Wording): Fault {
  const [list, index] = path;
  const id = typeof index === "number" ? asId(fieldOf(listOf(problem, String(list))[index], "id")) : undefined;
  const owner =
    id === undefined ? "" : ` (${list === "workerTypes" ? "worker type" : String(list).slice(0, -1)} ${quote(id)})`;
  return { place: spell(path, "problem") + owner, message: worded(message, wording), path };
}

/** Gives a finding its place in a plan: `stations[0].workers`. */
export function placeInPlan({ path, message }: Finding): Fault {
  return { place: spell(path, "plan"), message: worded(message), path };
}

function spell(path: Path, whole: string): string {
  const steps = path.map((step) => {
    if (typeof step === "number") return `[${step}]`;
    return /^[A-Za-z_$][\w$]{0,40}$/.test(step) ? `.${step}` : `[${quote(step)}]`;
  });
  return steps.join("").replace(/^\./, "") || whole;
}
