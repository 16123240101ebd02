import type { Meter, Steps } from "../../model/basics/meter.js";
import { tellsWorkersApart } from "../../model/instance/instance.js";
import type { Ladder } from "../ladder.js";
import { ONE_STATION } from "../parameters.js";
import { SetTable } from "../set-table.js";
import { type Patience, StationSolver } from "./station-solver.js";
import type { StationAnswer } from "./way-search.js";

/** What a station is known to need at least: copies, and units at all of them together. */
interface Least {
  readonly copies: number;
  readonly outfit: ArrayLike<number>;
}

// The fields of the cache.
const LEAST = 0;
const IS_REACHED = 1;

/** The costs of stations for sets of the ladder's ranks, with a cache. */
export class StationCosts {
  private readonly cache: SetTable;
  private readonly solver: StationSolver;
  private readonly toSettle: Patience;

  constructor(
    private readonly ladder: Ladder,
    private readonly meter: Meter,
  ) {
    this.cache = new SetTable(ladder.words, 2, ONE_STATION.cacheBytes);
    this.solver = new StationSolver(ladder.view, meter);
    this.toSettle = {
      pools: tellsWorkersApart(ladder.view) ? ONE_STATION.outfitNodes : Infinity,
      ways: ONE_STATION.settlingNodes,
    };
  }

  /** What `estimate` would give, if that is remembered, or else −1. */
  recall(sets: Int32Array, at: number, ceiling: number): number {
    const entry = this.cache.find(sets, at);
    if (entry < 0) return -1;
    const { values } = this.cache;
    return values[2 * entry + IS_REACHED] || values[2 * entry + LEAST] > ceiling ? values[2 * entry + LEAST] : -1;
  }

  /** A quick lower bound on the station's cost, which need not be raised beyond `ceiling`. */
  *estimate(sets: Int32Array, at: number, { copies: fewest, outfit: least }: Least, ceiling: number): Steps<number> {
    const tasks = this.tasksIn(sets, at);
    const patience = { pools: ONE_STATION.outfitNodes, ways: ONE_STATION.wayNodesATask * tasks.length };
    let cost = Infinity;
    for (let copies = fewest; copies <= this.ladder.view.maxCopies; copies++) {
      const question = { tasks, copies, least, ceiling: Math.min(ceiling, cost - 1), patience };
      cost = Math.min(cost, yield* this.solver.lowerBound(question));
    }
    this.remember(sets, at, cost, ceiling);
    return cost;
  }

  /** The cheapest station, if one is found at or under `ceiling`, and a bound on any other. */
  *settle(
    sets: Int32Array,
    at: number,
    { copies: fewest, outfit: least }: Least,
    ceiling: number,
  ): Steps<StationAnswer> {
    const tasks = this.tasksIn(sets, at);
    let [stations, bound]: [StationAnswer["stations"], number] = [[], Infinity];
    const lowest = (): number => Math.min(bound, stations.at(0)?.cost ?? Infinity);
    for (let copies = fewest; copies <= this.ladder.view.maxCopies; copies++) {
      const most = Math.min(ceiling, (stations.at(0)?.cost ?? Infinity) - 1);
      const answer: StationAnswer = yield* this.solver.cheapest({
        tasks,
        copies,
        least,
        ceiling: most,
        patience: this.toSettle,
      });
      if (answer.stations.length > 0) stations = answer.stations;
      bound = Math.min(bound, answer.bound);
    }
    this.remember(sets, at, lowest(), ceiling);
    return { stations, bound };
  }

  /** `settle` under limits on the whole line: one search for each choice of copies and of the `limited` pools' units. */
  *choices(
    sets: Int32Array,
    at: number,
    needs: Least,
    limited: readonly number[],
    ceiling: number,
  ): Generator<Steps<StationAnswer>> {
    const { view } = this.ladder;
    const tasks = this.tasksIn(sets, at);
    const useful = this.solver.mostUnits(tasks);
    // The search over ways finds the best stations for all such units at once.
    const varied = tellsWorkersApart(view) ? [] : limited;
    for (let copies = needs.copies; copies <= view.maxCopies; copies++) {
      const first = Int32Array.from(needs.outfit, (units) => Math.ceil(units / copies));
      for (const units = first.slice(); ;) {
        const least = units.map((count) => copies * count);
        const most = view.unitLimit.map((limit, pool) => (varied.includes(pool) ? units[pool] : limit));
        yield this.solver.cheapest({ tasks, copies, least, most, limited, ceiling, patience: this.toSettle });
        const next = varied.findIndex((pool) => units[pool] < useful[pool]);
        if (next < 0) break;
        units[varied[next]]++;
        for (const pool of varied.slice(0, next)) units[pool] = first[pool];
      }
    }
  }

  private remember(sets: Int32Array, at: number, cost: number, ceiling: number): void {
    const { cache } = this;
    let entry = cache.add(sets, at);
    if (entry < 0) {
      cache.clear();
      entry = cache.add(sets, at);
    }
    cache.values[2 * entry + LEAST] = cost;
    cache.values[2 * entry + IS_REACHED] = cost <= ceiling ? 1 : 0;
  }

  /** In rising order. */
  private tasksIn(sets: Int32Array, at: number): number[] {
    const { rank } = this.ladder;
    const tasks: number[] = [];
    for (let task = 0; task < rank.length; task++)
      if ((sets[at + (rank[task] >> 5)] & (1 << rank[task])) !== 0) tasks.push(task);
    this.meter.add(20 + (rank.length >> 2));
    return tasks;
  }
}
