// Bundles the compiled command in place. Node spends longer loading its many small modules, zod's above all, than
// solving a small problem. The library is left as tsc made it.
import { chmodSync, readFileSync } from "node:fs";
import { build } from "rolldown";

const BIN = "dist/cli/main.js";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const zodNotice = `/*! Includes zod.\n\n${readFileSync("node_modules/zod/LICENSE", "utf8")}*/`;

await build({
  // The engine looks for its worker thread's file beside itself.
  input: [BIN, "dist/solve/node-worker.js"],
  platform: "node",
  external: Object.keys(dependencies).filter((name) => name !== "zod"),
  output: {
    dir: "dist/cli",
    chunkFileNames: "[name].chunk.js",
    postBanner: ({ moduleIds }) => (moduleIds.some((id) => /node_modules[\\/]zod[\\/]/.test(id)) ? zodNotice : ""),
  },
});
chmodSync(BIN, 0o755);
