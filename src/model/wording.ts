const LONGEST_QUOTE = 60;
const MOST_LISTED = 20;
const MOST_IN_SHORT_LIST = 12;

/** The user's text in quotes, cut short and with control characters escaped. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

/** A whole number with thousands separators: `20,000`. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Items parted by commas, cut short if there are many. */
export function listed(items: readonly (string | number)[]): string {
  const rest = items.length - MOST_LISTED;
  return items.slice(0, MOST_LISTED).join(", ") + (rest > 0 ? ` and ${grouped(rest)} more` : "");
}

/** The same with "and" before the last. */
export function joined(items: readonly string[]): string {
  return items.length < 2 || items.length > MOST_LISTED
    ? listed(items)
    : `${listed(items.slice(0, -1))} and ${items.at(-1)}`;
}

/** The known word that `word` is most likely a slip for, if any is near. */
export function closestWord(word: string, known: readonly string[]): string | undefined {
  const typed = lettersOf(word);
  let closest: string | undefined;
  let fewestEdits = Infinity;
  for (const candidate of known) {
    const meant = lettersOf(candidate);
    const allowed = Math.max(1, Math.floor(meant.length / 3));
    const isAbbreviation = typed.length >= 4 && meant.startsWith(typed);
    if (!isAbbreviation && Math.abs(typed.length - meant.length) > allowed) continue;
    // Of the words that begin so, the first is taken.
    const edits = Math.min(editDistance(typed, meant), isAbbreviation ? Math.ceil(typed.length / 3) : Infinity);
    if ((isAbbreviation || edits <= allowed) && edits < fewestEdits) [closest, fewestEdits] = [candidate, edits];
  }
  return closest;
}

function lettersOf(word: string): string {
  return word.toLowerCase().replace(/[\s_-]/g, "");
}

/** The fewest insertions, deletions, replacements and swaps of neighbours that turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replace = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2][j - 2] + 1 : Infinity;
      row.push(Math.min(replace, swap, rows[i - 1][j] + 1, row[j - 1] + 1));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

export function shortList(items: readonly string[], separator: string): string {
  const rest = items.length - MOST_IN_SHORT_LIST;
  return [...items.slice(0, MOST_IN_SHORT_LIST), ...(rest > 0 ? [`and ${counted(rest, "other")}`] : [])].join(
    separator,
  );
}

/** A share in percent, to a tenth or, close to 100%, to as many places as it takes to fall short of it. */
export function percentage(share: number): string {
  const places = share > 0.999 && share < 1 ? Math.min(6, Math.ceil(-Math.log10(1 - share) - 1e-9) - 2) : 1;
  return `${Number((100 * share).toFixed(Math.max(1, places)))}%`;
}
