import type { JSX } from "preact";
import { problem } from "../state/store.js";
import { LiveFigures } from "./live-figures.js";
import { canSeekCycle, chosenGoal, type Goal, solveAndShow, timeLimit } from "./solve-line.js";
import { finishEarly, running } from "./solver.js";
import "./solving.css";

const TIME_LIMITS = [1, 3, 10, 30, 60, 300, 1800];

export function SolveBar(): JSX.Element {
  const isRunning = running.value !== undefined;
  return (
    <section class="row solve-bar" aria-label="Search">
      <LiveFigures />
      {canSeekCycle.value && (
        <label>
          Find
          <select
            value={chosenGoal.value}
            disabled={isRunning}
            onChange={({ currentTarget }) => (chosenGoal.value = currentTarget.value as Goal)}
          >
            <option value="cost">Lowest cost</option>
            <option value="cycle-time">Shortest cycle</option>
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
        disabled={!isRunning && !problem.value}
        title={isRunning ? "Stop, and keep the best so far" : problem.value ? undefined : "Mend the data first"}
        onClick={isRunning ? finishEarly : () => void solveAndShow()}
      >
        {isRunning ? "Stop" : "Solve"}
      </button>
    </section>
  );
}
