import { extname } from "node:path";
import { type Command, Option } from "commander";
import { type Fault, InputError } from "../../model/input-error.js";
import type { ExportFormat } from "../../report/export-formats.js";
import { COLOR_BY, type RenderOptions } from "../../report/render-options.js";
import { collect } from "../flags/values.js";
import { reasonFor } from "./reason.js";
import { assertReplaceable, isSameFile, replaceFile } from "./replace-file.js";

export interface OutputFlags {
  readonly json?: boolean;
  readonly out?: string[];
}

export type ReportFlags = Pick<RenderOptions, "colorBy">;

export function colorOption(): Option {
  return new Option("--color-by <what>", "what a task's colour shows in .html and .svg").choices(COLOR_BY);
}

export function addOutputOptions(command: Command, what: string, formats: readonly { extension: string }[]): Command {
  return command
    .optionsGroup("Output:")
    .option("--json", "print only JSON on standard output")
    .option("--out <file>", `also write ${what} to a ${extensionsOf(formats)} file; may be repeated`, collect);
}

/** Checks every path of a flag now, before any long work, and gives back the function that writes them. */
export async function prepareOutputs<Subject extends readonly unknown[]>(
  paths: readonly string[],
  inputPaths: readonly string[],
  formats: readonly ExportFormat<Subject>[],
  flag = "--out",
): Promise<(...subject: Subject) => Promise<void>> {
  const formatOf = (path: string): ExportFormat<Subject> => {
    const format = formats.find(({ extension }) => extension === extname(path).toLowerCase());
    if (!format) throw new Error(`the name must end in ${extensionsOf(formats)}`);
    return format;
  };
  await tryEach(flag, paths, (path) => {
    formatOf(path);
    if (inputPaths.some((input) => isSameFile(path, input))) {
      throw new Error("it is the input file; choose another name");
    }
    assertReplaceable(path);
  });
  return (...subject) =>
    tryEach(flag, paths, async (path) => replaceFile(path, await formatOf(path).render(...subject)));
}

/** `.json, .csv or .xlsx` */
function extensionsOf(formats: readonly { readonly extension: string }[]): string {
  return formats
    .map(({ extension }) => extension)
    .join(", ")
    .replace(/, (?=[^,]*$)/, " or ");
}

/** One bad path neither stops the others nor hides their faults. */
async function tryEach(
  flag: string,
  paths: readonly string[],
  action: (path: string) => void | Promise<void>,
): Promise<void> {
  const faults: Fault[] = [];
  for (const path of paths) {
    try {
      await action(path);
    } catch (error) {
      faults.push({ place: `${flag} ${path}`, message: `cannot be written: ${reasonFor(error)}` });
    }
  }
  if (faults.length > 0) throw new InputError(faults);
}
