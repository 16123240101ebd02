import type { JSX } from "preact";
import type { Plan } from "../../../model/plan.js";
import { amount, difference } from "../../../report/draw/phrases.js";
import { running } from "../../solving/solver.js";
import { draft, isStale, problem, result } from "../../state/store.js";
import { type PinChange, pinChange, undoPin } from "./pinning.js";

/** What came of the last pin while that is news, or else a warning if the plan is stale. */
export function PlanBanner(): JSX.Element | null {
  const change = pinChange.value;
  const isNews = change?.draft === draft.value && (change?.after ?? change?.before) === result.value?.outcome;
  if (change && isNews) return <PinBanner change={change} />;
  if (!isStale.value) return null;
  const cure = running.value ? "" : problem.value ? "Solve again to update it." : "Mend the data, then solve again.";
  return (
    <p class="banner warning" role="status">
      <span>
        <strong>This result is stale:</strong> the data has changed since it was found. {cure}
      </span>
    </p>
  );
}

function PinBanner({ change }: { change: PinChange }): JSX.Element {
  const { id, station, before, after, refusal } = change;
  const state = station === undefined ? "unpinned" : `pinned to station ${station}`;
  if (refusal !== undefined) {
    return (
      <div class="banner error" role="alert">
        <span>
          <strong>
            No plan with task {id} {state}.
          </strong>{" "}
          {refusal} The earlier plan is still shown.
        </span>
        <button type="button" onClick={() => undoPin(change)}>
          {station === undefined ? "Pin it again" : "Undo the pin"}
        </button>
      </div>
    );
  }
  return (
    <p class="banner" role="status">
      <span>
        <strong>
          Task {id} is {state}.
        </strong>{" "}
        {after ? changeText(before, after) : "Solving again…"}
      </span>
    </p>
  );
}

function changeText(before: Plan, after: Plan): string {
  const sentence = (name: string, from: number, to: number): string =>
    from === to
      ? `The ${name} stays at ${amount(to)}.`
      : `The ${name} goes from ${amount(from)} to ${amount(to)} (${difference(from, to)}).`;
  const cost = sentence("cost", before.cost, after.cost);
  return before.cycleTime === after.cycleTime
    ? cost
    : `${cost} ${sentence("cycle time", before.cycleTime, after.cycleTime)}`;
}
