import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/browser/**"],
    maxWorkers: "100%",
    // No test measures time; this only ends one that hangs.
    testTimeout: 120_000,
  },
});
