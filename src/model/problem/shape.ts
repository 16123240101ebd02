import * as z from "zod";
import type { Finding, Path } from "../place.js";
import { isObject } from "../unchecked.js";
import { closestWord, grouped, quote } from "../wording.js";

type Issue = z.core.$ZodIssue;

const KINDS: Readonly<Record<string, string>> = {
  string: "text in quotes",
  number: "a number",
  int: "a whole number",
  array: "a list in [ ]",
  object: "an object in { }",
  record: "an object in { }",
};

const SAMPLE = { entries: 25, depth: 7 };

interface Parsed<T> {
  /** Present when there are no findings. */
  readonly data?: T;
  readonly findings: readonly Finding[];
}

/** Parses `input`, and says in the user's words where it departs from the schema. */
export function parseShape<T>(schema: z.ZodType<T>, input: unknown): Parsed<T> {
  try {
    return parseWhole(schema, input);
  } catch (error) {
    // zod passes its issues as arguments, which overflows the stack at about 100,000 of them.
    if (!(error instanceof RangeError)) throw error;
    const message = `has too many faults to list; only the first ${SAMPLE.entries} entries of each list are covered`;
    return { findings: [{ path: [], message }, ...parseWhole(schema, sampleOf(input, SAMPLE.depth)).findings] };
  }
}

function sampleOf(value: unknown, depth: number): unknown {
  if (depth === 0) return value;
  if (Array.isArray(value)) return value.slice(0, SAMPLE.entries).map((item) => sampleOf(item, depth - 1));
  if (!isObject(value)) return value;
  const fields = Object.entries(value).slice(0, SAMPLE.entries);
  return Object.fromEntries(fields.map(([field, item]) => [field, sampleOf(item, depth - 1)]));
}

function parseWhole<T>(schema: z.ZodType<T>, input: unknown): Parsed<T> {
  const { data, error } = schema.safeParse(input, { reportInput: true });
  const findings = (error?.issues ?? []).flatMap((issue) => {
    const path = issue.path as Path;
    if (issue.code !== "unrecognized_keys") return { path, message: explain(issue, schema) };
    const known = Object.keys((unwrap(schemaAt(schema, path)) as z.ZodObject).shape);
    return issue.keys.map((key) => ({ path: [...path, key], message: explainUnknownField(key, known) }));
  });
  return { data, findings };
}

function explain(issue: Issue, root: z.ZodType): string {
  const { input, path } = issue;
  if (input === undefined && typeof path.at(-1) === "string") {
    const description = schemaAt(root, path as Path).description ?? "A value.";
    return `is missing; give ${description[0].toLowerCase()}${description.slice(1, -1)}`;
  }
  switch (issue.code) {
    case "invalid_type":
      return `must be ${KINDS[issue.expected] ?? issue.expected}, not ${show(input)}${rewrite(input, issue.expected)}`;
    case "too_small":
      if (issue.origin === "array") return "is empty; list at least one";
      return `is ${show(input)}; it must be ${issue.minimum} or more`;
    case "too_big": {
      const limit = `the limit is ${grouped(Number(issue.maximum))}`;
      if (Array.isArray(input))
        return `has ${grouped(input.length)} entries, and ${limit}; merge some or leave some out`;
      return `is ${show(input)}; ${limit}`;
    }
    case "invalid_value":
      if (path[0] === "version" && typeof input === "number" && input > 1) {
        return `is ${input}, newer than the version 1 that this linewright reads; upgrade linewright`;
      }
      return `must be ${issue.values.map((value) => JSON.stringify(value)).join(" or ")}, not ${show(input)}`;
    default:
      return issue.message;
  }
}

function explainUnknownField(field: string, known: readonly string[]): string {
  const meant = closestWord(field, known);
  if (meant !== undefined) return `is not a known field; did you mean "${meant}"?`;
  return `is not a known field; remove it, or use one of ${known.filter((name) => name !== "$schema").join(", ")}`;
}

function show(value: unknown): string {
  if (typeof value === "string") return `the text ${quote(value)}`;
  if (Array.isArray(value)) return "a list";
  if (isObject(value)) return "an object";
  return typeof value === "function" ? "a function" : String(value);
}

/** The cure for a value that is right but for its quotes or brackets. */
function rewrite(value: unknown, expected: string): string {
  if (expected === "string" && typeof value === "number") return `; write "${value}"`;
  if (expected === "number" && typeof value === "string" && /^\d{1,10}(\.\d{1,6})?$/.test(value))
    return `; write ${value}`;
  return "";
}

function schemaAt(root: z.ZodType, path: Path): z.ZodType {
  return path.reduce((outer, step) => {
    const schema = unwrap(outer);
    if (schema instanceof z.ZodArray) return schema.element as z.ZodType;
    if (schema instanceof z.ZodRecord) return schema.valueType as z.ZodType;
    return (schema as z.ZodObject).shape[step] as z.ZodType;
  }, root);
}

function unwrap(schema: z.ZodType): z.ZodType {
  return schema instanceof z.ZodOptional || schema instanceof z.ZodNonOptional
    ? unwrap(schema.unwrap() as z.ZodType)
    : schema;
}
