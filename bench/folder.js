// What the benchmarks share: reading a folder of problems, and printing Markdown tables.
import { readdir, readFile } from "node:fs/promises";
import { join, parse } from "node:path";
import { InputError, readProblem } from "../dist/index.js";

/** Each problem in the folder. A file that cannot be read is reported, and makes the exit status 2. */
export async function* problemsIn(folder) {
  const complain = (message) => {
    console.error(message);
    process.exitCode = 2;
    return [];
  };
  const files = await readdir(folder).catch((error) => complain(`Cannot list ${folder}: ${error.code}`));
  for (const file of files.sort()) {
    const path = join(folder, file);
    try {
      yield { name: parse(file).name, path, problem: await readProblem(await readFile(path), { fileName: file }) };
    } catch (error) {
      if (!(error instanceof InputError || error.code)) throw error;
      complain(`${file}: ${error.message}`);
    }
  }
}

export const mean = (values) => values.reduce((a, b) => a + b, 0) / values.length;

export const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);

export function printHeader(columns) {
  printRow(columns);
  printRow(columns.map(() => "---"));
}
