import type { UnpacedProblem } from "../../model/problem/problem.js";
import { type Content, element, type Markup } from "./markup.js";
import { COLOUR_COUNT } from "./styles.js";

/** How a resource is shown. When the colours run out they come round again, with a trim at the right edge. */
export interface Look {
  readonly name: string;
  readonly colourClass: string;
  /** A `stroke-dasharray`. */
  readonly trim?: string;
}

/** By resource id. */
export type Palette = ReadonlyMap<string, Look>;

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** Time runs up the box, not across it. */
  readonly upright?: boolean;
}

export const NO_RESOURCE: Look = { name: "no resource", colourClass: "lw-no-resource" };

const TRIMS = [undefined, "1.5 1.5", "4 1.5", "none"];
const MOST_BANDS = 4;

/** It depends on the problem alone, so that two plans for it can be compared. Resources that tasks need come first. */
export function paletteOf({ tasks, resources = [] }: UnpacedProblem): Palette {
  const needed = new Set(tasks.flatMap((task) => task.resources ?? []));
  const ordered = resources.toSorted((a, b) => Number(needed.has(b.id)) - Number(needed.has(a.id)));
  return new Map(
    ordered.map(({ id, name }, index) => [
      id,
      {
        name: name || id,
        colourClass: `lw-resource-${(index % COLOUR_COUNT) + 1}`,
        trim: TRIMS[Math.floor(index / COLOUR_COUNT) % TRIMS.length],
      },
    ]),
  );
}

export function looksOf(palette: Palette, resourceIds: readonly string[] = []): Look[] {
  return resourceIds.map((id) => palette.get(id)!);
}

/** Fills a box with a band for each of the first few resources. Bands run with time, lest they look like tasks. */
export function paint(box: Box, looks: readonly Look[]): Content {
  const bands = looks.length > 0 ? looks.slice(0, MOST_BANDS) : [NO_RESOURCE];
  const width = box.upright ? box.width / bands.length : box.width;
  const height = box.upright ? box.height : box.height / bands.length;
  return bands.map(({ colourClass, trim }, index) => {
    const x = box.upright ? box.x + index * width : box.x;
    const y = box.upright ? box.y : box.y + index * height;
    return [
      element("rect", { class: colourClass, x, y, width, height }),
      trim && trimOf({ x, y, width, height }, trim),
    ];
  });
}

/** The trim is at the end of a band, where it crosses no label. */
function trimOf({ x, y, width, height }: Box, dashes: string): Markup {
  const middle = x + width - Math.min(2.5, width / 2);
  return element("line", {
    class: "lw-trim",
    x1: middle,
    y1: y,
    x2: middle,
    y2: y + height,
    "stroke-dasharray": dashes,
  });
}

/** A resource's colour and name, for use in HTML. */
export function chip(look: Look, units?: number): Markup {
  const count = units !== undefined && `${units} × `;
  return element("span", { class: "lw-chip" }, swatchOf(look), count, element("bdi", {}, look.name));
}

const swatchOf = remembered((look: Look) =>
  element(
    "svg",
    { class: "lw-swatch", viewBox: "0 0 16 11", "aria-hidden": "true" },
    paint({ x: 0, y: 0, width: 16, height: 11 }, [look]),
  ),
);

/** Works out a value once for each object, for as long as that lives. Further arguments must follow from the object. */
export function remembered<Key extends object, Rest extends unknown[], Value extends object>(
  compute: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
  const values = new WeakMap<Key, Value>();
  return (key, ...rest) => {
    let value = values.get(key);
    if (!value) values.set(key, (value = compute(key, ...rest)));
    return value;
  };
}
