import { type Fault, InputError } from "../../model/input-error.js";
import { LIMITS } from "../../model/limits.js";
import type { Path } from "../../model/place.js";
import { grouped, quote } from "../../model/wording.js";
import type { Draft } from "../draft.js";
import { placeIn, stemOf, type TextFile } from "../text.js";

/** A line that is not blank, trimmed. */
export interface TextLine {
  readonly number: number;
  readonly text: string;
}

interface TaskEntry {
  readonly id: string;
  /** The fields of the task that say how long it takes. */
  readonly timing: object;
  direction?: string;
  readonly line: TextLine;
  readonly arcs: { readonly from: string; readonly line: TextLine }[];
}

/** The values of the line as a whole, and what an `.alb` file calls each. */
export const SETTING_HEADINGS = {
  cycleTime: "cycle time",
  maxStations: "number of stations",
  safetyFactor: "z_alpha",
} as const;

export type Setting = keyof typeof SETTING_HEADINGS;

const ARC = /^(\d+)(?:\s*[,;]\s*|\s+)(\d+)$/;
const END_MARKER = /^-1[\s,;]+-1\b/;

/** Room for a problem at the limits, with headings and remarks. */
const MOST_LINES = 2 * (LIMITS.tasks + LIMITS.arcs);

/** The ids at the two ends of an arc such as `3,5`. */
export function parseArc(text: string): [from: string, to: string] | undefined {
  const match = ARC.exec(text);
  return match ? [taskId(match[1]), taskId(match[2])] : undefined;
}

function taskId(digits: string): string {
  return digits.replace(/^0+(?=\d)/, "");
}

/** Gathers what the benchmark formats have in common, numbered tasks and arcs, and remembers the line of each. */
export class GraphFile {
  readonly lines: TextLine[] = [];
  private readonly tasks = new Map<string, TaskEntry>();
  private readonly faults: Fault[] = [];
  private readonly notes: string[] = [];
  private readonly settings: Partial<Record<Setting, { readonly value: number | string; readonly line: TextLine }>> =
    {};

  constructor(private readonly file: TextFile) {
    file.text.split("\n").forEach((raw, index) => {
      const text = raw.trim();
      if (text !== "" && this.lines.push({ number: index + 1, text }) > MOST_LINES) {
        const limits = `${grouped(LIMITS.tasks)} tasks and ${grouped(LIMITS.arcs)} precedence arcs`;
        this.refuse(undefined, `has too many lines for the limit of ${limits}; design the line in sections`);
      }
    });
  }

  /** Records a fault of a line or, without one, of the whole file. */
  fault(line: TextLine | undefined, message: string): void {
    this.faults.push({ place: this.placeOfLine(line), message });
  }

  /** Gives up at a fault that leaves the rest of the file without meaning. */
  refuse(line: TextLine | undefined, message: string): never {
    this.fault(line, message);
    throw new InputError(this.faults);
  }

  noteMissingEnd(marker: string): void {
    this.notes.push(`${this.file.name ?? "The file"} does not end with ${marker}; check that it is complete.`);
  }

  /** The lines before the arc from -1 to -1, which ends a file that has no sections. */
  linesBeforeEnd(marker: string): TextLine[] {
    const end = this.lines.findIndex(({ text }) => END_MARKER.test(text));
    if (end < 0) this.noteMissingEnd(marker);
    return end < 0 ? this.lines : this.lines.slice(0, end);
  }

  taskCount(line: TextLine): number {
    if (!/^\d+$/.test(line.text)) this.refuse(line, `expected the number of tasks, but found ${quote(line.text)}`);
    const count = Number(line.text);
    if (count > LIMITS.tasks) {
      const limit = grouped(LIMITS.tasks);
      this.refuse(line, `has ${grouped(count)} tasks, and the limit is ${limit}; design the line in sections`);
    }
    return count;
  }

  set(setting: Setting, line: TextLine): void {
    // No safety factor is in the thousands.
    const text = setting === "safetyFactor" ? line.text.replace(",", ".") : line.text;
    this.settings[setting] = { value: this.readTime(line, text), line };
  }

