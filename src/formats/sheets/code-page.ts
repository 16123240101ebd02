import { openText, refusal, type TextFile } from "../text.js";

/** Ğ İ Ş ğ ı ş in windows-1254. Nearly all its other letters are those of windows-1252, where these are Icelandic. */
const TURKISH_BYTES = new Set([0xd0, 0xdd, 0xde, 0xf0, 0xfd, 0xfe]);

/** Only Turkish has four letters beyond ASCII in a row, as in ışığı. Other such runs are another script, misread. */
const FOREIGN_RUN = /(?![çğıöşüÇĞİÖŞÜ]{4})(?=.{0,3}\p{L})[^\p{ASCII}\s]{4}/u;

/** Decodes a file that is not valid Unicode in the Windows code page that suits it. */
export function reopenInCodePage(bytes: Uint8Array, lossy: TextFile, onNote?: (note: string) => void): TextFile {
  if (isDamagedUnicode(bytes, lossy.text)) {
    const line = lossy.text.slice(0, lossy.text.indexOf("\uFFFD")).split("\n").length;
    throw refusal(lossy.name, `has a damaged character on line ${line}; retype it, and save the file as CSV UTF-8`);
  }
  if (bytes.includes(0)) return lossy;

  const codePage = bytes.some((byte) => TURKISH_BYTES.has(byte)) ? "windows-1254" : "windows-1252";
  // Without `stream`, Node 20 decodes windows-1252 as Latin-1, and loses € and the dashes.
  const text = new TextDecoder(codePage).decode(bytes, { stream: true });
  if (FOREIGN_RUN.test(text)) throw refusal(lossy.name, "is in an encoding that cannot be told; save it as CSV UTF-8");
  onNote?.(
    `${lossy.name ?? "The file"} is not UTF-8, and was read as ${codePage}; if letters look wrong, save it as CSV UTF-8.`,
  );
  return openText(text, lossy.name);
}

/** Whether the file has a byte-order mark, or more characters beyond ASCII that are valid than that are not. */
function isDamagedUnicode(bytes: Uint8Array, text: string): boolean {
  if (/^(239,187,191|255,254|254,255),/.test(bytes.subarray(0, 4).join())) return true;
  const beyondAscii = text.replace(/\p{ASCII}+/gu, "");
  return beyondAscii.replaceAll("\uFFFD", "").length > beyondAscii.length / 2;
}
