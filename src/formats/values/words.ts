import { OTHER_LANGUAGES } from "./other-languages.js";
import { BY_HAND, type Concept, CURRENCIES, FOR_ALL, NONE, SYNONYMS, TIME_UNITS } from "./synonyms.js";

export type TimeUnit = keyof typeof TIME_UNITS;

/** Plural endings, and the Turkish possessive. */
const ENDINGS = ["", ..."s es e n en er lar ler lari leri i u si su".split(" ")];

/** Longer text is a sentence, not a header or a label. */
export const LONGEST_LABEL = 80;

/** Scripts that need no spaces between words. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー]`;
const TOKEN = new RegExp(String.raw`${UNSPACED}|(?:(?!${UNSPACED})\p{L})+|\d+|#`, "gu");

/** In tokens, which in those scripts are characters. */
const LONGEST_PHRASE = 6;
const SHORTEST_STEM = 4;

const CONCEPTS = dictionaryOf<Concept>([
  ...Object.entries(SYNONYMS).map(([concept, languages]) => [concept, languages.join(" ")] as const),
  ...OTHER_LANGUAGES.flatMap((language) => Object.entries(language)),
  ["filler", CURRENCIES],
]);
const UNITS = dictionaryOf<TimeUnit>(Object.entries(TIME_UNITS).map(([unit, { words }]) => [unit, words]));
const [NONE_PHRASES, BY_HAND_PHRASES, FOR_ALL_PHRASES] = [NONE, BY_HAND, FOR_ALL].map(
  (list) => new Set(plain(list.join(", ")).split(", ")),
);

/** Text in lower case, without accents or stray spaces. */
export function plain(text: string): string {
  return text
    .normalize("NFD")
    .replace(/[\p{M}\p{Cf}]/gu, "")
    .toLowerCase()
    .replaceAll("ı", "i")
    .replace(/\s+/g, " ")
    .trim();
}

/** The plain words and numbers of a text. Camel case is taken apart, and a known phrase counts as one word. */
export function wordsOf(text: string): string[] {
  // Without its accent, the Vietnamese for "total" would be a tool.
  const tokens = tokensOf(text.replace(/tổng(?! c| s)/iu, "total").replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2"));
  const words: string[] = [];
  for (let at = 0, length; at < tokens.length; at += length) {
    const phrase = (size: number): string => tokens.slice(at, at + size).join("_");
    length = Math.min(LONGEST_PHRASE, tokens.length - at);
    while (length > 1 && !CONCEPTS.has(phrase(length)) && !UNITS.has(phrase(length))) length--;
    words.push(phrase(length));
  }
  return words;
}

/** What the known words of a header or a label stand for. */
export function conceptsIn(text: string): Concept[] {
  return text.length > LONGEST_LABEL ? [] : wordsOf(text).flatMap(conceptsOf);
}

/** The same, but nothing if some word is unknown. Units count as known. */
export function conceptsIfAllKnown(text: string): Concept[] {
  if (text.length > LONGEST_LABEL || text.startsWith('"')) return [];
  const words = wordsOf(text).filter((word) => !timeUnitOf(word));
  return words.every((word) => conceptsOf(word).length > 0) ? words.flatMap(conceptsOf) : [];
}

/** What a word stands for: one concept, two if it is a compound such as Taktzeit, or none if it is unknown. */
export function conceptsOf(word: string): Concept[] {
  const whole = lookUp(CONCEPTS, word);
  if (whole) return [whole];
  for (let cut = 2; cut <= word.length - 2; cut++) {
    const [head, tail] = [lookUp(CONCEPTS, word.slice(0, cut)), lookUp(CONCEPTS, word.slice(cut))];
    // Short words pair up by chance, as in "node".
    if (head && tail && word.length > 5) return [head, tail];
  }
  return [];
}

export function timeUnitOf(word: string): TimeUnit | undefined {
  return word.length > LONGEST_LABEL || /\d/.test(word) ? undefined : lookUp(UNITS, tokensOf(word).join("_"));
}

export function meansNone(text: string): boolean {
  const phrase = plain(text.normalize("NFKC")).replace(/^\((.*)\)$/, "$1");
  return NONE_PHRASES.has(phrase) || /^([\p{Pd}−ー_/.∅ ]*|ø|0+([.,]0+)?)$/u.test(phrase);
}

export function meansByHand(text: string): boolean {
  return BY_HAND_PHRASES.has(plain(text).replace(/\.$/, ""));
}

export function meansForAll(text: string): boolean {
  return FOR_ALL_PHRASES.has(plain(text));
}

/** Whether a text labels a sum, as "Total" and "Gesamtzeit (s)" do, and "Total leak test" or a literal does not. */
export function meansTotal(text: string): boolean {
  return conceptsIfAllKnown(text).includes("total");
}

function tokensOf(text: string): string[] {
  const spelling = plain(text.replace(/[º°]/g, " ").normalize("NFKC")).normalize("NFC");
  return spelling.replaceAll("ł", "l").replaceAll("đ", "d").match(TOKEN) ?? [];
}

function dictionaryOf<Sense>(entries: readonly (readonly [sense: string, words: string])[]): Map<string, Sense> {
  const keyOf = (word: string): string => tokensOf(word).join("_") + (word.endsWith("*") ? "*" : "");
  return new Map(entries.flatMap(([sense, words]) => words.split(" ").map((word) => [keyOf(word), sense as Sense])));
}

function lookUp<T>(dictionary: ReadonlyMap<string, T>, word: string): T | undefined {
  for (const ending of ENDINGS) {
    if (!word.endsWith(ending)) continue;
    const stem = word.slice(0, word.length - ending.length);
    const isLongEnough = ending === "" || stem.length >= (ending === "s" ? 2 : 3);
    if (isLongEnough && dictionary.has(stem)) return dictionary.get(stem);
  }
  for (let length = word.length; length >= SHORTEST_STEM; length--) {
    const sense = dictionary.get(`${word.slice(0, length)}*`);
    if (sense) return sense;
  }
  return undefined;
}
