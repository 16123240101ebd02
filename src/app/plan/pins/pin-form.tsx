import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { problem } from "../../state/store.js";
import { changePin } from "./pinning.js";
import { isPinned, type Placement } from "../placements.js";

/** Moves a task without a mouse. It offers each station of the plan, and one more. */
export function PinForm({ placement, stationCount }: { placement: Placement; stationCount: number }): JSX.Element {
  const [station, setStation] = useState(placement.station);
  useLayoutEffect(() => setStation(placement.station), [placement]);
  const task = problem.value?.tasks.find(({ id }) => id === placement.id);
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    void changePin(placement.id, station);
  };
  return (
    <form class="pin-form" onSubmit={onSubmit}>
      <label>
        Pin to station
        <select value={station} onChange={({ currentTarget }) => setStation(Number(currentTarget.value))}>
          {Array.from({ length: stationCount + 1 }, (_, index) => (
            <option key={index} value={index + 1}>
              {index < stationCount ? index + 1 : `${index + 1} (new)`}
            </option>
          ))}
        </select>
      </label>
      <button type="submit" disabled={!task}>
        Pin and solve
      </button>
      {task && isPinned(task) && (
        <button type="button" onClick={() => void changePin(task.id)}>
          Unpin
        </button>
      )}
    </form>
  );
}
