// The line from above. The product moves to the right, so its left side is up. On a U it comes back below.
import { stationName, stationTitle } from "../../model/labels.js";
import { isU } from "../../model/legs.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import { hasSides } from "../../model/problem/ways.js";
import { shortList } from "../../model/wording.js";
import { type Figure, line, stationGroup, WIDTH } from "../draw/figure.js";
import { type Content, element, rounded } from "../draw/markup.js";
import { type Look, paint } from "../draw/palette.js";
import type { Scene } from "../draw/scene.js";
import { label, shortened, textWidth } from "../draw/text.js";
import { nameOf } from "../models.js";
import { kindName, typeName, workerTitle } from "../staff.js";
import type { StationSummary } from "../summary.js";
import type { WorkerSummary } from "../worker-summary.js";

/** A U has room for more, with one worker each, and looks less like one in two rows. */
const MOST_IN_A_ROW = { straight: 6, u: 8 };
/** How much wider bold text is. */
const BOLD = 1.1;
/** For the path before the first station of a row and after the last, and between two. */
const END = 30;
const GAP = 14;
const HEADING = 20;
const WORKER = { radius: 7, pitch: 34, row: 32 };
const TRACK = { pitch: 8, mostDrawn: 4 };
const LINE_HEIGHT = 12;
const MOST_TOOLS = 8;
const SMALL = { size: 8, class: "lw-muted" } as const;

/** What the stations of a row share. The heights count from its top. */
interface Frame {
  readonly width: number;
  readonly inRow: number;
  /** Of the path's middle, on the way out and, on a U, on the way back. */
  readonly legs: readonly number[];
  /** Where the workers begin who stand above the path, and the others. */
  readonly crews: readonly [number, number];
  readonly bottom: number;
}

export function floorCaption({ problem, summary }: Scene): string {
  const sides = hasSides(problem) && !isU(problem) ? ", with its left side at the top" : "";
  return [
    `The product follows the arrows${sides}, and is worked on along the thick tracks.`,
    `Circles are workers, with ${problem.workerTypes ? "their types" : "how busy they are"}.`,
    ...(summary.stations.some(({ copies }) => copies > 1) ? ["Workers and tools are those of each copy."] : []),
    "It is not to scale.",
  ].join(" ");
}

/** A long line goes on in further rows. */
export function floorFigures(scene: Scene): Figure[] {
  const { stations } = scene.summary;
  const rows = Math.ceil(stations.length / MOST_IN_A_ROW[scene.problem.layout ?? "straight"]);
  const count = Math.ceil(stations.length / rows);
  const width = Math.min(150, (WIDTH - 2 * END + GAP) / count - GAP);
  return Array.from({ length: rows }, (_, row) =>
    rowFigure(scene, stations.slice(row * count, (row + 1) * count), width),
  );
}

function rowFigure(scene: Scene, row: readonly StationSummary[], width: number): Figure {
  const { problem, summary } = scene;
  const frame = frameFor(scene, row, width);
  const [first, last] = [row[0].number, row.at(-1)!.number];
  const isLast = last === summary.stations.length;
  const leftOf = (at: number): number => END + at * (width + GAP);
  const right = leftOf(row.length) - GAP;
  const lists = row.map((station) => toolsOf(scene, station));
  const content = [
    row.map((station, at) =>
      stationGroup(
        station.number,
        floor(scene, station, leftOf(at), frame),
        workers(scene, station, leftOf(at), frame),
        tools(lists[at], leftOf(at), frame),
      ),
    ),
    frame.legs.map((y, leg) => [
      row.map((_, at) => link(at === 0 ? 0 : leftOf(at) - GAP, leftOf(at), y, leg > 0)),
      !(isLast && isU(problem)) && link(right, right + END, y, leg > 0),
    ]),
    isLast && isU(problem) && bend(right, frame),
    first === 1 && frame.legs.map((y, leg) => label(0, y - 10, leg > 0 ? "end" : "start", SMALL)),
    frame.legs.map((y, leg) => [
      first > 1 && signpost(END / 2, y, leg > 0 ? "to" : "from", stationName(problem, first - 1)),
      !isLast && signpost(right + END / 2, y, leg > 0 ? "from" : "to", stationName(problem, last + 1)),
    ]),
    isLast && !isU(problem) && label(right + END, frame.legs[0] - 10, "end", { ...SMALL, anchor: "end" }),
  ];
  const height = frame.bottom + LINE_HEIGHT * Math.max(...lists.map(({ length }) => length)) + 18;
  return {
    name: `From above, station ${stationName(problem, first)} to ${stationName(problem, last)}`,
    height,
    content,
  };
}

function frameFor({ problem }: Scene, row: readonly StationSummary[], width: number): Frame {
  const inRow = Math.floor(width / WORKER.pitch);
  const depthOf = (isAbove: boolean): number =>
    WORKER.row *
    Math.max(
      ...row.map(({ workers }) =>
        Math.ceil(workers.filter((worker) => standsAbove(problem, worker) === isAbove).length / inRow),
      ),
    );
  const tracks = TRACK.pitch * Math.min(TRACK.mostDrawn, Math.max(...row.map(({ copies }) => copies))) + 6;
  const top = HEADING + 4 + depthOf(true);
  const inside = top + tracks + depthOf(false);
  const legs = [top + tracks / 2, ...(isU(problem) ? [inside + tracks / 2] : [])];
  return { width, inRow, legs, crews: [HEADING + 4, top + tracks], bottom: inside + (isU(problem) ? tracks : 0) + 4 };
}

