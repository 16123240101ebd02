import { type Cell, textOf, unformatted } from "./cell.js";
import type { IdIndex } from "./id-index.js";
import { parseLiteral, type Term } from "./literal.js";
import { meansNone } from "./words.js";

const BRACKETED = /^(?:\[([^[\]]*)\]|\(([^()]*)\)|\{([^{}]*)\})$/;
const LITERAL_OR_BARE = / *"[^"\\]*(?:\\.[^"\\]*)*" *(?=[,;|\n]|$)|[^,;|\n]+/g;

/** These always part items. The comma comes last, so that `1,1; 1,2` can name the ids 1,1 and 1,2. */
const SEPARATORS = [/[;|\n\r]/, /,/, /[，；、・]/];

/** These may also stand inside an id, so they part items only if every part is a known id. */
const WEAK_SEPARATORS = [/ (?:and|ve|und|et|y|e|[&+/-]) /i, / /, /[+&]/, /\//];

/** The items of a cell that lists ids. Those that mean "none" are left out, unless they are ids too. */
export function readList(cell: Cell, ids: IdIndex): Term[] {
  const text = typeof cell === "string" ? cell.trim() : textOf(ids.has(textOf(cell)) ? cell : unformatted(cell));
  const bracketed = ids.has(textOf(text)) ? null : BRACKETED.exec(text);
  const list = bracketed ? text.slice(1, -1) : text;

  const pieces = list.includes('"') ? (list.match(LITERAL_OR_BARE) ?? []) : [];
  if (!pieces.some((piece) => parseLiteral(piece.trim()) !== undefined)) return split(list, ids, SEPARATORS);
  return pieces.flatMap((piece) => {
    const exact = parseLiteral(piece.trim());
    return exact === undefined ? split(piece, ids, []) : { text: exact, isExact: true };
  });
}

function split(piece: string, ids: IdIndex, separators: readonly RegExp[]): Term[] {
  const text = textOf(piece);
  if (text === "") return [];
  if (ids.has(text)) return [{ text, isExact: false }];
  if (meansNone(text)) return [];
  const [separator, ...finer] = separators;
  if (separator) return piece.split(separator).flatMap((part) => split(part, ids, finer));
  const unquoted = text.replace(/^'(.+)'$/, "$1");
  return (splitIntoKnown(unquoted, ids) ?? [unquoted]).map((part) => ({ text: part, isExact: false }));
}

/** The known ids of which a text is made, such as `2 3 4` or `Hoist + Torque wrench`, if it is made of nothing else. */
export function splitIntoKnown(text: string, ids: IdIndex): string[] | undefined {
  // Numbers are parted even if one is unknown, so that a fault can name it.
  if (/^\d[\d ]*$/.test(text)) return text.split(" ");
  return WEAK_SEPARATORS.map((separator) => text.split(separator).map(textOf)).find(
    (parts) => parts.length > 1 && parts.every((part) => ids.has(part)),
  );
}
