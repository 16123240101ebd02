import { element, styleSheet, type Content, type Markup } from "../draw/markup.js";
import { DRAWING_STYLES } from "../draw/styles.js";
import { PAGE_STYLES } from "./page-styles.js";

export interface Section {
  readonly id: string;
  readonly title: string;
  /** How to read it. */
  readonly caption: string;
  readonly content: Content;
}

/** The page's only script, and the hash by which its security policy allows that and no other. */
const PRINT = { script: "print()", hash: "sha256-Ul1RMxNBbPGH9E+ofhdT7m0RVSwiCXU33cMrTtNPpo8=" };

export const REPORT_STYLES = DRAWING_STYLES + PAGE_STYLES;

/** A self-contained page around some content. */
export function page(title: string, content: Content): string {
  const head = element(
    "head",
    {},
    element("meta", { charset: "utf-8" }),
    element("meta", {
      "http-equiv": "Content-Security-Policy",
      content: `default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-hashes' '${PRINT.hash}'`,
    }),
    element("meta", { name: "viewport", content: "width=720" }),
    element("meta", { name: "generator", content: "linewright" }),
    element("title", {}, title),
    styleSheet(REPORT_STYLES),
  );
  const button = element("button", { type: "button", onclick: PRINT.script }, "Print");
  const html = element("html", { lang: "en" }, head, element("body", {}, element("main", {}, button, content)));
  return `<!doctype html>\n${html.toString()}\n`;
}

/** A red box for what no reader may miss, if there is any such thing. */
export function warningBox(warnings: readonly string[]): Content {
  return warnings.length > 0 && element("p", { class: "note fault" }, element("strong", {}, warnings.join(" ")));
}

/** Lines to sign. */
export function signatures(...roles: string[]): Markup {
  return element(
    "div",
    { class: "signatures" },
    roles.map((role) => element("p", {}, `${role} (name, date)`)),
  );
}

export function sectionMarkup({ id, title, caption, content }: Section): Markup {
  const header = element("header", {}, element("h2", {}, title), element("p", {}, caption));
  return element("section", { id }, header, content);
}