  addTask(line: TextLine, number: string, time: string, variance?: string): void {
    const id = taskId(number);
    const first = this.tasks.get(id);
    if (first)
      this.fault(line, `duplicate id: task ${id} is also on line ${first.line.number}; give each its own number`);
    else this.addTimedTask(line, id, { time: this.readTime(line, time), ...this.spreadOf(line, variance) });
  }

  /** For a format that reads a task's times itself. The id must be new. */
  addTimedTask(line: TextLine, id: string, timing: object): void {
    this.tasks.set(id, { id, timing, line, arcs: [] });
  }

  /** Call after adding every task. */
  addArc(line: TextLine): void {
    const arc = parseArc(line.text);
    if (!arc) return this.fault(line, `expected an arc such as 3,5, but found ${quote(line.text)}`);
    const [from, to] = arc;
    const unknown = new Set(arc.filter((id) => !this.tasks.has(id)));
    for (const id of unknown) this.fault(line, `unknown task ${quote(id)}; correct the arc, or give the task a time`);
    if (unknown.size === 0) this.tasks.get(to)?.arcs.push({ from, line });
  }

  /** Call after adding every task. */
  addSide(line: TextLine): void {
    const [, number, letter] = /^(\d+)(?:\s*[:,;]\s*|\s+)([LRE])$/i.exec(line.text) ?? [];
    if (!letter)
      return this.fault(line, `expected a task's number and L, R or E, such as 3 L, but found ${quote(line.text)}`);
    const task = this.tasks.get(taskId(number));
    if (!task) this.fault(line, `unknown task ${quote(number)}; correct the number, or give the task a time`);
    else if (task.direction) this.fault(line, `is a second direction for task ${task.id}; keep one`);
    else task.direction = letter.toUpperCase();
  }

  /** @param implied The fields of the problem that follow from the format. */
  toDraft(implied: object = {}): Draft {
    const entries = [...this.tasks.values()];
    const { cycleTime, maxStations, safetyFactor } = this.settings;
    const name = stemOf(this.file.name);
    const problem = {
      version: 1,
      ...(name && { name }),
      cycleTime: cycleTime?.value,
      ...(maxStations && { maxStations: maxStations.value }),
      ...(safetyFactor && { safetyFactor: safetyFactor.value }),
      // Such a file describes stations with a worker on each side.
      ...(entries.some(({ direction }) => direction) && { maxWorkersPerStation: 2 }),
      ...implied,
      tasks: entries.map(({ id, timing, direction = "E", arcs }) => ({
        id,
        ...timing,
        predecessors: arcs.map(({ from }) => from),
        ...(direction !== "E" && { side: direction === "L" ? "left" : "right" }),
      })),
    };
    return { problem, faults: this.faults, notes: this.notes, placeOf: (path) => this.placeOfValue(entries, path) };
  }

  /** A number with a decimal point or comma. Anything else stays text. */
  readTime(line: TextLine, text: string): number | string {
    if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
      this.fault(line, `${text} can be read in two ways; write ${text.replace(",", "")} or ${text.replace(",", ".")}`);
    }
    return /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text.replace(",", ".")) : text;
  }

  private spreadOf(line: TextLine, variance: string | undefined): { stdDev: number } | undefined {
    if (variance === undefined) return undefined;
    const value = this.readTime(line, variance);
    if (typeof value === "number" && value >= 0) return { stdDev: Math.sqrt(value) };
    this.fault(line, `expected a variance of 0 or more after the time, but found ${quote(variance)}`);
    return undefined;
  }

  private placeOfValue(entries: readonly TaskEntry[], [field, index, key, arc]: Path): string {
    const setting = (Object.keys(SETTING_HEADINGS) as Setting[]).find((name) => name === field);
    if (setting) return `${this.placeOfLine(this.settings[setting]?.line)} (${SETTING_HEADINGS[setting]})`;
    if (field !== "tasks" || typeof index !== "number") return `${this.placeOfLine(undefined)} (${field ?? "problem"})`;
    const { id, line, arcs } = entries[index];
    const isArc = key === "predecessors" && typeof arc === "number";
    return `${this.placeOfLine(isArc ? arcs[arc].line : line)} (task ${quote(id)})`;
  }

  private placeOfLine(line: TextLine | undefined): string {
    return placeIn(this.file, line && `line ${line.number}`);
  }
}
