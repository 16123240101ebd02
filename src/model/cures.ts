// Where a cure lies in an option, the command and the app each have their own way to it, and their own words.
import { listed } from "./wording.js";

/** The means by which a message's advice is followed. It completes a phrase such as "choose one …". */
export type Cure =
  | {
      readonly by:
        | "sheet"
        | "with"
        | "inOrder"
        | "prices"
        | "anyPrices"
        | "resourceList"
        | "currentStation"
        | "maxWorkers"
        | "oneWorker"
        | "u";
    }
  /** Any one of these. A choice without a column stands for any column, and one with several fields for any of those. */
  | { readonly by: "columns"; readonly choices: readonly { fields: readonly string[]; column?: string }[] }
  /** `models` says that columns are those of these models, and `shares` only weighs them. */
  | { readonly by: "models" | "shares"; readonly ids: readonly string[] }
  | { readonly by: "maxCopies"; readonly copies: number }
  | { readonly by: "only"; readonly column: string; readonly value: string };

const MOST_FLAGS = 6;

export type Phrase = string | readonly (string | Cure)[];

export type Wording = (cure: Cure) => string;

export function worded(phrase: Phrase, wording: Wording = inCommandTerms): string {
  return [phrase].flat().reduce<string>((text, part) => text + (typeof part === "string" ? part : wording(part)), "");
}

/** The library speaks so too, since its options are named like the flags. */
function inCommandTerms(cure: Cure): string {
  if (cure.by === "only") return `with --only ${forShell(`${cure.column}=${cure.value}`)}`;
  if (cure.by === "maxCopies") return `with --max-copies ${cure.copies}`;
  if ("ids" in cure) {
    const flags = cure.ids.slice(0, MOST_FLAGS).map((id) => `--share ${forShell(`${id}=N`)}`);
    return `with ${flags.join(" ")}${cure.ids.length > MOST_FLAGS ? " and so on" : ""}, where N is a model's demand`;
  }
  if (cure.by === "columns") {
    const flags = cure.choices.map(({ fields, column = "HEADER" }) => {
      if (fields.length === 1) return `--column ${forShell(`${fields[0]}=${column}`)}`;
      return `--column ${forShell(`FIELD=${column}`)}, where FIELD is ${listed(fields.slice(0, -1))} or ${fields.at(-1)}`;
    });
    return `with ${flags.join(" or ")}`;
  }
  return {
    sheet: "with --sheet NAME",
    maxWorkers: "with --max-workers N",
    oneWorker: "with --max-workers 1",
    u: "with --layout u",
    with: "with --with FILE",
    inOrder: "with --in-order",
    prices: "with --prices FILE",
    anyPrices: "with --prices FILE or with --resource-cost ID=COST",
    resourceList: "to the problem's resources",
    currentStation: "their currentStation",
  }[cure.by];
}

function forShell(argument: string): string {
  return /^[\p{L}\d_=.-]+$/u.test(argument) ? argument : JSON.stringify(argument);
}
