// The kernel's timer and the host's must give every station the same times.
import { expect, test } from "vitest";
import { Random } from "../../src/model/basics/random.js";
import { compile } from "../../src/model/instance/compile.js";
import { isTimed } from "../../src/model/instance/instance.js";
import { ANYONE, spanNeededBy, timed, wayOf } from "../../src/model/station/station.js";
import { toView, viewOf } from "../../src/model/station/view.js";
import { Kernel, lineFrom } from "../../src/search/kernel.js";
import { quickLine } from "../../src/search/line/redesigner.js";
import { BUDGETS, mixOf, planted, WAYS } from "../support/planted.js";
import { CASES, seeds } from "../support/tiny.js";

const ANNEALING = { scale: 1, excessPrice: 1, excessValue: 1, headroom: 0, loadLimit: Infinity };
const instanceFor = (seed, fields) => compile(planted(seed, 20, ["tools", "crews", ...fields]).problem).instance;

function beamThrough(view, seed) {
  const kernel = Kernel.borrow(view, [], new Random(seed));
  const settings = { chainPrice: 0, buckets: 8, width: 2, effort: 20, packs: false, ceiling: Infinity, violation: 0 };
  kernel.exports.startBeam({ ...settings, price: view.time.map((time) => 1 + time / view.cycle), excess: [] });
  expect(kernel.exports.advanceBeam(2 ** 30)).toBe(true);
  const found = kernel.exports.beamLine();
  kernel.giveBack();
  return found;
}

test("without models, each job of a beam's line ends at the same time for both", () => {
  for (const seed of seeds(CASES)) {
    const fields = seed % 3 ? mixOf(seed, [...WAYS, "zones", "copies", "limits", "maxResourcesPerWorker"]) : ["zones"];
    const view = viewOf({ ...instanceFor(seed, fields), rules: undefined }, false);
    for (const { tasks, ways, teams, ends, outfit } of beamThrough(view, seed)) {
      const teamOf = (bits) => (bits ? seeds(32).flatMap((bit) => (bits & (1 << (bit - 1)) ? bit - 1 : [])) : ANYONE);
      const jobs = tasks.map((task, i) => ({ task, way: ways[i], team: teamOf(teams[i]) }));
      const hosts = timed(view, jobs, outfit).map((job) => job.starts[0] + wayOf(view, job).time);
      expect(hosts, `seed ${seed}`).toEqual(ends);
    }
  }
});

test("whatever fits for the kernel, in either direction, fits for the host with no more units", () => {
  for (const seed of seeds(CASES)) {
    const instance = instanceFor(seed, mixOf(seed, [...BUDGETS, "zones"], [...WAYS, "copies"]));
    const view = viewOf({ ...instance, rules: undefined }, seed % 2 === 0);
    const found = beamThrough(view, seed);
    const line = lineFrom(view, found);
    expect(
      line.flatMap(({ jobs }) => jobs),
      `seed ${seed}`,
    ).toHaveLength(view.size);
    for (const [at, { jobs, copies, outfit }] of line.entries()) {
      expect(spanNeededBy(view, jobs), `seed ${seed}`).toBeLessThanOrEqual(copies * view.cycle);
      expect(
        outfit.filter((units, pool) => units > found[at].outfit[pool]),
        `seed ${seed}`,
      ).toEqual([]);
    }
  }
});

test("with models and margins, the annealer sees overtime at just the cycles that are too short for the host", () => {
  for (const seed of seeds(CASES / 2)) {
    const instance = instanceFor(seed, ["zones", ...mixOf(seed, ["models", "margins"])]);
    if (!isTimed(instance)) continue;
    const forwards = viewOf(instance, false);
    const line = toView(forwards, quickLine(instance));
    const annealedAt = (cycle) => {
      const kernel = Kernel.borrow({ ...forwards, cycle }, line, new Random(seed));
      kernel.exports.startAnnealing(ANNEALING);
      const [overtime, found] = [kernel.exports.updateWeights(1), kernel.exports.annealedLine()];
      kernel.giveBack();
      return { overtime, found };
    };
    const needed = Math.max(
      ...lineFrom(forwards, annealedAt(instance.cycle).found).map(({ jobs }) => spanNeededBy(forwards, jobs)),
    );
    expect([annealedAt(needed).overtime, annealedAt(needed - 1).overtime > 0], `seed ${seed}`).toEqual([0, true]);
  }
});
