import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { evaluate } from "../../src/model/evaluate/evaluate.js";
import type { Plan } from "../../src/model/plan.js";
import type { Problem } from "../../src/model/problem/problem.js";
import * as drawings from "../../src/report/charts/drawings.js";
import { planSvg } from "../../src/report/charts/gantt-file.js";
import { spread } from "../../src/report/charts/graph-layers.js";
import { timeTicks, WIDTH } from "../../src/report/draw/figure.js";
import { element } from "../../src/report/draw/markup.js";
import { coloursOf } from "../../src/report/draw/palette.js";
import { canvasOf, sceneOf } from "../../src/report/draw/scene.js";
import { DRAWING_STYLES } from "../../src/report/draw/styles.js";
import { shortened, textWidth, wrapped } from "../../src/report/draw/text.js";
import { PLAN, PROBLEM } from "./fixture.js";
import { awkwardLine, chainLine, stationsOf, valuesOf } from "./lines.js";

const { drawGantt, drawLoadChart, drawPrecedenceGraph, drawEquipmentList, drawLegend } = Object.fromEntries(
  Object.entries(drawings).map(([name, draw]) => [name, (problem, plan) => draw(sceneOf(problem, plan)).join("")]),
);

const LINES: [string, Problem, Plan][] = [
  ["a small line", PROBLEM, PLAN],
  ["an awkward line", ...awkwardLine()],
  ["a long line", ...chainLine(600)],
];

