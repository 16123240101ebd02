import { inPrecedenceOrder } from "../../model/problem/order.js";
import { stationName, stationTitle } from "../../model/labels.js";
import { type Figure, line, stationGroup, WIDTH } from "../draw/figure.js";
import { type Content, element, type Markup, rounded } from "../draw/markup.js";
import { duration } from "../draw/phrases.js";
import type { Canvas, Scene } from "../draw/scene.js";
import { type DrawnTask, LINE_HEIGHT, taskBox } from "../draw/task-mark.js";
import { label, shortened, textWidth } from "../draw/text.js";
import { type GraphNode, type Layer, layersOf, spread, tasksByStation } from "./graph-layers.js";

const LEFT = 66;
const RIGHT = WIDTH - 4;
/** Tasks without names need less room. */
const NODES = { named: { width: 132, inLayer: 5 }, bare: { width: 78, inLayer: 7 } };
const NODE_GAP = 8;
/** The room across for the arrows of one task as they pass a layer. */
const WIRE_WIDTH = 5;
const LAYER_GAP = 25;
const ARROWHEAD = 4.5;
const FOOT = 8;

/** Where the arrows of each task that still has some to deliver leave the layer that was last drawn. */
type Exits = ReadonlyMap<GraphNode, number>;

/** A place in a layer: for a task of that layer, or for the arrows of an earlier task to pass through. */
interface Slot {
  readonly node: GraphNode;
  readonly isWire: boolean;
  readonly x: number;
  readonly width: number;
}

/** The precedence graph from top to bottom, in one figure a station. Arrows run on from one figure into the next. */
export function precedenceFigures(scene: Scene): Figure[] {
  const visits = visitsOf(scene);
  return bandsOf(
    scene,
    visits.map(({ tasks }) => tasks),
  ).map(({ height, content }, index) => {
    const { number, isBack } = visits[index];
    const name = stationTitle(scene.problem, number);
    const title = [name, stationName(scene.problem, number)].find((text) => textWidth(text, 9.5) <= LEFT);
    return {
      name: isBack ? `${name}, on the way back` : name,
      height,
      content: stationGroup(
        number,
        index % 2 === 0 && element("rect", { class: "lw-panel", width: WIDTH, height }),
        line("lw-grid", 0, 0, WIDTH, 0),
        label(5, 13, title ?? shortened(stationName(scene.problem, number), 9.5, LEFT), {
          size: 9.5,
          class: "lw-strong",
        }),
        isBack && label(5, 25, "way back", { size: 8.5, class: "lw-muted" }),
        content,
      ),
    };
  });
}

/** Each station's tasks on the product's way out and then, on a U, those that have any on its way back. */
function visitsOf(scene: Scene): { number: number; isBack: boolean; tasks: DrawnTask[] }[] {
  const stations = tasksByStation(scene);
  const [out, back] = [false, true].map((isBack) =>
    stations.map((tasks, at) => ({
      number: at + 1,
      isBack,
      tasks: tasks.filter(({ leg }) => (leg === "back") === isBack),
    })),
  );
  return [...out, ...back.filter(({ tasks }) => tasks.length > 0).reverse()];
}

/** The graph of a problem that has no plan. */
export function bareGraph(canvas: Canvas): Figure {
  return { name: "Precedence graph", ...bandsOf(canvas, [inPrecedenceOrder(canvas.problem.tasks)])[0] };
}

function bandsOf(canvas: Canvas, bands: readonly (readonly DrawnTask[])[]): Omit<Figure, "name">[] {
  const nodes = canvas.problem.tasks.some((task) => task.name) ? NODES.named : NODES.bare;
  let exits: Exits = new Map();
  return layersOf(canvas, bands, nodes.inLayer).map((layers) => {
    let y = 0;
    const drawn = layers.map((layer) => {
      const slots = slotsFor(layer, exits, nodes.width);
      const top = y + (exits.size > 0 ? LAYER_GAP : FOOT);
      const height = 4 + LINE_HEIGHT * Math.max(...layer.map((node) => 1 + detailsOf(node).length));
      const arrows = slots.map((slot) => arrowsTo(slot, exits, y, top, height));
      const boxes = slots.map((slot) => !slot.isWire && nodeBox(canvas, slot, top, height));
      exits = new Map(slots.filter(({ node }) => node.reach > layer[0].layer).map(({ node, x }) => [node, x]));
      y = top + height;
      return [arrows, boxes];
    });

    const height = Math.max(y, 18) + FOOT;
    const onwards = [...exits].map(([node, x]) => arc(node, undefined, `M${rounded(x)} ${y}V${height}`));
    return { height, content: [drawn, onwards] };
  });
}

/** Each task goes below the middle of its predecessors, and wires go straight on, as far as there is room. */
function slotsFor(layer: Layer, exits: Exits, nodeWidth: number): Slot[] {
  const wires = [...exits]
    .filter(([node]) => node.reach > layer[0].layer)
    .map(([node, x]) => ({ node, isWire: true, x, width: WIRE_WIDTH }));
  const tasks = layer.map((node) => {
    const sum = node.sources.reduce((total, source) => total + exits.get(source)!, 0);
    const x = node.sources.length > 0 ? sum / node.sources.length : (LEFT + RIGHT) / 2;
    return { node, isWire: false, x, width: nodeWidth + NODE_GAP };
  });
  const wanted = [...wires, ...tasks].sort((a, b) => a.x - b.x);
  const squeeze = Math.min(1, (RIGHT - LEFT) / wanted.reduce((sum, { width }) => sum + width, 0));
  const fitted = wanted.map((slot) => ({ ...slot, width: slot.width * squeeze }));
  return spread(fitted, LEFT, RIGHT).map((x, index) => ({ ...fitted[index], x }));
}

function arrowsTo({ node, isWire, x }: Slot, exits: Exits, from: number, top: number, height: number): Content {
  if (isWire) return arc(node, undefined, `${curve(exits.get(node)!, from, x, top - ARROWHEAD)}V${top + height}`);
  if (node.sources.length === 0) return undefined;
  return [
    node.sources.map((source) => arc(source, node, curve(exits.get(source)!, from, x, top - ARROWHEAD))),
    element("path", { class: "lw-arrow", d: `M${rounded(x)} ${top}l-2.75 ${-ARROWHEAD}h5.5z` }),
  ];
}

/** A stretch of the arrows from a task. Only the last stretch of each has a single target. */
function arc(source: GraphNode, target: GraphNode | undefined, d: string): Markup {
  return element("path", { class: "lw-arc", "data-from": source.task.id, "data-to": target?.task.id, d });
}

function curve(x1: number, y1: number, x2: number, y2: number): string {
  const [from, to, middle] = [x1, x2, (y1 + y2) / 2].map(rounded);
  return `M${from} ${y1}C${from} ${middle} ${to} ${middle} ${to} ${y2}`;
}

function nodeBox(canvas: Canvas, { node, x, width }: Slot, y: number, height: number): Markup {
  const box = { x: x - (width - NODE_GAP) / 2, y, width: width - NODE_GAP, height };
  return taskBox(canvas, node.task, box, `(${duration(canvas.problem, node.task.time)})`, detailsOf(node));
}

function detailsOf({ task, named }: GraphNode): string[] {
  return [task.name ?? "", named.length > 0 ? `after ${named.join(", ")}` : ""].filter(Boolean);
}
