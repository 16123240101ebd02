// Finds the texts that stand in a draft where numbers belong.
import type { Path } from "../../../model/place.js";
import {
  catalogueOf,
  type Field,
  isNumeric,
  type KeyedField,
  LINE_FIELDS,
  storedFields,
} from "../../../model/problem/fields.js";
import { fieldOf, isObject } from "../../../model/unchecked.js";
import type { Draft } from "../../state/work.js";

type Figure = number | string;

/** The draft with each such text replaced. What does not change stays the same object. */
export function withTexts(draft: Draft, read: (text: string, field: KeyedField, path: Path) => number | string): Draft {
  return withFigures(draft, (figure, field, path) => (typeof figure === "string" ? read(figure, field, path) : figure));
}

/** The same for the numbers too. */
export function withFigures(draft: Draft, read: (figure: Figure, field: KeyedField, path: Path) => Figure): Draft {
  const inValue = (value: unknown, field: KeyedField, path: Path): unknown => {
    if (typeof value === "string" || typeof value === "number") return read(value, field, path);
    if (isObject(value))
      return withEach(value, Object.keys(value), (key) => inValue(value[key], field, [...path, key]));
    if (!Array.isArray(value) || field.kind !== "items") return value;
    const fields = numberFields(catalogueOf(field.key as "tasks"));
    const items = value.map((item: object, at) => inOwner(item, fields, [...path, at]));
    return items.every((item, at) => item === value[at]) ? value : items;
  };
  const inOwner = <Owner extends object>(owner: Owner, fields: Map<string, KeyedField>, path: Path): Owner => {
    const keys = Object.keys(owner).filter((key) => fields.has(key));
    return withEach(owner, keys, (key) => inValue(fieldOf(owner, key), fields.get(key)!, [...path, key]));
  };
  return inOwner(draft, numberFields(LINE_FIELDS), []);
}

/** The fields that hold numbers, or items that do. Stations have a reader of their own. */
function numberFields(catalogue: Record<string, Field>): Map<string, KeyedField> {
  const holdsNumbers = (field: KeyedField): boolean =>
    (isNumeric(field) && field.kind !== "station") || field.kind === "record" || field.kind === "items";
  return new Map(storedFields(catalogue).flatMap((field) => (holdsNumbers(field) ? [[field.key, field]] : [])));
}

function withEach<Owner extends object>(
  owner: Owner,
  keys: readonly string[],
  valueAt: (key: string) => unknown,
): Owner {
  return keys.reduce((changed, key) => {
    const value = valueAt(key);
    return value === fieldOf(owner, key) ? changed : { ...changed, [key]: value };
  }, owner);
}
