import type { StationSummary, WorkerSummary } from "../summary.js";
import { type Figure, line, stationGroup, timeTicks, WIDTH } from "../draw/figure.js";
import { type Content, element, type Markup } from "../draw/markup.js";
import { amount, duration, outfit } from "../draw/phrases.js";
import { type PlacedTask, type Scene, stepsOf, type Wait } from "../draw/scene.js";
import { lessHairline, resourceNames, taskBox, taskDiamond } from "../draw/task-mark.js";
import { label, shortened, textWidth } from "../draw/text.js";
import { everyPiece } from "../wording.js";

const LEFT = 56;
const RIGHT = WIDTH - 38;
const HEADING_HEIGHT = 22;
const AXIS_HEIGHT = 24;
const BAR_HEIGHT = 26;
const LANE_HEIGHT = BAR_HEIGHT + 2;
const SMALL = { size: 8.5, class: "lw-muted" } as const;

/** One figure a station. Its span takes the whole width. */
export function ganttFigures(scene: Scene): Figure[] {
  return scene.summary.stations.map((station) => stationGantt(scene, station));
}

function stationGantt(scene: Scene, station: StationSummary): Figure {
  const { number, workers, copies, span } = station;
  const name = `Station ${number}`;
  const details =
    copies > 1 ? `${copies} side by side, each takes ${everyPiece(copies)} · ${outfit(station)}` : outfit(station);
  const nameWidth = textWidth(name, 11.5) + 12;
  const heading = element(
    "g",
    { class: "lw-heading" },
    label(0, 10, name, { size: 11.5, class: "lw-strong" }),
    label(nameWidth, 10.5, shortened(details, 9, RIGHT - nameWidth), { ...SMALL, size: 9 }),
  );
  if (workers.length === 0) return { name, height: HEADING_HEIGHT + 8, content: stationGroup(number, heading) };

  const bottom = HEADING_HEIGHT + workers.length * LANE_HEIGHT;
  const content = stationGroup(
    number,
    heading,
    label(WIDTH, 10.5, "Busy", { ...SMALL, anchor: "end" }),
    workers.map((worker, index) => lane(scene, span, worker, index + 1, HEADING_HEIGHT + index * LANE_HEIGHT)),
    axis(scene, station, bottom),
  );
  return { name, height: bottom + AXIS_HEIGHT, content };
}

function axis(scene: Scene, { span, copies }: StationSummary, bottom: number): Content {
  const ticks = timeTicks(span, span < 1e5 ? 12 : 6).map((time) => {
    const x = xOf(span, time);
    const text = time === span ? shortened(duration(scene.problem, time), SMALL.size, 76) : amount(time);
    return [line("lw-grid", x, bottom - 2, x, bottom + 2), label(x, bottom + 8, text, { ...SMALL, anchor: "middle" })];
  });
  const cycleEnds = Array.from({ length: copies - 1 }, (_, i) => xOf(copies, i + 1)).map((x) =>
    line("lw-cycle", x, HEADING_HEIGHT - 4, x, HEADING_HEIGHT),
  );
  return [ticks, cycleEnds, line("lw-cycle", RIGHT, HEADING_HEIGHT - 3, RIGHT, bottom + 2)];
}

function lane(scene: Scene, span: number, worker: WorkerSummary, number: number, y: number): Content {
  const { tasks, load } = worker;
  const middle = y + BAR_HEIGHT / 2;
  const instant = tasks.filter((task) => task.time === 0);
  return [
    label(0, middle, `Worker ${number}`, { ...SMALL, size: 9 }),
    element("rect", { class: "lw-panel", x: LEFT, y, width: RIGHT - LEFT, height: BAR_HEIGHT }),
    stepsOf(worker).map(({ wait, task }) => [
      wait && waitLine(scene, span, wait, middle),
      task.time > 0 && bar(scene, span, task, y),
    ]),
    instant.map((task) => taskDiamond(scene, task, xOf(span, task.start), y + 1)),
    label(WIDTH, middle, `${Math.round((100 * load) / span)}%`, { ...SMALL, size: 9, anchor: "end" }),
  ];
}

function bar(scene: Scene, span: number, task: PlacedTask, y: number): Markup {
  const x = xOf(span, task.start);
  const box = { x, y, width: lessHairline(xOf(span, task.end) - x), height: BAR_HEIGHT };
  return taskBox(scene, task, box, task.name ?? "", [resourceNames(scene, task)]);
}

function waitLine(scene: Scene, span: number, { start, end, time }: Wait, y: number): Markup {
  const [left, right] = [xOf(span, start), xOf(span, end)];
  const text = `wait ${duration(scene.problem, time)}`;
  const fits = textWidth(text, SMALL.size) < right - left - 2;
  return element(
    "g",
    {},
    element("title", {}, text),
    line("lw-wait", left, y, right, y),
    fits && label((left + right) / 2, y - 6.5, text, { ...SMALL, anchor: "middle" }),
  );
}

function xOf(span: number, time: number): number {
  return LEFT + ((RIGHT - LEFT) * time) / span;
}
