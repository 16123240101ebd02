import { quote } from "../model/wording.js";

export interface JsonSyntaxError {
  readonly offset: number;
  readonly message: string;
}

const STRING = /"[ !#-[\]-\uffff]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[ !#-[\]-\uffff]*)*"/;
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/;
const TOKEN = new RegExp(`${STRING.source}|${LITERAL.source}|[{}[\\]:,]`, "y");
const SPACE = /[ \t\r\n]*/y;

type Due = "value" | "field" | "colon" | "separator";

/**
 * The first place where text departs from JSON. `JSON.parse` names it only for some errors, and on some engines.
 * @param onRepeat Told of each field that its object has had before, which `JSON.parse` would drop in silence.
 */
export function findSyntaxError(
  text: string,
  onRepeat?: (field: string, offset: number) => void,
): JsonSyntaxError | undefined {
  const closers: string[] = [];
  const fields: Set<string>[] = [];
  let due: Due = "value";
  let previous = "";
  for (let offset = 0; ; offset += previous.length) {
    offset += matchAt(SPACE, text, offset).length;
    const token = matchAt(TOKEN, text, offset);
    const closer = closers.at(-1);

    if (token === closer && (due === "separator" || previous === "{" || previous === "[")) {
      if (closers.pop() === "}") fields.pop();
      due = "separator";
    } else if (due === "value" && (token === "{" || token === "[")) {
      closers.push(token === "{" ? "}" : "]");
      if (token === "{") fields.push(new Set());
      due = token === "{" ? "field" : "value";
    } else if (due === "value" && /^["\w-]/.test(token)) due = "separator";
    else if (due === "field" && token.startsWith('"')) {
      const [field, seen] = [JSON.parse(token) as string, fields[fields.length - 1]];
      if (seen.has(field)) onRepeat?.(field, offset);
      seen.add(field);
      due = "colon";
    } else if (due === "colon" && token === ":") due = "value";
    else if (due === "separator" && token === "," && closer) due = closer === "}" ? "field" : "value";
    else if (due === "separator" && !closer && offset === text.length) return undefined;
    else return { offset, message: explain(text.slice(offset, offset + 20), token, previous, describe(due, closer)) };
    previous = token;
  }
}

function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? "";
}

function describe(due: Due, closer: string | undefined): string {
  if (due === "separator") return closer ? `a comma or ${closer}` : "the end of the file";
  return { value: "a value", field: "a field name in double quotes", colon: "a colon" }[due];
}

function explain(rest: string, token: string, previous: string, expected: string): string {
  if (rest === "") return `expected ${expected}, but the file ends; check that it is complete`;
  if (previous === "," && (token === "}" || token === "]")) return `remove the comma before this ${token}`;
  if (/^\/[/*]/.test(rest)) return "comments are not allowed; remove this one";
  if (rest.startsWith('"') && token === "") {
    return "this text has no closing quote on its line, or holds a tab or a lone \\; write those as \\t and \\\\";
  }
  return `expected ${expected}, but found ${quote(rest.split("\n")[0])}`;
}
