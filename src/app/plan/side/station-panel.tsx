import type { JSX } from "preact";
import { DEFAULTS, SIDES } from "../../../model/problem/problem.js";
import { hasSides } from "../../../model/problem/ways.js";
import { counted } from "../../../model/wording.js";
import { nameOf } from "../../../report/models.js";
import { Cell } from "../../data/edit/cell.js";
import { addStation, changeLine, nameStation, removeStation } from "../../hand/editing.js";
import type { Lane } from "../../hand/lanes.js";
import { withCopies, withKind, withoutWorker, withWorkerAdded } from "../../hand/line-edits.js";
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
          <KindChoice design={design} lane={{ station: at, worker }} />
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

/** A worker's type and side, as far as the line has those. */
function KindChoice({ design, lane }: { design: Design; lane: Lane }): JSX.Element | null {
  const { problem, plan } = design;
  const worker = plan.stations[lane.station].workers[lane.worker];
  const choices = { type: problem.workerTypes ?? [], side: hasSides(problem) ? SIDES.map((id) => ({ id })) : [] };
  const selects = (["type", "side"] as const)
    .filter((key) => choices[key].length > 0)
    .map((key) => (
      <select
        key={key}
        aria-label={`${key === "type" ? "Type" : "Side"} of worker ${lane.worker + 1}`}
        value={worker[key]}
        onChange={({ currentTarget }) =>
          changeLine(design, (stations) => withKind(stations, lane, { [key]: currentTarget.value }))
        }
      >
        {choices[key].map((choice) => (
          <option key={choice.id} value={choice.id}>
            {nameOf(choice)}
          </option>
        ))}
      </select>
    ));
  return selects.length > 0 ? <div class="row worker-kind">{selects}</div> : null;
}
