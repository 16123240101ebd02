import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import type { Model, UnpacedProblem } from "../../model/problem/problem.js";
import { showingTitle } from "../../report/models.js";
import type { Showing } from "../../report/worker-summary.js";

/** A model is chosen by its id, so that the choice outlives an edit of the data. */
export type ModelChosen = "mix" | "worst" | Pick<Model, "id">;

/** The product whose times the Gantt chart and the load chart show. */
export function showingFor({ models = [] }: UnpacedProblem, wanted: ModelChosen): Showing {
  if (models.length < 2) return "mix";
  return typeof wanted === "string" ? wanted : (models.find(({ id }) => id === wanted.id) ?? "mix");
}

export function ModelChoice({
  problem,
  chosen,
}: {
  problem: UnpacedProblem;
  chosen: Signal<ModelChosen>;
}): JSX.Element | null {
  const { models = [] } = problem;
  if (models.length < 2) return null;
  const all: Showing[] = ["mix", "worst", ...models];
  return (
    <label class="row muted model-choice">
      Show
      <select
        value={all.indexOf(showingFor(problem, chosen.value))}
        onChange={({ currentTarget }) => (chosen.value = all[Number(currentTarget.value)])}
      >
        {all.map((showing, at) => (
          <option key={at} value={at}>
            {showingTitle(problem, showing)}
          </option>
        ))}
      </select>
    </label>
  );
}
