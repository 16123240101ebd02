// All that crosses between the host and the kernel, and the only description of it. From these classes the compiler
// generates the code that copies a plain object in or out, and the types that the host's calls are checked against.
// A field means what its namesake in src/model or src/search does.
import { Integers, Numbers } from "./basics";

export class Lists {
  from!: Integers;
  items!: Integers;
}

export class WayRecord {
  time!: f64;
  pools!: Integers;
  team!: i32;
  types!: Integers;
  side!: i32;
  row!: Numbers | null;
}

export class BudgetsRecord {
  weights!: Numbers;
  overloadFactor!: f64;
  safetyFactor!: f64;
  perWorker!: Numbers;
  perStation!: Numbers;
  rows!: Numbers;
}

export class RulesRecord {
  earliest!: Integers;
  latest!: Integers;
  current!: Integers;
  namesStations!: bool;
  group!: Integers;
  groupCount!: i32;
  apart!: Lists;
  apartCount!: i32;
  available!: Numbers;
  minPlaces!: f64;
  maxPlaces!: f64;
  maxStations!: f64;
  maxMoves!: f64;
  moveCost!: f64;
}

export class InstanceRecord {
  cycle!: f64;
  time!: Numbers;
  tail!: Numbers;
  predecessors!: Lists;
  successors!: Lists;
  isReversed!: bool;
  pools!: Lists;
  /** Only if the instance has choices. Otherwise each task is its own only way. */
  ways!: StaticArray<StaticArray<WayRecord>> | null;
  unitCost!: Numbers;
  unitLimit!: Integers;
  resourceCount!: i32;
  typeCount!: i32;
  sideCount!: i32;
  resourcesPerWorker!: f64;
  stationCost!: f64;
  maxCopies!: i32;
  copyCost!: f64;
  budgets!: BudgetsRecord | null;
  rules!: RulesRecord | null;
}

/** A station of the line that a search sets out from. Its tasks go by rising start, in the instance's own direction. */
export class GivenStation {
  tasks!: Integers;
  starts!: Numbers;
  outfit!: Integers;
  copies!: i32;
}

/** A station that a search has found. Its jobs are in the order in which they were placed, in the instance's own direction. */
export class FoundStation {
  tasks!: Integers;
  ways!: Integers;
  /** A bit for each of a job's workers, or none if anyone may do it. */
  teams!: Integers;
  ends!: Numbers;
  /** By worker. */
  types!: Integers;
  /** Units with which it fits. */
  outfit!: Integers;
}

export class BeamRecord {
  price!: Numbers;
  chainPrice!: f64;
  buckets!: f64;
  width!: i32;
  effort!: i32;
  packs!: bool;
  ceiling!: f64;
  /** The penalties for a violation, and for each pool's excess units. */
  violation!: f64;
  excess!: Numbers;
}

export class AnnealingRecord {
  /** The cost of the line for each of its workers. */
  scale!: f64;
  /** The first penalty for a unit beyond those available, and what such a unit adds to a line's value. */
  excessPrice!: f64;
  excessValue!: f64;
  /** Units are added only while they cost less than this in all. */
  headroom!: f64;
  /** Work beyond this for each worker and cycle counts as overtime too. */
  loadLimit!: f64;
}
