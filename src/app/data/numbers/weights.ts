// The models' shares as they are typed. Only their ratios count, so each is read beside the others.
import type { DecimalMark } from "../../../formats/values/amounts.js";
import { onOneScale } from "../../../formats/values/shares.js";
import type { Choice, Doubt, Typed } from "../../../formats/values/typed.js";
import { exactSum, toSixPlaces } from "../../../model/decimal.js";
import { weightsOf } from "../../../model/problem/models.js";
import { joined, percentage, quote } from "../../../model/wording.js";
import { nameOf } from "../../../report/models.js";
import type { Draft } from "../../state/work.js";
import { readEntry } from "./entry.js";

/** Reads the shares that are still text, if all can then be put on one scale. */
export function withWeightsRead(draft: Draft, markOf: (text: string) => DecimalMark | undefined): Draft {
  const { models = [] } = draft;
  // Shares that are all below 1 may have been typed as percentages earlier.
  const hasFractions = models.every(({ share }) => typeof share !== "number" || share < 1);
  const readable = models.flatMap((model) => {
    const share: unknown = model.share;
    const isText = typeof share === "string";
    const value = isText ? readWeight(draft, share, markOf(share)).value : model.share;
    return value === undefined
      ? []
      : { model, isText, value, isPercentage: isText ? share.includes("%") : hasFractions };
  });
  const weights = readable.some(({ isText }) => isText) && onOneScale(readable);
  if (!weights) return draft;
  const byModel = new Map(readable.map(({ model }, at) => [model, weights[at]]));
  return {
    ...draft,
    models: models.map((model) => (byModel.has(model) ? { ...model, share: byModel.get(model)! } : model)),
  };
}

/** Why a share is still text, and what it could mean. */
export function doubtAboutWeight(draft: Draft, text: string): Doubt {
  const typed = readWeight(draft, text);
  if (typed.fault !== undefined) return typed;
  const [{ value }, hasSign] = [typed, text.includes("%")];
  const part = value < 1 || hasSign ? value : value / 100;
  const others = exactSum(draft.models!.flatMap(({ share }) => (typeof share === "number" ? share : [])));
  const choices: Choice[] = [
    ...(part < 1 && others > 0
      ? [{ meaning: `${percentage(part)} of the mix`, value: toSixPlaces((others * part) / (1 - part)) }]
      : []),
    ...(hasSign ? [] : [{ meaning: "weight", value }]),
  ];
  return {
    fault: `${quote(text)} is not written as the other shares are. Write them all in this way, or choose`,
    choices,
  };
}

/** Nothing while some share has no number. */
export function mixOf(draft: Draft): string[] {
  const { models = [] } = draft;
  if (models.length < 2 || !models.every(({ share }) => typeof share === "number" && share > 0)) return [];
  return [
    `The mix is now ${joined(weightsOf(draft).map((weight, at) => `${percentage(weight)} ${nameOf(models[at])}`))}.`,
  ];
}

function readWeight(draft: Draft, text: string, mark?: DecimalMark): Typed {
  return readEntry(draft, text, text.includes("%") ? "share" : "number", mark);
}
