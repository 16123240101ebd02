import { expect, it } from "vitest";
import { compile } from "../../src/model/instance/compile.js";
import { StationScheduler } from "../../src/proof/station/station-scheduler.js";
import { Timeline } from "../../src/proof/station/timeline.js";
import { complete, Meter } from "../../src/model/basics/meter.js";
import { fitsStation } from "../support/exhaustive.js";
import { CASES, dice, randomProblem, seeds } from "../support/tiny.js";

it("agrees with trying every start, in each direction and when stopped after every node", () => {
  const verdicts = { fits: 0, fails: 0 };
  for (const seed of seeds(5 * CASES)) {
    const roll = dice(seed + 1e6);
    const problem = { ...randomProblem(seed, { least: 4 }), maxWorkersPerStation: 3, cycleTime: roll(9, 11) };
    const { instance, resources } = compile(problem);
    const outfit = [roll(2, 3), ...resources.map(() => roll(1, 2))];
    const units = Object.fromEntries(resources.map(({ id }, i) => [id, outfit[i + 1]]));
    const expected = fitsStation(problem.tasks, problem.cycleTime, outfit[0], units) ? "fits" : "fails";
    const tasks = [...problem.tasks.keys()];
    verdicts[expected]++;

    for (const reversed of [false, true]) {
      const timeline = new Timeline(instance, reversed, new Meter());
      timeline.pose(tasks, outfit, instance.cycle);
      let verdict = "open";
      while (verdict === "open") verdict = timeline.search(tasks.length + 1);
      expect(verdict, `seed ${seed}`).toBe(expected);
    }
    const scheduler = new StationScheduler(instance, new Meter());
    expect(complete(scheduler.decide(tasks, outfit, Infinity))).toBe(expected);
    if (expected === "fits") expect(scheduler.station().outfit.every((n, pool) => n <= outfit[pool])).toBe(true);
  }
  expect(Math.min(verdicts.fits, verdicts.fails)).toBeGreaterThan(CASES);
});
