import { BY_HAND, CURRENCIES, NONE, SYNONYMS, TIME_UNITS } from "./synonyms.js";

export type Concept = keyof typeof SYNONYMS;
export type TimeUnit = keyof typeof TIME_UNITS;

/** Plural endings, and the Turkish possessive. */
const ENDINGS = ["", ..."s es e n en er lar ler lari leri i u si su".split(" ")];

/** Longer text is a sentence, not a header or a label. */
export const LONGEST_LABEL = 80;

const CONCEPTS = new Map<string, Concept>([
  ...Object.entries(SYNONYMS).flatMap(([concept, languages]) =>
    wordsOf(languages.join(" ")).map((word) => [word, concept as Concept] as const),
  ),
  ...wordsOf(CURRENCIES).map((word) => [word, "filler"] as const),
]);
const UNITS = new Map(
  Object.entries(TIME_UNITS).flatMap(([unit, { words }]) => wordsOf(words).map((word) => [word, unit as TimeUnit])),
);
const [NONE_PHRASES, BY_HAND_PHRASES] = [NONE, BY_HAND].map((list) => new Set(plain(list.join(", ")).split(", ")));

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

/** The plain words and numbers of a text, camel case taken apart. */
export function wordsOf(text: string): string[] {
  return plain(text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").replace(/[º°]/g, " ")).match(/\p{L}+|\d+|#/gu) ?? [];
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
  return lookUp(UNITS, plain(word));
}

export function meansNone(text: string): boolean {
  const phrase = plain(text).replace(/^\((.*)\)$/, "$1");
  return NONE_PHRASES.has(phrase) || /^([\p{Pd}−_/.∅ ]*|ø|0[.,]0+)$/u.test(phrase);
}

export function meansByHand(text: string): boolean {
  return BY_HAND_PHRASES.has(plain(text));
}

/** Whether a text labels a sum, as "Total" and "Gesamtzeit (s)" do, and "Total leak test" or a literal does not. */
export function meansTotal(text: string): boolean {
  if (text.length > LONGEST_LABEL || text.startsWith('"')) return false;
  const words = wordsOf(text)
    .filter((word) => !timeUnitOf(word))
    .map(conceptsOf);
  return words.every((concepts) => concepts.length > 0) && words.flat().includes("total");
}

function lookUp<T>(dictionary: ReadonlyMap<string, T>, word: string): T | undefined {
  for (const ending of ENDINGS) {
    if (!word.endsWith(ending)) continue;
    const stem = word.slice(0, word.length - ending.length);
    const isLongEnough = ending === "" || stem.length >= (ending === "s" ? 2 : 3);
    if (isLongEnough && dictionary.has(stem)) return dictionary.get(stem);
  }
  return undefined;
}
