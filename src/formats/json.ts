import { InputError, refusal } from "../model/input-error.js";
import { quote } from "../model/wording.js";
import { findSyntaxError } from "./json-syntax.js";
import { placeIn, type TextFile } from "./text.js";

/** @throws InputError with the line and column at which the text stops being JSON, or repeats a field. */
export function parseJson(file: TextFile): unknown {
  if (file.isLossy) {
    throw faultAt(file, file.text.indexOf("\uFFFD"), "has a character that is not UTF-8; save the file as UTF-8");
  }
  try {
    const value: unknown = JSON.parse(file.text);
    // Every field ends in a quote and a colon, so with as many fields as those, none was dropped.
    if (countFields(value) === (file.text.match(/"\s*:/g)?.length ?? 0)) return value;
  } catch {
    // The scan below says where.
  }
  const syntaxError = findSyntaxError(file.text, (field, offset) => {
    throw faultAt(file, offset, `has a duplicate of the field ${quote(field)} in one object; keep one of them`);
  });
  if (syntaxError) throw faultAt(file, syntaxError.offset, `is not valid JSON: ${syntaxError.message}`);
  return JSON.parse(file.text);
}

function countFields(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  const parts: unknown[] = Object.values(value);
  return parts.reduce<number>((count, part) => count + countFields(part), Array.isArray(value) ? 0 : parts.length);
}

function faultAt(file: TextFile, offset: number, message: string): InputError {
  const lines = file.text.slice(0, offset).split("\n");
  const column = lines[lines.length - 1].length + 1;
  return refusal(placeIn(file, `line ${lines.length}, column ${column}`), message);
}
