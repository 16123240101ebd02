import { type Answer, type AnyPlan, faultsOf, isEvaluation, type NoPlan } from "../../model/plan.js";
import { hasPrices, type UnpacedProblem } from "../../model/problem/problem.js";
import { counted, shortList } from "../../model/wording.js";
import { abridgedNote, isAbridged, showingTitle } from "../models.js";
import { outputAnHour, percentAtMost, piecesPhrase, scopeOf, stationsPhrase } from "../wording.js";
import { WIDTH, type Figure } from "../draw/figure.js";
import { ganttFigures } from "./gantt.js";
import { ganttLegend } from "./legend.js";
import { element, rounded, styleSheet } from "../draw/markup.js";
import { dateOf, duration, lineTitle, money, noPlanVerdict, warningsOf } from "../draw/phrases.js";
import { type Scene, sceneOf, type SceneOptions, scenesByModel } from "../draw/scene.js";
import { FIXED_STYLES } from "../draw/styles.js";
import { label, shortened, type TextStyle, wrapped } from "../draw/text.js";

const MARGIN = 24;

/** The Gantt chart of the whole line as an SVG file; without a plan, the reason why there is none. */
export function planSvg(problem: UnpacedProblem, outcome: Answer, options: SceneOptions = {}): string {
  const figures = outcome.stations ? planFigures(problem, outcome, options) : noPlanFigures(problem, outcome, options);
  let y = MARGIN;
  const stack = figures.map(({ height, content }) => {
    const placed = element("g", { transform: `translate(${MARGIN} ${rounded(y)})` }, content);
    y += height;
    return placed;
  });
  const size = { width: WIDTH + 2 * MARGIN, height: Math.ceil(y + MARGIN / 2) };
  const svg = element(
    "svg",
    { xmlns: "http://www.w3.org/2000/svg", class: "lw-drawing", ...size, viewBox: `0 0 ${size.width} ${size.height}` },
    element("title", {}, lineTitle(problem)),
    styleSheet(FIXED_STYLES),
    element("rect", { class: "lw-paper", ...size }),
    stack,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${svg.toString()}\n`;
}

function planFigures(problem: UnpacedProblem, plan: AnyPlan, options: SceneOptions): Figure[] {
  const scene = sceneOf(problem, plan, options);
  const output = outputAnHour(problem, plan);
  const proof = isEvaluation(plan)
    ? ""
    : plan.status === "optimal"
      ? ` (optimal${scopeOf(plan)})`
      : ` (gap ${percentAtMost(plan.gap)})`;
  const facts = [
    ...(hasPrices(problem) ? [`Cost ${money(problem, plan.cost)}${proof}`] : []),
    `cycle time ${duration(problem, scene.cycle)}`,
    ...(output === undefined ? [] : [(isEvaluation(plan) ? "can make " : "") + piecesPhrase(output)]),
    stationsPhrase(scene.summary) + (hasPrices(problem) ? "" : proof),
    counted(scene.summary.bill.workers.count, "worker"),
    dateOf(options),
  ];
  const charts = scenesByModel(scene).flatMap((own) => [...modelHeading(own), ...ganttFigures(own)]);
  const note = isAbridged(problem) ? [paragraph(abridgedNote(problem), { size: 9.5, class: "lw-muted" })] : [];
  return [heading(problem, facts.join(" · ")), ...warning(plan, options), ...note, ganttLegend(scene), ...charts];
}

function modelHeading({ problem, showing }: Scene): Figure[] {
  const name = showingTitle(problem, showing);
  const content = label(0, 14, shortened(name, 14, WIDTH), { size: 14, class: "lw-strong" });
  return showing === "mix" ? [] : [{ name, height: 30, content }];
}

/** The warnings in bold, and then the broken rules. */
function warning(answer: Answer, options: SceneOptions): Figure[] {
  const faults = faultsOf(answer).map(({ place, message }) => `${place} ${message}`);
  return [
    ...warningsOf(answer, options).map((text) => paragraph(text, { size: 11.5, class: "lw-strong lw-fault" })),
    ...(faults.length > 0 ? [paragraph(`${shortList(faults, "; ")}.`, { size: 9.5, class: "lw-fault" })] : []),
  ];
}

/** Its lines leave room for bold type. */
function paragraph(text: string, style: TextStyle): Figure {
  const pitch = 1.4 * style.size;
  const content = wrapped(text, style.size, 0.9 * WIDTH).map((line, index) => label(0, 4 + pitch * index, line, style));
  return { name: text, height: 8 + pitch * content.length, content };
}

function noPlanFigures(problem: UnpacedProblem, outcome: NoPlan, options: SceneOptions): Figure[] {
  return [heading(problem, `${noPlanVerdict(outcome)}. ${outcome.reason}`), ...warning(outcome, options)];
}

function heading(problem: UnpacedProblem, text: string): Figure {
  const name = lineTitle(problem);
  const lines = wrapped(text, 10.5, WIDTH);
  const content = [
    label(0, 8, shortened(name, 17, 0.95 * WIDTH), { size: 17, class: "lw-strong" }),
    lines.map((line, index) => label(0, 29 + 15 * index, line, { size: 10.5, class: "lw-muted" })),
  ];
  return { name, height: 32 + 15 * lines.length, content };
}
