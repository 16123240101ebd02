import { type Answer, type Evaluation, isEvaluation } from "../../model/plan.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import { counted } from "../../model/wording.js";
import { type Content, element, type Markup } from "../draw/markup.js";
import { dateOf, duration, lineTitle, noPlanVerdict, warningsOf } from "../draw/phrases.js";
import { sceneOf, type SceneOptions } from "../draw/scene.js";
import { abridgedNote, isAbridged } from "../models.js";
import { shownCycle } from "../rounding.js";
import { lineVerdict } from "../wording.js";
import { page, signatures, warningBox } from "./frame.js";
import { headline } from "./headline.js";
import { sections } from "./sections.js";

interface PageOptions extends SceneOptions {
  /** Today's line, to draw beside the plan. */
  readonly before?: Evaluation;
}

/** The report as one self-contained page; without a plan, the reason why there is none. */
export function planHtml(problem: UnpacedProblem, answer: Answer, options: PageOptions = {}): string {
  return page(lineTitle(problem), planContent(problem, answer, options));
}

export function planContent(problem: UnpacedProblem, answer: Answer, options: PageOptions): Content {
  const header = [pageHeader(problem, answer, options), warningBox(warningsOf(answer, options))];
  const notes = (answer.notes ?? []).map((note) => element("p", { class: "note" }, note));
  if (!answer.stations) {
    const verdict = element("section", {}, element("h2", {}, noPlanVerdict(answer)), element("p", {}, answer.reason));
    return [header, verdict, notes];
  }
  const scene = sceneOf(problem, answer, options);
  const before = options.before && sceneOf(problem, options.before, { ...options, moves: answer.today?.moves });
  const verdict = lineVerdict(problem, answer, (time) => duration(problem, time), scene.cycle);
  return [
    header,
    verdict.length > 0 && element("p", { class: "note" }, verdict.join(" ")),
    headline(scene),
    notes,
    isAbridged(problem) &&
      element(
        "p",
        { class: "note" },
        `${abridgedNote(problem)} Gantt charts are left out too; the plan’s SVG file has those of the mix.`,
      ),
    signatures("Prepared by", "Checked by", "Approved by"),
    sections(scene, dateOf(options), before),
  ];
}

function pageHeader(problem: UnpacedProblem, answer: Answer, options: PageOptions): Markup {
  const cycle = answer.stations ? shownCycle(problem, answer, options) : answer.cycleTime;
  const facts = [
    isEvaluation(answer) && answer.isToday && "Today’s line",
    counted(problem.tasks.length, "task"),
    cycle !== undefined && `cycle time ${duration(problem, cycle)}`,
    dateOf(options),
  ];
  return element(
    "header",
    {},
    element("h1", {}, lineTitle(problem)),
    element("p", {}, facts.filter(Boolean).join(" · ")),
  );
}
