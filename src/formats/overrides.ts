import type { Fault } from "../model/input-error.js";
import type { Path } from "../model/place.js";
import { type KeyWith, LINE_FIELDS, SETTINGS } from "../model/problem/fields.js";
import type { Problem } from "../model/problem/problem.js";
import { asId, fieldOf, isObject, listOf } from "../model/unchecked.js";
import { quote } from "../model/wording.js";
import type { Draft } from "./draft.js";

type Overridden = KeyWith<typeof LINE_FIELDS, { flag: string }>;

/** Values that set or replace the file's own. */
export interface Overrides extends Partial<Pick<Problem, Overridden>> {
  /** The cost of one unit, by the id of a resource that the file lists. */
  readonly resourceCosts?: Readonly<Record<string, number>>;
}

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

  const resources = [...listOf(problem, "resources")];
  const ids = resources.map((resource) => asId(fieldOf(resource, "id")));
  for (const [id, cost] of Object.entries(overrides.resourceCosts ?? {})) {
    const place = `--resource-cost ${quote(id)} (option resourceCosts)`;
    const index = ids.indexOf(id);
    if (index < 0) {
      faults.push({ place, message: `unknown resource ${quote(id)}; ${listKnown(ids)}`, path: ["resources"] });
      continue;
    }
    resources[index] = { ...(resources[index] as object), cost };
    problem.resources = resources;
    places.set(`resources.${index}.cost`, place);
  }

  const placeOf = (path: Path): string | undefined => places.get(path.join(".")) ?? draft.placeOf?.(path);
  const messageOf = (path: Path): string | undefined =>
    places.has(path.join(".")) ? undefined : draft.messageOf?.(path);
  return { ...draft, problem, faults, placeOf, messageOf };
}

function listKnown(ids: readonly (string | undefined)[]): string {
  const known = ids.filter((id) => id !== undefined).map(quote);
  if (known.length === 0) return "the problem lists no resources, so leave the option out";
  return `use one of ${known.slice(0, 20).join(", ")}${known.length > 20 ? ", …" : ""}`;
}
