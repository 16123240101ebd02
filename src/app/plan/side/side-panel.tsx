import type { JSX } from "preact";
import { faultsOf } from "../../../model/plan.js";
import { counted, grouped } from "../../../model/wording.js";
import { stationAt, taskAt } from "../../../report/faults.js";
import { improve, repair } from "../../hand/assist.js";
import { keepLocks } from "../../hand/editing.js";
import { running } from "../../solving/solver.js";
import { selectedStation, selectedTask, tab } from "../../state/store.js";
import { isStale, problem } from "../../state/verdict.js";
import type { Design } from "../design.js";
import { StationPanel } from "./station-panel.js";
import { TaskPanel } from "./task-panel.js";
import "./side.css";

const MOST_LISTED = 50;

/** What is wrong with the line, the solver's help, and the selected task and station. */
export function SidePanel({ design }: { design: Design }): JSX.Element {
  return (
    <aside class="panel side-panel" aria-label="Balance by hand">
      <Help design={design} />
      <BrokenRules design={design} />
      <TaskPanel design={design} />
      <StationPanel design={design} />
    </aside>
  );
}

function Help({ design }: { design: Design }): JSX.Element {
  const { plan, locked = [] } = design;
  const isDataUnsound = !problem.value && design.goal !== "cycle-time";
  const isUnready = running.value !== undefined || isDataUnsound || (isStale.value && tab.value === "plan");
  return (
    <section>
      <div class="toolbar">
        <button
          type="button"
          class={faultsOf(plan).length > 0 ? "primary" : undefined}
          disabled={isUnready || faultsOf(plan).length === 0}
          title="Mend the line by moving the fewest tasks that are not locked"
          onClick={() => void repair(design)}
        >
          Repair
        </button>
        <button
          type="button"
          disabled={isUnready}
          title="Seek the cheapest line around the locked tasks"
          onClick={() => void improve(design)}
        >
          Improve
        </button>
        {locked.length > 0 && (
          <button type="button" class="quiet" onClick={() => keepLocks({ ...design, locked: [] })}>
            Unlock {locked.length === 1 ? "it" : `all ${grouped(locked.length)}`}
          </button>
        )}
      </div>
    </section>
  );
}

function BrokenRules({ design: { plan } }: { design: Design }): JSX.Element {
  const faults = faultsOf(plan);
  return (
    <section
      class={faults.length > 0 ? "banner error broken-rules" : "muted"}
      aria-label="Broken rules"
      aria-live="polite"
    >
      {faults.length > 0 ? <h3>{counted(faults.length, "broken rule")}</h3> : <p>The line keeps every rule.</p>}
      {faults.slice(0, MOST_LISTED).map((fault, index) => {
        const [id, station] = [taskAt(plan, fault), stationAt(fault)];
        const select = (): void => {
          selectedTask.value = id;
          selectedStation.value = station! - 1;
        };
        return (
          <p key={index}>
            {station === undefined ? (
              <strong>{fault.place}</strong>
            ) : (
              <button type="button" class="place" onClick={select}>
                {id === undefined ? fault.place : `Task ${id}`}
              </button>
            )}{" "}
            {fault.message}
          </p>
        );
      })}
      {faults.length > MOST_LISTED && <p>and {grouped(faults.length - MOST_LISTED)} more</p>}
    </section>
  );
}
