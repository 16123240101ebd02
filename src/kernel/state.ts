import { GivenStation } from "./records";
import { Budgets } from "./station/budgets";
import { Pool } from "./station/pool";
import { Rules, Task } from "./task";

/** All that a kernel knows: the instance in hand, which `setup.ts` fills in, and the search that is working on it. */
class State {
  cycle!: i64;
  stationCost!: f64;
  maxCopies!: i32;
  copyCost!: f64;
  isReversed!: bool;
  tasks!: StaticArray<Task>;
  /** The workers, the resources, the zones, the types and the sides. */
  pools!: StaticArray<Pool>;
  workers!: Pool;
  resourceCount!: i32;
  firstType!: i32;
  firstSide!: i32;
  /** A problem without types has one, which is no pool of its outfits. */
  types!: StaticArray<Pool>;
  resourcesPerWorker!: f64;
  budgets!: Budgets | null;
  rules!: Rules | null;
  hasChoices!: bool;
  /** Whether a `Crew` has to follow each worker. Otherwise stations are timed by their pools alone, which is the fast path. */
  needsCrew!: bool;
  /** A beam's guide, or where annealing starts. */
  line!: StaticArray<GivenStation>;

  /** The address of the beam or the annealer. */
  search!: usize;
  seed!: u32;
  /** Elementary operations since the host last took them for its meter. */
  spent!: i32;
}

/**
 * It lies at a fixed address below the heap, so a field is as quick to read as a global. Everything else is on the heap,
 * where nothing is freed until `reset` frees it all.
 */
export const state = changetype<State>(memory.data(offsetof<State>(), 8));

export function spend(operations: i32): void {
  state.spent += operations;
}

/** The fewest copies whose span holds so much time. */
export function copiesFor(time: i64): i32 {
  return i32(max(0, time - 1) / state.cycle) + 1;
}
