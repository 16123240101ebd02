import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import type { Problem } from "../../src/index.js";

export const ROOT = join(import.meta.dirname, "../..");
export const BUS = join(ROOT, "examples/bus.json");

/** Costs 150 at best: one station and one unit of A. */
export const TINY: Problem = {
  cycleTime: 9,
  stationCost: 100,
  resources: [{ id: "A", name: "nutrunner", cost: 50 }],
  tasks: [
    { id: "1", name: "fit hinge", time: 4, resources: ["A"] },
    { id: "2", time: 2.5, predecessors: ["1"] },
  ],
};

interface RunOptions {
  /** JavaScript to run in the command's process before the command. */
  readonly preload?: string;
  /** Stop listening to standard output, as `head` does. */
  readonly closeStdout?: boolean;
}

/** A folder for the length of one test, with the given files in it, in which to run the built command. */
export function folderWith(files: Record<string, string | object> = {}) {
  const folder = mkdtempSync(join(tmpdir(), "linewright-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = (name: string) => join(folder, name);
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(path(name), typeof content === "string" ? content : JSON.stringify(content));
  }

  async function run(args: string[], { preload, closeStdout }: RunOptions = {}) {
    const nodeFlags = preload ? ["--import", `data:text/javascript,${encodeURIComponent(preload)}`] : [];
    const child = spawn(process.execPath, [...nodeFlags, join(ROOT, "dist/cli/main.js"), ...args], { cwd: folder });
    onTestFinished(() => void child.kill());
    if (closeStdout) child.stdout.destroy();
    const [stdout, stderr] = await Promise.all([
      closeStdout ? "" : text(child.stdout),
      text(child.stderr),
      once(child, "close"),
    ]);
    return { status: child.exitCode, stdout, stderr };
  }

  return {
    path,
    run,
    read: (name: string) => readFileSync(path(name), "utf8"),
    list: () => readdirSync(folder).sort(),
  };
}
