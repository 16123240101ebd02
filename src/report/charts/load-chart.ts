import { toSixPlaces } from "../../model/decimal.js";
import { stationName, stationTitle } from "../../model/labels.js";
import { isEvaluation } from "../../model/plan.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import { nameOf } from "../models.js";
import { roundedTime, roundedUp, roundedUpWithin, shorterLoads } from "../rounding.js";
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
import { amount, duration } from "../draw/phrases.js";
import type { Scene } from "../draw/scene.js";
import { lessHairline, marginMark, taskBox, taskDiamond } from "../draw/task-mark.js";
import { label, shortened, textWidth } from "../draw/text.js";
import type { WorkerSummary } from "../worker-summary.js";

const TOP = 20;
const FOOT = 38;
const REMARK_HEIGHT = 10;
const TICKS = 6;
const STATION_GAP = 8;
/** The room across for a worker. The least still lets a station of 32 workers fit in a row. */
const PITCH = { least: 18, forName: 60, most: 170 };
const SMALL = { size: 8.5, class: "lw-muted" } as const;

/** The scales of a row. */
interface Frame {
  readonly ticks: readonly number[];
  readonly left: number;
  readonly pitch: number;
  readonly bottom: number;
  readonly heightOf: (time: number) => number;
}

/** The time at the top of a chart that has room for the cycle and for these stations' loads. */
export function loadScale(cycleTime: number, stations: readonly StationSummary[]): number {
  const loads = stations.flatMap(({ workers, allowed, copies }) =>
    [allowed, ...workers.map(({ load, margin }) => load + margin)].map((time) => toSixPlaces(time / copies)),
  );
  return loads.reduce((a, b) => Math.max(a, b), cycleTime);
}

/**
 * The yamazumi: each worker's tasks stacked against the cycle time. A long line continues in further rows.
 * @param commonScale Without it, only a row with an overload is drawn to a smaller scale.
 */
export function loadFigures(scene: Scene, commonScale?: number, mostHeight = 200): Figure[] {
  const { cycle, plan } = scene;
  const left = 8 + Math.max(...timeTicks(cycle, TICKS).map((tick) => textWidth(amount(tick), SMALL.size)));
  const rows = inRows(scene, WIDTH - left);
  const pitch = rows.reduce((least, row) => Math.min(least, pitchFor(row, WIDTH - left)), PITCH.most);
  const height = Math.min(mostHeight, rows.length === 1 ? Infinity : 170);
  return rows.map((row) => {
    const scale = commonScale ?? loadScale(plan.cycleTime, row);
    const ticks = timeTicks(cycle, Math.ceil((TICKS * plan.cycleTime) / scale - 1e-9) || 1);
    return rowFigure(scene, row, {
      ticks,
      left,
      pitch,
      bottom: TOP + height,
      heightOf: (time) => (height * time) / scale,
    });
  });
}

/** The fewest rows that hold the stations and their names, about equally full. */
function inRows({ problem, summary: { stations } }: Scene, room: number): StationSummary[][] {
  const nameWidthOf = ({ number }: StationSummary): number =>
    problem.stationNames ? Math.min(PITCH.forName, textWidth(stationName(problem, number), 9)) : 0;
  const widthOf = (station: StationSummary): number =>
    Math.max(columnsOf(station) * PITCH.least, nameWidthOf(station)) + STATION_GAP;
  const total = stations.reduce((sum, station) => sum + widthOf(station), 0);
  const share = total / Math.ceil(total / room);
  const rows: StationSummary[][] = [];
  let used = Infinity;
  for (const station of stations) {
    if (used >= share || used + widthOf(station) > room) {
      rows.push([]);
      used = 0;
    }
    rows.at(-1)!.push(station);
    used += widthOf(station);
  }
  return rows;
}

function pitchFor(row: readonly StationSummary[], room: number): number {
  return (room - row.length * STATION_GAP) / row.reduce((sum, station) => sum + columnsOf(station), 0);
}

