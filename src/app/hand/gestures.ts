// Moving a task on a chart, by pointer or by keys.
import type { Design } from "../plan/design.js";
import { followDrag, REDRAWN } from "../plan/follow-drag.js";
import { selectedTask } from "../state/store.js";
import { Feedback } from "./feedback.js";
import { type Board, boxOf, type Lane, laneAt, laneOf, positionAt } from "./lanes.js";
import { idsAt, type Spot, spotsOf, type Stations, stationsOf } from "./line-edits.js";
import { HeldTask } from "./held-task.js";

export function dragTask(press: PointerEvent, board: Board, design: Design, id: string): void {
  followDrag(press, board.pane, () => {
    const move = new HeldTask(design, id, laneOf(press.target as Element).worker);
    const feedback = new Feedback(board, move);
    let spot: Spot | undefined;
    return {
      aim(pointer) {
        const lane = laneAt(board, pointer);
        spot = lane && { ...lane, position: positionAt(board, lane, move.othersAt(lane), pointer) };
        feedback.aim(spot, pointer);
      },
      end(isDropped) {
        feedback.end();
        if (isDropped && spot) move.drop(spot);
      },
    };
  });
}

/** The lane in which the keys last chose a task, since a team's is in several. */
let lastWorker = 0;

/** Arrows select a task, and Space or Enter picks it up. */
export function chooseByKey(event: KeyboardEvent, board: Board, design: Design): void {
  const stations = stationsOf(design.problem, design.plan);
  const spots = selectedTask.peek() === undefined ? [] : spotsOf(stations, selectedTask.peek()!);
  const here = spots.find(({ worker }) => worker === lastWorker) ?? spots.at(0);
  const step = stepFor(event, board);
  if (step) {
    const busy = lanesOf(stations).filter((lane) => idsAt(stations, lane).length > 0);
    const spot = here
      ? stepped(here, step, busy, (lane) => idsAt(stations, lane).length - 1)
      : { ...busy[0], position: 0 };
    if (busy.length > 0) [selectedTask.value, lastWorker] = [idsAt(stations, spot)[spot.position], spot.worker];
  } else if (here && isConfirming(event)) carry(board, new HeldTask(design, selectedTask.peek()!, here.worker), here);
  else return;
  event.preventDefault();
}

/** Arrows move the held task, Space or Enter puts it down, and Escape or leaving the chart puts it back. */
function carry(board: Board, move: HeldTask, from: Spot): void {
  const feedback = new Feedback(board, move);
  const lanes = lanesOf(move.rest);
  const listeners = new AbortController();
  let spot = from;

  const end = (): void => {
    listeners.abort();
    feedback.end();
  };
  const onKey = (event: KeyboardEvent): void => {
    const step = stepFor(event, board);
    if (step) {
      spot = stepped(spot, step, lanes, (lane) => move.othersAt(lane).length);
      boxOf(board, spot).scrollIntoView({ block: "nearest" });
      feedback.aim(spot);
    } else if (isConfirming(event) || event.key === "Escape") {
      end();
      if (event.key !== "Escape") move.drop(spot);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  };
  const { signal } = listeners;
  addEventListener("keydown", onKey, { signal, capture: true });
  for (const type of ["blur", "pointerdown", REDRAWN]) board.pane.addEventListener(type, end, { signal });
  board.pane.addEventListener("scroll", () => feedback.aim(spot), { signal });
  feedback.aim(spot);
}

/** Places along a worker's order, and workers along the line. */
type Step = readonly [places: number, lanes: number];

const UPRIGHT_STEPS: Partial<Record<string, Step>> = {
  ArrowUp: [1, 0],
  ArrowDown: [-1, 0],
  ArrowRight: [0, 1],
  ArrowLeft: [0, -1],
};
const LEVEL_STEPS: typeof UPRIGHT_STEPS = {
  ArrowRight: [1, 0],
  ArrowLeft: [-1, 0],
  ArrowDown: [0, 1],
  ArrowUp: [0, -1],
};

function stepFor({ key }: KeyboardEvent, { isUpright }: Board): Step | undefined {
  return (isUpright ? UPRIGHT_STEPS : LEVEL_STEPS)[key];
}

function isConfirming({ key }: KeyboardEvent): boolean {
  return key === " " || key === "Enter";
}

function stepped(from: Spot, [places, across]: Step, lanes: readonly Lane[], lastIn: (lane: Lane) => number): Spot {
  const index = lanes.findIndex(({ station, worker }) => station === from.station && worker === from.worker);
  const lane = lanes[index + across] ?? lanes[index];
  return { ...lane, position: Math.max(0, Math.min(lastIn(lane), from.position + places)) };
}

/** A station with no worker has a lane too. */
function lanesOf(stations: Stations): Lane[] {
  return stations.flatMap(({ workers }, station) =>
    Array.from({ length: Math.max(1, workers.length) }, (_, worker) => ({ station, worker })),
  );
}
