// Between places in a worker's order and what is drawn of them, on the load chart or the Gantt chart.
import type { Spot } from "./line-edits.js";

export type Lane = Omit<Spot, "position">;

/** A chart in a pane. Its time runs up, or else to the right. */
export interface Board {
  readonly pane: HTMLElement;
  readonly isUpright: boolean;
}

interface Point {
  readonly clientX: number;
  readonly clientY: number;
}

export function laneOf(element: Element): Lane {
  const numberIn = (name: string): number => Number(element.closest(`[${name}]`)?.getAttribute(name) ?? 1) - 1;
  return { station: numberIn("data-station"), worker: numberIn("data-worker") };
}

/** A worker's box. A Gantt chart has only the heading of a station with no worker. */
export function boxOf({ pane }: Board, { station, worker }: Lane): Element {
  const group = pane.querySelector(`[data-station="${station + 1}"]`)!;
  return group.querySelector(`[data-worker="${worker + 1}"] .lw-lane`) ?? group;
}

/** The lane nearest to a point, if that is on a figure. */
export function laneAt({ pane }: Board, { clientX, clientY }: Point): Lane | undefined {
  const figure = document.elementFromPoint(clientX, clientY)?.closest("svg");
  if (!figure || !pane.contains(figure)) return undefined;
  const boxes = [...figure.querySelectorAll(".lw-lane, [data-station]:not(:has(.lw-lane))")];
  const distances = boxes.map((box) => {
    const { left, right, top, bottom } = box.getBoundingClientRect();
    return Math.max(left - clientX, clientX - right, 0) + Math.max(top - clientY, clientY - bottom, 0);
  });
  return laneOf(boxes[distances.indexOf(Math.min(...distances))]);
}

/** Where some tasks of a lane are on the screen. One that the model on show skips is nowhere. */
export function rectsOf(board: Board, lane: Lane, ids: readonly string[]): (DOMRect | undefined)[] {
  const marks = boxOf(board, lane).parentElement!.querySelectorAll<SVGElement>("[data-task]");
  const byId = new Map(Array.from(marks, (mark) => [mark.dataset.task, mark]));
  return ids.map((id) => byId.get(id)?.getBoundingClientRect());
}

/** The place after the last of a lane's tasks that has its middle before a point. */
export function positionAt(board: Board, lane: Lane, ids: readonly string[], { clientX, clientY }: Point): number {
  const isBefore = ({ x, y, width, height }: DOMRect): boolean =>
    board.isUpright ? y + height / 2 > clientY : x + width / 2 < clientX;
  return rectsOf(board, lane, ids).findLastIndex((rect) => rect && isBefore(rect)) + 1;
}
