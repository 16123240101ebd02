import { line, WIDTH, type Figure } from "../draw/figure.js";
import { element, type Content } from "../draw/markup.js";
import { looksOf, NO_RESOURCE, paint, type Box } from "../draw/palette.js";
import type { Scene } from "../draw/scene.js";
import { diamond } from "../draw/task-mark.js";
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

/** The key to the colours of all charts. */
export function colourLegend(scene: Scene): Figure {
  return legendOf(colourEntries(scene));
}

/** The same, with the signs of the Gantt chart. */
export function ganttLegend(scene: Scene): Figure {
  const instants = scene.problem.tasks.some((task) => task.time === 0) ? [INSTANT] : [];
  return legendOf([...colourEntries(scene), WAIT, IDLE, ...instants]);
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

function colourEntries({ problem, summary, palette }: Scene): Entry[] {
  const bought = summary.bill.resources.map((item) => item.resource.id);
  const looks = looksOf(palette, bought);
  if (problem.tasks.some((task) => !task.resources?.length)) looks.push(NO_RESOURCE);
  return looks.map((look) => ({ name: look.name, symbol: (box) => paint(box, [look]) }));
}
