import { amount } from "../../report/draw/phrases.js";
import { type Board, boxOf, laneOf, rectsOf } from "./lanes.js";
import type { Spot } from "./line-edits.js";
import type { HeldTask } from "./held-task.js";
import "./hand.css";

const SVG = "http://www.w3.org/2000/svg";
/** In pixels. */
const MARKER_WIDTH = 3;
const LABEL_GAP = 18;

/**
 * What is shown while a task is held: where it may go with each worker's load, the place aimed at, and what would follow.
 * It draws over the chart and leaves that as it is, so that even a long line answers at once.
 */
export class Feedback {
  private readonly marker = Object.assign(document.createElement("div"), { className: "drop-marker", hidden: true });
  private readonly label = Object.assign(document.createElement("div"), { className: "drag-label", role: "status" });
  private readonly overlays: Element[];
  private aimed = "";

  constructor(
    private readonly board: Board,
    private readonly move: HeldTask,
  ) {
    this.overlays = [...board.pane.querySelectorAll(".lw-lane")].flatMap((box) => this.mark(box));
    board.pane.append(this.marker, this.label);
  }

  /** @param pointer Where the label goes. Without one, it goes beside the place. */
  aim(spot: Spot | undefined, pointer?: PointerEvent): void {
    const { label, marker } = this;
    const key = JSON.stringify(spot ?? null);
    if (key !== this.aimed) {
      const { lines, isFaulty } = spot ? this.move.preview(spot) : { lines: ["Drop it on a worker"], isFaulty: false };
      label.replaceChildren(...lines.map((textContent) => Object.assign(document.createElement("p"), { textContent })));
      label.classList.toggle("faulty", isFaulty);
      this.aimed = key;
    }
    marker.hidden = !spot;
    const edge = spot && this.edgeAt(spot);
    if (edge)
      Object.assign(marker.style, pixels({ left: edge.x, top: edge.y, width: edge.width, height: edge.height }));
    const [x, y] = pointer ? [pointer.clientX, pointer.clientY] : [edge!.right, edge!.bottom];
    // A finger hides what is below it.
    const isAbove = pointer?.pointerType === "touch" || y + LABEL_GAP + label.offsetHeight > innerHeight;
    const left = Math.max(0, Math.min(x + LABEL_GAP, innerWidth - label.offsetWidth - LABEL_GAP));
    Object.assign(label.style, pixels({ left, top: isAbove ? y - 2 * LABEL_GAP - label.offsetHeight : y + LABEL_GAP }));
  }

  end(): void {
    for (const element of [this.marker, this.label, ...this.overlays]) element.remove();
  }

  private mark(box: Element): Element[] {
    const { load, fit } = this.move.offerOf(laneOf(box));
    const cover = box.cloneNode() as SVGRectElement;
    cover.setAttribute("class", `offer ${fit}`);
    const marks: Element[] = [cover];
    if (fit !== "barred") {
      const [x, y, width, height] = ["x", "y", "width", "height"].map((name) => Number(box.getAttribute(name)));
      const text = document.createElementNS(SVG, "text");
      const [left, top, anchor] = this.board.isUpright
        ? [x + width / 2, y - 3, "middle"]
        : [x + width - 3, y + height / 2 + 3, "end"];
      for (const [name, value] of Object.entries({ class: `offer ${fit}`, x: left, y: top, "text-anchor": anchor }))
        text.setAttribute(name, String(value));
      text.textContent = amount(load);
      marks.push(text);
    }
    box.parentElement!.append(...marks);
    return marks;
  }

  /** A thin box across the lane, where the task before the place ends. */
  private edgeAt(spot: Spot): DOMRect {
    const { board } = this;
    const lane = boxOf(board, spot).getBoundingClientRect();
    const before = rectsOf(board, spot, this.move.othersAt(spot).slice(0, spot.position)).findLast(Boolean);
    return board.isUpright
      ? new DOMRect(lane.x, (before?.top ?? lane.bottom) - MARKER_WIDTH / 2, lane.width, MARKER_WIDTH)
      : new DOMRect((before?.right ?? lane.left) - MARKER_WIDTH / 2, lane.y, MARKER_WIDTH, lane.height);
  }
}

function pixels(lengths: Record<string, number>): Record<string, string> {
  return Object.fromEntries(Object.entries(lengths).map(([name, length]) => [name, `${length}px`]));
}
