import type { JSX } from "preact";
import type { Scenario } from "../state/work.js";
import { comparedRows, movesBetween } from "./figures.js";

/** The figures of two scenarios, and how the second differs. */
export function ComparisonTable({ left, right }: { left: Scenario; right: Scenario }): JSX.Element {
  return (
    <div class="comparison-figures">
      <table class="lw-table comparison-table">
        <caption class="muted">{movesBetween(left, right)}</caption>
        <thead>
          <tr>
            <th scope="col">Figure</th>
            {[left.name, right.name, "Difference"].map((heading, column) => (
              <th key={column} scope="col" class="lw-number">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {comparedRows([left, right]).map(({ name, values, difference }, row) => (
            <tr key={row}>
              <td>{name}</td>
              {[...values, difference && <strong>{difference}</strong>].map((cell, column) => (
                <td key={column} class="lw-number">
                  {cell || <span class="muted">–</span>}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