/** An empty station keeps its place. */
function columnsOf({ workers }: StationSummary): number {
  return Math.max(1, workers.length);
}

function rowFigure(scene: Scene, row: readonly StationSummary[], frame: Frame): Figure {
  const { problem, plan } = scene;
  const { ticks, left, pitch, bottom, heightOf } = frame;
  const grid = ticks.map((time) => {
    const y = bottom - heightOf(Math.min(time, plan.cycleTime));
    return [line("lw-grid", left - 3, y, WIDTH, y), label(left - 6, y, amount(time), { ...SMALL, anchor: "end" })];
  });
  let right = left;
  const stacks: { load: number; extent: Extent }[] = [];
  const columns = row.map((station) => {
    const x = right + STATION_GAP;
    right = x + columnsOf(station) * pitch;
    station.workers.forEach(({ load }, at) =>
      stacks.push({ load: toSixPlaces(load / station.copies), extent: [x + at * pitch, x + (at + 1) * pitch - 2] }),
    );
    return stationColumns(scene, station, x, frame);
  });
  const lineAt = (className: string, time: number): Content => {
    const y = bottom - heightOf(time);
    const crossed = stacks.filter(({ load }) => load > time).map(({ extent }) => extent);
    return lineOverTasks(className, [left - 3, WIDTH], crossed, (name, [x1, x2]) => line(name, x1, y, x2, y));
  };
  const allowed = toSixPlaces(row[0].allowed / row[0].copies);
  const overload =
    row[0].allowed > row[0].span ? `, or ${duration(problem, roundedTime(allowed))} with the overload` : "";
  const cycle = [
    overload && lineAt("lw-overload", allowed),
    lineAt("lw-cycle", plan.cycleTime),
    label(WIDTH, TOP - 9, `Cycle time ${duration(problem, scene.cycle)}${overload}`, { ...SMALL, anchor: "end" }),
  ];
  const [first, last] = [row[0], row.at(-1)!].map(({ number }) => stationName(problem, number));
  const remarks = Math.max(...row.map((station) => remarksOn(scene, station).length));
  return {
    name: `Loads from station ${first} to ${last}`,
    height: bottom + FOOT + REMARK_HEIGHT * remarks,
    content: [grid, columns, cycle],
  };
}

/** What is written under a station's name, each in ever shorter forms. */
function remarksOn({ problem, plan }: Scene, { number, copies, overrun, overrunCause }: StationSummary): string[][] {
  const remarks = [
    copies > 1 && [`${copies} side by side`, `× ${copies}`, `×${copies}`],
    overrun > 0 && [`over by ${duration(problem, roundedUp(overrun))}`, `+${amount(roundedUp(overrun))}`, "over"],
    overrun > 0 &&
      !!overrunCause && [overrunCause.trim(), overrunCause.replace(/ with the margin$/, "").trim() || "margin"],
    isEvaluation(plan) && plan.bottleneck === number && ["bottleneck", "▲"],
  ];
  return remarks.filter((forms) => forms !== false);
}

function stationColumns(scene: Scene, station: StationSummary, x: number, frame: Frame): Markup {
  const { problem, faultyStations } = scene;
  const { number, workers } = station;
  const { pitch, bottom } = frame;
  const width = columnsOf(station) * pitch - 2;
  const fitting = (forms: readonly string[], size: number, room: number): string =>
    forms.find((text) => textWidth(text, size) <= room) ??
    (shortened(forms.at(-1)!, size, room + 4) || forms.at(-1)!.slice(0, 4));
  const names = [
    stationTitle(problem, number),
    ...(problem.stationNames ? [] : [`S${number}`]),
    stationName(problem, number),
  ];
  const tone = faultyStations.has(number) ? "lw-fault" : undefined;
  const columns = workers.map((worker, index) => {
    const left = x + index * pitch;
    const name = workerLabel(scene, station, index, pitch);
    return workerGroup(
      index + 1,
      { x: left, y: TOP, width: pitch - 2, height: bottom - TOP },
      stack(scene, worker, station.copies, left, frame),
      label(left + pitch / 2 - 1, bottom + 8, name, { ...SMALL, anchor: "middle" }),
    );
  });
  return stationGroup(
    number,
    workers.length > 0 ? columns : workerGroup(1, { x, y: TOP, width, height: bottom - TOP }),
    line("lw-grid", x, bottom + 16, x + width, bottom + 16),
    label(x + width / 2, bottom + 24, fitting(names, 9, width + 4), {
      size: 9,
      class: `lw-strong ${tone ?? ""}`.trim(),
      anchor: "middle",
    }),
    remarksOn(scene, station).map((forms, index) =>
      label(x + width / 2, bottom + 35 + index * REMARK_HEIGHT, fitting(forms, SMALL.size, width + 4), {
        ...SMALL,
        class: tone ?? SMALL.class,
        anchor: "middle",
      }),
    ),
  );
}

