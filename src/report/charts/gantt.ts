import { stationTitle } from "../../model/labels.js";
import { teamOf } from "../../model/problem/ways.js";
import { nameOf, usesText } from "../models.js";
import { roundedTime, roundedUp, shownSpan } from "../rounding.js";
import { typeName } from "../staff.js";
import type { StationSummary } from "../summary.js";
import {
  type Figure,
  line,
  lineOverTasks,
  stationGroup,
  type Extent,
  timeTicks,
  WIDTH,
  workerGroup,
} from "../draw/figure.js";
import { type Content, element, type Markup } from "../draw/markup.js";
import { amount, duration, outfit } from "../draw/phrases.js";
import { type PlacedTask, type Scene, stepsOf, type Wait } from "../draw/scene.js";
import { lessHairline, marginMark, resourceNames, taskBox, taskDiamond, teamMark } from "../draw/task-mark.js";
import { label, shortened, textWidth } from "../draw/text.js";
import { everyPiece } from "../wording.js";
import type { WorkerSummary } from "../worker-summary.js";

const LEFT = 56;
const RIGHT = WIDTH - 38;
const HEADING_HEIGHT = 22;
const AXIS_HEIGHT = 24;
const BAR_HEIGHT = 26;
const LANE_HEIGHT = BAR_HEIGHT + 2;
const SMALL = { size: 8.5, class: "lw-muted" } as const;

/** One figure a station. Its span takes the whole width, unless it runs late. */
export function ganttFigures(scene: Scene): Figure[] {
  return scene.summary.stations.map((station) => stationGantt(scene, station));
}

function stationGantt(scene: Scene, station: StationSummary): Figure {
  const { number, workers, copies, overrun, overrunCause = "" } = station;
  const name = stationTitle(scene.problem, number);
  const title = shortened(name, 11.5, WIDTH / 3);
  const details = [
    overrun > 0 && `over by ${duration(scene.problem, roundedUp(overrun))}${overrunCause}`,
    copies > 1 && `${copies} side by side, each takes ${everyPiece(copies)}`,
    outfit(station),
    ...usesText(station.gauges),
  ];
  const nameWidth = 1.1 * textWidth(title, 11.5) + 10;
  const heading = element(
    "g",
    { class: "lw-heading" },
    label(0, 10, title, { size: 11.5, class: scene.faultyStations.has(number) ? "lw-strong lw-fault" : "lw-strong" }),
    label(nameWidth, 10.5, shortened(details.filter(Boolean).join(" · "), 9, RIGHT - nameWidth - 12), {
      ...SMALL,
      size: 9,
    }),
  );
  if (workers.length === 0) return { name, height: HEADING_HEIGHT + 8, content: stationGroup(number, heading) };

  const bottom = HEADING_HEIGHT + workers.length * LANE_HEIGHT;
  const content = stationGroup(
    number,
    heading,
    label(WIDTH, 10.5, "Busy", { ...SMALL, anchor: "end" }),
    workers.map((worker, index) => lane(scene, station, worker, index + 1, HEADING_HEIGHT + index * LANE_HEIGHT)),
    teamLinks(station),
    axis(scene, station, bottom),
  );
  return { name, height: bottom + AXIS_HEIGHT, content };
}

function axis(scene: Scene, station: StationSummary, bottom: number): Content {
  const { span, allowed, copies } = station;
  const steps = Math.max(1, Math.floor(((span < 1e5 ? 12 : 6) * span) / extentOf(station)));
  const shown = shownSpan(scene.cycle, copies);
  const ticks = timeTicks(shown, steps).map((time) => {
    const x = xOf(station, Math.min(time, span));
    const text = time === shown ? shortened(duration(scene.problem, time), SMALL.size, 76) : amount(time);
    return [line("lw-grid", x, bottom - 2, x, bottom + 2), label(x, bottom + 8, text, { ...SMALL, anchor: "middle" })];
  });
  const cycleEnds = Array.from({ length: copies - 1 }, (_, i) => xOf(station, (span * (i + 1)) / copies)).map((x) =>
    line("lw-cycle", x, HEADING_HEIGHT - 4, x, HEADING_HEIGHT),
  );
  const lineAt = (className: string, time: number): Content => {
    const x = xOf(station, time);
    const crossed = station.workers.flatMap(({ tasks }, lane): Extent[] => {
      const y = HEADING_HEIGHT + lane * LANE_HEIGHT;
      return tasks.some(({ start, end }) => start < time && time < end) ? [[y, y + BAR_HEIGHT]] : [];
    });
    return lineOverTasks(className, [HEADING_HEIGHT - 3, bottom + 2], crossed, (name, [y1, y2]) =>
      line(name, x, y1, x, y2),
    );
  };
  return [ticks, cycleEnds, lineAt("lw-cycle", span), allowed > span && lineAt("lw-overload", allowed)];
}

