// Compiles src/kernel into one JavaScript module, so that it needs no file of its own at run time and any
// bundler can take it. The module has the WebAssembly, and the same code as JavaScript for wherever that is forbidden.
import { mkdirSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";

const FLAGS = "--outFile kernel.wasm --runtime stub --uncheckedBehavior always --noAssert --use abort=";

async function compile(flags) {
  let binary;
  const writeFile = (_, contents) => void (binary = contents);
  const args = ["src/kernel/index.ts", ...`${FLAGS} ${flags}`.split(" ")];
  if ((await asc.main(args, { stderr: process.stderr, writeFile })).error) process.exit(1);
  return binary;
}

const binary = await compile("-O3");
// The translation to JavaScript knows only the first version of WebAssembly.
const plain = await compile("-O1 --disable nontrapping-f2i,sign-extension,bulk-memory");
// It is a module that runs once. Without its imports and exports, it is the body of a function that can run often.
const script = binaryen
  .readBinary(plain)
  .emitAsmjs()
  .replace(/^import .*|^var retasmFunc = [^]*/gm, "");

const module = `// Made by scripts/build-kernel.js.
export const BINARY = "${Buffer.from(binary).toString("base64")}";

export function runAsScript(imports) {
${script}
  return asmFunc(imports);
}
`;
// It must not pass through tsc, which reads a < b & c > (d) as a call with a type argument.
for (const folder of ["src/search", "dist/search"]) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/kernel.generated.js`, module);
}
