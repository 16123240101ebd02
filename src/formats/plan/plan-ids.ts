import { cellText, type Term } from "../values/literal.js";

const NUMBER = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;

/** The ids of a problem's tasks or resources, on their way into a plan's cells and back. */
export class PlanIds {
  private readonly ids: ReadonlySet<string>;
  private readonly byLikeness = new Map<string, string[]>();

  constructor(items: readonly { readonly id: string }[] = []) {
    this.ids = new Set(items.map(({ id }) => id));
    for (const id of this.ids) {
      const key = likenessOf(id);
      if (!this.byLikeness.get(key)?.push(id)) this.byLikeness.set(key, [id]);
    }
  }

  /** The text for an id's cell. It is in quotes if a spreadsheet could turn it into another id, as 1.10 into 1.1. */
  write(id: string): string {
    const text = cellText(id);
    const isAtRisk = id.startsWith("'") || (NUMBER.test(id) && this.lookalikes(id).length > 1);
    return text === id && isAtRisk ? JSON.stringify(id) : text;
  }

  /** The id that a cell stands for, and whether it is spelt otherwise there. An unknown id is left for the checker. */
  read({ text, isExact }: Term): { id: string; isRespelt: boolean } {
    if (isExact) return { id: text, isRespelt: false };
    // In CSV, an apostrophe keeps text from being taken for a formula.
    const bare = text.replace(/^'/, "");
    const id = [bare, text].find((spelling) => this.ids.has(spelling));
    if (id !== undefined) return { id, isRespelt: false };
    const matches = this.lookalikes(bare);
    return matches.length === 1 ? { id: matches[0], isRespelt: true } : { id: text, isRespelt: false };
  }

  private lookalikes(text: string): readonly string[] {
    return this.byLikeness.get(likenessOf(text)) ?? [];
  }
}

/** A number with a decimal point or comma. Plans are written without thousands separators. */
export function parseNumber(text: string): number | undefined {
  const value = NUMBER.test(text) ? Number(text.replace(",", ".")) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** What is left of an id once it has been retyped, or a spreadsheet has taken it for a number. */
function likenessOf(id: string): string {
  return String(parseNumber(id) ?? id).toLowerCase();
}
