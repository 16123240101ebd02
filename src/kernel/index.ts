// The search's hot loops, in AssemblyScript. src/search/kernel.ts is the host's side of these exports.
// A kernel runs one search at a time. Nothing is freed until `reset` frees it all.
import { Neighbourhood } from "./annealing/neighbourhood";
import { RelaxedLine } from "./annealing/relaxed-line";
import { Numbers, seedRandom, takeSpent } from "./basics";
import { Beam } from "./beam/beam";
import { Penalties } from "./beam/partial-penalty";
import { Lists, tasks } from "./problem";

export { takeSpent } from "./basics";
export { setBudgets, setNoBudgets } from "./budgets";
export { setNoWays, setWays } from "./ways/ways";
export { addStation, setCopies, setCrew, setLimits, setPools, setTaskRules, setTasks } from "./problem";

export function reset(seed: u32): void {
  heap.reset();
  seedRandom(seed);
  takeSpent();
}

export function newNumbers(length: i32): Numbers {
  return new StaticArray<f64>(length);
}

export function newLists(from: Numbers, items: Numbers): Lists {
  return new Lists(from, items);
}

export function newBeam(
  price: Numbers,
  chainPrice: f64,
  buckets: f64,
  width: i32,
  effort: i32,
  ceiling: f64,
  violation: f64,
  excess: Numbers,
  packs: bool,
): Beam {
  for (let i = 0; i < tasks.length; i++) tasks[i].price = price[i];
  return new Beam(chainPrice, buckets, width, effort, ceiling, new Penalties(violation, excess), packs);
}

export function advanceBeam(beam: Beam, work: i32): bool {
  return beam.advance(work);
}

export function newAnnealing(scale: f64, excess: f64, excessValue: f64, headroom: f64, loadLimit: f64): Neighbourhood {
  return new Neighbourhood(new RelaxedLine(loadLimit), scale, excess, excessValue, headroom);
}

export function setHeat(annealing: Neighbourhood, temperature: f64, overtimePrice: f64): void {
  annealing.temperature = temperature;
  annealing.overtimePrice = overtimePrice;
}

export function tryMoves(annealing: Neighbourhood, count: i32, bar: f64): bool {
  return annealing.tryMoves(count, bar);
}

export function reweigh(annealing: Neighbourhood, growth: f64): f64 {
  return annealing.reweigh(growth);
}

export function tellAnnealed(annealing: Neighbourhood): f64 {
  annealing.relaxed.tell();
  return annealing.value();
}
