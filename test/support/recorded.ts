import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";

/** With LINEWRIGHT_RECORD=1, a test that compares with recorded figures works them out anew and stores them. */
export const IS_RECORDING = Boolean(process.env.LINEWRIGHT_RECORD);

export const recordedIn = (file: string) => JSON.parse(readFileSync(file, "utf8"));

/** Stored beside a figure, to tell when it is no longer for the same problems. */
export const digestOf = (value: unknown) =>
  createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 8);

/** Replaces one entry of a JSON file. */
export async function record(file: string, key: string, value: unknown) {
  const text = JSON.stringify({ ...recordedIn(file), [key]: value });
  writeFileSync(file, await format(text, { ...(await resolveConfig(file)), parser: "json" }));
}
