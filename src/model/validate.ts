import { findInexactTotals } from "./exactness.js";
import { InputError } from "./input-error.js";
import { LIMITS } from "./limits.js";
import { findMeaningFaults } from "./meaning.js";
import { type Finding, placeInProblem } from "./place.js";
import type { Problem } from "./problem.js";
import { problemSchema } from "./schema.js";
import { parseShape } from "./shape.js";
import { listOf } from "./unchecked.js";
import { grouped } from "./wording.js";

export { validatePlan, type StatedPlan } from "./validate-plan.js";

/** Fields that the format reserves for rules that the solver does not honour. `*` stands for any position. */
const UNSUPPORTED_FIELDS = new Set([
  "together",
  "apart",
  "maxStations",
  "resources.*.available",
  "tasks.*.zone",
  "tasks.*.earliestStation",
  "tasks.*.latestStation",
  "tasks.*.currentStation",
]);

/**
 * A copy of the problem, with times and costs rounded to six places.
 * @throws InputError with every fault. A problem beyond the size limits is refused for that alone.
 */
export function validateProblem(input: unknown): Problem {
  const refuse = (findings: readonly Finding[]): InputError =>
    new InputError(findings.map((finding) => placeInProblem(input, finding)));

  const excesses = [...findExcesses(input)];
  if (excesses.length > 0) throw refuse(excesses);

  const { data, findings: shapeFaults } = parseShape(problemSchema, input);
  const findings = [
    ...shapeFaults.map(nameUnsupported),
    ...findMeaningFaults(input),
    ...(data ? findInexactTotals(data) : []),
  ];
  if (!data || findings.length > 0) throw refuse(findings);
  delete data.$schema;
  return data;
}

function* findExcesses(input: unknown): Generator<Finding> {
  const tasks = listOf(input, "tasks");
  const arcs = tasks.reduce<number>((total, task) => total + listOf(task, "predecessors").length, 0);
  const sizes = [
    ["tasks", tasks.length, LIMITS.tasks, "tasks", "merge small tasks, or design the line in sections"],
    ["tasks", arcs, LIMITS.arcs, "precedence arcs", "list only direct predecessors"],
    ["resources", listOf(input, "resources").length, LIMITS.resources, "resources", "leave out the cheapest"],
  ] as const;
  for (const [field, count, limit, things, cure] of sizes) {
    if (count <= limit) continue;
    yield { path: [field], message: `has ${grouped(count)} ${things}, and the limit is ${grouped(limit)}; ${cure}` };
  }
}

function nameUnsupported(finding: Finding): Finding {
  const { path } = finding;
  if (!UNSUPPORTED_FIELDS.has(path.map((step) => (typeof step === "number" ? "*" : step)).join("."))) return finding;
  return { path, message: `"${path.at(-1)}" is not supported by this version of linewright; remove it` };
}