/** On a U, the worker stands between its legs. */
function standsAbove(problem: UnpacedProblem, { side }: WorkerSummary): boolean {
  return !isU(problem) && side === "left";
}

/** A station's name, its floor, and a track through it for each copy. A leg with no work there is only passed. */
function floor(
  { problem, faultyStations }: Scene,
  { number, copies, workers }: StationSummary,
  x: number,
  { width, legs, bottom }: Frame,
): Content {
  const count = copies > 1 ? `× ${copies}` : "";
  const room = (width - 4) / BOLD - textWidth(count, 9.5);
  const title =
    [stationTitle(problem, number)].find((text) => textWidth(text, 9.5) <= room) ??
    shortened(stationName(problem, number), 9.5, room);
  const drawn = Math.min(copies, TRACK.mostDrawn);
  const tracks = legs.map((y, leg) => {
    const isAtWork = workers.some(({ tasks }) => tasks.some((task) => (task.leg === "back") === leg > 0));
    const offsets = Array.from({ length: drawn }, (_, copy) => (copy - (drawn - 1) / 2) * TRACK.pitch);
    const d = offsets.map((offset) => `M${rounded(x)} ${y}l8 ${offset}h${rounded(width - 16)}l8 ${-offset}`).join("");
    return element("path", { class: isAtWork ? "lw-track" : "lw-path", d });
  });
  return [
    element("rect", { class: "lw-floor", x, y: HEADING, width, height: bottom - HEADING, rx: 4 }),
    element(
      "g",
      {},
      element("title", {}, stationTitle(problem, number)),
      label(x, 10, title, { size: 9.5, class: faultyStations.has(number) ? "lw-strong lw-fault" : "lw-strong" }),
    ),
    count && label(x + width, 10, count, { size: 9.5, class: "lw-strong", anchor: "end" }),
    tracks,
  ];
}

/** Those of one copy, each with their number and their type or else their load. */
function workers({ problem }: Scene, station: StationSummary, x: number, { width, inRow, crews }: Frame): Content {
  return [true, false].map((isAbove, crew) => {
    const own = station.workers.filter((worker) => standsAbove(problem, worker) === isAbove);
    const pitch = width / Math.min(inRow, own.length);
    return own.map((worker, at) => {
      const [cx, cy] = [
        x + ((at % inRow) + 0.5) * pitch,
        crews[crew] + Math.floor(at / inRow) * WORKER.row + WORKER.radius + 3,
      ];
      const [number, busy] = [
        station.workers.indexOf(worker) + 1,
        `${Math.round((100 * worker.load) / station.span)}%`,
      ];
      const kind = isU(problem) ? kindName(problem, worker) : typeName(problem, worker);
      return element(
        "g",
        {},
        element(
          "title",
          {},
          `${workerTitle(problem, worker, number)}: busy ${busy}\n${shortList(
            worker.tasks.map(({ id }) => id),
            ", ",
          )}`,
        ),
        element("circle", { class: "lw-worker", cx, cy, r: WORKER.radius }),
        label(cx, cy, number, { size: 8, class: "lw-strong", anchor: "middle" }),
        label(cx, cy + WORKER.radius + 7, shortened(kind || busy, SMALL.size, pitch - 3), {
          ...SMALL,
          anchor: "middle",
        }),
      );
    });
  });
}

interface Tool {
  readonly text: string;
  readonly look?: Look;
}

function toolsOf({ palette }: Scene, { each }: StationSummary): Tool[] {
  const all = each.resources.map(({ resource, count }) => ({
    text: `${count} × ${nameOf(resource)}`,
    look: palette.get(resource.id),
  }));
  return all.length > MOST_TOOLS
    ? [...all.slice(0, MOST_TOOLS - 1), { text: `and ${all.length - MOST_TOOLS + 1} more` }]
    : all;
}

function tools(list: readonly Tool[], x: number, { width, bottom }: Frame): Content {
  return list.map(({ text, look }, at) => {
    const [y, indent] = [bottom + 10 + at * LINE_HEIGHT, look?.colourClass ? 13 : 0];
    return [
      look?.colourClass && paint({ x, y: y - 4, width: 10, height: 8 }, [look]),
      element(
        "g",
        {},
        element("title", {}, text),
        label(x + indent, y, shortened(text, SMALL.size, width + GAP / 2 - indent), { size: SMALL.size }),
      ),
    ];
  });
}

/** A stretch of the path outside the stations, with an arrowhead. */
function link(left: number, right: number, y: number, isBack: boolean): Content {
  const [middle, way] = [(left + right) / 2, isBack ? -1 : 1];
  return [
    line("lw-path", left, y, right, y),
    element("path", { class: "lw-arrow", d: `M${rounded(middle + 4 * way)} ${y}l${-8 * way} -4v8z` }),
  ];
}

/** Where the path goes on, in another row. */
function signpost(x: number, y: number, word: string, station: string): Content {
  const style = { ...SMALL, anchor: "middle" } as const;
  return [label(x, y - 10, word, style), label(x, y + 10, shortened(station, SMALL.size, END - 2), style)];
}

function bend(x: number, { legs: [out, back] }: Frame): Content {
  return element("path", {
    class: "lw-path",
    d: `M${rounded(x)} ${out}c${END} 0 ${END} ${back - out} 0 ${back - out}`,
  });
}
