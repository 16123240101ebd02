// The format of saved work. A change that old work cannot meet needs a new version, and version 1 keeps its reader.
import * as z from "zod";
import { outcomeSchema, planSchema, problemSchema } from "../../model/problem/schema.js";
import { fieldOf } from "../../model/unchecked.js";
import type { Work } from "./work.js";

const VERSION = 1;

const text = z.string().optional();
const ids = z.array(z.string());
const items = z.array(z.looseObject({ id: z.string(), name: text })).optional();

/** A draft may have faults, so this asks only for what the editor needs to show it. */
const draftSchema = z.looseObject({
  name: text,
  timeUnit: text,
  currency: text,
  stationNames: ids.optional(),
  tasks: z.array(
    z.looseObject({
      id: z.string(),
      name: text,
      zone: text,
      category: text,
      predecessors: ids.optional(),
      resources: ids.optional(),
    }),
  ),
  resources: items,
  models: items,
  limits: items,
  together: z.array(ids).optional(),
  apart: z.array(ids).optional(),
});

const workSchema = z.object({
  version: z.literal(VERSION),
  draft: draftSchema.optional(),
  result: z.object({ problem: problemSchema, outcome: outcomeSchema, locked: ids.optional() }).optional(),
  scenarios: z.array(z.object({ name: z.string(), problem: problemSchema, outcome: planSchema })),
});

export function encodeWork(work: Work): string {
  return JSON.stringify({ version: VERSION, ...work });
}

/** The work in a saved text, or why it cannot be used. */
export function decodeWork(saved: string): Work | "newer" | "damaged" {
  let parsed: unknown;
  try {
    parsed = JSON.parse(saved);
  } catch {
    return "damaged";
  }
  const version = fieldOf(parsed, "version");
  if (typeof version === "number" && version > VERSION) return "newer";
  if (!workSchema.safeParse(parsed).success) return "damaged";
  const { draft, result, scenarios } = parsed as Work;
  return { draft, result, scenarios };
}
