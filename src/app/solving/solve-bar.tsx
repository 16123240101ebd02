import type { JSX } from "preact";
import type { Goal } from "../../solve/options.js";
import { chosenGoal } from "../state/store.js";
import { goal, goals, solvable } from "../state/verdict.js";
import { LiveFigures } from "./live-figures.js";
import { GOAL_NAMES, solveAndShow, timeLimit } from "./solve-line.js";
import { running } from "./solver.js";
import "./solving.css";

const TIME_LIMITS = [1, 3, 10, 30, 60, 300, 1800];

export function SolveBar(): JSX.Element {
  const isRunning = running.value !== undefined;
  return (
    <section class="row solve-bar" aria-label="Search">
      <LiveFigures />
      {goals.value.length > 1 && (
        <label>
          Find
          <select
            value={goal.value}
            disabled={isRunning}
            onChange={({ currentTarget }) => (chosenGoal.value = currentTarget.value as Goal)}
          >
            {goals.value.map((goal) => (
              <option key={goal} value={goal}>
                {GOAL_NAMES[goal]}
              </option>
            ))}
          </select>
        </label>
      )}
      <label>
        Time limit
        <select
          value={timeLimit.value}
          disabled={isRunning}
          onChange={({ currentTarget }) => (timeLimit.value = Number(currentTarget.value))}
        >
          {TIME_LIMITS.map((seconds) => (
            <option key={seconds} value={seconds}>
              {seconds < 60 ? `${seconds} s` : `${seconds / 60} min`}
            </option>
          ))}
        </select>
      </label>
      <button
        type="button"
        class="primary"
        disabled={!isRunning && !solvable.value}
        title={isRunning ? "Stop, and keep the best so far" : solvable.value ? undefined : "Mend the data first"}
        onClick={solveOrStop}
        onKeyDown={(event) => event.repeat && event.key === "Enter" && event.preventDefault()}
      >
        {isRunning ? "Stop" : "Solve"}
      </button>
    </section>
  );
}

/** One button does both, so the second click of a double one would undo the first. */
function solveOrStop({ detail: clicks }: MouseEvent): void {
  if (clicks > 1) return;
  if (running.value) running.value.stop();
  else void solveAndShow();
}
