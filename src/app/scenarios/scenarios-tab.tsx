import type { JSX } from "preact";
import { scenarios } from "../state/store.js";
import { Comparison } from "./comparison.js";
import { ScenarioList } from "./scenario-list.js";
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
