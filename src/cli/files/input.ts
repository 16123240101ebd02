import { createReadStream, existsSync } from "node:fs";
import { stat } from "node:fs/promises";
import { isAbsolute } from "node:path";
import type { PlanFile } from "../../formats/read-plan.js";
import type { ProblemFile } from "../../formats/read-problem.js";
import { refusal } from "../../model/input-error.js";
import { LIMITS } from "../../model/limits.js";
import { printNote } from "../terminal.js";
import { reasonFor } from "./reason.js";

const TOO_LARGE = `it is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB`;

export async function readInputFile(path: string): Promise<Uint8Array> {
  try {
    return await readWithinLimit(path);
  } catch (error) {
    throw refusal(path, `cannot be read: ${reasonFor(error)}`);
  }
}

async function readWithinLimit(path: string): Promise<Uint8Array> {
  if ((await stat(path)).size > LIMITS.fileBytes) throw new Error(TOO_LARGE);

  // A pipe has no size to ask for, so the read itself stops one byte past the limit.
  const chunks: Buffer[] = [];
  for await (const chunk of createReadStream(path, { end: LIMITS.fileBytes })) chunks.push(chunk as Buffer);
  const content = Buffer.concat(chunks);
  if (content.length > LIMITS.fileBytes) throw new Error(TOO_LARGE);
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
