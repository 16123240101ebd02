import { isU } from "../../model/legs.js";
import { hasMargins, modelsOf, timeIn } from "../../model/problem/models.js";
import { allWays, teamOf } from "../../model/problem/ways.js";
import { percentage } from "../../model/wording.js";
import { line, WIDTH, type Figure } from "../draw/figure.js";
import { element, type Content } from "../draw/markup.js";
import { paint, type Box } from "../draw/palette.js";
import type { Canvas } from "../draw/scene.js";
import { backMark, brokenMark, diamond, marginMark, movedMark, teamMark } from "../draw/task-mark.js";
import { label, shortened, textWidth } from "../draw/text.js";

const SIZE = 9;
const ROW_HEIGHT = 17;
const SYMBOL = { width: 18, height: 11 };

interface Entry {
  readonly name: string;
  readonly symbol: (box: Box) => Content;
}

const WAIT: Entry = {
  name: "wait",
  symbol: (box) => [IDLE.symbol(box), line("lw-wait", box.x, box.y + 5.5, box.x + box.width, box.y + 5.5)],
};
const IDLE: Entry = { name: "idle", symbol: ({ x, y }) => element("rect", { class: "lw-panel", x, y, ...SYMBOL }) };
const INSTANT: Entry = { name: "task of time 0", symbol: ({ x, y }) => diamond(x + 9, y + 5.5) };
const MOVED: Entry = { name: "moves", symbol: (box) => [paint(box, []), movedMark(box)] };
const BACK: Entry = { name: "on the way back", symbol: (box) => [paint(box, []), backMark(box)] };
const BROKEN: Entry = { name: "breaks a rule", symbol: brokenMark };

const TEAM: Entry = { name: "done together", symbol: ({ x, y }) => teamMark(x + 12, [y + 1, y + 10]) };
const MARGIN: Entry = { name: "margin", symbol: marginMark };

/** The key to the colours of all charts. */
export function colourLegend(canvas: Canvas): Figure {
  return legendOf(colourEntries(canvas));
}

/** The same, with the signs of the load chart. */
export function loadLegend(canvas: Canvas): Figure {
  return legendOf([...colourEntries(canvas), ...marginEntries(canvas)]);
}

/** The same, with the signs of the Gantt chart. */
export function ganttLegend(canvas: Canvas): Figure {
  const instants = allWays(canvas.problem).some((task) =>
    modelsOf(canvas.problem).every((model) => timeIn(task, model) === 0),
  )
    ? [INSTANT]
    : [];
  return legendOf([
    ...colourEntries(canvas),
    WAIT,
    IDLE,
    ...instants,
    ...(allWays(canvas.problem).some((way) => teamOf(way) > 1) ? [TEAM] : []),
    ...marginEntries(canvas),
  ]);
}

function legendOf(entries: readonly Entry[]): Figure {
  let [x, y] = [0, 2];
  const content = entries.map(({ name, symbol }) => {
    const text = shortened(name, SIZE, WIDTH / 3);
    const width = SYMBOL.width + 5 + textWidth(text, SIZE);
    if (x + width > WIDTH) [x, y] = [0, y + ROW_HEIGHT];
    const entry = [symbol({ x, y, ...SYMBOL }), label(x + SYMBOL.width + 5, y + 5.5, text, { size: SIZE })];
    x += width + 12;
    return entry;
  });
  return { name: "Legend", height: y + ROW_HEIGHT + 6, content };
}

function colourEntries({ problem, colouring, moved, broken }: Canvas): Entry[] {
  return [
    ...colouring.key.map((look): Entry => ({ name: look.name, symbol: (box) => paint(box, [look]) })),
    ...(isU(problem) ? [BACK] : []),
    ...(moved.size > 0 ? [MOVED] : []),
    ...(broken.size > 0 ? [BROKEN] : []),
  ];
}

function marginEntries({ problem }: Canvas): Entry[] {
  const overload: Entry = {
    name: `with ${percentage(problem.maxOverload ?? 0)} overload`,
    symbol: ({ x, y, width }) => line("lw-overload", x, y + 5.5, x + width, y + 5.5),
  };
  return [...(hasMargins(problem) ? [MARGIN] : []), ...(problem.maxOverload ? [overload] : [])];
}
