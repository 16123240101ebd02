import type { JSX } from "preact";
import { amount } from "../../report/draw/phrases.js";
import { sweepReasons, sweepTable } from "../../report/sweep-steps.js";
import { openStep, type Sweep } from "./run-sweep.js";

const STATUS_COLUMN = 1;

export function StepTable({ sweep }: { sweep: Sweep }): JSX.Element {
  const { problem, steps } = sweep;
  const { headings, rows } = sweepTable(problem, steps);
  const classOf = (column: number): string | undefined => (column === STATUS_COLUMN ? undefined : "lw-number");
  return (
    <div class="step-table">
      <table class="lw-table" aria-label="Steps">
        <thead>
          <tr>
            <th scope="col">Plan</th>
            {headings.map((heading, column) => (
              <th key={column} scope="col" class={classOf(column)}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {steps.map(({ cycleTime, plan }, index) => (
            <tr key={cycleTime}>
              <td>
                {plan.stations && (
                  <button
                    type="button"
                    aria-label={`Open the plan at ${cycleTime}`}
                    onClick={() => openStep(sweep, index)}
                  >
                    Open
                  </button>
                )}
              </td>
              {rows[index].map((cell, column) => (
                <td key={column} class={classOf(column)}>
                  {typeof cell === "number" ? amount(cell) : cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {sweepReasons(steps).map((reason) => (
        <p key={reason} class="muted">
          {reason}
        </p>
      ))}
    </div>
  );
}
