import type { StationSummary, WorkerSummary } from "../summary.js";
import { type Figure, line, stationGroup, timeTicks, WIDTH } from "../draw/figure.js";
import { type Content, element, type Markup } from "../draw/markup.js";
import { amount, duration } from "../draw/phrases.js";
import type { Scene } from "../draw/scene.js";
import { lessHairline, taskBox, taskDiamond } from "../draw/task-mark.js";
import { label, textWidth } from "../draw/text.js";
import { perCycle } from "../wording.js";

const TOP = 20;
const FOOT = 40;
const STATION_GAP = 8;
/** The room across for a worker. The least still lets a station of 32 workers fit in a row. */
const PITCH = { least: 18, most: 170 };
const SMALL = { size: 8.5, class: "lw-muted" } as const;

/** The scales that all rows of the chart share. */
interface Frame {
  readonly ticks: readonly number[];
  readonly left: number;
  readonly pitch: number;
  readonly bottom: number;
  readonly heightOf: (time: number) => number;
}

/** The yamazumi: each worker's tasks stacked against the cycle time. A long line continues in further rows. */
export function loadFigures(scene: Scene): Figure[] {
  const { cycleTime } = scene.plan;
  const { stations } = scene.summary;
  const ticks = timeTicks(cycleTime, 6);
  const left = 8 + Math.max(...ticks.map((tick) => textWidth(amount(tick), SMALL.size)));
  const rows = inRows(stations, WIDTH - left);
  const pitch = rows.reduce((least, row) => Math.min(least, pitchFor(row, WIDTH - left)), PITCH.most);
  const height = rows.length === 1 ? 200 : 170;
  const frame: Frame = { ticks, left, pitch, bottom: TOP + height, heightOf: (time) => (height * time) / cycleTime };
  return rows.map((row) => rowFigure(scene, row, frame));
}

/** The fewest rows that hold the stations, about equally full. */
function inRows(stations: readonly StationSummary[], room: number): StationSummary[][] {
  const widthOf = (station: StationSummary): number => columnsOf(station) * PITCH.least + STATION_GAP;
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
  const { ticks, left, pitch, bottom, heightOf } = frame;
  const grid = ticks.map((time) => {
    const y = bottom - heightOf(time);
    return [line("lw-grid", left - 3, y, WIDTH, y), label(left - 6, y, amount(time), { ...SMALL, anchor: "end" })];
  });
  let right = left;
  const columns = row.map((station) => {
    const x = right + STATION_GAP;
    right = x + columnsOf(station) * pitch;
    return stationColumns(scene, station, x, frame);
  });
  const cycle = [
    line("lw-cycle", left - 3, TOP, WIDTH, TOP),
    label(WIDTH, TOP - 9, `Cycle time ${duration(scene.problem, scene.plan.cycleTime)}`, { ...SMALL, anchor: "end" }),
  ];
  const name = `Loads from station ${row[0].number} to ${row.at(-1)!.number}`;
  return {
    name,
    height: bottom + FOOT + (row.some(({ copies }) => copies > 1) ? 8 : 0),
    content: [grid, columns, cycle],
  };
}

function stationColumns(scene: Scene, station: StationSummary, x: number, frame: Frame): Markup {
  const { number, workers, copies } = station;
  const { pitch, bottom } = frame;
  const width = columnsOf(station) * pitch - 2;
  const name = [`Station ${number}`, `S${number}`].find((text) => textWidth(text, 9) <= width + 4) ?? number;
  const copied =
    [`${copies} side by side`, `× ${copies}`].find((text) => textWidth(text, SMALL.size) <= width + 4) ?? `×${copies}`;
  return stationGroup(
    number,
    workers.map((worker, index) => [
      stack(scene, worker, copies, x + index * pitch, frame),
      label(
        x + (index + 0.5) * pitch - 1,
        bottom + 8,
        workerName(scene, perCycle(worker.load, copies), index + 1, pitch),
        {
          ...SMALL,
          anchor: "middle",
        },
      ),
    ]),
    line("lw-grid", x, bottom + 16, x + width, bottom + 16),
    label(x + width / 2, bottom + 24, name, { size: 9, class: "lw-strong", anchor: "middle" }),
    copies > 1 && label(x + width / 2, bottom + 34, copied, { ...SMALL, anchor: "middle" }),
  );
}

function workerName({ problem }: Scene, load: number, number: number, room: number): string {
  const full = `Worker ${number} · ${duration(problem, load)}`;
  if (textWidth(full, SMALL.size) <= room) return full;
  return number < 10 || room > 24 ? `W${number}` : `${number}`;
}

function stack(scene: Scene, { tasks }: WorkerSummary, copies: number, x: number, frame: Frame): Content {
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
  return [element("rect", { class: "lw-panel", x, y: TOP, width, height: Math.max(0, y - TOP) }), boxes, diamonds];
}
