import { faultsOf } from "../../model/plan.js";
import { hasPrices } from "../../model/problem/problem.js";
import { lineRules } from "../../model/rules/rules.js";
import { listed } from "../../model/wording.js";
import { billTable, equipmentTable, waysTable } from "../charts/equipment.js";
import { floorCaption, floorFigures } from "../charts/floor-plan.js";
import { ganttFigures } from "../charts/gantt.js";
import { drawsAllArrows } from "../charts/graph-layers.js";
import { colourLegend, ganttLegend, loadLegend } from "../charts/legend.js";
import { limitFigures } from "../charts/limit-chart.js";
import { loadFigures, loadScale } from "../charts/load-chart.js";
import { precedenceFigures } from "../charts/precedence-graph.js";
import { chart } from "../draw/figure.js";
import { type Content, element } from "../draw/markup.js";
import { type Scene, scenesByModel, sceneShowing } from "../draw/scene.js";
import { table } from "../draw/table.js";
import { isAbridged, showingTitle } from "../models.js";
import { doneWithout } from "../staff.js";
import { CHART_HEIGHT, todaySection } from "./comparison.js";
import { type Section, sectionMarkup } from "./frame.js";
import { workSheets } from "./work-sheet.js";

/** All that follows the headline, with links to its parts. */
export function sections(scene: Scene, date: string, before?: Scene): Content {
  const all = sectionsOf(scene, date, before);
  const links = all.map(({ id, title }) => element("a", { href: `#${id}` }, title));
  return [element("nav", { "aria-label": "Contents" }, links), all.map(sectionMarkup)];
}

function sectionsOf(scene: Scene, date: string, before?: Scene): Section[] {
  const key = colourLegend(scene);
  const isInFull = !isAbridged(scene.problem);
  const byModel = scenesByModel(scene).map((own) => ({ scene: own, gantts: isInFull ? ganttFigures(own) : [] }));
  const { models = [] } = scene.problem;
  const hasModels = models.length > 1;
  const isCopied = scene.summary.stations.some(({ copies }) => copies > 1);
  const load = {
    id: "load",
    title: "Load",
    caption: `Each worker’s tasks, stacked against the cycle time. The room above a column is idle time.${isCopied ? " Times at a station with copies are divided by their number." : ""}${hasModels ? " The mix shows means, weighted by share." : ""}`,
    content: hasModels
      ? loadsByModel(scene, isInFull ? byModel.map((own) => own.scene) : [])
      : chart([loadLegend(scene), ...loadFigures(scene)]),
  };
  const schedule = {
    id: "schedule",
    title: "Schedule",
    caption: `One cycle at each station, with a lane for each worker.${isCopied ? " A station with copies shows one of them, for as many cycles." : ""}`,
    content: byModel.map((own) => [hasModels && titleOf(own.scene), chart([ganttLegend(scene), ...own.gantts])]),
  };
  const cost = { id: "cost", title: "Cost", caption: "What the whole line needs.", content: billTable(scene) };
  const isPriced = hasPrices(scene.problem);
  return [
    ...todaySection(scene, before),
    ...(before && !hasModels ? [] : [load]),
    ...limitsSection(scene),
    ...faultsSection(scene),
    ...rulesSection(scene),
    ...(isPriced ? [cost] : []),
    ...waysSection(scene),
    {
      id: "equipment",
      title: scene.problem.workerTypes ? "Staff and equipment by station" : "Equipment by station",
      caption: `The workers of a station share its units.${isPriced ? " Its cost includes the station itself and its workers." : ""}`,
      content: equipmentTable(scene),
    },
    {
      id: "layout",
      title: "From above",
      caption: floorCaption(scene),
      content: chart(floorFigures(scene)),
    },
    ...(isInFull ? [schedule] : []),
    {
      id: "precedence",
      title: "Precedence",
      caption: drawsAllArrows(scene)
        ? "An arrow leads from a task to one that must wait for it."
        : "Arrows join tasks within a station. Predecessors further back are written in the task’s box.",
      content: chart([key, ...precedenceFigures(scene)]),
    },
    {
      id: "sheets",
      title: "Work sheets",
      caption: `One for each station${hasModels && isInFull ? " and model" : ""}. Short ones share a printed page, to be cut apart.`,
      content: workSheets(byModel, date),
    },
  ];
}

/** The mix, the worst and each model, on one scale. */
function loadsByModel(mix: Scene, models: readonly Scene[]): Content {
  const worst = sceneShowing(mix, "worst");
  const scale = loadScale(
    mix.plan.cycleTime,
    [mix, worst, ...models].flatMap(({ summary }) => summary.stations),
  );
  return [
    chart([loadLegend(mix)]),
    [mix, worst, ...models].map((scene) => [titleOf(scene), chart(loadFigures(scene, scale, CHART_HEIGHT))]),
  ];
}

function titleOf({ problem, showing }: Scene): Content {
  return element("h3", { class: "lw-caption" }, element("bdi", {}, showingTitle(problem, showing)));
}

function limitsSection(scene: Scene): Section[] {
  const figures = limitFigures(scene);
  const caption = "What each worker or station uses of each limit, in a cycle.";
  return figures.length > 0 ? [{ id: "limits", title: "Limits", caption, content: chart(figures) }] : [];
}

function waysSection(scene: Scene): Section[] {
  const [content, spared] = [waysTable(scene), doneWithout(scene.problem, scene.plan)];
  const caption = `The way in which each task that has a choice is done.${spared.length > 0 ? ` The line does without: ${listed(spared)}.` : ""}`;
  return content ? [{ id: "alternatives", title: "Alternatives", caption, content }] : [];
}

function faultsSection({ plan }: Scene): Section[] {
  const rows = faultsOf(plan).map(({ place, message }) => ({ cells: [element("bdi", {}, place), message] }));
  if (rows.length === 0) return [];
  const content = table([{ heading: "Where", width: "35%" }, { heading: "What is wrong" }], rows);
  return [{ id: "faults", title: "Broken rules", caption: "The line cannot be run like this.", content }];
}

/** The line's rules, if it has any. */
function rulesSection({ problem, plan }: Scene): Section[] {
  const rows = lineRules(problem, plan).map((cells) => ({ cells }));
  if (rows.length === 0) return [];
  const content = table([{ heading: "Rule", width: "25%" }, { heading: "On this line" }], rows);
  const caption = faultsOf(plan).length > 0 ? "What the line has to keep." : "The plan keeps all of these.";
  return [{ id: "rules", title: "Rules", caption, content }];
}
