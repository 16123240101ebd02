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

/** A self-contained page around some content. */
export function page(title: string, content: Content): string {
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

export function sectionMarkup({ id, title, caption, content }: Section): Markup {
  const header = element("header", {}, element("h2", {}, title), element("p", {}, caption));
  return element("section", { id }, header, content);
}
