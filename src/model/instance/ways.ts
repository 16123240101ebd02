// Every task is compiled to one or more ways. Alternatives, teams, types and sides are only what a way says.

/** The side of a way that a worker on either side can do. Left is 0, and right is 1. */
export const EITHER = -1;

/** One way to do a task. */
export interface CompiledWay {
  /** By model. An instance without models or margins has one. */
  readonly times: readonly number[];
  /** Their mean, rounded down. */
  readonly time: number;
  /** Of its resources and its zone. */
  readonly pools: readonly number[];
  /** How many workers do it together. */
  readonly team: number;
  /** The numbers of the types that they may be of, the cheapest first. A problem without types has type 0. */
  readonly types: readonly number[];
  readonly side: number;
  /** What it adds to the budgets of each of its workers, if there are any. */
  readonly row: Float64Array | undefined;
}

/** An instance's last pools are its types and then its sides. A worker costs the lowest wage, and a unit of their type the rest. */
export interface PoolLayout {
  readonly poolCount: number;
  readonly typeCount: number;
  readonly sideCount: 0 | 2;
}

export function firstTypePool({ poolCount, typeCount, sideCount }: PoolLayout): number {
  return poolCount - sideCount - typeCount;
}

export function firstSidePool({ poolCount, sideCount }: PoolLayout): number {
  return poolCount - sideCount;
}

/** The pools of the types that a way allows. */
export function typePools(layout: PoolLayout, { types }: CompiledWay): number[] {
  return layout.typeCount > 0 ? types.map((type) => firstTypePool(layout) + type) : [];
}

/** The pools, besides the workers', that a task holds a unit of whichever of these ways it is done in. */
export function commonPools(layout: PoolLayout, ways: readonly CompiledWay[]): number[] {
  const [own, ...others] = ways.map((way) => [
    ...way.pools,
    ...(way.types.length === 1 ? typePools(layout, way) : []),
    ...(way.side === EITHER ? [] : [firstSidePool(layout) + way.side]),
  ]);
  return own.filter((pool) => others.every((pools) => pools.includes(pool)));
}
