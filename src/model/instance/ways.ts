// Types, sides, teams and alternatives in the solvers' form.
import { type Problem, SIDES, wageOf, type WorkerType } from "../problem/problem.js";
import { hasSides, mayDo, teamOf, type Way } from "../problem/ways.js";

export const EITHER = -1;

/** One way to do a task. */
export interface CompiledWay {
  /** With models or margins, its mean, which is no plan's time. */
  readonly time: number;
  /** Of its resources and its zone. */
  readonly pools: readonly number[];
  /** How many do it, and the numbers of the types that they may be of, cheapest first. A problem without types has one. */
  readonly team: number;
  readonly types: readonly number[];
  /** What it adds to the budgets of each of its workers, if there are any. */
  readonly row?: Float64Array;
}

export type Needs = Pick<CompiledWay, "time" | "pools" | "row">;

/**
 * An instance's own times, pools and rows are then the least that all of a task's ways have in common, and so every plain
 * bound holds. Its last pools are the types and then the sides. A worker costs the lowest wage, and a unit of their type the rest.
 */
export interface Ways {
  /** By task. */
  readonly of: readonly (readonly CompiledWay[])[];
  /** By task: 0 for left, 1 for right, or `EITHER`. */
  readonly side: Int32Array;
  /** How many pools there are of each. */
  readonly types: number;
  readonly sides: 0 | 2;
}

/** How a station's tasks are done, and by whom. */
export interface Staffing {
  /** By task: the number of its way, and its workers. */
  readonly ways: readonly number[];
  readonly teams: readonly (readonly number[])[];
  /** By worker. */
  readonly types: readonly number[];
}

/** The pool of type 0, if there are types. Those of the sides follow the last type's. */
export function firstTypePool(poolCount: number, { types, sides }: Pick<Ways, "types" | "sides">): number {
  return poolCount - sides - types;
}

export function sidePool(poolCount: number, { sides }: Ways, side: number): number {
  return poolCount - sides + side;
}

/** @param usable By task number. */
export function compileWays(
  problem: Problem,
  usable: readonly (readonly Way[])[],
  types: readonly WorkerType[],
  describe: (way: Way) => Needs,
): Ways {
  const typesFor = (way: Way): number[] =>
    types.length > 0
      ? [...types.keys()]
          .filter((type) => mayDo(way, types[type].id))
          .sort((a, b) => wageOf(problem, types[a]) - wageOf(problem, types[b]))
      : [0];
  return {
    of: usable.map((ways) => ways.map((way) => ({ ...describe(way), team: teamOf(way), types: typesFor(way) }))),
    side: Int32Array.from(usable, ([{ side }]) => (side ? SIDES.indexOf(side) : EITHER)),
    types: types.length,
    sides: hasSides(problem) ? 2 : 0,
  };
}

/** The pools that a task holds a unit of, whichever way it is done in. */
export function commonPools(ways: Ways, task: number, poolCount: number): number[] {
  const first = firstTypePool(poolCount, ways);
  const [own, ...others] = ways.of[task].map(({ pools, types }) =>
    ways.types > 0 && types.length === 1 ? [...pools, first + types[0]] : pools,
  );
  const side = ways.side[task] === EITHER ? [] : [sidePool(poolCount, ways, ways.side[task])];
  return [...own.filter((pool) => others.every((pools) => pools.includes(pool))), ...side];
}

/** The ways of some of the tasks. */
export function waysWithin(ways: Ways, tasks: Int32Array): Ways {
  return { ...ways, of: Array.from(tasks, (task) => ways.of[task]), side: tasks.map((task) => ways.side[task]) };
}

/** @param renamed Each pool's new number, or −1 to drop it. The types and sides must stay the last. */
export function withPoolsRenamed(ways: Ways, renamed: Int32Array): Ways {
  const anew = (way: CompiledWay): CompiledWay => ({
    ...way,
    pools: way.pools.map((pool) => renamed[pool]).filter((pool) => pool >= 0),
  });
  return { ...ways, of: ways.of.map((own) => own.map(anew)) };
}

/** The pools of the types that a way allows. */
export function typePools(ways: Ways, poolCount: number, { types }: CompiledWay): number[] {
  return ways.types > 0 ? types.map((type) => firstTypePool(poolCount, ways) + type) : [];
}
