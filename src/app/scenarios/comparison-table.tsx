import type { JSX } from "preact";
import { counted } from "../../model/wording.js";
import { placementsOf } from "../plan/placements.js";
import type { Scenario } from "../state/work.js";
import { comparedRows } from "./figures.js";

/** The figures of two scenarios, and how the second differs. */
export function ComparisonTable({ left, right }: { left: Scenario; right: Scenario }): JSX.Element {
  return (
    <table class="lw-table comparison-table">
      <caption class="muted">{counted(movesBetween(left, right), "task")} at a different station</caption>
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
  );
}

function movesBetween(left: Scenario, right: Scenario): number {
  const after = placementsOf(right.outcome);
  const before = [...placementsOf(left.outcome).values()];
  return before.filter(({ id, station }) => after.has(id) && after.get(id)!.station !== station).length;
}
