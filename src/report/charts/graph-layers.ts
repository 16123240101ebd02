import { tasksById } from "../../model/plan.js";
import { inPrecedenceOrder } from "../../model/problem/order.js";
import type { Canvas, PlacedTask, Scene } from "../draw/scene.js";
import type { DrawnTask } from "../draw/task-mark.js";
import type { LoopTest } from "./graph-loops.js";

/** Up to this many tasks, the eye can follow every arrow from station to station. */
const MOST_TASKS_WITH_ALL_ARROWS = 100;
/** In a larger graph, an arrow stays in its station and descends at most this many layers. */
const LONGEST_ARROW = 8;

export interface GraphNode {
  readonly task: DrawnTask;
  /** Counted through the whole line. */
  readonly layer: number;
  /** The predecessors that an arrow comes from. */
  readonly sources: readonly GraphNode[];
  /** The ids of the other predecessors, which are written in the node. */
  readonly named: readonly string[];
  /** The deepest layer that an arrow from here goes to, or its own. */
  reach: number;
  /** The same for the arrows that are part of a loop. */
  loopReach: number;
  /** The ids of the predecessors whose arrows close a loop: those that are placed later, and the task itself. */
  readonly closers: readonly string[];
}

export type Layer = readonly GraphNode[];

export function drawsAllArrows({ problem }: Canvas): boolean {
  return problem.tasks.length <= MOST_TASKS_WITH_ALL_ARROWS;
}

/** For each band of the graph, such as a station, its tasks in layers, each as high as it can be while below all of its predecessors. */
export function layersOf(
  canvas: Canvas,
  bands: readonly (readonly DrawnTask[])[],
  mostInLayer: number,
  isInLoop: LoopTest,
): Layer[][] {
  const isFull = (layer?: Layer): boolean => layer?.length === mostInLayer;
  const nodes = new Map<string, GraphNode>();
  const allArrows = drawsAllArrows(canvas);
  let firstLayer = 0;
  return bands.map((tasks) => {
    const layers: GraphNode[][] = [];
    let firstOpen = 0;
    for (const task of tasks) {
      const predecessors = [...new Set(task.predecessors)];
      // In a line that breaks precedence, some are yet to be drawn.
      const before = predecessors.flatMap((id) => nodes.get(id) ?? []);
      while (isFull(layers[firstOpen])) firstOpen++;
      let depth = before.reduce((least, node) => Math.max(least, node.layer - firstLayer + 1), firstOpen);
      while (isFull(layers[depth])) depth++;

      const layer = firstLayer + depth;
      const highestSource = allArrows ? 0 : Math.max(firstLayer, layer - LONGEST_ARROW);
      const inLoop = predecessors.filter((id) => isInLoop(id, task.id));
      const hasArrow = (id: string): boolean => (nodes.get(id)?.layer ?? -1) >= highestSource || inLoop.includes(id);
      const sources = before.filter((node) => hasArrow(node.task.id));
      for (const source of sources) {
        source.reach = Math.max(source.reach, layer);
        if (inLoop.includes(source.task.id)) source.loopReach = Math.max(source.loopReach, layer);
      }
      const [named, closers] = [predecessors.filter((id) => !hasArrow(id)), inLoop.filter((id) => !nodes.has(id))];
      const node = { task, layer, sources, named, closers, reach: layer, loopReach: layer };
      nodes.set(task.id, node);
      (layers[depth] ??= []).push(node);
    }
    firstLayer += layers.length;
    return layers;
  });
}

/** In order of time. Tasks of time 0 can start together and still depend on each other, so precedence breaks ties. */
export function tasksByStation({ problem, summary }: Scene): PlacedTask[][] {
  const numberOf = new Map(inPrecedenceOrder(problem.tasks).map(({ id }, number) => [id, number]));
  return summary.stations.map(({ workers }) =>
    [...tasksById(workers).values()].sort((a, b) => a.start - b.start || numberOf.get(a.id)! - numberOf.get(b.id)!),
  );
}

export interface Wish {
  /** Where the middle of the thing would best be. */
  readonly x: number;
  readonly width: number;
}

/** Neighbours that touch and so move as one. */
interface Cluster {
  count: number;
  width: number;
  /** Of the places where its members would have its left edge. */
  sum: number;
}

/**
 * The middles of things in a row between `left` and `right`, in the given order, with no overlap, and as near to their
 * wishes as can be. They must fit.
 */
export function spread(wishes: readonly Wish[], left: number, right: number): number[] {
  const edgeOf = ({ count, width, sum }: Cluster): number => Math.max(left, Math.min(right - width, sum / count));
  const runs: Cluster[] = [];
  for (const { x, width } of wishes) {
    let run: Cluster = { count: 1, width, sum: x - width / 2 };
    for (let last = runs.at(-1); last && edgeOf(last) + last.width > edgeOf(run); last = runs.at(-1)) {
      runs.pop();
      const sum = last.sum + run.sum - run.count * last.width;
      run = { count: last.count + run.count, width: last.width + run.width, sum };
    }
    runs.push(run);
  }

  const middles: number[] = [];
  for (const run of runs) {
    let edge = edgeOf(run);
    for (const { width } of wishes.slice(middles.length, middles.length + run.count)) {
      middles.push(edge + width / 2);
      edge += width;
    }
  }
  return middles;
}
