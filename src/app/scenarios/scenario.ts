import { result, type Scenario, scenarios } from "../state/store.js";

/** Keeps the shown plan with its data. A name that is taken gets a number, so that nothing is overwritten. */
export function keepScenario(name: string): void {
  const shown = result.value;
  if (!shown?.outcome.stations) return;
  scenarios.value = [...scenarios.value, { name: freeName(name), problem: shown.problem, outcome: shown.outcome }];
}

export function deleteScenario(scenario: Scenario): void {
  scenarios.value = scenarios.value.filter((other) => other !== scenario);
}

function freeName(wanted: string): string {
  const taken = new Set(scenarios.value.map(({ name }) => name));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted} (${number})`;
  return name;
}
