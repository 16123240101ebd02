import { progressText } from "../report/text/messages.js";
import { printableLines } from "../report/text/printable.js";
import type { Progress } from "../search/method.js";

export const EXIT = {
  done: 0,
  noPlan: 1,
  faultyPlan: 1,
  badInput: 2,
  /** EX_SOFTWARE of sysexits.h, so that no script takes a defect of ours for a verdict on its input. */
  bug: 70,
  interrupted: 130,
} as const;

export function printNote(note: string): void {
  process.stderr.write(printableLines([`note: ${note}`]));
}

const ERASE_LINE = "\r\x1b[K";
const REDRAW_MS = 100;

type OnProgress = (progress: Progress) => void;

/** Runs a search under one line that rewrites itself on a terminal and is gone afterwards. A pipe gets nothing. */
export async function withProgressLine<Result>(
  search: (onProgress?: OnProgress) => Promise<Result>,
  prefix = (): string => "",
): Promise<Result> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === "dumb") return search();

  let drawnAt = -Infinity;
  try {
    return await search((progress) => {
      if (performance.now() - drawnAt < REDRAW_MS) return;
      drawnAt = performance.now();
      // A line that wraps could not be erased again.
      const width = (stderr.columns || 80) - 1;
      stderr.write(ERASE_LINE + `${prefix()}${progressText(progress)}  (Ctrl-C keeps the best plan)`.slice(0, width));
    });
  } finally {
    stderr.write(ERASE_LINE);
  }
}

/** One key press can arrive twice, from the terminal and again from a launcher such as npx. */
const ECHO_MS = 1000;

/** Ctrl-C, and what Slurm, Docker and `timeout` send in its place. */
const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** A signal that Ctrl-C aborts in place of ending the process. Pressing it again later does end the process. */
export function abortOnCtrlC(): AbortSignal {
  const controller = new AbortController();
  const abort = (): void => {
    controller.abort();
    setTimeout(() => SIGNALS.forEach((signal) => process.off(signal, abort)), ECHO_MS).unref();
  };
  for (const signal of SIGNALS) process.on(signal, abort);
  return controller.signal;
}
