import type { JSX } from "preact";
import { formText } from "../state/form-text.js";
import { addScenario, scenarioOf, scenarios } from "../state/scenarios.js";
import { result } from "../state/store.js";
import { staleness } from "../state/verdict.js";

const typedName = formText("scenario");

/** Keeps the shown plan with the data that it was made for. If that is not the data on screen, it has to be asked for. */
export function KeepForm(): JSX.Element {
  const [shown, caveat, name] = [result.value, staleness.value, typedName.value.trim()];
  const suggestion = `Scenario ${scenarios.value.length + 1}`;
  const kept = shown && scenarioOf(shown);
  // Without a new name, a second click would only make a twin.
  const canKeep = shown?.outcome.stations !== undefined && (!kept || name !== "");

  function keep(event: Event): void {
    event.preventDefault();
    if (!shown?.outcome.stations || (typedName.value.trim() === "" && scenarioOf(shown))) return;
    addScenario({ ...shown, outcome: shown.outcome, name: name || suggestion });
    typedName.value = "";
  }

  return (
    <form onSubmit={keep}>
      <label>
        Scenario name
        <input
          type="text"
          value={typedName.value}
          placeholder={suggestion}
          maxLength={80}
          onInput={({ currentTarget }) => (typedName.value = currentTarget.value)}
        />
      </label>
      <button type="submit" disabled={!canKeep || caveat !== undefined}>
        Keep the current plan
      </button>
      {!shown?.outcome.stations ? (
        <p class="muted">There is no plan to keep yet. Press Solve first.</p>
      ) : caveat ? (
        <div class="banner warning" role="status">
          <p>{caveat} Solve again to keep a plan for the new data.</p>
          {canKeep && (
            <button type="button" onClick={keep}>
              Keep it with its old data
            </button>
          )}
        </div>
      ) : (
        kept && <p class="muted">It is kept as “{kept.name}”.</p>
      )}
    </form>
  );
}
