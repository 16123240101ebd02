import { type Instance, WORKERS } from "./instance.js";
import { typePools, type Ways } from "./ways.js";

/** How much of the cost of stations, and of tools, is to count. Wages always do. */
export interface Shares {
  readonly stations: number;
  readonly tools: number;
}

/** The least that a task costs in any of its ways, if nothing that it holds were ever idle. */
export function cheapestWay(
  { unitCost, unitLimit, stationCost, poolCount, cycle }: Instance,
  ways: Ways,
  task: number,
  shares: Shares,
): number {
  const place = (shares.stations * stationCost) / unitLimit[WORKERS] + unitCost[WORKERS];
  const costs = ways.of[task].map((way) => {
    const premium = ways.types > 0 ? Math.min(...typePools(ways, poolCount, way).map((pool) => unitCost[pool])) : 0;
    return (
      way.time * way.pools.reduce((rate, pool) => rate + shares.tools * unitCost[pool], way.team * (place + premium))
    );
  });
  return Math.min(...costs) / cycle;
}