describe.each(Object.entries({ drawGantt, drawLoadChart, drawPrecedenceGraph, planSvg }))("%s", (_, draw) => {
  test.each(LINES)("marks each task and station of %s once, within the width", (_, problem, plan) => {
    const markup = draw(problem, plan);
    expect(valuesOf(markup, "data-task").sort()).toEqual(problem.tasks.map((task) => task.id).sort());
    expect(valuesOf(markup, "data-station")).toEqual(plan.stations.map((_, index) => `${index + 1}`));
    expect(markup).not.toMatch(/NaN|Infinity|undefined|(width|height)="-/);
    expect(valuesOf(markup, "x").filter((x) => Number(x) < 0 || Number(x) > WIDTH)).toEqual([]);
  });
});

describe("the Gantt chart", () => {
  test("draws bars to scale, and names them", () => {
    const bars = /data-task="[12]"><title>([^&<]*)[^<]*<\/title><rect class="(.*?)" x="(.*?)"/g;
    expect([...drawGantt(PROBLEM, PLAN).matchAll(bars)].map((match) => match.slice(1))).toEqual([
      ["1 fit hinge", "lw-resource-1", "56"],
      ["2", "lw-no-resource", "264.67"],
    ]);
  });

  test("shows a wait before a task, and none after the last", () => {
    expect(drawGantt(PROBLEM, PLAN).match(/<title>wait[^<]*/g)).toEqual(["<title>wait 0.1 min"]);
  });

  test("has round ticks that end at the cycle time", () => {
    expect(timeTicks(0.3, 6)).toEqual([0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3]);
    expect(timeTicks(61, 6)).toEqual([0, 20, 40, 61]);
    expect(timeTicks(0.000001, 6)).toEqual([0, 0.000001]);
  });
});

describe("the precedence graph", () => {
  const arrowsOf = (markup: string) =>
    [...markup.matchAll(/data-from="([^"]*)" data-to="([^"]*)"/g)].map(([, from, to]) => `${from}>${to}`);

  test("has every arrow of a small line", () => {
    expect(arrowsOf(drawPrecedenceGraph(PROBLEM, PLAN))).toEqual(["1>2", "3>4"]);
  });

  test("on a long line, names the predecessors in earlier stations instead", () => {
    const markup = drawPrecedenceGraph(...chainLine(600));
    expect(arrowsOf(markup)).toHaveLength(400);
    expect(markup.match(/>after \d+</g)).toHaveLength(199);
  });

  /** Task `i` comes after those at `predecessors[i]`. */
  const bareGraphOf = (predecessors: number[][]) => {
    const tasks = predecessors.map((before, id) => ({ id: `${id}`, time: 1, predecessors: before.map(String) }));
    return drawings.drawBareGraph(canvasOf({ tasks })).join("");
  };
  const loopsOf = (markup: string) => arrowsOf((markup.match(/<path[^>]* data-loop=[^>]*>/g) ?? []).join(""));

  test("without a plan has every task and arrow, and marks exactly the arrows that are part of a loop", () => {
    const graph = fc.array(fc.uniqueArray(fc.nat(7), { maxLength: 2 }), { minLength: 8, maxLength: 8 });
    const property = fc.property(graph, (predecessors) => {
      const ancestorsOf = (task: number) => {
        const found = new Set([task]);
        for (const later of found) for (const earlier of predecessors[later]) found.add(earlier);
        return found;
      };
      const arcs = predecessors.flatMap((before, to) => before.map((from) => [from, to]));
      const written = (some: number[][]) => some.map((arc) => arc.join(">")).sort();
      const markup = bareGraphOf(predecessors);
      expect(valuesOf(markup, "data-task")).toHaveLength(8);
      expect(arrowsOf(markup).sort()).toEqual(written(arcs));
      expect(loopsOf(markup).sort()).toEqual(written(arcs.filter(([from, to]) => ancestorsOf(from).has(to))));
      expect(markup).not.toMatch(/NaN|Infinity|undefined/);
    });
    fc.assert(property, { seed: 1 });
  });

  test("keeps its layout when an arrow back up the table closes a loop", () => {
    const boxesOf = (markup: string) => valuesOf(markup, "data-task").join();
    expect(boxesOf(bareGraphOf([[], [0, 3], [1], [0, 2]]))).toBe("0,1,2,3");
    expect(boxesOf(bareGraphOf([[], [0], [0, 4], [2], [1, 3]]))).toBe("0,1,2,3,4");
  });

  test("on a long line, still draws the long arrows of a loop", () => {
    const chain = Array.from({ length: 200 }, (_, task) => [(task + 199) % 200]);
    expect(loopsOf(bareGraphOf(chain.with(150, [149, 20])))).toHaveLength(201);
  });

  test("spreads a layer in order, without overlap and within its limits", () => {
    const wish = fc.record({ x: fc.integer({ min: -50, max: 150 }), width: fc.integer({ min: 1, max: 10 }) });
    const property = fc.property(fc.array(wish, { maxLength: 10 }), (wishes) => {
      let edge = 0;
      spread(wishes, 0, 100).forEach((x, index) => {
        expect(x - wishes[index].width / 2).toBeGreaterThan(edge - 1e-9);
        edge = x + wishes[index].width / 2;
      });
      expect(edge).toBeLessThan(100 + 1e-9);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe("the cycle line", () => {
  test.each([drawLoadChart, drawGantt])("is faint only where it crosses a task", (draw) => {
    const late = evaluate(PROBLEM, { stations: stationsOf(["3", "2"], ["1", "4"]) });
    expect(draw(PROBLEM, PLAN)).not.toContain("lw-faint");
    expect(draw(PROBLEM, late).match(/lw-cycle lw-faint/g)).toHaveLength(1);
  });

  test("takes no pointer events, nor does any other line that has no tooltip", () => {
    const passive = [...DRAWING_STYLES.matchAll(/(.*) \{ pointer-events: none/g)].flatMap(([, all]) => all.split(", "));
    const markup = [drawLoadChart, drawGantt, drawPrecedenceGraph].map((draw) => draw(PROBLEM, PLAN)).join("");
    const classes = new Set([...markup.matchAll(/<(?:line|path) class="([\w-]+)/g)].map(([, name]) => `.${name}`));
    expect([...classes].filter((name) => !passive.includes(name))).toEqual([".lw-wait"]);
  });
});

test("the equipment list has a row a station, and the legend only what is bought", () => {
  const list = drawEquipmentList(PROBLEM, PLAN);
  expect(valuesOf(list, "data-station")).toEqual(["1", "2"]);
  expect(list.match(/1 × <bdi>nutrunner/g)).toHaveLength(2);
  expect(drawLegend(PROBLEM, PLAN)).toContain("nutrunner");
  expect(drawLegend(PROBLEM, PLAN)).not.toContain("never bought");
});

test("32 resources all look different, and colours come from custom properties alone", () => {
  const [problem, plan] = awkwardLine();
  const looks = [...coloursOf(problem).palette.values()].slice(0, 32);
  expect(new Set(looks.map(({ colourClass, trim }) => `${colourClass} ${trim}`)).size).toBe(32);
  expect(drawGantt(problem, plan)).not.toMatch(/ (fill|stroke|style)=/);
  expect(DRAWING_STYLES.slice(DRAWING_STYLES.indexOf("}"))).not.toContain("#");
});

test("text is cut or wrapped to fit", () => {
  expect(shortened("fit the hinge", 10, 45)).toBe("fit the…");
  expect(textWidth("車門", 10)).toBe(20);
  expect(wrapped("load door on the carrier", 10, 50, 2)).toEqual(["load door", "on the c…"]);
  expect(wrapped("Screw label", 10, 40, 3, 22)).toEqual(["", "Screw", "label"]);
  expect(wrapped("Screw label", 10, 45, 2, 22)).toEqual(["", "Screw…"]);
  expect(wrapped("Mount it", 10, 20, 2)).toEqual(["…", "it"]);
});

test("markup escapes text and attributes, and replaces what XML forbids", () => {
  const text = `<b>&"\n\0\ud800\uffff😀`;
  const safe = "&lt;b&gt;&amp;&quot;&#10;\ufffd\ufffd\ufffd😀";
  expect(element("p", { title: text }, text).toString()).toBe(`<p title="${safe}">${safe}</p>`);
});

describe("planSvg", () => {
  test("stands alone, with its colours written out", () => {
    const svg = planSvg(PROBLEM, PLAN);
    expect(svg).toMatch(/^<\?xml .*\n<svg xmlns="http:\/\/www.w3.org\/2000\/svg"/);
    expect(svg).toContain(".lw-resource-1 { fill: #77aadd; }");
    expect(svg).not.toMatch(/var\(|undefined/);
  });

  test("gives the reason when there is no plan", () => {
    const svg = planSvg(PROBLEM, { version: 1, status: "infeasible", reason: "Too <long>.", stats: PLAN.stats });
    expect(svg).toContain("No plan exists. Too &lt;long&gt;.");
  });
});
