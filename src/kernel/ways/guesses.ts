// Random choices of ways and types, for the searches to try.
import { below } from "../basics";
import { Frontier } from "../beam/frontier";
import { Pool } from "../pool";
import { stationCost, Task, tasks, workers } from "../problem";
import { Way, ways, Ways } from "./ways";

export function hasChoice(task: Task): bool {
  return ways !== null && ways!.byTask[task.number].length > 1;
}

/** One of the task's ways, or −1 for whichever ends soonest. */
export function anyWish(task: Task): i32 {
  return below(ways!.byTask[task.number].length + 1) - 1;
}

/** Picks one of a task's ways, and allows the workers for it. */
export function allowAWay(all: Ways, task: Task): Way {
  const way = all.anyOf(task);
  const type = all.anyType(way.types);
  type.allowed = min(type.limit, max(way.team, type.allowed + 1));
  workers.allowed = max(workers.allowed, way.team);
  return way;
}

/** Of the types that cost anything, allows a few that the ready tasks have a use for. */
export function guessTypes(all: Ways, frontier: Frontier): void {
  for (let type = 0; type < all.types.length; type++) if (all.types[type].cost > 0) all.types[type].allowed = 0;
  for (let worker = workers.allowed; worker > 0; worker--) allowAWay(all, frontier.ready[below(frontier.readyCount)]);
}

/** One of the types that are allowed and cost anything, if there is one. */
export function anyPaidType(all: Ways): Pool | null {
  let picked: Pool | null = null;
  for (let type = 0, seen = 0; type < all.types.length; type++)
    if (all.types[type].allowed > 0 && all.types[type].cost > 0 && below(++seen) === 0) picked = all.types[type];
  return picked;
}

/** As if nothing that a way holds were ever idle. */
export function wishCheapest(all: Ways): void {
  const place = stationCost / workers.limit + workers.cost;
  for (let i = 0; i < tasks.length; i++) {
    const own = all.byTask[i];
    for (let k = 0, least = Infinity; k < own.length && own.length > 1; k++) {
      let premium = Infinity;
      for (let types = own[k].types; types !== 0; types &= types - 1)
        premium = min(premium, all.types[i32(ctz(types))].cost);
      let cost = own[k].labour() * (place + premium);
      for (let at = 1; at < own[k].pools.length; at++) cost += f64(own[k].time) * own[k].pools[at].cost;
      if (cost < least) tasks[i].wish = tasks[i].baseWish = k;
      least = min(least, cost);
    }
  }
}
