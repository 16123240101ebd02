// The format of saved work, in the browser's storage and in a file alike. A change that old work cannot meet needs a
// new version, and version 1 keeps its reader.
import * as z from "zod";
import { isEvaluation } from "../../model/plan.js";
import { outcomeSchema, planSchema, unpacedProblemSchema } from "../../model/problem/schema.js";
import { fieldOf } from "../../model/unchecked.js";
import { type Goal, GOALS } from "../../solve/options.js";
import type { LineWork, RecentLine, Result, Scenario, Work } from "./work.js";

const VERSION = 1;

const text = z.string().optional();
const ids = z.array(z.string());
const item = z.looseObject({ id: z.string(), name: text });
const items = z.array(item).optional();
const way = item.extend({ resources: ids.optional(), workerTypes: ids.optional() });

/** A draft may have faults, so this asks only for what the editor needs to show it. */
const draftSchema = z.looseObject({
  name: text,
  timeUnit: text,
  currency: text,
  stationNames: ids.optional(),
  tasks: z.array(
    way.extend({ zone: text, category: text, predecessors: ids.optional(), alternatives: z.array(way).optional() }),
  ),
  resources: items,
  models: items,
  limits: items,
  workerTypes: items,
  together: z.array(ids).optional(),
  apart: z.array(ids).optional(),
});

const goal = z.enum(GOALS).optional();
const resultSchema = z.object({ problem: unpacedProblemSchema, goal, outcome: outcomeSchema, locked: ids.optional() });
const lineSchema = z.object({ draft: draftSchema, goal, result: resultSchema.optional() });

const workSchema = lineSchema.partial().extend({
  version: z.literal(VERSION),
  scenarios: z.array(resultSchema.extend({ name: z.string(), outcome: planSchema })),
  recent: z.array(lineSchema.extend({ closedAt: z.iso.datetime() })).optional(),
});

/** The first releases stored no goal and no recent lines. */
interface SavedWork extends Partial<LineWork> {
  readonly scenarios: readonly Scenario[];
  readonly recent?: readonly RecentLine[];
}

export type Unusable = "newer" | "damaged";

export function encodeWork({ line, scenarios, recent }: Work): string {
  return JSON.stringify({ version: VERSION, ...line, scenarios, recent });
}

/** The work in a saved text, or why it cannot be used. */
export function decodeWork(saved: string): Work | Unusable {
  let parsed: unknown;
  try {
    parsed = JSON.parse(saved);
  } catch {
    return "damaged";
  }
  const version = fieldOf(parsed, "version");
  if (typeof version === "number" && version > VERSION) return "newer";
  if (!workSchema.safeParse(parsed).success) return "damaged";
  const { scenarios, recent = [], ...line } = parsed as SavedWork;
  return {
    line: line.draft && lineIn(line as LineWork),
    scenarios: scenarios.map(withGoal),
    recent: recent.map((closed) => ({ ...lineIn(closed), closedAt: closed.closedAt })),
  };
}

/** Whether a file's text is meant as saved work, even if it is cut short. No problem or plan has these fields. */
export function looksLikeWork(text: string): boolean {
  return /^\s*\{\s*("version"\s*:\s*\d+\s*,\s*)?"(draft|scenarios)"\s*:/.test(text);
}

function lineIn({ draft, goal, result: saved }: LineWork): LineWork {
  const result = saved && withGoal(saved);
  return { draft, goal: goal ?? result?.goal ?? "cost", result };
}

function withGoal<Kept extends Result>(result: Kept): Kept {
  return { ...result, goal: result.goal ?? goalShownBy(result) };
}

function goalShownBy({ problem, outcome }: Result): Goal {
  if (outcome.cycleTime !== problem.cycleTime) return "cycle-time";
  if (!outcome.stations || isEvaluation(outcome)) return "cost";
  if (outcome.cycleTimeLowerBound !== undefined) return "cycle-time";
  return outcome.movesLowerBound === undefined ? "cost" : "moves";
}
