import type { Task, UnpacedProblem } from "../../model/problem/problem.js";
import { allWays } from "../../model/problem/ways.js";
import { COLOR_BY } from "../render-options.js";
import { type Content, element, type Markup } from "./markup.js";
import { COLOUR_COUNT } from "./styles.js";

/** How a resource or a category is shown. When the colours run out they come round again, with a trim at the right edge. */
export interface Look {
  readonly name: string;
  readonly colourClass?: string;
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

const NO_RESOURCE: Look = { name: "no resource", colourClass: "lw-no-resource" };
const NO_CATEGORY: Look = { ...NO_RESOURCE, name: "no category" };

const TRIMS = [undefined, "1.5 1.5", "4 1.5", "none"];
const MOST_BANDS = 4;

/** What the colours of tasks stand for. It depends on the problem alone, so that two plans for it can be compared. */
export interface Colouring {
  readonly by: (typeof COLOR_BY)[number];
  /** Those that some task has, and the look of tasks that have none, if there are such. */
  readonly key: readonly Look[];
  readonly of: (task: Task) => Look[];
}

/** The looks of resources, and the colouring of tasks. When that shows categories, resources have names only. */
export function coloursOf(
  problem: UnpacedProblem,
  colorBy?: Colouring["by"],
): { palette: Palette; colouring: Colouring } {
  const [{ resources = [] }, tasks] = [problem, allWays(problem)];
  const needed = new Set(tasks.flatMap((task) => task.resources ?? []));
  const categories = new Set(tasks.flatMap(({ category }) => category || []));
  const ordered = resources.toSorted((a, b) => Number(needed.has(b.id)) - Number(needed.has(a.id)));
  const palette = paletteOf(ordered);

  const by = colorBy ?? (needed.size === 0 && categories.size > 0 ? "category" : "resource");
  const colouringBy = (
    looks: Palette,
    used: Set<string>,
    idsOf: (task: Task) => readonly string[],
    none: Look,
  ): Colouring => ({
    by,
    key: [
      ...looksOf(
        looks,
        [...looks.keys()].filter((id) => used.has(id)),
      ),
      ...(tasks.some((task) => idsOf(task).length === 0) ? [none] : []),
    ],
    of: (task) => looksOf(looks, idsOf(task)),
  });
  if (by === "resource")
    return { palette, colouring: colouringBy(palette, needed, ({ resources = [] }) => resources, NO_RESOURCE) };
  const looks = paletteOf([...categories].map((id) => ({ id })));
  return {
    palette: new Map(Array.from(palette, ([id, { name }]) => [id, { name }])),
    colouring: colouringBy(looks, categories, ({ category }) => (category ? [category] : []), NO_CATEGORY),
  };
}

function paletteOf(things: readonly { id: string; name?: string }[]): Palette {
  return new Map(
    things.map(({ id, name }, index) => [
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
  return element(
    "span",
    { class: "lw-chip" },
    look.colourClass && swatchOf(look),
    count,
    element("bdi", {}, look.name),
  );
}

const swatchOf = remembered((look: Look) =>
  element(
    "svg",
    { class: "lw-swatch", viewBox: "0 0 16 11", "aria-hidden": "true" },
    paint({ x: 0, y: 0, width: 16, height: 11 }, [look]),
  ),
);

/** Works out a value once for each object, for as long as that lives. */
function remembered<Key extends object, Value extends object>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => {
    let value = values.get(key);
    if (!value) values.set(key, (value = compute(key)));
    return value;
  };
}
