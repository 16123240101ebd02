import type { Outcome } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import { counted } from "../../model/wording.js";
import { element, styleSheet, type Content, type Markup } from "../draw/markup.js";
import { duration, lineTitle, noPlanVerdict } from "../draw/phrases.js";
import { sceneOf } from "../draw/scene.js";
import { DRAWING_STYLES } from "../draw/styles.js";
import { headline } from "./headline.js";
import { PAGE_STYLES } from "./page-styles.js";
import { sections } from "./sections.js";

/** The report as one self-contained page; without a plan, the reason why there is none. */
export function planHtml(problem: Problem, outcome: Outcome): string {
  const header = pageHeader(problem, outcome);
  const notes = (outcome.notes ?? []).map((note) => element("p", { class: "note" }, note));
  if (!outcome.stations) {
    const verdict = element("section", {}, element("h2", {}, noPlanVerdict(outcome)), element("p", {}, outcome.reason));
    return page(lineTitle(problem), [header, verdict, notes]);
  }
  const scene = sceneOf(problem, outcome);
  return page(lineTitle(problem), [header, headline(scene), notes, sections(scene)]);
}

function pageHeader(problem: Problem, { cycleTime = problem.cycleTime }: Outcome): Markup {
  const facts = `${counted(problem.tasks.length, "task")} · cycle time ${duration(problem, cycleTime)}`;
  return element("header", {}, element("h1", {}, lineTitle(problem)), element("p", {}, facts));
}

function page(title: string, content: Content): string {
  const head = element(
    "head",
    {},
    element("meta", { charset: "utf-8" }),
    element("meta", {
      "http-equiv": "Content-Security-Policy",
      content: "default-src 'none'; style-src 'unsafe-inline'",
    }),
    element("meta", { name: "viewport", content: "width=720" }),
    element("meta", { name: "generator", content: "linewright" }),
    element("title", {}, title),
    styleSheet(DRAWING_STYLES + PAGE_STYLES),
  );
  const html = element("html", { lang: "en" }, head, element("body", {}, element("main", {}, content)));
  return `<!doctype html>\n${html.toString()}\n`;
}
