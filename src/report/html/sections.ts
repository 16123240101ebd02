import { lineRules } from "../../model/rules/rules.js";
import { billTable, equipmentTable } from "../charts/equipment.js";
import { ganttFigures } from "../charts/gantt.js";
import { drawsAllArrows } from "../charts/graph-layers.js";
import { colourLegend, ganttLegend } from "../charts/legend.js";
import { loadFigures } from "../charts/load-chart.js";
import { precedenceFigures } from "../charts/precedence-graph.js";
import { chart, type Figure } from "../draw/figure.js";
import { type Content, element, type Markup } from "../draw/markup.js";
import { amount, taskTitle } from "../draw/phrases.js";
import type { Scene } from "../draw/scene.js";
import { table } from "../draw/table.js";
import { todayVerdict } from "../wording.js";
import { type Section, sectionMarkup } from "./frame.js";
import { workSheet } from "./work-sheet.js";

/** The room for a chart under a heading on an A4 page, in the units of figures. */
const PAGE_HEIGHT = 960;
const LEAST_LEGIBLE_SCALE = 0.8;

/** All that follows the headline, with links to its parts. */
export function sections(scene: Scene): Content {
  const all = sectionsOf(scene);
  const links = all.map(({ id, title }) => element("a", { href: `#${id}` }, title));
  return [element("nav", { "aria-label": "Contents" }, links), all.map(sectionMarkup)];
}

function sectionsOf(scene: Scene): Section[] {
  const key = colourLegend(scene);
  const gantts = ganttFigures(scene);
  const isCopied = scene.summary.stations.some(({ copies }) => copies > 1);
  return [
    ...todaySection(scene),
    ...rulesSection(scene),
    { id: "cost", title: "Cost", caption: "What the whole line needs.", content: billTable(scene) },
    {
      id: "equipment",
      title: "Equipment by station",
      caption: "The workers of a station share its units. Its cost includes the station itself and its workers.",
      content: equipmentTable(scene),
    },
    {
      id: "schedule",
      title: "Schedule",
      caption: `One cycle at each station, with a lane for each worker.${isCopied ? " A station with copies shows one of them, for as many cycles." : ""}`,
      content: chart([ganttLegend(scene), ...gantts]),
    },
    {
      id: "load",
      title: "Load",
      caption: `Each worker’s tasks, stacked against the cycle time. The room above a column is idle time.${isCopied ? " Times at a station with copies are divided by their number." : ""}`,
      content: chart([key, ...loadFigures(scene)]),
    },
    {
      id: "precedence",
      title: "Precedence",
      caption: drawsAllArrows(scene)
        ? "An arrow leads from a task to one that must wait for it."
        : "Arrows join tasks within a station. Predecessors further back are written in the task’s box.",
      content: onOnePageIfNear([key, ...precedenceFigures(scene)]),
    },
    {
      id: "sheets",
      title: "Work sheets",
      caption: "One for each station. In print, each starts a page.",
      content: scene.summary.stations.map((station, index) => workSheet(scene, station, gantts[index])),
    },
  ];
}

/** A chart that is only a little taller than a page is printed smaller. */
function onOnePageIfNear(figures: readonly Figure[]): Markup {
  const scale = PAGE_HEIGHT / figures.reduce((sum, { height }) => sum + height, 0);
  if (scale >= 1 || scale < LEAST_LEGIBLE_SCALE) return chart(figures);
  return element("div", { class: "shrunk", style: `--print-width: ${Math.floor(100 * scale)}%` }, chart(figures));
}

/** The comparison with today's line, if there is one. */
function todaySection({ problem, plan: { today } }: Scene): Section[] {
  if (!today) return [];
  const titles = new Map(problem.tasks.map((task) => [task.id, taskTitle(task)]));
  const moves = table(
    [{ heading: "Task" }, { heading: "From station", numeric: true }, { heading: "To station", numeric: true }],
    today.moves.map(({ id, from, to }) => ({ cells: [element("bdi", {}, titles.get(id)), from, to] })),
  );
  const caption = todayVerdict(today, amount).join(" ");
  return [{ id: "today", title: "Compared with today", caption, content: today.moves.length > 0 && moves }];
}

/** The line's rules, if it has any. */
function rulesSection({ problem, plan }: Scene): Section[] {
  const rows = lineRules(problem, plan).map((cells) => ({ cells }));
  if (rows.length === 0) return [];
  const content = table([{ heading: "Rule", width: "25%" }, { heading: "On this line" }], rows);
  return [{ id: "rules", title: "Rules", caption: "The plan keeps all of these.", content }];
}
