// Runs the built command, so that a benchmark measures what a user gets: a cold process for every problem.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const COMMAND = join(import.meta.dirname, "../dist/cli/main.js");

/** What `linewright solve --json` prints for the problem, with any further arguments. */
export function solveWithCommand(problem, timeLimit, ...more) {
  const folder = mkdtempSync(join(tmpdir(), "linewright-"));
  try {
    const file = join(folder, "problem.json");
    writeFileSync(file, JSON.stringify(problem));
    const args = [COMMAND, "solve", file, "--json", "--time-limit", String(timeLimit), ...more];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { maxBuffer: Infinity });
    if (status !== 0 && status !== 1) throw new Error(String(stderr));
    return JSON.parse(stdout);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
