// Compiles src/kernel into one JavaScript module with its types, so that it needs no file of its own at run time and any
// bundler can take it. The module has the WebAssembly, the same code as JavaScript for wherever that is forbidden, and the
// compiler's bindings, which copy the records of src/kernel/records.ts in and out.
//
// With `--checked FOLDER` it writes to that folder a kernel that stops at any index out of bounds or null, for the tests.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { globSync } from "tinyglobby";

const { checked } = parseArgs({ options: { checked: { type: "string" } } }).values;
const folders = checked ? [checked] : ["src/search", "dist/search"];

// The heading names what the kernel was made from, so that it is not compiled again for nothing.
const sources = [...globSync("src/kernel/**").sort(), "scripts/build-kernel.js", "package-lock.json"];
const digest = sources.reduce((hash, file) => hash.update(readFileSync(file)), createHash("sha256")).digest("hex");
const heading = `// Made by scripts/build-kernel.js from ${digest}${checked ? ", with checks" : ""}.`;
const isCurrent = (file) => existsSync(file) && readFileSync(file, "utf8").startsWith(heading);
if (folders.every((folder) => ["js", "d.ts"].every((kind) => isCurrent(`${folder}/kernel.generated.${kind}`))))
  process.exit();

const [{ default: asc }, { default: binaryen }] = await Promise.all([
  import("assemblyscript/asc"),
  import("assemblyscript/binaryen"),
]);

/** The compiler's files, by name. */
async function compile(flags) {
  const files = {};
  const writeFile = (name, contents) => void (files[name] = contents);
  const args = `src/kernel/index.ts --outFile kernel.wasm --runtime stub --bindings raw --use abort= ${flags}`;
  if ((await asc.main(args.split(" "), { stderr: process.stderr, writeFile })).error) process.exit(1);
  return files;
}

/** @throws if a new version of the compiler writes something else. */
function replaced(text, pattern, replacement) {
  if (!pattern.test(text)) throw new Error(`The kernel's generated code has no ${pattern}.`);
  return text.replace(pattern, replacement);
}

async function asScript() {
  // The translation to JavaScript knows only the first version of WebAssembly.
  const files = await compile(`${UNCHECKED} -O1 --disable nontrapping-f2i,sign-extension,bulk-memory`);
  // It is a module that runs once. Without its imports and exports, it is the body of a function that can run often.
  return replaced(binaryen.readBinary(files["kernel.wasm"]).emitAsmjs(), /^import .*|^var retasmFunc = [^]*/gm, "");
}

const UNCHECKED = "--uncheckedBehavior always --noAssert";
const files = await compile(checked ? "--uncheckedBehavior never" : `${UNCHECKED} -O3`);
const script = checked ? "" : await asScript();

// The bindings are made to take the exports of either form.
let bindings = replaced(
  files["kernel.js"],
  /^export async function instantiate.*\n.*\n/,
  "export function bind(exports) {\n",
);
// When the script's memory grows, its old buffer stays readable, so the bindings have to look for a new one themselves.
bindings = replaced(
  bindings,
  /^ {4}try \{$/gm,
  "    if (__dataview.buffer !== memory.buffer) __dataview = new DataView(memory.buffer);\n$&",
);

const module = `${heading}
export const BINARY = "${Buffer.from(files["kernel.wasm"]).toString("base64")}";

export function runAsScript(imports = {}) {
${script}
  return asmFunc(imports);
}

${bindings}`;

const types = `${heading}
${replaced(files["kernel.d.ts"], /^\/\*\* Instantiates[^]*/m, "")}
export type KernelExports = typeof __AdaptedExports;
/** The kernel as WebAssembly, in base 64. */
export const BINARY: string;
/** The bare exports of a new kernel that runs as JavaScript. */
export function runAsScript(): object;
/** The exports that take and give plain objects, from the bare ones. */
export function bind(exports: object): KernelExports;
`;

// The module must not pass through tsc, which reads a < b & c > (d) as a call with a type argument.
for (const folder of folders) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/kernel.generated.js`, module);
  writeFileSync(`${folder}/kernel.generated.d.ts`, types);
}
