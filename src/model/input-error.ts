/** One thing wrong with the input. */
export interface Fault {
  /** Where it is, in the user's terms: `tasks[3].time (task "8")`, `line 12`, `--time-limit`. */
  readonly place: string;
  /** What is wrong, and the cure. */
  readonly message: string;
  /** The way to the faulty value in the problem or plan, for programs: `["tasks", 3, "time"]`. */
  readonly path?: readonly (string | number)[];
}

/** Thrown for any bad input, with every fault found. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly faults: readonly Fault[];

  constructor(faults: readonly Fault[]) {
    super(faults.map(({ place, message }) => `${place}: ${message}`).join("\n"));
    this.faults = faults;
  }
}

/** The error for a single fault. A file that has no name is "content". */
export function refusal(place: string | undefined, message: string): InputError {
  return new InputError([{ place: place ?? "content", message }]);
}
