import { toSixPlaces } from "../model/decimal.js";
import type { Fault } from "../model/input-error.js";
import type { Path } from "../model/place.js";
import { type KeyWith, LINE_FIELDS, SETTINGS } from "../model/problem/fields.js";
import { safetyFactorFor, weightsOf } from "../model/problem/models.js";
import type { Problem, UnpacedProblem } from "../model/problem/problem.js";
import { asId, fieldOf, isObject, listOf } from "../model/unchecked.js";
import { listed, percentage, quote } from "../model/wording.js";
import type { Draft } from "./draft.js";

type Overridden = KeyWith<typeof LINE_FIELDS, { flag: string }>;

/** Values that set or replace the file's own. */
export interface Overrides extends Partial<Pick<Problem, Overridden>> {
  /** The cost of one unit, by the id of a resource that the file lists. */
  readonly resourceCosts?: Readonly<Record<string, number>>;
  /** A model's share, by its id. In a table, the columns that are named after these are the models'. */
  readonly shares?: Readonly<Record<string, number>>;
  /** Sets `safetyFactor` so that a lone worker ends within the span and its overload for this share of products, such as 0.95. */
  readonly reliability?: number;
}

export const SHARES_PLACE = "--share (option shares)";
const RELIABILITY_PLACE = "--reliability (option reliability)";

/** The options that set one number of some items of a list. */
const ITEM_OVERRIDES = [
  { option: "resourceCosts", flag: "--resource-cost", list: "resources", key: "cost" },
  { option: "shares", flag: "--share", list: "models", key: "share" },
] as const;

/** An override is named for both its callers, the command and the library. */
export function placeOfOverride(key: Overridden): string {
  return `${LINE_FIELDS[key].flag} (option ${key})`;
}

/** The draft with the overrides in it. A fault in an overriding value is placed at its option, not in the file. */
export function applyOverrides(draft: Draft, overrides: Overrides): Draft {
  if (!isObject(draft.problem)) return draft;
  const problem = { ...draft.problem };
  const faults: Fault[] = [...draft.faults];
  const places = new Map<string, string>();

  for (const setting of SETTINGS.filter(({ flag }) => flag).map(({ key }) => key as Overridden)) {
    if (overrides[setting] === undefined) continue;
    problem[setting] = overrides[setting];
    places.set(setting, placeOfOverride(setting));
  }

  const { reliability, safetyFactor } = overrides;
  const refuseReliability = (message: string): number =>
    faults.push({ place: RELIABILITY_PLACE, message, path: ["safetyFactor"] });
  if (reliability !== undefined) {
    if (safetyFactor !== undefined)
      refuseReliability("sets the safety factor, which is given too; leave one of them out");
    else if (typeof reliability === "number" && reliability >= 0.5 && reliability < 1)
      problem.safetyFactor = safetyFactorFor(reliability);
    else refuseReliability("must be a share from 0.5 to below 1, such as 0.95");
  }

  for (const { option, flag, list, key } of ITEM_OVERRIDES) {
    const items = [...listOf(problem, list)];
    const ids = items.map((item) => asId(fieldOf(item, "id")));
    for (const [id, value] of Object.entries(overrides[option] ?? {})) {
      const place = `${flag} ${quote(id)} (option ${option})`;
      const index = ids.indexOf(id);
      if (index < 0) {
        faults.push({
          place,
          message: `unknown ${list.slice(0, -1)} ${quote(id)}; ${listKnown(ids, list)}`,
          path: [list],
        });
        continue;
      }
      items[index] = { ...(items[index] as object), [key]: value };
      problem[list] = items;
      places.set(`${list}.${index}.${key}`, place);
    }
  }

  const placeOf = (path: Path): string | undefined => places.get(path.join(".")) ?? draft.placeOf?.(path);
  const messageOf = (path: Path): string | undefined =>
    places.has(path.join(".")) ? undefined : draft.messageOf?.(path);
  return { ...draft, problem, faults, placeOf, messageOf };
}

function listKnown(ids: readonly (string | undefined)[], list: string): string {
  const known = ids.filter((id) => id !== undefined).map(quote);
  if (known.length === 0) return `the problem lists no ${list}, so leave the option out`;
  return `use one of ${known.slice(0, 20).join(", ")}${known.length > 20 ? ", …" : ""}`;
}

/** What is valid, but likely a slip. */
export function* doubtsAbout(problem: UnpacedProblem, { shares = {} }: Pick<Overrides, "shares">): Generator<string> {
  const { models = [], maxOverload = 0 } = problem;
  if (maxOverload >= 2 && maxOverload < 100)
    yield `The overload of ${maxOverload} is ${percentage(maxOverload)} of a cycle. For ${maxOverload}%, give ${toSixPlaces(maxOverload / 100)}.`;
  if (problem.workerCost && problem.workerTypes?.every(({ cost }) => cost !== undefined))
    yield `The worker cost of ${problem.workerCost} has no effect, since every type has its own.`;
  const given = Object.keys(shares).length;
  if (given === 0 || given === models.length) return;
  const mix = weightsOf(problem).map((weight, at) => `${quote(models[at].id)} ${percentage(weight)}`);
  yield `The other models keep their shares, so the mix is ${listed(mix)}.`;
}
