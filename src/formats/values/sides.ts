import type { Side } from "../../model/problem/problem.js";
import { isLeftOpen } from "./station-labels.js";
import { SIDE_WORDS } from "./synonyms.js";
import { plain } from "./words.js";

const MEANINGS = new Map(
  Object.entries(SIDE_WORDS).flatMap(([side, words]) =>
    plain(words)
      .split(", ")
      .map((word) => [word, side as Side | "either"] as const),
  ),
);

export const EXPECTED_SIDE = "L or left, R or right, or E or a blank for either";

/**
 * A function from a text to its side, or to nothing if it is none.
 * @param texts Those of its column. Beside D and no R, an E is the Portuguese for left.
 */
export function sideReader(texts: readonly string[] = []): (text: string) => Side | "either" | undefined {
  const letters = new Set(texts.map(plain));
  const isPortuguese = letters.has("d") && !["l", "r", "g", "i"].some((letter) => letters.has(letter));
  return (text) => {
    const word = plain(text.normalize("NFKC")).replace(/( side| hand|\.)$/, "");
    return isPortuguese && word === "e" ? "left" : (MEANINGS.get(word) ?? (isLeftOpen(text) ? "either" : undefined));
  };
}
