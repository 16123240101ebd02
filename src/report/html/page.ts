import type { Outcome } from "../../model/plan.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import { counted } from "../../model/wording.js";
import { element, type Markup } from "../draw/markup.js";
import { duration, lineTitle, noPlanVerdict } from "../draw/phrases.js";
import { sceneOf } from "../draw/scene.js";
import { cycleVerdict } from "../wording.js";
import { page } from "./frame.js";
import { headline } from "./headline.js";
import { sections } from "./sections.js";

/** The report as one self-contained page; without a plan, the reason why there is none. */
export function planHtml(problem: UnpacedProblem, outcome: Outcome): string {
  const header = pageHeader(problem, outcome);
  const notes = (outcome.notes ?? []).map((note) => element("p", { class: "note" }, note));
  if (!outcome.stations) {
    const verdict = element("section", {}, element("h2", {}, noPlanVerdict(outcome)), element("p", {}, outcome.reason));
    return page(lineTitle(problem), [header, verdict, notes]);
  }
  const scene = sceneOf(problem, outcome);
  const cycle = cycleVerdict(problem, outcome, (time) => duration(problem, time)).join(" ");
  const answer = cycle !== "" && element("p", { class: "note" }, cycle);
  return page(lineTitle(problem), [header, answer, headline(scene), notes, sections(scene)]);
}

function pageHeader(problem: UnpacedProblem, { cycleTime }: Outcome): Markup {
  const pace = cycleTime === undefined ? "" : ` · cycle time ${duration(problem, cycleTime)}`;
  const facts = counted(problem.tasks.length, "task") + pace;
  return element("header", {}, element("h1", {}, lineTitle(problem)), element("p", {}, facts));
}
