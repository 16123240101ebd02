import type { JSX } from "preact";
import { totalOn } from "../../model/plan.js";
import { hasPrices } from "../../model/problem/problem.js";
import { counted } from "../../model/wording.js";
import { duration, invalidVerdict, money } from "../../report/draw/phrases.js";
import { GOAL_NAMES } from "../solving/solve-line.js";
import { deleteScenario, scenarios } from "../state/scenarios.js";
import { replaceLine } from "../state/store.js";
import type { Scenario } from "../state/work.js";
import { Comparison } from "./comparison.js";
import { cycleOf } from "./figures.js";
import { KeepForm } from "./keep-form.js";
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

function ScenarioItem({ scenario }: { scenario: Scenario }): JSX.Element {
  const { name, problem, goal, outcome } = scenario;
  const facts = [
    invalidVerdict(outcome),
    hasPrices(problem) && money(problem, outcome.cost),
    counted(totalOn(outcome.stations), "station"),
    `cycle ${duration(problem, cycleOf(scenario))}`,
    goal !== "cost" && GOAL_NAMES[goal].toLowerCase(),
  ];
  const onDelete = (): void => {
    if (confirm(`Delete the scenario “${name}”? This cannot be undone.`)) deleteScenario(scenario);
  };
  return (
    <li>
      <strong>{name}</strong>
      <span class="muted">{facts.filter(Boolean).join(" · ")}</span>
      <div>
        <button type="button" aria-label={`Open ${name}`} onClick={() => openScenario(scenario)}>
          Open
        </button>
        <button type="button" aria-label={`Delete ${name}`} onClick={onDelete}>
          Delete
        </button>
      </div>
    </li>
  );
}

/** Its data and its question come back with it. */
function openScenario({ problem, goal, outcome, locked }: Scenario): void {
  replaceLine({ draft: problem, goal, result: { problem, goal, outcome, locked } });
}
