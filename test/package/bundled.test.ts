import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { build } from "rolldown";
import { expect, test } from "vitest";
import { BUS, folderWith, ROOT } from "../cli/harness.js";

test.each(["esm", "cjs"] as const)(
  "a bundle (%s) without the worker's file solves on one thread, and says so",
  async (format) => {
    const { path } = folderWith({
      "main.js": `
      import { readFileSync } from "node:fs";
      import { solve } from ${JSON.stringify(join(ROOT, "dist/index.js"))};
      const bus = JSON.parse(readFileSync(${JSON.stringify(BUS)}, "utf8"));
      solve(bus, { iterations: 40, threads: 2 }).then(async (counted) => {
        // The timed search need only outlast the thread that fails.
        const controller = new AbortController();
        process.on("worker", (worker) => worker.on("exit", () => setTimeout(() => controller.abort(), 100)));
        const timed = await solve(bus, { timeLimit: 4, threads: 2, signal: controller.signal });
        console.log(JSON.stringify([counted, timed]));
      });`,
    });
    const file = path(format === "esm" ? "bundle.mjs" : "bundle.cjs");
    await build({
      input: path("main.js"),
      platform: "node",
      logLevel: "silent",
      output: { file, format, codeSplitting: false },
    });
    for (const plan of JSON.parse(String(execFileSync(process.execPath, [file])))) {
      expect(plan).toMatchObject({
        status: "feasible",
        stats: { threads: 1 },
        notes: [expect.stringContaining("No further thread")],
      });
    }
  },
);
