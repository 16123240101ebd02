import { createReadStream, existsSync } from "node:fs";
import { stat } from "node:fs/promises";
import { isAbsolute } from "node:path";
import type { PlanFile } from "../../formats/read-plan.js";
import type { ProblemFile } from "../../formats/read-problem.js";
import { refusal } from "../../model/input-error.js";
import { LIMITS } from "../../model/limits.js";
import { printNote } from "../terminal.js";
import { reasonFor } from "./reason.js";

export async function readInputFile(path: string, mostBytes: number = LIMITS.fileBytes): Promise<Uint8Array> {
  try {
    return await readWithinLimit(path, mostBytes);
  } catch (error) {
    throw refusal(path, `cannot be read: ${reasonFor(error)}`);
  }
}

async function readWithinLimit(path: string, mostBytes: number): Promise<Uint8Array> {
  const tooLarge = `it is larger than the limit of ${mostBytes / 2 ** 20} MB`;
  if ((await stat(path)).size > mostBytes) throw new Error(tooLarge);

  // A pipe has no size to ask for, so the read itself stops one byte past the limit.
  const chunks: Buffer[] = [];
  for await (const chunk of createReadStream(path, { end: mostBytes })) chunks.push(chunk as Buffer);
  const content = Buffer.concat(chunks);
  if (content.length > mostBytes) throw new Error(tooLarge);
  return content;
}

export async function loadPlan(file: string, problemFile: ProblemFile): Promise<PlanFile> {
  const content = await readInputFile(file);
  const { readPlanFile } = await import("../../formats/read-plan.js");
  const planFile = await readPlanFile(content, problemFile.problem, file, problemFile.timeScale);
  planFile.notes.forEach(printNote);
  return planFile;
}

/**
 * The files that `*` and `?` stand for, where no shell has put them in, as on Windows. There, case is ignored.
 * Without a match, a name stays.
 */
export async function expandWildcards(names: readonly string[], platform = process.platform): Promise<string[]> {
  const isWindows = platform === "win32";
  const lists = names.map(async (name) => {
    if (!/[*?]/.test(name) || existsSync(name)) return [name];
    const { escapePath, glob } = await import("tinyglobby");
    const pattern = (isWindows ? name.replaceAll("\\", "/") : name).replace(/[^*?/]+/g, escapePath);
    const files = await glob(pattern, {
      absolute: isAbsolute(name),
      expandDirectories: false,
      caseSensitiveMatch: !isWindows,
    });
    return files.length > 0 ? files : [name];
  });
  return (await Promise.all(lists)).flat();
}
