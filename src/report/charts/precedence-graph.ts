import { stationName, stationTitle } from "../../model/labels.js";
import { type Figure, line, stationGroup, WIDTH } from "../draw/figure.js";
import { type Content, element, type Markup, rounded } from "../draw/markup.js";
import type { Box } from "../draw/palette.js";
import { duration } from "../draw/phrases.js";
import type { Canvas, Scene } from "../draw/scene.js";
import { type DrawnTask, LINE_HEIGHT, taskBox } from "../draw/task-mark.js";
import { label, shortened, textWidth } from "../draw/text.js";
import { arc, ARROWHEAD, arrowhead, backArrows, curve } from "./graph-arrows.js";
import { type GraphNode, type Layer, layersOf, spread, tasksByStation } from "./graph-layers.js";
import { loopsIn, type LoopTest } from "./graph-loops.js";

const LEFT = 66;
const RIGHT = WIDTH - 4;
/** Tasks without names need less room. */
const NODES = { named: { width: 132, inLayer: 5 }, bare: { width: 78, inLayer: 7 } };
const NODE_GAP = 8;
/** The room across for the arrows of one task as they pass a layer. */
const WIRE_WIDTH = 5;
const LAYER_GAP = 25;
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

/** Where a layer is drawn. */
interface Row {
  readonly layer: number;
  /** Where the layer before it ends. */
  readonly above: number;
  readonly top: number;
  readonly height: number;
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

/** The graph of a problem that has no plan, and that may have loops. */
export function bareGraph(canvas: Canvas): Figure {
  const { order, isInLoop } = loopsIn(canvas.problem.tasks);
  return { name: "Precedence graph", ...bandsOf(canvas, [order], isInLoop)[0] };
}

function bandsOf(
  canvas: Canvas,
  bands: readonly (readonly DrawnTask[])[],
  isInLoop: LoopTest = () => false,
): Omit<Figure, "name">[] {
  const nodes = canvas.problem.tasks.some((task) => task.name) ? NODES.named : NODES.bare;
  let exits: Exits = new Map();
  return layersOf(canvas, bands, nodes.inLayer, isInLoop).map((layers) => {
    const boxes = new Map<GraphNode, Box>();
    let y = 0;
    const drawn = layers.map((layer) => {
      const slots = slotsFor(layer, exits, nodes.width);
      const hasArrows = exits.size > 0 || layer.some(({ closers }) => closers.length > 0);
      const top = y + (hasArrows ? LAYER_GAP : FOOT);
      const height = 4 + LINE_HEIGHT * Math.max(...layer.map((node) => 1 + detailsOf(node).length));
      const row = { layer: layer[0].layer, above: y, top, height };
      const arrows = slots.map((slot) => (slot.isWire ? wire(slot, exits, row) : arrowsTo(slot, exits, row, isInLoop)));
      const tasks = slots.filter(({ isWire }) => !isWire);
      for (const slot of tasks) boxes.set(slot.node, boxOf(slot, row));
      exits = new Map(slots.filter(({ node }) => node.reach > row.layer).map(({ node, x }) => [node, x]));
      y = top + height;
      return [arrows, tasks.map(({ node }) => nodeBox(canvas, node, boxes.get(node)!))];
    });

    const height = Math.max(y, 18) + FOOT;
    const onwards = [...exits].map(([node, x]) => arc(node, undefined, `M${rounded(x)} ${y}V${height}`));
    return { height, content: [drawn, onwards, backArrows(boxes)] };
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

function wire({ node, x }: Slot, exits: Exits, { layer, above, top, height }: Row): Markup {
  const d = `${curve(exits.get(node)!, above, x, top - ARROWHEAD)}V${top + height}`;
  return arc(node, undefined, d, node.loopReach > layer);
}

function arrowsTo({ node, x }: Slot, exits: Exits, { above, top }: Row, isInLoop: LoopTest): Content {
  if (node.sources.length === 0) return undefined;
  const loopsFrom = (source: GraphNode): boolean => isInLoop(source.task.id, node.task.id);
  return [
    node.sources.map((source) =>
      arc(source, node, curve(exits.get(source)!, above, x, top - ARROWHEAD), loopsFrom(source)),
    ),
    arrowhead(x, top, node.sources.some(loopsFrom)),
  ];
}

function boxOf({ x, width }: Slot, { top, height }: Row): Box {
  return { x: x - (width - NODE_GAP) / 2, y: top, width: width - NODE_GAP, height };
}

function nodeBox(canvas: Canvas, node: GraphNode, box: Box): Markup {
  return taskBox(canvas, node.task, box, `(${duration(canvas.problem, node.task.time)})`, detailsOf(node));
}

function detailsOf({ task, named }: GraphNode): string[] {
  return [task.name ?? "", named.length > 0 ? `after ${named.join(", ")}` : ""].filter(Boolean);
}