function lane(scene: Scene, station: StationSummary, worker: WorkerSummary, number: number, y: number): Markup {
  const { tasks, load, finish, margin, model } = worker;
  const { span, allowed, overrun } = station;
  const [middle, end, last, done] = [
    y + BAR_HEIGHT / 2,
    xOf(station, span),
    xOf(station, allowed),
    xOf(station, finish),
  ];
  const names = [
    worker.side ? `W${number} · ${worker.side}` : `Worker ${number}`,
    typeName(scene.problem, worker),
    scene.showing === "worst" && model && nameOf(model),
  ].filter((name) => typeof name === "string");
  const lineHeight = Math.min(11, LANE_HEIGHT / names.length);
  const instant = tasks.filter((task) => task.time === 0);
  const share = { size: 9, class: load > allowed ? "lw-strong lw-fault" : SMALL.class, anchor: "end" } as const;
  return workerGroup(
    number,
    { x: LEFT, y, width: RIGHT - LEFT, height: BAR_HEIGHT },
    names.map((name, at) =>
      label(0, middle + (at - (names.length - 1) / 2) * lineHeight, shortened(name, SMALL.size, LEFT - 2), {
        ...SMALL,
        size: at === 0 ? 9 : SMALL.size,
      }),
    ),
    element("rect", { class: "lw-panel", x: LEFT, y, width: end - LEFT, height: BAR_HEIGHT }),
    overrun > 0 && element("rect", { class: "lw-overtime", x: last, y, width: RIGHT - last, height: BAR_HEIGHT }),
    stepsOf(worker).map(({ wait, task }) => [
      wait && waitLine(scene, station, wait, middle),
      task.time > 0 && bar(scene, station, task, y),
    ]),
    margin > 0 &&
      marginMark(
        { x: done, y, width: xOf(station, finish + margin) - done, height: BAR_HEIGHT },
        `Margin ${duration(scene.problem, margin)}`,
      ),
    instant.map((task) => taskDiamond(scene, task, xOf(station, task.start), y + 1)),
    label(WIDTH, middle, `${Math.round((100 * load) / span)}%`, share),
  );
}

/** Ties the bars of each team's task together, at its end. */
function teamLinks(station: StationSummary): Content {
  const teams = new Map<string, { end: number; middles: number[] }>();
  station.workers.forEach(({ tasks }, lane) => {
    for (const { id, end } of tasks.filter((task) => teamOf(task) > 1 && task.time > 0)) {
      const team = teams.get(id) ?? { end, middles: [] };
      teams.set(id, { ...team, middles: [...team.middles, HEADING_HEIGHT + lane * LANE_HEIGHT + BAR_HEIGHT / 2] });
    }
  });
  return Array.from(teams.values(), ({ end, middles }) => teamMark(xOf(station, end) - 4, middles));
}

function bar(scene: Scene, station: StationSummary, task: PlacedTask, y: number): Markup {
  const x = xOf(station, task.start);
  const box = { x, y, width: lessHairline(xOf(station, task.end) - x), height: BAR_HEIGHT };
  return taskBox(scene, task, box, task.name ?? "", [resourceNames(scene, task)]);
}

function waitLine(scene: Scene, station: StationSummary, { start, end, time }: Wait, y: number): Markup {
  const [left, right] = [xOf(station, start), xOf(station, end)];
  const text = `wait ${duration(scene.problem, roundedTime(time))}`;
  const fits = textWidth(text, SMALL.size) < right - left - 2;
  return element(
    "g",
    {},
    element("title", {}, text),
    line("lw-wait", left, y, right, y),
    fits && label((left + right) / 2, y - 6.5, text, { ...SMALL, anchor: "middle" }),
  );
}

function extentOf({ allowed, finish }: StationSummary): number {
  return Math.max(allowed, finish);
}

function xOf(station: StationSummary, time: number): number {
  return LEFT + ((RIGHT - LEFT) * time) / extentOf(station);
}
