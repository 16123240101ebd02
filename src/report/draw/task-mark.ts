import { stationName, stationPhrase } from "../../model/labels.js";
import type { ScheduledTask } from "../../model/plan.js";
import type { Task } from "../../model/problem/problem.js";
import { taskRules } from "../../model/rules/rules.js";
import { timesByModel } from "../models.js";
import { type Content, element, type Markup, rounded } from "./markup.js";
import { type Box, looksOf, paint } from "./palette.js";
import { amount, duration, taskTitle } from "./phrases.js";
import type { Canvas } from "./scene.js";
import { label, shortened, textWidth, wrapped } from "./text.js";

const SIZE = 9.5;
const DETAIL_SIZE = 8.5;
export const LINE_HEIGHT = 11.5;
const PADDING = 4;
const SPACE = textWidth(" ", SIZE);

/** A task with its times, if it has been scheduled. */
export type DrawnTask = Task & Partial<ScheduledTask>;

/** A task in any chart: a box in its colours, with as many lines of `details` as there is room for. */
export function taskBox(
  canvas: Canvas,
  task: DrawnTask,
  box: Box,
  heading: string,
  details: readonly string[],
): Markup {
  const looks = canvas.colouring.of(task);
  const trimWidth = looks.some((look) => look.trim) ? 3 : 0;
  const labels = labelsIn({ ...box, width: box.width - trimWidth }, task.id, heading, details);
  const marks = [
    task.leg && backMark(box),
    canvas.moved.has(task.id) && movedMark(box),
    canvas.broken.has(task.id) && brokenMark(box),
  ];
  return taskGroup(canvas, task, paint(box, looks), marks, labels);
}

/** A dark corner. */
export function movedMark({ x, y, width, height }: Box): Markup {
  const side = rounded(Math.min(8, width, height));
  return element("path", { class: "lw-moved", d: `M${rounded(x + width)} ${rounded(y)}v${side}l${-side} ${-side}z` });
}

/** An arrowhead that points back, in the corner below. */
export function backMark({ x, y, width, height }: Box): Markup {
  const unit = Math.min(3, width / 4, height / 4);
  const [right, bottom] = [x + width - unit, y + height - unit].map(rounded);
  const d = `M${right} ${bottom}v${rounded(-2 * unit)}l${rounded(-2 * unit)} ${rounded(unit)}z`;
  return element("path", { class: "lw-on-task", d });
}

/** A red frame. */
export function brokenMark({ x, y, width, height }: Box): Markup {
  const [across, down] = [width, height].map((length) => Math.max(0.5, length - 2));
  return element("rect", { class: "lw-broken", x: x + 1, y: y + 1, width: across, height: down });
}

/** The time that a worker leaves free for the spread of their work. */
export function marginMark({ x, y, width, height }: Box, title?: string): Markup {
  return element("rect", { class: "lw-margin", x, y, width, height }, title && element("title", {}, title));
}

/** A dot in each of a team's lanes, and a line between them. */
export function teamMark(x: number, middles: readonly number[]): Markup {
  const dots = middles.map((cy) => element("circle", { cx: x, cy, r: 2 }));
  return element(
    "g",
    { class: "lw-team" },
    element("line", { x1: x, y1: middles[0], x2: x, y2: middles.at(-1) }),
    dots,
  );
}

/** A task of time 0 on a time axis. */
export function taskDiamond(canvas: Canvas, task: DrawnTask, x: number, y: number): Markup {
  const box = { x: x - 6, y: y - 6, width: 12, height: 12 };
  return taskGroup(canvas, task, diamond(x, y), canvas.broken.has(task.id) && brokenMark(box));
}

export function diamond(x: number, y: number): Markup {
  return element("path", { class: "lw-instant", d: `M${rounded(x)} ${rounded(y - 4)}l4 4l-4 4l-4-4z` });
}

/** What is left of a length once a hairline parts it from its neighbour. */
export function lessHairline(length: number): number {
  return Math.max(length - 1, 0.75 * length);
}

export function resourceNames({ palette }: Canvas, task: Task): string {
  return looksOf(palette, task.resources)
    .map((look) => look.name)
    .join(", ");
}

function taskGroup(canvas: Canvas, task: DrawnTask, ...content: Content[]): Markup {
  return element("g", { "data-task": task.id }, tooltipOf(canvas, task), content);
}

function tooltipOf(canvas: Canvas, task: DrawnTask): Markup {
  const { problem, moved, broken } = canvas;
  const { id, time, start, end = 0 } = task;
  const move = moved.get(id);
  const lines = [
    taskTitle(task),
    duration(problem, time) + (start === undefined ? "" : `, from ${amount(start)} to ${amount(end)}`),
    timesByModel(problem, task),
    task.stdDev && `Standard deviation ${duration(problem, task.stdDev)}`,
    task.resources?.length && `Needs ${resourceNames(canvas, task)}`,
    task.predecessors?.length && `After ${task.predecessors.join(", ")}`,
    task.category,
    taskRules(task, problem),
    move && `Moves from ${stationPhrase(problem, move.from)} to ${stationName(problem, move.to)}`,
    broken
      .get(id)
      ?.map((message) => `Fault: it ${message}`)
      .join("\n"),
  ];
  return element("title", {}, lines.filter(Boolean).join("\n"));
}

/** The id comes first and is bold. A box that is too narrow for more shows it alone, or nothing. */
function labelsIn({ x, y, width, height }: Box, id: string, heading: string, details: readonly string[]): Content {
  const lineCount = Math.floor((height + 1.5) / LINE_HEIGHT);
  if (lineCount === 0) return undefined;
  const room = width - 2 * PADDING;
  const idWidth = textWidth(id, SIZE);
  if (room < idWidth + 2 * SIZE) {
    const size = idWidth <= width - 2 ? SIZE : 7.5;
    const text = shortened(id, size, width - 1);
    return (
      text && label(x + width / 2, y + height / 2, text, { size, class: "lw-on-task lw-strong", anchor: "middle" })
    );
  }

  const shown = details.filter(Boolean).slice(0, lineCount - 1);
  const [first, ...more] = wrapped(
    heading === id ? "" : heading,
    SIZE,
    room,
    lineCount - shown.length,
    idWidth + SPACE,
  );
  const lines: [Content, number][] = [
    [[element("tspan", { class: "lw-strong" }, id), first && ` ${first}`], SIZE],
    ...more.map((text): [Content, number] => [text, SIZE]),
    ...shown.map((text): [Content, number] => [shortened(text, DETAIL_SIZE, room), DETAIL_SIZE]),
  ];
  const top = y + (height - (lines.length - 1) * LINE_HEIGHT) / 2;
  return lines.map(([text, size], index) =>
    label(x + PADDING, top + index * LINE_HEIGHT, text, { size, class: "lw-on-task" }),
  );
}
