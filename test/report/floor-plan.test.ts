import { expect, test } from "vitest";
import { evaluate, renderPlan } from "../../src/index.js";
import { drawFloorPlan } from "../../src/report/charts/drawings.js";
import { WIDTH } from "../../src/report/draw/figure.js";
import { sceneOf } from "../../src/report/draw/scene.js";
import { PLAN, PROBLEM } from "./fixture.js";
import { awkwardLine, chainLine, valuesOf } from "./lines.js";

const drawn = (problem, plan) => drawFloorPlan(sceneOf(problem, plan)).join("");
const tracksIn = (markup) =>
  [...markup.matchAll(/class="lw-track" d="(.*?)"/g)].map(([, path]) => path.split("M").length - 1);
const textOf = (html) => html.replace(/<style>.*?<\/style>|<[^>]*>/gs, " ").replace(/\s+/g, " ");

test.each([[PROBLEM, PLAN], awkwardLine(), chainLine(600)])(
  "each station is drawn once, within the width: %#",
  (problem, plan) => {
    const markup = drawn(problem, plan);
    expect(valuesOf(markup, "data-station")).toEqual(plan.stations.map((_, at) => `${at + 1}`));
    expect(markup).not.toMatch(/NaN|Infinity|undefined|<img/);
    expect(valuesOf(markup, "x").filter((x) => Number(x) < 0 || Number(x) > WIDTH)).toEqual([]);
  },
);

test("a worker stands on their side of the path, which has a track for each copy", () => {
  const tasks = ["right", "left"].map((side) => ({ id: side, time: 8, side }));
  const problem = { cycleTime: 3, maxCopies: 3, maxWorkersPerStation: 2, tasks };
  const markup = drawn(
    problem,
    evaluate(problem, { stations: [{ copies: 3, workers: tasks.map(({ id }) => ({ tasks: [{ id }] })) }] }),
  );
  const heightOf = (side) => Number(new RegExp(`\\(${side}\\).*?cy="(.*?)"`, "s").exec(markup)[1]);
  const path = Number(/class="lw-track" d="M\S+ ([\d.]+)/.exec(markup)[1]);
  expect([heightOf("left") < path, heightOf("right") > path, tracksIn(markup)]).toEqual([true, true, [3]]);
});

test("only a U has legs, in the drawing and on the work sheets", async () => {
  const tasks = [4, 9, 5].map((time, at) => ({ id: "abc"[at], time, predecessors: [..."abc".slice(0, at)] }));
  const problem = { cycleTime: 9, layout: "u", tasks };
  const lists = [[{ id: "a" }, { id: "c", leg: "back" }], [{ id: "b" }]];
  const line = evaluate(problem, { stations: lists.map((list) => ({ workers: [{ tasks: list }] })) });
  expect(tracksIn(drawn(problem, line))).toEqual([1, 1, 1]);
  expect(textOf(await renderPlan(problem, line, "html"))).toMatch(/0 4 4 out a 4 9 5 back c /);
  expect(textOf(await renderPlan(PROBLEM, PLAN, "html"))).not.toMatch(
    /\b(leg|back|side|copy|copies|model|margin|type|layout)s?\b/i,
  );
});
