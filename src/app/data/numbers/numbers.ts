// Reads the numbers that were typed into a draft. A text stays in its cell until it is clear, and is a fault meanwhile.
import { type DecimalMark, findAmbiguous, shownMark } from "../../../formats/values/amounts.js";
import { isLeftOpen } from "../../../formats/values/station-labels.js";
import type { Choice, Doubt } from "../../../formats/values/typed.js";
import type { Path } from "../../../model/place.js";
import type { KeyedField } from "../../../model/problem/fields.js";
import { grouped, quote } from "../../../model/wording.js";
import type { Draft, Written } from "../../state/work.js";
import { isWeight, numberText, quantityOf, readEntry, spokenNumber } from "./entry.js";
import { withTexts } from "./texts.js";
import { doubtAboutWeight, mixOf, withWeightsRead } from "./weights.js";

const MOST_TOLD = 3;

/** A text that has no one value, where it stands. */
export interface OpenText extends Doubt {
  readonly path: Path;
  readonly field: KeyedField;
}

/**
 * Turns each text that is clear into its number, and says how where that is not plain to see.
 * @param together Texts that were entered at once. If some show which mark is the decimal one, that holds for them all.
 */
export function withNumbersRead(given: Draft, together: readonly string[] = []): Written {
  const [mark, fresh] = [shownMark(together), new Set(together.map((text) => text.trim()))];
  const markOf = (text: string): DecimalMark | undefined => (fresh.has(text) ? mark : undefined);
  const told = new Set<string>();
  const read = withTexts(given, (text, field) => {
    if (isWeight(field)) return text;
    // As in a table, a dash or the like says that a model does not need the task.
    const isUnneeded = field.keyedBy === "models" && isLeftOpen(text);
    const value = isUnneeded ? 0 : readEntry(given, text, quantityOf(field), markOf(text)).value;
    const isPlain = /^\d*[.,]?\d*$/.test(text) && !findAmbiguous([text]);
    if (value !== undefined && !isPlain && numberText(value, field) !== text)
      told.add(`${quote(text)} was read as ${spokenNumber(given, value, field)}.`);
    return value ?? text;
  });
  const draft = withWeightsRead(read, markOf);
  const rest = told.size > MOST_TOLD ? ["The others were read likewise."] : [];
  return { draft, news: [...[...told].slice(0, MOST_TOLD), ...rest, ...(draft === read ? [] : mixOf(draft))] };
}

/** The texts that stand where numbers belong, and why. */
export function openTexts(draft: Draft): OpenText[] {
  const open: OpenText[] = [];
  withTexts(draft, (text, field, path) => {
    open.push({ ...doubtAbout(draft, text, field), path, field });
    return text;
  });
  return open;
}

function doubtAbout(draft: Draft, text: string, field: KeyedField): Doubt {
  if (isWeight(field)) return doubtAboutWeight(draft, text);
  const typed = readEntry(draft, text, quantityOf(field));
  if (typed.fault !== undefined) return typed;
  // It was saved by an earlier release, or in a browser of another language.
  return { fault: `${quote(text)} has not been read yet`, choices: [{ meaning: "as read", value: typed.value }] };
}

/** Reads a text as the user chose, and with it all in the same column that have the same doubt. */
export function withChoice(before: Draft, asked: OpenText, { meaning }: Choice): Written {
  const isAlike = ({ path, field }: OpenText): boolean =>
    path[0] === asked.path[0] && field.key === asked.field.key && (!isWeight(field) || path[1] === asked.path[1]);
  const values = new Map<string, number>();
  for (const { path, choices } of openTexts(before).filter(isAlike)) {
    const choice = choices?.find((own) => own.meaning === meaning);
    if (choice) values.set(path.join(), choice.value);
  }
  const { draft, news } = withNumbersRead(withTexts(before, (text, _, path) => values.get(path.join()) ?? text));
  const all = values.size > 1 ? [`All ${grouped(values.size)} such values in the column were read in this way.`] : [];
  return { draft, news: [...all, ...(isWeight(asked.field) ? mixOf(draft) : news)] };
}

/** What the button for a choice says. */
export function choiceLabel(draft: Draft, { field }: OpenText, { meaning, value }: Choice): string {
  if (meaning.includes("%")) return `Make it ${meaning}`;
  // To someone who groups thousands with a point, 1.234 would not say which it is.
  return `Use ${spokenNumber(draft, value, field)}${meaning === "decimals" ? " (decimals)" : ""}`;
}
