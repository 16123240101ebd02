import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { InputError } from "../model/input-error.js";
import { LIMITS } from "../model/limits.js";
import { reasonFor } from "./reason.js";

const TOO_LARGE = `it is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB`;

export async function readInputFile(path: string): Promise<Uint8Array> {
  try {
    return await readWithinLimit(path);
  } catch (error) {
    throw new InputError([{ place: path, message: `cannot be read: ${reasonFor(error)}` }]);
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