/** The longest label that fits under a column. The load matters more than the worker's number, which a lone worker never needs. */
function workerLabel(scene: Scene, { workers, copies }: StationSummary, index: number, pitch: number): string {
  const { problem, cycle, showing } = scene;
  const [worker, number] = [workers[index], index + 1];
  const load = roundedUpWithin(worker.load / copies, cycle);
  const [time, bare] = [duration(problem, load), amount(load)];
  const loads = [bare, ...shorterLoads(worker.load / copies, cycle).map(amount)];
  const models = showing === "worst" && worker.model ? [nameOf(worker.model), worker.model.id] : [];
  const forms = [
    ...models.map((name) => `${name} · ${bare}`),
    ...kindNames(problem, worker, [time, bare]),
    ...(workers.length === 1
      ? [time, ...loads]
      : [`Worker ${number} · ${time}`, `W${number} · ${bare}`, ...loads, `W${number}`, `${number}`]),
  ];
  const room = workers.length === 1 ? pitch + STATION_GAP / 2 : pitch;
  return forms.find((text) => textWidth(text, SMALL.size) <= room) ?? forms.at(-1)!;
}

/** A worker's type and side, first with their load and then ever shorter. */
function kindNames(problem: UnpacedProblem, worker: WorkerSummary, loads: readonly string[]): string[] {
  const withSide = (name = ""): string => `${name} ${worker.side?.[0].toUpperCase() ?? ""}`.trim();
  const name = typeName(problem, worker);
  const starts = [3, 2].map((length) => [...(name ?? "")].slice(0, length).join(""));
  const kinds = [name, worker.type].map(withSide).filter(Boolean);
  return [
    ...kinds.flatMap((kind) => loads.map((load) => `${kind} · ${load}`)),
    ...kinds,
    ...[...starts, ""].map(withSide),
  ].filter(Boolean);
}

function stack(scene: Scene, { tasks, margin }: WorkerSummary, copies: number, x: number, frame: Frame): Content {
  const { pitch, bottom } = frame;
  const heightOf = (time: number): number => frame.heightOf(time / copies);
  const shared = copies > 1 ? ` ÷ ${copies}` : "";
  const width = pitch - 2;
  const boxes: Markup[] = [];
  const diamonds: Markup[] = [];
  let y = bottom;
  for (const task of tasks) {
    y -= heightOf(task.time);
    const box = { x, y, width, height: lessHairline(heightOf(task.time)), upright: true };
    if (task.time === 0) diamonds.push(taskDiamond(scene, task, x + width - 4, y));
    else boxes.push(taskBox(scene, task, box, task.name ?? "", [duration(scene.problem, task.time) + shared]));
  }
  const cycleY = bottom - frame.heightOf(scene.plan.cycleTime);
  return [
    element("rect", { class: "lw-panel", x, y: cycleY, width, height: Math.max(0, y - cycleY) }),
    boxes,
    margin > 0 &&
      marginMark(
        { x, y: y - heightOf(margin), width, height: heightOf(margin) },
        `Margin ${duration(scene.problem, margin)}${shared}`,
      ),
    diamonds,
  ];
}
