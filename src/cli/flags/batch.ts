import { InvalidArgumentError } from "commander";

const MOST_SEEDS = 100_000;

/** The K-th of N parts, counted from 1. */
export interface Shard {
  readonly part: number;
  readonly parts: number;
}

export function parseShard(text: string): Shard {
  const [part, parts] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).slice(1).map(Number);
  if (part >= 1 && part <= parts) return { part, parts };
  throw new InvalidArgumentError("Expected K/N with K from 1 to N, such as 2/8.");
}

/** Seeds and ranges of seeds, separated by commas: `1:5,9`. */
export function parseSeeds(text: string): number[] {
  const seeds = new Set<number>();
  for (const item of text.split(",")) {
    const [, first, last = first] = /^(\d{1,15})(?:[:-](\d{1,15}))?$/.exec(item.trim()) ?? [];
    const [from, to] = [Number(first), Number(last)];
    if (!(from <= to) || seeds.size + to - from >= MOST_SEEDS) {
      throw new InvalidArgumentError(`Expected seeds and ranges such as 1:5 or 1,2,7, at most ${MOST_SEEDS} in all.`);
    }
    for (let seed = from; seed <= to; seed++) seeds.add(seed);
  }
  return [...seeds].sort((a, b) => a - b);
}
