// Bundles the compiled command in place. Node spends longer loading its many small modules, zod's above all, than
// solving a small problem. The library is left as tsc made it.
import { chmodSync, readFileSync } from "node:fs";
import { build } from "rolldown";

const BIN = "dist/cli/main.js";
/** The dependencies that every run loads. */
const BUNDLED = ["commander", "zod"];

/** What a plain solve loads, in two files: what its worker threads need too, and the rest. */
const ENGINE = /dist[\\/](search|proof|paper|solve[\\/]threads[\\/]lane)\b/;
const CORE = /dist[\\/](model|solve[\\/]solve|formats[\\/]read-problem|report[\\/]text[\\/]answers)\b/;

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const noticeFor = (name) => `/*! Includes ${name}.\n\n${readFileSync(`node_modules/${name}/LICENSE`, "utf8")}*/`;
const isIn = (moduleIds, name) => moduleIds.some((id) => id.replaceAll("\\", "/").includes(`node_modules/${name}/`));

await build({
  // The engine looks for its worker thread's file beside itself.
  input: [BIN, "dist/solve/threads/node-worker.js"],
  platform: "node",
  external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
  output: {
    dir: "dist/cli",
    chunkFileNames: "[name].chunk.js",
    codeSplitting: {
      groups: [
        { name: "engine", test: ENGINE, priority: 1 },
        { name: "core", test: CORE },
      ],
    },
    minify: true,
    postBanner: ({ moduleIds }) =>
      BUNDLED.filter((name) => isIn(moduleIds, name))
        .map(noticeFor)
        .join("\n"),
  },
});
chmodSync(BIN, 0o755);
