// One value that a person types: in a cell of the app, a setting or a flag. The forms are those of a table.
import { toSixPlaces } from "../../model/decimal.js";
import { quote } from "../../model/wording.js";
import { type Amount, convertCycleTime, type DecimalMark, readNumber, readShare, readTime } from "./amounts.js";
import type { TimeUnit } from "./words.js";

/**
 * A `shift` is a time in which `7:30` is hours and minutes. A `share` is written as 0.15 or 15%, and may pass 1.
 * A `portion` may not, so that a bare 85 can only be 85%.
 */
export type Quantity = "number" | "time" | "shift" | "share" | "portion";

/** What is known of how the text was meant. */
export interface Conventions {
  /** Without it, 1.234 and 1,234 are in doubt. */
  readonly mark?: DecimalMark;
  /** That of the line's times. */
  readonly unit?: TimeUnit;
  /** That of a time with no unit of its own, if it is not the line's. */
  readonly writtenUnit?: TimeUnit;
}

/** One way to read a text that is in doubt. Texts with the same doubt have choices with the same meanings. */
export interface Choice {
  readonly meaning: string;
  readonly value: number;
}

export interface Doubt {
  readonly value?: undefined;
  /** Why the text has no one value. It fits after the name of its place. */
  readonly fault: string;
  readonly choices?: readonly Choice[];
  /** It would be clear if the unit of the line's times were known. */
  readonly needsUnit?: boolean;
}

export type Typed = { readonly value: number; readonly fault?: undefined } | Doubt;

/** A time comes back in the line's unit, rounded down to six places. */
export function readTyped(text: string, quantity: Quantity, conventions: Conventions = {}): Typed {
  const readWith = (mark: DecimalMark): Typed => readAs(text, quantity, { ...conventions, mark });
  if (conventions.mark) return readWith(conventions.mark);
  const [byPoint, byComma] = [readWith("."), readWith(",")];
  if (byPoint.value === undefined) return byPoint;
  if (byComma.value === undefined || byComma.value === byPoint.value) return byPoint;
  const [small, large] = [byPoint.value, byComma.value].sort((a, b) => Math.abs(a) - Math.abs(b));
  return {
    fault: `${quote(text)} can be read in two ways`,
    choices: [
      { meaning: "thousands", value: large },
      { meaning: "decimals", value: small },
    ],
  };
}

function readAs(text: string, quantity: Quantity, conventions: Conventions): Typed {
  const { mark, unit, writtenUnit = unit } = conventions;
  if (quantity === "number") return bare(readNumber(text, mark));
  if (quantity === "share" || quantity === "portion") return asShare(text, readShare(text, mark), quantity);

  const time = readTime(text, mark, quantity === "shift" ? "h" : writtenUnit);
  if (time.fault !== undefined) return time;
  if (time.unit && !unit)
    return { fault: `is ${quote(text)}, but the unit of the tasks' times is not known`, needsUnit: true };
  return { value: convertCycleTime(time.value, time.unit ?? writtenUnit, unit) };
}

function asShare(text: string, share: Amount, quantity: "share" | "portion"): Typed {
  if (share.fault !== undefined) return share;
  const { value } = share;
  // Dividing by 100 leaves floating-point dust.
  if (share.isPercentage) return { value: Number(value.toPrecision(15)) };
  if (quantity === "portion") return { value: value > 1 ? Number((value / 100).toPrecision(15)) : value };
  if (value < 1) return { value };
  return {
    fault: `${quote(text)} has no percent sign, and can be read in two ways`,
    choices: [
      { meaning: "percent", value: toSixPlaces(value / 100) },
      { meaning: "multiple", value },
    ],
  };
}

function bare({ value, fault }: Amount): Typed {
  return fault === undefined ? { value } : { fault };
}
