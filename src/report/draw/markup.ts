/** What goes inside an element. Strings are always text; `false` and `undefined` leave nothing. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

/** An attribute whose value is `undefined` is left out. Numbers are coordinates, and are rounded. */
export type Attributes = Readonly<Record<string, string | number | undefined>>;

/**
 * A piece of HTML or SVG. Only `element` makes one, and it escapes every text and attribute value, so nothing that a
 * user wrote can become markup. Names of elements and attributes must be literals.
 */
class Markup {
  readonly #source: string;

  constructor(source: string) {
    this.#source = source;
  }

  toString(): string {
    return this.#source;
  }
}

export type { Markup };

export function element(name: string, attributes: Attributes, ...content: Content[]): Markup {
  let tag = name;
  for (const key in attributes) {
    const value = attributes[key];
    if (value === undefined) continue;
    tag += ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value)}"`;
  }
  const parts = [`<${tag}>`];
  append(parts, content);
  // HTML forbids an end tag for `meta`, and needs one for every other element that is used here.
  if (name !== "meta") parts.push(`</${name}>`);
  return new Markup(joined(parts));
}

/** CSS, on one line. HTML takes no character references in it, so it must do without `"`, `<`, `>` and `&`. */
export function styleSheet(css: string): Markup {
  return element("style", {}, css.replace(/\s+/g, " "));
}

/** A coordinate, to a finer step than any screen or printer shows. */
export function rounded(coordinate: number): number {
  return Math.round(coordinate * 100) / 100;
}

/** Joining copies the parts, and adding keeps them all alive. Each is the quicker on one side of this length. */
const LONGEST_TO_COPY = 2000;

function joined(parts: readonly string[]): string {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  return length > LONGEST_TO_COPY ? parts.reduce((source, part) => source + part) : parts.join("");
}

function append(parts: string[], content: Content): void {
  if (content === false || content === undefined) return;
  if (typeof content === "string") parts.push(escaped(content));
  else if (typeof content === "number" || content instanceof Markup) parts.push(content.toString());
  else for (const part of content) append(parts, part);
}

const SPECIAL = /[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu;
/** Printable ASCII without the four signs above: most text, and much quicker to test for. */
const PLAIN = /^[ !#-%'-;=?-~]*$/;

const REFERENCES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};

/** XML has no way to write most control characters or half of a surrogate pair, so these become U+FFFD. */
function escaped(text: string): string {
  return PLAIN.test(text) ? text : text.replace(SPECIAL, (character) => REFERENCES[character] ?? "\ufffd");
}
