import { refusal } from "../model/input-error.js";
import { LIMITS } from "../model/limits.js";
import { quote } from "../model/wording.js";

/** What is in a file, as text or as bytes. */
export type Content = string | Uint8Array | ArrayBuffer;

/** A file's text, without byte-order mark or trailing space, and with `\n` for every line end. */
export interface TextFile {
  readonly name: string | undefined;
  readonly text: string;
  /** Some bytes were not valid Unicode, and stand as U+FFFD. */
  readonly isLossy: boolean;
}

const DOS_END_OF_FILE = "\x1a";

/** @throws InputError if the content is too large, or is not a file's content at all. */
export function openContent(content: Content, name: string | undefined): string | Uint8Array {
  const source = typeof content === "string" ? content : bytesOf(content);
  if (source === undefined) throw refusal(name, "must be a file's content: a string, a Uint8Array or an ArrayBuffer");
  if (source.length > LIMITS.fileBytes) {
    throw refusal(
      name,
      `is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB; check that it is the right file`,
    );
  }
  return source;
}

/** @throws InputError as `openContent` does, and if the content is empty. */
export function openText(content: Content, name: string | undefined): TextFile {
  const source = openContent(content, name);
  if (typeof source === "string" && looksLikePath(source)) {
    throw refusal(
      name,
      `${quote(source)} looks like a path; pass the file's content instead, as in await readFile(path)`,
    );
  }

  const decoded = typeof source === "string" ? { text: source, isLossy: false } : decode(source);
  const [beforeEnd] = decoded.text.split(DOS_END_OF_FILE, 1);
  const text = beforeEnd
    .replace(/^\uFEFF+/, "")
    .replace(/\r\n?/g, "\n")
    .trimEnd();
  if (text === "") throw refusal(name, "is empty; check that it is the right file");
  return { name, text, isLossy: decoded.isLossy };
}

/** A place in a file: `door.alb, line 12`. */
export function placeIn({ name }: TextFile, where?: string): string {
  return [name, where].filter(Boolean).join(", ") || "content";
}

/** A file's name without folder or extension, which names a problem whose format has no name. */
export function stemOf(name: string | undefined): string | undefined {
  return name
    ?.split(/[/\\]/)
    .at(-1)
    ?.replace(/\.\w+$/, "");
}

function bytesOf(content: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  return content instanceof ArrayBuffer ? new Uint8Array(content) : undefined;
}

function looksLikePath(text: string): boolean {
  return !/[\r\n\t{<"]|^\s*\[/.test(text) && /[/\\]|\.[a-z]\w{0,4}$/i.test(text);
}

/** UTF-8 or UTF-16 as text. */
export function decode(bytes: Uint8Array): { text: string; isLossy: boolean } {
  const encoding = encodingOf(bytes);
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), isLossy: false };
  } catch {
    return { text: new TextDecoder(encoding).decode(bytes), isLossy: true };
  }
}

/** UTF-16 shows in a byte-order mark or, as every format opens with an ASCII character, in a zero byte. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}
