// Compiles src/kernel into one module of the source tree, so that it needs no file of its own at run time and any
// bundler can take it. The module has the WebAssembly, and the same code as JavaScript for wherever that is forbidden.
import { writeFileSync } from "node:fs";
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

writeFileSync(
  "src/search/kernel.generated.ts",
  `// @ts-nocheck Made by scripts/build-kernel.js.
export const BINARY: string = "${Buffer.from(binary).toString("base64")}";

export function runAsScript(imports: object): unknown {
${script}
  return asmFunc(imports);
}
`,
);
