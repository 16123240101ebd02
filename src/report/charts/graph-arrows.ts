// The arrows of the precedence graph.
import { type Content, element, type Markup, rounded } from "../draw/markup.js";
import type { Box } from "../draw/palette.js";
import type { GraphNode } from "./graph-layers.js";

export const ARROWHEAD = 4.5;
/** How far an arrow that leads back up keeps from the boxes. Beside them it is less than the gap between two. */
const CLEARANCE = { above: 12, below: 6, beside: 4 };
/** Such arrows rise side by side, in so many lanes. */
const LANES = { count: 10, pitch: 5 };

/** A stretch of the arrows from a task. Only the last stretch of each has a single target. */
export function arc(source: GraphNode, target: GraphNode | undefined, d: string, isInLoop = false): Markup {
  const ends = { "data-from": source.task.id, "data-to": target?.task.id };
  return element("path", { class: "lw-arc", ...ends, "data-loop": isInLoop ? "" : undefined, d });
}

export function curve(x1: number, y1: number, x2: number, y2: number): string {
  const [from, to, middle] = [x1, x2, (y1 + y2) / 2].map(rounded);
  return `M${from} ${y1}C${from} ${middle} ${to} ${middle} ${to} ${y2}`;
}

/** It points down, with its tip at `x` and `y`. */
export function arrowhead(x: number, y: number, isInLoop: boolean): Markup {
  const d = `M${rounded(x)} ${y}l-2.75 ${-ARROWHEAD}h5.5z`;
  return element("path", { class: isInLoop ? "lw-arrow lw-fault" : "lw-arrow", d });
}

/** The arrows that close loops. Each rises to the left of all the layers that it passes, or of its own box if it returns there. */
export function backArrows(boxes: ReadonlyMap<GraphNode, Box>): Content {
  const nodes = new Map(Array.from(boxes.keys(), (node) => [node.task.id, node]));
  const leftEdges: number[] = [];
  for (const [{ layer }, { x }] of boxes) leftEdges[layer] = Math.min(leftEdges[layer] ?? x, x);
  let lanesUsed = 0;
  const laneBeside = (...layers: number[]): number =>
    leftEdges.slice(Math.min(...layers), Math.max(...layers) + 1).reduce((a, b) => Math.min(a, b)) -
    LANES.pitch * (1 + (lanesUsed++ % LANES.count));

  return Array.from(boxes, ([target, to]) =>
    target.closers.map((id) => {
      const source = nodes.get(id)!;
      const from = boxes.get(source)!;
      const lane = (source === target ? to.x : laneBeside(target.layer, source.layer)) - CLEARANCE.beside;
      const [exit, entry] = [from, to].map(({ x, width }) => rounded(x + width / 5));
      const down = `M${exit} ${from.y + from.height}v${CLEARANCE.below}`;
      const d = `${down}H${rounded(lane)}V${to.y - CLEARANCE.above}H${entry}V${to.y - ARROWHEAD}`;
      return [arc(source, target, d, true), arrowhead(entry, to.y, true)];
    }),
  );
}
