// The lines that made way for others, so that opening one never loses another.
import { signal } from "@preact/signals";
import { quote } from "../../model/wording.js";
import { notify } from "./notices.js";
import { isSame } from "./sameness.js";
import type { Draft, LineWork, RecentLine } from "./work.js";

export const BLANK_LINE: Draft = { version: 1, timeUnit: "s", cycleTime: 60, tasks: [{ id: "1", time: 0 }] };

/** A browser stores about 5 MB, and a line of 1,000 tasks with its plan takes 0.3. */
const MOST_KEPT = 12;

/** The newest first. */
export const recentLines = signal<readonly RecentLine[]>([]);

export function titleOfLine({ name }: Draft): string {
  return name || "Untitled line";
}

/** Adds a line that has just been closed. The oldest makes room, and the user is told. */
export function keepRecent(line: LineWork): void {
  const count = recentLines.peek().length;
  addRecent({ ...line, closedAt: new Date().toISOString() });
  const all = recentLines.peek();
  if (all.length <= Math.max(count, MOST_KEPT)) return;
  const oldest = all.at(-1)!;
  recentLines.value = all.slice(0, -1);
  notify(`${quote(titleOfLine(oldest.draft))} was the oldest recent line, and has been dropped.`, "warning", {
    label: "Keep it",
    run: () => addRecent(oldest),
  });
}

/** Adds a line in the order of closing, unless it is blank or there already. */
export function addRecent(line: RecentLine): void {
  if (isSame(line.draft, BLANK_LINE)) return;
  const newest = recentLines.peek().find((kept) => holds(kept, line)) ?? line;
  dropRecent(newest);
  const all = [{ ...newest, closedAt: [line.closedAt, newest.closedAt].sort()[1] }, ...recentLines.peek()];
  recentLines.value = all.sort((a, b) => b.closedAt.localeCompare(a.closedAt));
}

/** Takes out those that hold nothing more than this line, as when it is open again. */
export function dropRecent(line: LineWork): void {
  recentLines.value = recentLines.peek().filter((kept) => !holds(line, kept));
}

export function forgetRecent(line: RecentLine): void {
  recentLines.value = recentLines.peek().filter((kept) => kept !== line);
}

/** Whether nothing would be lost if `other` were dropped for `line`. */
function holds(line: LineWork, other: LineWork): boolean {
  return isSame(line.draft, other.draft) && (!other.result || isSame(line.result, other.result));
}
