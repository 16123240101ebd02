import type { JSX } from "preact";
import type { Goal } from "../../solve/options.js";
import { problem } from "../state/store.js";
import { LiveFigures } from "./live-figures.js";
import { chosenGoal, goal, goals, solveAndShow, timeLimit } from "./solve-line.js";
import { finishEarly, running } from "./solver.js";
import "./solving.css";

const GOAL_NAMES: Record<Goal, string> = { cost: "Lowest cost", "cycle-time": "Shortest cycle", moves: "Fewest moves" };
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
        disabled={!isRunning && !problem.value}
        title={isRunning ? "Stop, and keep the best so far" : problem.value ? undefined : "Mend the data first"}
        onClick={isRunning ? finishEarly : () => void solveAndShow()}
      >
        {isRunning ? "Stop" : "Solve"}
      </button>
    </section>
  );
}
