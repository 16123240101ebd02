import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/browser/**"],
    maxWorkers: "100%",
    // Files share their modules, and so run warm, a third faster. A test must leave nothing global changed.
    isolate: false,
    // No test measures time; this only ends one that hangs.
    testTimeout: 120_000,
  },
});
