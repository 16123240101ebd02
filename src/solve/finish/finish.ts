import { type Instance, outfitCost, WORKERS } from "../../model/instance.js";
import { equip, type Line, lineCost, type Station } from "../../model/line.js";
import { Meter, type Steps } from "../../search/meter.js";
import { Random } from "../../search/random.js";
import { Redesigner } from "../../search/redesigner.js";
import { stepUntil } from "../clock.js";
import { type Crew, deal } from "./crew.js";
import { Leveller } from "./level.js";
import { trim } from "./trim.js";

/** The most iterations that each of the passes may take. */
const PASS_ITERATIONS = 100;

/**
 * Tidies a line at no extra cost: first fewer workers and units, then even loads.
 * @param seconds The most that it may take. Each pass leaves a valid line wherever it is stopped.
 */
export async function finish(instance: Instance, found: Line, seconds: number): Promise<Crew[]> {
  const meter = new Meter();
  const began = performance.now();
  const pass = (steps: Steps<unknown>, share: number): Promise<unknown> =>
    stepUntil(steps, (done) => done >= PASS_ITERATIONS || performance.now() > began + 1000 * seconds * share);

  const lean = { line: found };
  await pass(shed(instance, lean, meter), 0.3);
  const line = lean.line.map(({ tasks, starts }) => equip(instance, tasks, starts));
  await pass(trim(instance, line, meter), 0.5);
  const crews = line.map((station) => deal(instance, station));
  await pass(new Leveller(instance, crews, meter).run(), 0.8);

  // Levelling can leave a station with a unit or a worker to spare.
  const levelled = crews.map((crew) => stationOf(instance, crew));
  await pass(trim(instance, levelled, meter), 1);
  return levelled.map((station, at) =>
    station.outfit.every((units, pool) => units === crews[at].outfit[pool]) ? crews[at] : deal(instance, station),
  );
}

/** Reworks windows with a small surcharge on every worker and unit, which breaks ties in favour of fewer. */
function* shed(instance: Instance, lean: { line: Line }, meter: Meter): Steps<void> {
  const weight = 1024;
  if (lineCost(lean.line) * weight > 2 ** 50) return;
  const strict: Instance = {
    ...instance,
    stationCost: instance.stationCost * weight,
    unitCost: instance.unitCost.map((cost, pool) => cost * weight + (pool === WORKERS ? 4 : 1)),
  };
  const repriced = (line: Line, prices: Instance): Line =>
    line.map((station) => ({ ...station, cost: outfitCost(prices, station.outfit) }));

  const redesigner = new Redesigner(strict, new Random(1), meter);
  let line = repriced(lean.line, strict);
  for (let tries = 2 * line.length; tries > 0; tries--) {
    const other = yield* redesigner.reworkWindow(line);
    if (lineCost(other) >= lineCost(line)) continue;
    const plain = repriced(other, instance);
    if (lineCost(plain) <= lineCost(lean.line)) [line, lean.line] = [other, plain];
  }
}

function stationOf(instance: Instance, { jobs }: Crew): Station {
  return equip(
    instance,
    jobs.map(({ task }) => task),
    jobs.map(({ start }) => start),
  );
}
