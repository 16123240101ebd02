import { element } from "../../report/draw/markup.js";
import { lineTitle } from "../../report/draw/phrases.js";
import type { SceneOptions } from "../../report/draw/scene.js";
import { REPORT_STYLES } from "../../report/html/frame.js";
import { planContent } from "../../report/html/page.js";
import type { Design } from "./design.js";
import { todaysLine } from "./todays-line.js";

const FRAME_ID = "report-to-print";

/** Prints the report from a frame out of sight. It is filled by hand, since the page's policy forbids the report's own head. */
export async function printReport({ problem, plan }: Design, options: SceneOptions): Promise<void> {
  const before = plan.today && (await todaysLine(problem, plan.cycleTime));
  document.getElementById(FRAME_ID)?.remove();
  const frame = Object.assign(document.createElement("iframe"), { id: FRAME_ID, title: "Report", inert: true });
  // An empty frame is in quirks mode, where tables have larger type and work sheets run over their pages.
  frame.srcdoc = "<!doctype html>";
  await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
  const page = frame.contentWindow as Window & typeof globalThis;
  const styles = new page.CSSStyleSheet();
  styles.replaceSync(REPORT_STYLES);
  page.document.adoptedStyleSheets = [styles];
  page.document.title = lineTitle(problem);
  page.document.body.innerHTML = element("main", {}, planContent(problem, plan, { ...options, before })).toString();
  page.print();
}
