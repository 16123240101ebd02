import { progressText } from "../report/progress-text.js";
import type { Progress } from "../solve/options.js";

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
