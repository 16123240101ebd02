// Random choices of ways and types, for the climbing loader to try.
import { below } from "../random";
import { state } from "../state";
import { Pool } from "../station/pool";
import { Task, Types, Way } from "../task";
import { Frontier } from "./frontier";

export function anyWayOf(task: Task): Way {
  return task.ways[below(task.ways.length)];
}

/** One of these types at random, if any of them is not used up, and else the first. */
function anyTypeOf(types: Types): Pool {
  let picked = state.types[i32(ctz(types))];
  for (let seen = 0; types !== 0; types &= types - 1) {
    const pool = state.types[i32(ctz(types))];
    if (pool.left > 0 && below(++seen) === 0) picked = pool;
  }
  return picked;
}

/** Picks one of a task's ways, and allows the workers for it. */
export function allowAWay(task: Task): Way {
  const way = anyWayOf(task);
  const type = anyTypeOf(way.types);
  type.allowed = min(type.limit, max(way.team, type.allowed + 1));
  state.workers.allowed = max(state.workers.allowed, way.team);
  return way;
}

/** Of the types that cost anything, allows a few that the ready tasks have a use for. */
export function guessTypes(frontier: Frontier): void {
  for (let type = 0; type < state.types.length; type++) if (state.types[type].cost > 0) state.types[type].allowed = 0;
  for (let worker = state.workers.allowed; worker > 0; worker--) allowAWay(frontier.ready[below(frontier.readyCount)]);
}

/** One of the types that are allowed and cost anything, if there is one. */
export function anyPaidType(): Pool | null {
  let picked: Pool | null = null;
  for (let type = 0, seen = 0; type < state.types.length; type++)
    if (state.types[type].allowed > 0 && state.types[type].cost > 0 && below(++seen) === 0) picked = state.types[type];
  return picked;
}

/** As if nothing that a way holds were ever idle. */
export function preferCheapestWays(): void {
  const place = state.stationCost / state.workers.limit + state.workers.cost;
  for (let i = 0; i < state.tasks.length; i++) {
    const own = state.tasks[i].ways;
    for (let k = 0, least = Infinity; k < own.length && own.length > 1; k++) {
      let premium = Infinity;
      for (let types = own[k].types; types !== 0; types &= types - 1)
        premium = min(premium, state.types[i32(ctz(types))].cost);
      let cost = own[k].labour() * (place + premium);
      for (let at = 1; at < own[k].pools.length; at++) cost += f64(own[k].time) * own[k].pools[at].cost;
      if (cost < least) state.tasks[i].preferred = state.tasks[i].basePreferred = k;
      least = min(least, cost);
    }
  }
}
