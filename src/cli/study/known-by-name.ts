// Finds each problem's row in a table of known values.
import { resolve } from "node:path";
import type { KnownValue } from "../../formats/benchmark/known-values.js";
import { isSameAmount } from "../../model/decimal.js";
import { figureIn, type RunRecord } from "./run-record.js";

/** A problem's known value, or why it has none, in words that go before the problem's name. */
export type Match =
  { readonly value: number; readonly reason?: undefined } | { readonly value?: undefined; readonly reason: string };

export interface Matches {
  /** One for each problem. */
  readonly matches: readonly Match[];
  /** The names of the known values that belong to no problem. */
  readonly unused: readonly string[];
}

const EXTENSION = /\.(json|alb|in2|txt|csv|tsv|xlsx)$/i;

/**
 * A row belongs to the problem whose file has its name, whatever the case and the extension. Where several files have
 * it, folders and extensions decide: the row "small/a" belongs to small/a.json and not to large/a.json.
 * @param problems A run of each.
 */
export function matchByName(rows: readonly KnownValue[], problems: readonly RunRecord[]): Matches {
  const files = problems.map(({ file }) => partsOf(resolve(file)));
  const named = rows.map((row) => partsOf(row.name));
  const claims = problems.map((): Claim[] => []);
  const unused = new Set<string>();
  for (const [at, row] of rows.entries()) {
    const likenesses = files.map((file) => likenessOf(named[at], file));
    const likeness = Math.max(...likenesses, 1);
    const owners = claims.filter((_, problem) => likenesses[problem] === likeness);
    for (const owner of owners) owner.push({ row, likeness, isShared: owners.length > 1 });
    if (owners.length === 0) unused.add(row.name);
  }
  return { matches: problems.map((problem, at) => settle(claims[at], problem)), unused: [...unused] };
}

/** A row whose name suits a problem at least as well as it suits any other. */
interface Claim {
  readonly row: KnownValue;
  readonly likeness: number;
  readonly isShared: boolean;
}

function settle(claims: readonly Claim[], problem: RunRecord): Match {
  if (claims.length === 0) return { reason: "has no value under the name of" };
  const closest = Math.max(...claims.map(({ likeness }) => likeness));
  const fitting = claims.filter(({ row, likeness }) => likeness === closest && holdsFor(row, problem));
  if (fitting.length === 0) return { reason: "has values only for another cycle time or number of stations for" };
  if (fitting.some(({ isShared }) => isShared)) return { reason: "needs folders in its names to tell apart" };
  const [value, ...others] = new Set(fitting.map(({ row }) => row.value));
  return others.length === 0 ? { value } : { reason: "has several different values for" };
}

function holdsFor({ cycleTime, maxStations }: KnownValue, problem: RunRecord): boolean {
  const agree = (a?: number, b?: number): boolean => a === undefined || b === undefined || isSameAmount(a, b);
  const stations = figureIn(problem, "maxStations") ?? figureIn(problem.options, "maxStations");
  return agree(cycleTime, figureIn(problem, "cycleTime")) && agree(maxStations, stations);
}

interface NameParts {
  /** The name without its extension, and then its folders, from the nearest outwards. */
  readonly steps: readonly string[];
  readonly extension?: string;
}

function partsOf(name: string): NameParts {
  const path = name.normalize().toLowerCase();
  return { steps: path.replace(EXTENSION, "").split(/[/\\]/).reverse(), extension: EXTENSION.exec(path)?.[0] };
}

/** 0 for different names. Otherwise 1 for the name, 1 for each folder in common and a half for the extension. */
function likenessOf(a: NameParts, b: NameParts): number {
  let common = 0;
  while (common < a.steps.length && a.steps[common] === b.steps[common]) common++;
  return common > 0 && a.extension !== undefined && a.extension === b.extension ? common + 0.5 : common;
}
