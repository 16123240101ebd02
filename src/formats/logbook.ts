import { type Phrase, worded, type Wording } from "../model/cures.js";
import { type Fault, InputError } from "../model/input-error.js";
import type { Path } from "../model/place.js";
import type { Draft } from "./draft.js";

interface Origin {
  readonly place: string;
  readonly message?: string;
}

/** What the readers of a table have to say, and the cell that each value of the problem came from. */
export class Logbook {
  private readonly faults: Fault[] = [];
  private readonly notes = new Set<string>();
  private readonly origins = new Map<string, Origin>();

  /** Notes go out at once, because they often explain a refusal that follows. */
  constructor(
    private readonly onNote?: (note: string) => void,
    private readonly wording?: Wording,
  ) {}

  note(phrase: Phrase): void {
    const note = worded(phrase, this.wording);
    if (!this.notes.has(note)) this.onNote?.(note);
    this.notes.add(note);
  }

  /** Records a fault that leaves no trace in the problem. */
  fault(place: string, message: Phrase): void {
    this.faults.push({ place, message: worded(message, this.wording) });
  }

  /** Gives up at a fault that leaves the rest of the table without meaning. */
  refuse(place: string, message: Phrase): never {
    this.fault(place, message);
    throw new InputError(this.faults);
  }

  get hasFaults(): boolean {
    return this.faults.length > 0;
  }

  /** Gives up if there are faults. */
  refuseIfFaulty(): void {
    if (this.hasFaults) throw new InputError(this.faults);
  }

  /** Records where a value came from. If validation is bound to reject it, `message` says why in the table's terms. */
  trace(path: Path, place: string, message?: string): void {
    this.origins.set(path.join("."), { place, message });
  }

  /** The same logbook, for rows that are read as tasks and have another place in the problem. */
  relocated(pathOf: (position: number) => Path): Logbook {
    const trace: Logbook["trace"] = ([, position, ...rest], place, message) =>
      this.trace([...pathOf(position as number), ...rest], place, message);
    return Object.assign(Object.create(this) as Logbook, { trace });
  }

  toDraft(problem: unknown): Draft {
    return {
      problem,
      faults: this.faults,
      notes: [],
      placeOf: (path) => this.placeOf(path),
      messageOf: (path) => this.origins.get(path.join("."))?.message,
    };
  }

  private placeOf(path: Path): string | undefined {
    return this.origins.get(path.join("."))?.place ?? (path.length > 0 ? this.placeOf(path.slice(0, -1)) : undefined);
  }
}
