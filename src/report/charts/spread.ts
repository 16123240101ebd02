export interface Wish {
  /** Where the middle of the thing would best be. */
  readonly x: number;
  readonly width: number;
}

/** Neighbours that touch and so move as one. */
interface Run {
  count: number;
  width: number;
  /** Of the places where its members would have its left edge. */
  sum: number;
}

/**
 * The middles of things in a row between `left` and `right`, in the given order, with no overlap, and as near to their
 * wishes as can be. They must fit.
 */
export function spread(wishes: readonly Wish[], left: number, right: number): number[] {
  const edgeOf = ({ count, width, sum }: Run): number => Math.max(left, Math.min(right - width, sum / count));
  const runs: Run[] = [];
  for (const { x, width } of wishes) {
    let run: Run = { count: 1, width, sum: x - width / 2 };
    for (let last = runs.at(-1); last && edgeOf(last) + last.width > edgeOf(run); last = runs.at(-1)) {
      runs.pop();
      const sum = last.sum + run.sum - run.count * last.width;
      run = { count: last.count + run.count, width: last.width + run.width, sum };
    }
    runs.push(run);
  }

  const middles: number[] = [];
  for (const run of runs) {
    let edge = edgeOf(run);
    for (const { width } of wishes.slice(middles.length, middles.length + run.count)) {
      middles.push(edge + width / 2);
      edge += width;
    }
  }
  return middles;
}
