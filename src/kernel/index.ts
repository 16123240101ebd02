// The search's hot loops, in AssemblyScript. A kernel runs one search at a time, for src/search/kernel.ts.
import { Neighbourhood } from "./annealing/neighbourhood";
import { Beam } from "./beam/beam";
import { AnnealingRecord, BeamRecord, FoundStation, GivenStation, InstanceRecord } from "./records";
import { setUp } from "./setup";
import { state } from "./state";

/** Frees all memory. It must come before `describe`, whose arguments are copied into that. */
export function reset(seed: u32): void {
  heap.reset();
  state.seed = seed;
  state.spent = 0;
}

export function describe(instance: InstanceRecord, line: StaticArray<GivenStation>): void {
  setUp(instance, line);
}

/** The elementary operations since the last call. */
export function takeSpent(): i32 {
  const spent = state.spent;
  state.spent = 0;
  return spent;
}

export function startBeam(settings: BeamRecord): void {
  state.search = changetype<usize>(new Beam(settings));
}

/** Whether it has come to its end within so much work. */
export function advanceBeam(work: i32): bool {
  return changetype<Beam>(state.search).advance(work);
}

/** It is empty if the beam has found none. */
export function beamLine(): FoundStation[] {
  return changetype<Beam>(state.search).line();
}

export function startAnnealing(settings: AnnealingRecord): void {
  state.search = changetype<usize>(new Neighbourhood(settings));
}

export function setHeat(temperature: f64, overtimePrice: f64): void {
  annealing().temperature = temperature;
  annealing().overtimePrice = overtimePrice;
}

export function tryMoves(count: i32, bar: f64): bool {
  return annealing().tryMoves(count, bar);
}

export function updateWeights(growth: f64): f64 {
  return annealing().updateWeights(growth);
}

export function annealedValue(): f64 {
  return annealing().value();
}

export function annealedLine(): FoundStation[] {
  return annealing().relaxed.line();
}

function annealing(): Neighbourhood {
  return changetype<Neighbourhood>(state.search);
}
