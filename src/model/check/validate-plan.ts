import { InputError } from "../input-error.js";
import { placeInPlan } from "../place.js";
import type { AnyPlan, Plan, PlanStation } from "../plan.js";
import { planSchema } from "../problem/schema.js";
import { parseShape } from "../problem/shape.js";
import { fieldOf, listOf } from "../unchecked.js";

/** A plan as someone hands it in: its stations, and any claims that it makes about them. */
export type StatedPlan = Pick<Plan, "stations"> &
  Partial<Omit<Plan, "stats" | "status">> & { readonly status?: AnyPlan["status"] };

/**
 * A copy of the plan, well formed but not yet checked against any problem.
 * @throws InputError with every fault of shape.
 */
export function validatePlan(input: unknown): StatedPlan {
  const status = fieldOf(input, "status");
  if ((status === "infeasible" || status === "unknown") && fieldOf(input, "stations") === undefined) {
    const message = `is "${status}", so there is no line in this plan; give a plan that has stations`;
    throw new InputError([placeInPlan({ path: ["status"], message })]);
  }

  const { data, findings } = parseShape(planSchema, input);
  if (!data) throw new InputError(findings.map(placeInPlan));

  // Units are copied from the input because zod drops the key "__proto__", which is a resource id like any other.
  const given = listOf(input, "stations") as readonly Partial<PlanStation>[];
  const stations = data.stations.map((station, index) => ({ ...station, resources: { ...given[index].resources } }));
  delete data.$schema;
  return { ...data, stations };
}
