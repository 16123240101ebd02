import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { totalOn } from "../../model/plan.js";
import { hasPrices } from "../../model/problem/problem.js";
import { counted } from "../../model/wording.js";
import { duration, invalidVerdict, money } from "../../report/draw/phrases.js";
import { openPlan } from "../solving/solver.js";
import { result, type Scenario, scenarios } from "../state/store.js";
import { Comparison } from "./comparison.js";
import "./scenarios.css";

export function ScenariosTab(): JSX.Element {
  return (
    <div class="scenarios-tab">
      <ScenarioList />
      {scenarios.value.length >= 2 ? (
        <Comparison />
      ) : (
        <div class="empty">
          <h2>Compare two plans</h2>
          <p>A scenario is a plan with its data. Keep one, change the data, solve again and keep another.</p>
        </div>
      )}
    </div>
  );
}

function ScenarioList(): JSX.Element {
  return (
    <section class="panel scenario-list" aria-label="Kept scenarios">
      <KeepForm />
      <ul>
        {scenarios.value.map((scenario) => (
          <ScenarioItem key={scenario.name} scenario={scenario} />
        ))}
      </ul>
    </section>
  );
}

function KeepForm(): JSX.Element {
  const [name, setName] = useState("");
  const suggestion = `Scenario ${scenarios.value.length + 1}`;
  const hasPlan = result.value?.outcome.stations !== undefined;
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    keepScenario(name.trim() || suggestion);
    setName("");
  };
  return (
    <form onSubmit={onSubmit}>
      <label>
        Scenario name
        <input
          type="text"
          value={name}
          placeholder={suggestion}
          maxLength={80}
          onInput={({ currentTarget }) => setName(currentTarget.value)}
        />
      </label>
      <button type="submit" disabled={!hasPlan}>
        Keep the current plan
      </button>
      {!hasPlan && <p class="muted">There is no plan to keep yet. Press Solve first.</p>}
    </form>
  );
}

function ScenarioItem({ scenario }: { scenario: Scenario }): JSX.Element {
  const { name, problem, outcome } = scenario;
  const facts = [
    invalidVerdict(outcome),
    hasPrices(problem) && money(problem, outcome.cost),
    counted(totalOn(outcome.stations), "station"),
    `cycle ${duration(problem, outcome.cycleTime)}`,
  ];
  const onDelete = (): void => {
    if (confirm(`Delete the scenario “${name}”? This cannot be undone.`)) deleteScenario(scenario);
  };
  return (
    <li>
      <strong>{name}</strong>
      <span class="muted">{facts.filter(Boolean).join(" · ")}</span>
      <div>
        <button type="button" aria-label={`Open ${name}`} onClick={() => openPlan(problem, outcome)}>
          Open
        </button>
        <button type="button" aria-label={`Delete ${name}`} onClick={onDelete}>
          Delete
        </button>
      </div>
    </li>
  );
}

/** Keeps the shown plan with its data. A name that is taken gets a number, so that nothing is overwritten. */
function keepScenario(name: string): void {
  const shown = result.value;
  if (!shown?.outcome.stations) return;
  scenarios.value = [...scenarios.value, { name: freeName(name), problem: shown.problem, outcome: shown.outcome }];
}

function deleteScenario(scenario: Scenario): void {
  scenarios.value = scenarios.value.filter((other) => other !== scenario);
}

function freeName(wanted: string): string {
  const taken = new Set(scenarios.value.map(({ name }) => name));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted} (${number})`;
  return name;
}
