import type { JSX } from "preact";
import { costHeading } from "../../model/labels.js";
import { isU } from "../../model/legs.js";
import { faultsOf, isEvaluation } from "../../model/plan.js";
import { hasPrices } from "../../model/problem/problem.js";
import { counted } from "../../model/wording.js";
import { amount, difference } from "../../report/draw/phrases.js";
import { summarize } from "../../report/summary.js";
import { placementsOf } from "../plan/placements.js";
import type { Scenario } from "../state/store.js";

interface Figure {
  readonly name: string;
  readonly value: number;
}

/** The figures of two scenarios, and how the second differs. */
export function ComparisonTable({ left, right }: { left: Scenario; right: Scenario }): JSX.Element {
  const hasBounds = !isEvaluation(left.outcome) && !isEvaluation(right.outcome);
  const [before, after] = [figuresOf(left, hasBounds), figuresOf(right, hasBounds)];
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
        {(isU(left.problem) || isU(right.problem)) && (
          <tr>
            <td>Layout</td>
            {[left, right].map(({ problem }, side) => (
              <td key={side} class="lw-number">
                {isU(problem) ? "U" : "Straight"}
              </td>
            ))}
            <td />
          </tr>
        )}
        {[...new Map([...before, ...after])].map(([key, { name }]) => {
          const [from, to] = [before, after].map((figures) => figures.get(key)?.value ?? 0);
          return (
            <tr key={key}>
              <td>{name}</td>
              <td class="lw-number">{amount(from)}</td>
              <td class="lw-number">{amount(to)}</td>
              <td class="lw-number">
                {from === to ? <span class="muted">–</span> : <strong>{difference(from, to)}</strong>}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

/** By a key that is the same in every scenario. */
function figuresOf({ problem, outcome }: Scenario, hasBound: boolean): Map<string, Figure> {
  const { bill, idle } = summarize(problem, outcome);
  const line = {
    ...(hasPrices(problem) && { [costHeading(problem, "Cost")]: outcome.cost }),
    ...(hasBound && !isEvaluation(outcome) && { "Lower bound": outcome.lowerBound }),
    ...(faultsOf(outcome).length > 0 && { "Broken rules": faultsOf(outcome).length }),
    "Cycle time": outcome.cycleTime,
    Stations: bill.stations.count,
    Workers: bill.workers.count,
    "Idle time": idle,
  };
  const figures = new Map(Object.entries(line).map(([name, value]) => [name, { name, value }]));
  for (const { resource, count } of bill.resources) {
    figures.set(`resource ${resource.id}`, { name: `Units of ${resource.name || resource.id}`, value: count });
  }
  return figures;
}

function movesBetween(left: Scenario, right: Scenario): number {
  const after = placementsOf(right.outcome);
  const before = [...placementsOf(left.outcome).values()];
  return before.filter(({ id, station }) => after.has(id) && after.get(id)!.station !== station).length;
}
