import { taskRules } from "../../model/rules/rules.js";
import { type Content, element, type Markup, rounded } from "./markup.js";
import { type Box, looksOf, paint, remembered } from "./palette.js";
import { amount, duration, taskTitle } from "./phrases.js";
import type { PlacedTask, Scene } from "./scene.js";
import { label, shortened, textWidth, wrapped } from "./text.js";

const SIZE = 9.5;
const DETAIL_SIZE = 8.5;
export const LINE_HEIGHT = 11.5;
const PADDING = 4;
const SPACE = textWidth(" ", SIZE);

/** A task in any chart: a box in the colours of its resources, with as many lines of `details` as there is room for. */
export function taskBox(scene: Scene, task: PlacedTask, box: Box, heading: string, details: readonly string[]): Markup {
  const looks = looksOf(scene.palette, task.resources);
  const trimWidth = looks.some((look) => look.trim) ? 3 : 0;
  const labels = labelsIn({ ...box, width: box.width - trimWidth }, task.id, heading, details);
  return taskGroup(scene, task, paint(box, looks), labels);
}

/** A task of time 0 on a time axis. */
export function taskDiamond(scene: Scene, task: PlacedTask, x: number, y: number): Markup {
  return taskGroup(scene, task, diamond(x, y));
}

export function diamond(x: number, y: number): Markup {
  return element("path", { class: "lw-instant", d: `M${rounded(x)} ${rounded(y - 4)}l4 4l-4 4l-4-4z` });
}

/** What is left of a length once a hairline parts it from its neighbour. */
export function lessHairline(length: number): number {
  return Math.max(length - 1, 0.75 * length);
}

export function resourceNames({ palette }: Scene, task: PlacedTask): string {
  return looksOf(palette, task.resources)
    .map((look) => look.name)
    .join(", ");
}

function taskGroup(scene: Scene, task: PlacedTask, ...content: Content[]): Markup {
  return element("g", { "data-task": task.id }, tooltipOf(task, scene), content);
}

const tooltipOf = remembered((task: PlacedTask, scene: Scene) => {
  const lines = [
    taskTitle(task),
    `${duration(scene.problem, task.time)}, from ${amount(task.start)} to ${amount(task.end)}`,
    task.resources?.length && `Needs ${resourceNames(scene, task)}`,
    task.predecessors?.length && `After ${task.predecessors.join(", ")}`,
    taskRules(task),
  ];
  return element("title", {}, lines.filter(Boolean).join("\n"));
});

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
    room - idWidth - SPACE,
    lineCount - shown.length,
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
