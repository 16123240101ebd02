// One typed number, read as this browser and this line suggest.
import { type DecimalMark, findAmbiguous } from "../../../formats/values/amounts.js";
import { type Quantity, readTyped, type Typed } from "../../../formats/values/typed.js";
import { timeUnitOf } from "../../../formats/values/words.js";
import { toSixPlaces } from "../../../model/decimal.js";
import type { KeyedField } from "../../../model/problem/fields.js";
import type { Draft } from "../../state/work.js";

const LOCAL_MARK: DecimalMark = new Intl.NumberFormat().format(0.5).includes(",") ? "," : ".";

/** The mark in `1.234` or `1,234` is taken for a decimal one if the browser's language writes so, and is otherwise in doubt. */
export function readEntry({ timeUnit = "" }: Draft, text: string, quantity: Quantity, mark?: DecimalMark): Typed {
  const local = text.includes(LOCAL_MARK) ? LOCAL_MARK : undefined;
  const typed = readTyped(text, quantity, { unit: timeUnitOf(timeUnit), mark: mark ?? local });
  return typed.fault !== undefined && typed.needsUnit
    ? { fault: `${typed.fault}; set Time unit to s, min or h` }
    : typed;
}

/** The same for a form, which has no buttons to choose by: a doubt says how to write each reading. */
export function readInForm(draft: Draft, text: string, quantity: Quantity): Typed {
  const typed = readEntry(draft, text, quantity);
  if (typed.fault === undefined || !typed.choices) return typed;
  return { fault: `${typed.fault}; write ${typed.choices.map(({ value }) => entryText(value)).join(" or ")}` };
}

/** A spelling that is read back as this number in any language: `1.2340` for 1.234. */
export function entryText(value: number): string {
  return findAmbiguous([String(value)]) ? `${value}0` : String(value);
}

/** A model's share is a weight, which only the other models' give a meaning. */
export function isWeight({ key }: KeyedField): boolean {
  return key === "share";
}

export function quantityOf(field: KeyedField): Quantity {
  if (field.kind === "time" || field.keyedBy === "models") return "time";
  return field.isShare && !isWeight(field) ? "share" : "number";
}

/** As a cell shows it. */
export function numberText(value: number, field: KeyedField): string {
  return quantityOf(field) === "share" ? `${toSixPlaces(100 * value)}%` : String(value);
}

/** The same with its unit, for a message. */
export function spokenNumber({ timeUnit }: Draft, value: number, field: KeyedField): string {
  return numberText(value, field) + (quantityOf(field) === "time" && timeUnit ? ` ${timeUnit}` : "");
}
