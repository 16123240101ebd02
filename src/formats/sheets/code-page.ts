import { analyse } from "chardet";
import { refusal } from "../../model/input-error.js";
import { openText, type TextFile } from "../text.js";
import { conceptsOf, LONGEST_LABEL, timeUnitOf, wordsOf } from "../values/words.js";

/** What spreadsheets save CSV in, around the world. Of two that fit equally well, the earlier is taken. */
const LATIN = ["windows-1252", "windows-1250", "windows-1254", "windows-1258"];
const OTHERS = ["windows-1251", "gb18030", "shift_jis", "euc-kr", "big5", "euc-jp", "koi8-r", "ibm866"];

const SAMPLE_BYTES = 20_000;

/** The confidence, of 100, that chardet has in any encoding that it cannot rule out. */
const MERELY_POSSIBLE = 10;

/** How the text beyond ASCII looks if it was decoded rightly, where that is telling. */
const WRITING: Partial<Record<string, RegExp>> = {
  "windows-1251": /^(?![^]*[а-я][А-Я])(?=[^]*[а-я]{3})[ А-яЁёІіЇїЄє№«»–—°]+$/u,
  shift_jis: /^(?![^]*[\uff61-\uff9f]\p{sc=Han})[^]*[ぁ-ヶ]/u,
  "euc-kr": /^[ \p{sc=Hangul}]+$/u,
  gb18030: /^[ \p{sc=Han}\u3000-\u303f\uff01-\uff5e]+$/u,
};

/** Ğ İ Ş ğ ı ş in windows-1254. Nearly all its other letters are those of windows-1252, where these are Icelandic. */
const TURKISH_BYTES = new Set([0xd0, 0xdd, 0xde, 0xf0, 0xfd, 0xfe]);

/** Only Turkish has four letters beyond ASCII in a row, as in ışığı. Other such runs are another script, misread. */
const FOREIGN_RUN = /(?![çğıöşüÇĞİÖŞÜ]{4}|żółć)(?=.{0,3}\p{L})[^\p{ASCII}\s]{4}/u;

/** What the letters of other code pages turn into: signs and controls inside a word. */
const STRAY_SIGN = /\p{L}[¹³£¥¿¡‚ƒ†‡ˆ‰±¶¤¦§¨¬¯¸]\p{L}|[¹³£¥ƒ]\p{Ll}{2}|\p{Ll}{2}[¹¿]|[\x80-\x9f]/u;

/** Decodes a file that is not valid Unicode in the code page that suits it. */
export function reopenInCodePage(bytes: Uint8Array, lossy: TextFile, onNote?: (note: string) => void): TextFile {
  if (bytes.includes(0)) return lossy;
  const codePage = isDamagedUnicode(bytes, lossy.text) ? undefined : likeliestCodePage(sampleOf(bytes));
  if (!codePage) {
    const line = lossy.text.slice(0, lossy.text.indexOf("\uFFFD")).split("\n").length;
    const message = isDamagedUnicode(bytes, lossy.text)
      ? `has a damaged character on line ${line}; retype it, and save the file as CSV UTF-8`
      : "is in an encoding that cannot be told; save it as CSV UTF-8";
    throw refusal(lossy.name, message);
  }
  onNote?.(
    `${lossy.name ?? "The file"} is not UTF-8, and was read as ${codePage}; if letters look wrong, save it as CSV UTF-8.`,
  );
  return openText(decodeIn(codePage, bytes), lossy.name);
}

/** From the first byte beyond ASCII, with the word that it stands in. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - LONGEST_LABEL);
  return bytes.subarray(start, start + SAMPLE_BYTES);
}

/** Statistics need more text than most tables have, so known words count first, and then how the letters look. */
function likeliestCodePage(sample: Uint8Array): string | undefined {
  const isTurkish = sample.some((byte) => TURKISH_BYTES.has(byte));
  const trials = [...(isTurkish ? ["windows-1254"] : []), ...LATIN, ...OTHERS]
    .map((codePage) => ({ codePage, text: decodeIn(codePage, sample) }))
    .filter(({ text }) => !/[\uFFFD\p{Co}]/u.test(text))
    .map(({ codePage, text }) => ({
      codePage,
      text,
      known: countKnownWords(text),
      isLatin: LATIN.includes(codePage) && !FOREIGN_RUN.test(text) && !STRAY_SIGN.test(text),
    }));
  const most = Math.max(...trials.map(({ known }) => known));
  const best = trials.filter(({ known }) => known === most);
  const latin = best.find(({ isLatin }) => isLatin);
  if (latin || most > 0) return (latin ?? best[0]).codePage;

  const likely = analyse(sample).filter(({ confidence }) => confidence > MERELY_POSSIBLE);
  const others = best.filter(({ codePage }) => OTHERS.includes(codePage));
  const named = likely.flatMap(({ name }) => others.filter(({ codePage }) => codePage === name.toLowerCase()));
  const written = others.filter(({ codePage, text }) => WRITING[codePage]?.test(text.replace(/\p{ASCII}+/gu, " ")));
  return (named.find((trial) => written.includes(trial) || !WRITING[trial.codePage]) ?? written.at(0))?.codePage;
}

/** Among the words with letters beyond ASCII. A single character can be known by chance. */
function countKnownWords(text: string): number {
  const phrases = new Set(text.match(/[\p{L}\p{M} ]{2,80}/gu)?.filter((phrase) => /\P{ASCII}/u.test(phrase)));
  const words = new Set([...phrases].flatMap(wordsOf));
  return [...words].filter((word) => word.length > 2 && (conceptsOf(word).length > 0 || timeUnitOf(word))).length;
}

function decodeIn(codePage: string, bytes: Uint8Array): string {
  // Without `stream`, Node 20 decodes windows-1252 as Latin-1, and loses € and the dashes.
  return new TextDecoder(codePage).decode(bytes, { stream: true }).normalize("NFC");
}

/** Whether the file has a byte-order mark, or more characters beyond ASCII that are valid than that are not. */
function isDamagedUnicode(bytes: Uint8Array, text: string): boolean {
  if (/^(239,187,191|255,254|254,255),/.test(bytes.subarray(0, 4).join())) return true;
  const beyondAscii = text.replace(/\p{ASCII}+/gu, "");
  return beyondAscii.replaceAll("\uFFFD", "").length > beyondAscii.length / 2;
}
