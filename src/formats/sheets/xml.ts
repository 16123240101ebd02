import { Parser } from "saxen";
import { decode } from "../text.js";

/** Gives an attribute of the element that has just been opened. */
export type Attributes = (name: string) => string | undefined;

/** Elements and attributes are named without their prefixes, which each program chooses for itself. */
export interface Visitor {
  open?(name: string, attribute: Attributes, parent: string | undefined): void;
  /** `text` is what stands in an element that has no children. */
  close?(name: string, text: string, parent: string | undefined): void;
}

const ENTITIES: Partial<Record<string, string>> = { amp: "&", apos: "'", gt: ">", lt: "<", quot: '"' };

/** Walks through a part of a workbook, if it is there. @throws Error if it is not well-formed. */
export function walk(part: Uint8Array | undefined, visitor: Visitor): void {
  if (!part) return;
  const parser = new Parser();
  const path: string[] = [];
  let text = "";
  parser.on("openTag", (name, attributes) => {
    visitor.open?.(localName(name), (wanted) => attributeIn(attributes(), wanted), path.at(-1));
    path.push(localName(name));
    text = "";
  });
  parser.on("text", (value) => (text += withoutEntities(value)));
  parser.on("cdata", (value) => (text += value));
  parser.on("closeTag", () => {
    const name = path.pop() ?? "";
    visitor.close?.(name, text, path.at(-1));
  });
  parser.parse(decode(part).text.replace(/\r\n?/g, "\n"));
}

/** A workbook writes the characters that XML cannot hold as `_x000D_`. */
export function withoutEscapes(text: string): string {
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function isTrue(value: string | undefined): boolean {
  return value === "1" || value === "true";
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

function attributeIn(attributes: Record<string, string> | false, wanted: string): string | undefined {
  if (!attributes) throw new Error("malformed attributes");
  const name = Object.keys(attributes).find((key) => localName(key) === wanted && !key.startsWith("xmlns"));
  return name && withoutEntities(attributes[name]);
}

/** The parser's own decoder cuts characters beyond U+FFFF short. */
function withoutEntities(text: string): string {
  return text.replace(/&(?:#(x?[\da-f]+)|([a-z]+));/gi, (entity, code?: string, name = "") =>
    code === undefined ? (ENTITIES[name as string] ?? entity) : String.fromCodePoint(Number(`0${code}`)),
  );
}
