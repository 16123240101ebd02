import { fromMillionths, toMillionths } from "../../model/decimal.js";
import { type Content, element, type Markup, rounded } from "./markup.js";
import type { Box } from "./palette.js";

/** Of every figure. One unit is about a pixel when it is printed across an A4 page. */
export const WIDTH = 720;

/** A strip of a chart, drawn from its own origin. Charts are stacks of these, so that pages can break between them. */
export interface Figure {
  /** What a screen reader calls it. */
  readonly name: string;
  readonly height: number;
  readonly content: Content;
}

/** A chart for use in HTML, as wide as its container. */
export function chart(figures: readonly Figure[]): Markup {
  return element("div", { class: "lw-chart" }, figures.map(drawingOf));
}

export function drawingOf({ name, height, content }: Figure): Markup {
  const viewBox = `0 0 ${WIDTH} ${rounded(height)}`;
  return element("svg", { class: "lw-drawing", viewBox, role: "group", "aria-label": name }, content);
}

/** All that is drawn for a worker, counted from 1, over the box that is theirs. */
export function workerGroup(number: number, { x, y, width, height }: Box, ...content: Content[]): Markup {
  return element("g", { "data-worker": number }, element("rect", { class: "lw-lane", x, y, width, height }), content);
}

export function stationGroup(number: number, ...content: Content[]): Markup {
  return element("g", { "data-station": number }, content);
}

export function line(className: string, x1: number, y1: number, x2: number, y2: number): Markup {
  return element("line", { class: className, x1, y1, x2, y2 });
}

/** From one coordinate to a higher one. */
export type Extent = readonly [from: number, to: number];

/**
 * A line that is faint where it crosses tasks, so that it does not strike out their labels.
 * @param crossed In order, and within the whole.
 * @param draw Draws one part of it.
 */
export function lineOverTasks(
  className: string,
  [start, end]: Extent,
  crossed: readonly Extent[],
  draw: (className: string, extent: Extent) => Markup,
): Markup[] {
  const cuts = [start, ...crossed.flat(), end];
  return cuts.slice(1).map((to, at) => draw(at % 2 === 0 ? className : `${className} lw-faint`, [cuts[at], to]));
}

/** Round times from 0 in at most `mostSteps` steps, then the cycle time itself, with none crowding it. */
export function timeTicks(cycleTime: number, mostSteps: number): number[] {
  const cycle = toMillionths(cycleTime);
  const leastStep = Math.max(1, cycle / mostSteps);
  const magnitude = 10 ** Math.floor(Math.log10(leastStep));
  const step = magnitude * [1, 2, 5, 10].find((factor) => factor * magnitude >= leastStep)!;
  const ticks: number[] = [];
  for (let tick = 0; tick <= cycle - 0.6 * step; tick += step) ticks.push(fromMillionths(tick));
  return [...ticks, cycleTime];
}
