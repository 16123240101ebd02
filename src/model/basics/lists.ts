/** Many short lists of integers in two flat arrays: list `i` is `items[from[i]]` up to, not including, `items[from[i + 1]]`. */
export interface Lists {
  readonly from: Int32Array;
  readonly items: Int32Array;
}

export function toLists(lists: readonly (readonly number[])[]): Lists {
  const from = new Int32Array(lists.length + 1);
  for (let i = 0; i < lists.length; i++) from[i + 1] = from[i] + lists[i].length;
  const items = new Int32Array(from[lists.length]);
  let at = 0;
  for (const list of lists) for (const item of list) items[at++] = item;
  return { from, items };
}

/** One list, as a view. Hot loops index the flat arrays instead. */
export function listAt({ from, items }: Lists, i: number): Int32Array {
  return items.subarray(from[i], from[i + 1]);
}

/** For each of `count` items, the lists that hold it. */
export function invert({ from, items }: Lists, count: number): Lists {
  const inverse = { from: new Int32Array(count + 1), items: new Int32Array(items.length) };
  for (const item of items) inverse.from[item + 1]++;
  for (let item = 0; item < count; item++) inverse.from[item + 1] += inverse.from[item];
  const next = inverse.from.slice();
  for (let i = 0; i + 1 < from.length; i++) {
    for (let k = from[i]; k < from[i + 1]; k++) inverse.items[next[items[k]]++] = i;
  }
  return inverse;
}

/** The lists at `picks`, in that order. With `rename`, items are renamed, and dropped where it gives −1. */
export function select({ from, items }: Lists, picks: Int32Array, rename?: Int32Array): Lists {
  const starts = new Int32Array(picks.length + 1);
  const kept: number[] = [];
  for (let i = 0; i < picks.length; i++) {
    for (let k = from[picks[i]]; k < from[picks[i] + 1]; k++) {
      const item = rename ? rename[items[k]] : items[k];
      if (item >= 0) kept.push(item);
    }
    starts[i + 1] = kept.length;
  }
  return { from: starts, items: new Int32Array(kept) };
}

/** The task of the lowest bit in one word of a set. */
export function lowestBit(word: number, bits: number): number {
  return (word << 5) + 31 - Math.clz32(bits & -bits);
}

export function countBits(bits: number): number {
  let count = 0;
  for (; bits !== 0; bits &= bits - 1) count++;
  return count;
}
