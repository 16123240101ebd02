// Builds the browser app into dist/app: static files that work from any folder of any host.
import { join } from "node:path";
import { defineConfig } from "vite";

const inProject = (path) => join(import.meta.dirname, path);

/** The browser itself then refuses outside requests and injected scripts. Blobs are the zip library's workers. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "img-src 'self'",
  "worker-src 'self' blob:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** Only for the build, since Vite's own server needs inline styles and a socket. */
const securityPolicy = {
  name: "security-policy",
  apply: "build",
  transformIndexHtml: () => [{ tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: POLICY } }],
};

export default defineConfig({
  root: inProject("src/app"),
  base: "./",
  plugins: [securityPolicy],
  resolve: {
    alias: [{ find: /^.*\/node-threads\.js$/, replacement: inProject("src/solve/threads/browser-threads.ts") }],
  },
  // HiGHS imports node:module only when it runs in Node.
  worker: { format: "es", rolldownOptions: { external: ["node:module"] } },
  build: {
    outDir: inProject("dist/app"),
    emptyOutDir: true,
    target: "es2023",
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    license: { fileName: "licenses.txt" },
  },
});
