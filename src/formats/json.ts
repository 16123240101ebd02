import { InputError } from "../model/input-error.js";
import { quote } from "../model/wording.js";
import { findSyntaxError } from "./json-syntax.js";
import { placeIn, type TextFile } from "./text.js";

/** @throws InputError with the line and column at which the text stops being JSON, or repeats a field. */
export function parseJson(file: TextFile): unknown {
  if (file.isLossy) {
    throw faultAt(file, file.text.indexOf("\uFFFD"), "has a character that is not UTF-8; save the file as UTF-8");
  }
  const syntaxError = findSyntaxError(file.text, (field, offset) => {
    throw faultAt(file, offset, `has a duplicate of the field ${quote(field)} in one object; keep one of them`);
  });
  if (syntaxError) throw faultAt(file, syntaxError.offset, `is not valid JSON: ${syntaxError.message}`);
  return JSON.parse(file.text);
}

function faultAt(file: TextFile, offset: number, message: string): InputError {
  const lines = file.text.slice(0, offset).split("\n");
  const column = lines[lines.length - 1].length + 1;
  return new InputError([{ place: placeIn(file, `line ${lines.length}, column ${column}`), message }]);
}
