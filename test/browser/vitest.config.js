import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/browser/**/*.test.ts"],
    // Each test has a browser of its own, and a solve takes every core.
    fileParallelism: false,
    // No test measures time; these only end one that hangs.
    testTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
