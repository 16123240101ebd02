import { extname } from "node:path";
import { InputError, type Fault } from "../model/input-error.js";
import { reasonFor } from "./reason.js";
import { assertReplaceable, isSameFile, replaceFile } from "./replace-file.js";

/** How to render a result, by the file extension that asks for it. */
export type Renderers<Result> = Readonly<Record<string, (result: Result) => string | Uint8Array>>;

/** Checks every `--out` path now, before any long work, and gives back the function that writes them. */
export function prepareOutputs<Result>(
  paths: readonly string[],
  inputPath: string,
  renderers: Renderers<Result>,
): (result: Result) => void {
  const extensions = Object.keys(renderers);
  tryEach(paths, (path) => {
    if (!extensions.includes(extensionOf(path))) throw new Error(`the name must end in ${extensions.join(" or ")}`);
    if (isSameFile(path, inputPath)) throw new Error("it is the input file; choose another name");
    assertReplaceable(path);
  });
  return (result) => tryEach(paths, (path) => replaceFile(path, renderers[extensionOf(path)](result)));
}

/** One bad path neither stops the others nor hides their faults. */
function tryEach(paths: readonly string[], action: (path: string) => void): void {
  const faults: Fault[] = [];
  for (const path of paths) {
    try {
      action(path);
    } catch (error) {
      faults.push({ place: `--out ${path}`, message: `cannot be written: ${reasonFor(error)}` });
    }
  }
  if (faults.length > 0) throw new InputError(faults);
}

function extensionOf(path: string): string {
  return extname(path).toLowerCase();
}
