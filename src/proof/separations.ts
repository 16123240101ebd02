import { type Lists, listAt, lowestBit, toLists } from "../model/basics/lists.js";
import { copiesFor } from "../model/instance/instance.js";
import type { View } from "../model/station/view.js";

/** A ladder's ranks and relations. */
interface Order {
  readonly view: View;
  readonly words: number;
  readonly task: Int32Array;
  readonly rank: Int32Array;
  readonly noEarlier: Int32Array;
  readonly later: Int32Array;
}

/**
 * What each task and those that follow it need at least. Tasks that must be in different stations each need a unit of
 * their own, however short they are, so a resource that turns up all along a line needs far more than its work says.
 * What a task needs bounds any set of tasks that holds all the successors of its members, as the sets of a split do.
 */
export class Separations {
  /** By rank: the stations from the task's own on, with every copy counted. */
  readonly stations: Int32Array;
  /** By rank: the pools of which it needs more than any of its successors does, and in `units` how many. */
  readonly pools: Lists;
  readonly units: Int32Array;

  constructor({ view, words, task: taskOf, rank, noEarlier, later }: Order) {
    const { size, poolCount, pools, time, cycle, tail, successors } = view;
    const needs = Array.from({ length: poolCount }, () => new Int32Array(size));
    const raised: number[][] = Array.from({ length: size }, () => []);
    const work = new Float64Array(poolCount);
    this.stations = new Int32Array(size);
    for (let task = size - 1; task >= 0; task--) {
      const own = rank[task];
      const ownPools = listAt(pools, task);
      const beyond = new Int32Array(ownPools.length);
      const copies = copiesFor(view, time[task]);
      let stationsBeyond = 0;
      work.fill(0);
      for (let word = 0; word < words; word++) {
        for (let bits = noEarlier[own * words + word]; bits !== 0; bits &= bits - 1) {
          const other = lowestBit(word, bits);
          const next = taskOf[other];
          for (let k = pools.from[next]; k < pools.from[next + 1]; k++) work[pools.items[k]] += time[next];
          if ((later[own * words + word] & bits & -bits) === 0) continue;
          stationsBeyond = Math.max(stationsBeyond, this.stations[other]);
          for (let k = 0; k < beyond.length; k++) beyond[k] = Math.max(beyond[k], needs[ownPools[k]][other]);
        }
      }
      this.stations[own] = Math.max(copies + stationsBeyond, Math.ceil(tail[task] / cycle));
      needs.forEach((units, pool) => {
        const inherited = listAt(successors, task).reduce((most, next) => Math.max(most, units[rank[next]]), 0);
        const byWork = Math.max(inherited, Math.ceil(work[pool] / cycle));
        const k = ownPools.indexOf(pool);
        // One unit at each copy of its own station, and those of any one task that must come later.
        units[own] = Math.max(byWork, k < 0 ? 0 : copies + beyond[k]);
        if (units[own] > byWork) raised[own].push(pool);
      });
    }
    this.pools = toLists(raised);
    this.units = Int32Array.from(raised.flatMap((list, own) => list.map((pool) => needs[pool][own])));
  }
}
