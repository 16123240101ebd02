import type { Term } from "./literal.js";

/** Finds tasks or resources by id: as spelt or, failing that, whatever the case, spaces, leading zeros and full stop. */
export class IdIndex {
  /** Some id has the form 4.6. */
  hasDecimals = false;
  private readonly exact = new Map<string, { readonly position: number; readonly isExact: boolean }>();
  private readonly loose = new Map<string, number[]>();

  /** Keeps the first position of an id that is added twice. */
  add({ text, isExact, bare = text }: Term, position: number): void {
    if (this.exact.has(text)) return;
    this.exact.set(text, { position, isExact });
    this.hasDecimals ||= /^\d+\.\d+$/.test(text);
    if (isExact) return;
    for (const key of new Set([fold(text), fold(bare)])) {
      if (!this.loose.get(key)?.push(position)) this.loose.set(key, [position]);
    }
  }

  /** The position of exactly this id. */
  positionOf(text: string): number | undefined {
    return this.exact.get(text)?.position;
  }

  /** The positions that a term may mean; more than one if it is spelt unlike any of several lookalikes. */
  find({ text, isExact }: Term): readonly number[] {
    const entry = this.exact.get(text);
    // An id that was quoted because of its commas is not what a bare list with those commas means.
    if (entry && (isExact || !entry.isExact || !/[,;|]/.test(text))) return [entry.position];
    return (!isExact && this.loose.get(fold(text))) || [];
  }

  has(text: string): boolean {
    return this.find({ text, isExact: false }).length > 0;
  }

  /** The groups of positions whose ids differ only by case, spaces or leading zeros. */
  lookalikes(): number[][] {
    return [...this.loose.values()].filter((positions) => positions.length > 1);
  }
}

/** Spreadsheets turn 007 into 7, and data frames turn 7 into 7.0. */
function fold(text: string): string {
  const folded = text
    .normalize("NFKC")
    .replace(/[İı]/g, "i")
    .toLowerCase()
    .replace(/(?<!\d) | (?!\d)|(?<=.)\.$/g, "");
  return /^\d+(\.0)?$/.test(folded) ? folded.replace(/^0+(?=\d)|\.0$/g, "") : folded;
}
