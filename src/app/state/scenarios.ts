// The plans that the user has kept, each with its data and its question.
import { signal } from "@preact/signals";
import { isSame } from "./sameness.js";
import type { Result, Scenario } from "./work.js";

export const scenarios = signal<readonly Scenario[]>([]);

/** The scenario that holds this result, if any. */
export function scenarioOf({ problem, outcome }: Result): Scenario | undefined {
  return scenarios.value.findLast((kept) => isSame(kept.outcome, outcome) && isSame(kept.problem, problem));
}

/** A name that is taken gets a number, so that nothing is overwritten. */
export function addScenario(scenario: Scenario): void {
  const taken = new Set(scenarios.value.map(({ name }) => name));
  let { name } = scenario;
  for (let number = 2; taken.has(name); number++) name = `${scenario.name} (${number})`;
  scenarios.value = [...scenarios.value, { ...scenario, name }];
}

export function deleteScenario(scenario: Scenario): void {
  scenarios.value = scenarios.value.filter((other) => other !== scenario);
}
