import { expect, test } from "vitest";
import { checkPlan } from "../../src/index.js";
import { complete, Meter } from "../../src/model/basics/meter.js";
import { Random } from "../../src/model/basics/random.js";
import { compile } from "../../src/model/instance/compile.js";
import { tightened } from "../../src/model/instance/tighten.js";
import { Incumbent } from "../../src/search/incumbent.js";
import { quickLine, Redesigner } from "../../src/search/line/redesigner.js";
import { anneal } from "../../src/search/operators/anneal.js";
import { packClassic, packUnderRules } from "../../src/search/operators/pack.js";
import { repair } from "../../src/search/operators/repair.js";
import { reworkWindows } from "../../src/search/operators/rework-windows.js";
import { startAfresh } from "../../src/search/operators/start-afresh.js";
import { tighten } from "../../src/search/operators/tighten.js";
import { toPlanStation } from "../../src/solve/plans.js";
import { planted } from "../support/planted.js";
import { seeds } from "../support/tiny.js";

const CREWS = [
  ["tools", "crews"],
  ["tools", "crews", "models"],
  ["tools", "teams", "alternatives"],
];

test.each([
  ["reworkWindows", reworkWindows, CREWS],
  ["startAfresh", startAfresh, CREWS],
  ["tighten", tighten, CREWS],
  ["anneal", anneal, CREWS],
  ["packClassic", packClassic, [[]]],
  ["packUnderRules", packUnderRules, [["apart", "maxStations"]]],
  ["repair", repair, [["tools", "crews", "together", "ranges"]]],
])("%s on its own improves greedy lines, and its lines pass the checker", (_, make, mixes) => {
  let improved = 0;
  for (const seed of seeds(mixes.length === 1 ? 8 : 3)) {
    const { problem } = planted(seed, 24, mixes[seed % mixes.length]);
    const compiled = compile(problem);
    const [instance, random, meter] = [tightened(compiled.instance), new Random(seed), new Meter()];
    const best = new Incumbent(instance, 0);
    best.offer(quickLine(instance));
    const [first, redesigner] = [best.value, new Redesigner(instance, random, meter)];
    const operator = make({ best, random, meter, redesigner, offer: (line) => best.offer(line) });
    for (let turn = 0; turn < 3; turn++) best.offer(complete(operator.apply(best.lead)));
    improved += Number(best.value < first);
    if (best.line.length === 0) continue;
    const stations = best.line.map((station) => toPlanStation(compiled, station));
    expect(checkPlan(problem, { stations }).faults, `seed ${seed}`).toEqual([]);
  }
  expect(improved).toBeGreaterThan(0);
});
