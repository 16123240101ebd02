import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { counted } from "../../model/wording.js";
import { amount, duration } from "../../report/draw/phrases.js";
import { openPlan } from "../plan/open-plan.js";
import { result, type Scenario, scenarios } from "../state/store.js";
import { deleteScenario, keepScenario } from "./scenario.js";

export function ScenarioList(): JSX.Element {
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
  const onDelete = (): void => {
    if (confirm(`Delete the scenario “${name}”? This cannot be undone.`)) deleteScenario(scenario);
  };
  return (
    <li>
      <strong>{name}</strong>
      <span class="muted">
        {amount(outcome.cost)} · {counted(outcome.stations.length, "station")} · cycle{" "}
        {duration(problem, outcome.cycleTime)}
      </span>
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
