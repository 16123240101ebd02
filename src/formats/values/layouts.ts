import type { Problem } from "../../model/problem/problem.js";
import { plain } from "./words.js";

/** The layout that a setting's value names, if any. As often it is that of a hall or a drawing. */
export function layoutIn(text: string): Problem["layout"] {
  const word = plain(text.normalize("NFKC"));
  if (/^(straight|linear|i|duz|gerade|droite?|rect[ao]|reta)( line)?$/.test(word)) return "straight";
  return /^(en )?u([- ]?(shaped?|type|form|formig|tipi|字?[型形]|字|자))?([- ]?(line|layout|cell|zelle|linie|hat|线|線|ライン))?$/.test(
    word,
  ) || word === "horseshoe"
    ? "u"
    : undefined;
}
