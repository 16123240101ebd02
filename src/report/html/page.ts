import type { Outcome } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import { chart } from "../draw/figure.js";
import { ganttFigures } from "../draw/gantt.js";
import { legend } from "../draw/legend.js";
import { element } from "../draw/markup.js";
import { lineTitle } from "../draw/phrases.js";
import { sceneOf } from "../draw/scene.js";
import { DRAWING_STYLES } from "../draw/styles.js";

/** The report as one self-contained page; without a plan, the reason why there is none. */
export function planHtml(problem: Problem, outcome: Outcome): string {
  const scene = outcome.stations && sceneOf(problem, outcome);
  const page = element(
    "html",
    { lang: "en" },
    element("meta", { charset: "utf-8" }),
    element("title", {}, lineTitle(problem)),
    element("style", {}, DRAWING_STYLES),
    scene && chart([legend(scene), ...ganttFigures(scene)]),
    !outcome.stations && element("p", {}, outcome.reason),
  );
  return `<!doctype html>\n${page.toString()}\n`;
}
