import type { Fault } from "../model/input-error.js";
import type { Path } from "../model/place.js";
import type { TimeUnit } from "./values/words.js";

/** What a reader made of a file, before overrides and validation. */
export interface Draft {
  /** Meant to be a problem. A value that could not be read is left as it was found, for validation to report. */
  readonly problem: unknown;
  /** Faults in the file that leave no trace in `problem`. */
  readonly faults: readonly Fault[];
  readonly notes: readonly string[];
  /** The unit that the file's times are written in, and so those of options, if the problem may have another. */
  readonly writtenUnit?: TimeUnit;
  /** Where in the file a value of the problem came from, if its path does not say so already. */
  readonly placeOf?: (path: Path) => string | undefined;
  /** Why the reader could not make out a value, which says more than validation can. */
  readonly messageOf?: (path: Path) => string | undefined;
}
