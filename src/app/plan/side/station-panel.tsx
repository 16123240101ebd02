import type { JSX } from "preact";
import { DEFAULTS } from "../../../model/problem/problem.js";
import { counted } from "../../../model/wording.js";
import { Cell } from "../../data/edit/cell.js";
import { addStation, changeLine, nameStation, removeStation } from "../../hand/editing.js";
import { withCopies, withoutWorker, withWorkerAdded } from "../../hand/line-edits.js";
import { selectedStation } from "../../state/store.js";
import type { Design } from "../design.js";
import { StationOptions } from "./choices.js";

/** The selected station: its name, its workers, and stations beside it. */
export function StationPanel({ design }: { design: Design }): JSX.Element {
  const { problem, plan } = design;
  const at = Math.min(selectedStation.value, plan.stations.length - 1);
  const { workers, copies = 1 } = plan.stations[at];
  const { maxWorkersPerStation = DEFAULTS.maxWorkersPerStation, maxCopies = DEFAULTS.maxCopies } = problem;
  const add = (station: number): void => {
    addStation(design, station);
    selectedStation.value = station;
  };
  const isLastBusy = workers.length === 1 && workers[0].tasks.length > 0;
  return (
    <section class="station-panel" aria-label="Station">
      <div class="pair">
        <label>
          Station
          <select value={at} onChange={({ currentTarget }) => (selectedStation.value = Number(currentTarget.value))}>
            <StationOptions design={design} />
          </select>
        </label>
        <label>
          Name
          <Cell
            key={at}
            label="Station name"
            value={problem.stationNames?.[at]}
            onCommit={(text) => nameStation(design, at, text.trim())}
          />
        </label>
      </div>
      {maxCopies > 1 && (
        <label>
          Copies side by side
          <select
            value={copies}
            onChange={({ currentTarget }) =>
              changeLine(design, (stations) => withCopies(stations, at, Number(currentTarget.value)))
            }
          >
            {Array.from({ length: maxCopies }, (_, index) => (
              <option key={index}>{index + 1}</option>
            ))}
          </select>
        </label>
      )}
      {workers.map(({ tasks }, worker) => (
        <div key={worker} class="row worker-row">
          <span class="spacer">
            Worker {worker + 1} <span class="muted">· {counted(tasks.length, "task")}</span>
          </span>
          <button
            type="button"
            aria-label={`Remove worker ${worker + 1}`}
            disabled={isLastBusy}
            onClick={() => changeLine(design, (stations) => withoutWorker(stations, at, worker))}
          >
            Remove
          </button>
        </div>
      ))}
      <div class="pair">
        <button
          type="button"
          disabled={workers.length >= maxWorkersPerStation}
          title={`The data allows ${counted(maxWorkersPerStation, "worker")} a station`}
          onClick={() => changeLine(design, (stations) => withWorkerAdded(stations, at))}
        >
          Add worker
        </button>
        <button
          type="button"
          disabled={plan.stations.length === 1}
          title="Its tasks go to its neighbour"
          onClick={() => removeStation(design, at)}
        >
          Remove station
        </button>
        <button type="button" onClick={() => add(at)}>
          Add station before
        </button>
        <button type="button" onClick={() => add(at + 1)}>
          Add station after
        </button>
      </div>
    </section>
  );
}
