import { type Instance, WORKERS } from "../model/instance/instance.js";
import { type Line, refitted } from "../model/station/line.js";
import { select } from "../model/basics/lists.js";
import { ifBinding, withoutToday } from "../model/instance/rules.js";
import { tightened } from "../model/instance/tighten.js";
import { type CompiledWay, firstTypePool } from "../model/instance/ways.js";
import { staticBound } from "../proof/bounds.js";
import type { Verdict } from "../proof/station/timeline.js";
import { Incumbent } from "./incumbent.js";
import type { Steps } from "../model/basics/meter.js";
import { quickLine } from "./line/redesigner.js";
import { portfolioFor, type Role } from "./portfolio.js";

/**
 * Asks only whether any line keeps the rules. Costs are dropped, and a limit on stations or else on workers becomes a ceiling
 * at 1 apiece, since costs are what the search and its bounds are good at.
 */
export class Probe {
  private readonly best: Incumbent;

  constructor(private readonly instance: Instance) {
    const { priced, ceiling } = withLimitAsCost(withoutCosts(instance));
    const bare = tightened(priced);
    this.best = new Incumbent(bare, Math.max(ceiling, staticBound(bare)), ceiling + 1);
  }

  get verdict(): Verdict {
    return this.best.line.length > 0 ? "fits" : this.best.proved ? "fails" : "open";
  }

  /** After `fits`, a line of the instance asked about. */
  get line(): Line {
    return refitted(this.instance, this.best.line);
  }

  /** One greedy try. */
  glance(): Verdict {
    if (this.verdict === "open") this.best.offer(quickLine(this.best.instance));
    return this.verdict;
  }

  /** Searches for as long as it is open and `goOn` says so. */
  *search(role: Role, goOn: (iterations: number) => boolean): Steps<Verdict> {
    const portfolio = portfolioFor(this.best, role);
    for (let iterations = 0; this.verdict === "open" && goOn(iterations); iterations++) {
      portfolio.step();
      yield;
    }
    return this.verdict;
  }
}

/** Keeps only the pools that can stand in a task's way: workers, types, sides, zones, and resources that are limited in any way. */
export function withoutCosts(instance: Instance): Instance {
  const { unitLimit, ways, rules, resourcesPerWorker } = instance;
  const matters = (pool: number): boolean =>
    pool === WORKERS ||
    pool >= firstTypePool(instance) ||
    resourcesPerWorker < Infinity ||
    unitLimit[pool] < unitLimit[WORKERS] ||
    (rules?.available[pool] ?? Infinity) < Infinity;
  const kept = [...unitLimit.keys()].filter(matters);
  const renamed = unitLimit.map((_, pool) => kept.indexOf(pool));
  const withKeptPools = (way: CompiledWay): CompiledWay => ({
    ...way,
    pools: way.pools.map((pool) => renamed[pool]).filter((pool) => pool >= 0),
  });
  const available = Float64Array.from(kept, (pool) => rules?.available[pool] ?? Infinity);
  const counted = rules && (rules.maxMoves < Infinity ? rules : withoutToday(rules));
  return {
    ...instance,
    pools: select(instance.pools, Int32Array.from(instance.time.keys()), renamed),
    ways: ways.map((own) => own.map(withKeptPools)),
    poolCount: kept.length,
    unitCost: new Float64Array(kept.length),
    unitLimit: Int32Array.from(kept, (pool) => unitLimit[pool]),
    stationCost: 0,
    copyCost: 0,
    resourceCount: kept.filter((pool) => pool <= instance.resourceCount).length - 1,
    rules: counted && { ...counted, available, moveCost: 0 },
  };
}

function withLimitAsCost(free: Instance): { priced: Instance; ceiling: number } {
  const { rules, unitLimit, unitCost } = free;
  if (!rules) return { priced: free, ceiling: 0 };
  const workers = rules.available[WORKERS];
  const withoutWorkers = { ...rules, available: rules.available.with(WORKERS, Infinity) };
  // A station has at least one worker unless it is left empty, which only a rule about stations' numbers calls for.
  const isOneLimit = unitLimit[WORKERS] === 1 && !rules.namesStations;
  const stations = isOneLimit ? Math.min(rules.maxStations, workers) : rules.maxStations;
  if (stations < Infinity) {
    const others = ifBinding({ ...(isOneLimit ? withoutWorkers : rules), maxStations: Infinity });
    return { priced: { ...free, stationCost: 1, rules: others }, ceiling: stations };
  }
  if (workers === Infinity) return { priced: { ...free, rules: ifBinding(rules) }, ceiling: 0 };
  return {
    priced: { ...free, unitCost: unitCost.with(WORKERS, 1), rules: ifBinding(withoutWorkers) },
    ceiling: workers,
  };
}
