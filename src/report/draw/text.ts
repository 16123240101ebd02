import { element, type Content, type Markup } from "./markup.js";

export interface TextStyle {
  readonly size: number;
  readonly class?: string;
  readonly anchor?: "middle" | "end";
}

/** One line of SVG text, centred on the height `y`. */
export function label(x: number, y: number, content: Content, style: TextStyle): Markup {
  const { size, anchor } = style;
  const baseline = y + 0.35 * size;
  return element("text", { x, y: baseline, class: style.class, "font-size": size, "text-anchor": anchor }, content);
}

/** An estimate on the wide side: there is no font to measure, and the reader's may be any. */
export function textWidth(text: string, size: number): number {
  let ems = 0;
  for (const character of text) ems += emsOf(character);
  return ems * size;
}

/** The text, cut short with an ellipsis if it is wider than `width`; empty if there is no room even for that. */
export function shortened(text: string, size: number, width: number): string {
  if (textWidth(text, size) <= width) return text;
  let kept = "";
  let room = width - textWidth("…", size);
  for (const character of text) {
    room -= emsOf(character) * size;
    if (room < 0) break;
    kept += character;
  }
  return kept.length < 3 ? "" : `${kept.trimEnd()}…`;
}

/**
 * Breaks text between words into at most `mostLines` lines no wider than `width`. An ellipsis stands wherever a part is left out.
 * @param indent What the first line has less. That stays empty if the first word does not fit it.
 */
export function wrapped(text: string, size: number, width: number, mostLines = Infinity, indent = 0): string[] {
  const roomIn = (line: number): number => (line === 0 ? width - indent : width);
  const lines = [""];
  for (const word of text.trim().split(/\s+/)) {
    const last = lines.length - 1;
    const longer = `${lines[last]} ${word}`.trim();
    const canBreak = lines.length < mostLines && (lines[last] !== "" || indent > 0);
    if (canBreak && textWidth(longer, size) > roomIn(last)) lines.push(word);
    else lines[last] = longer;
  }
  return lines.map((line, at) => shortened(line, size, roomIn(at)) || (line && lines.length > 1 ? "…" : ""));
}

function emsOf(character: string): number {
  if (character >= "0" && character <= "9") return 0.64;
  if (character >= "\u1100") return character >= "\ud800" ? 1.25 : 1;
  if (character >= "\u0370") return 0.7;
  if (" .,:;'!|ijlıI".includes(character)) return 0.29;
  if ("frt()[]-/·".includes(character)) return 0.39;
  if ("mwMW@%".includes(character)) return 0.93;
  return character === character.toLowerCase() ? 0.59 : 0.72;
}
