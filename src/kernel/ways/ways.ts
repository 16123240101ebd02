// Types, sides, teams and alternatives. See `Ways` in src/model/instance/ways.ts.
import { below, Numbers } from "../basics";
import { budgets } from "../budgets";
import { Pool } from "../pool";
import { Lists, pools, Task, tasks, Work } from "../problem";

export const EITHER = -1;

/** A set of types, one bit each. */
export type Types = u64;

export function only(type: i32): Types {
  return u64(1) << type;
}

export class Way extends Work {
  types: Types = 0;

  /** @param choice Its number among the task's ways. */
  constructor(
    task: Task,
    time: i64,
    readonly choice: i32,
    readonly team: i32,
    readonly side: i32,
  ) {
    super(time, task.number);
    this.predecessors = task.predecessors;
    this.successors = task.successors;
  }

  /** The time of all its workers together. */
  labour(): f64 {
    return f64(this.time * this.team);
  }
}

export let ways: Ways | null = null;

export class Ways {
  readonly byTask: StaticArray<StaticArray<Way>> = new StaticArray<StaticArray<Way>>(tasks.length);
  /** A problem without types has one, which is no pool of its outfits. */
  readonly types: StaticArray<Pool>;
  readonly firstSide: i32;

  constructor(types: i32, sides: i32) {
    this.firstSide = pools.length - sides;
    this.types = new StaticArray<Pool>(max(1, types));
    for (let type = 0; type < types; type++) this.types[type] = pools[this.firstSide - types + type];
    if (types === 0) this.types[0] = new Pool(-1, 0, pools[0].limit);
    this.types[0].allowed = this.types[0].limit;
  }

  hasSides(): bool {
    return this.firstSide < pools.length;
  }

  isType(pool: Pool): bool {
    return this.types[0].number > 0 && this.types[0].number <= pool.number && pool.number < this.firstSide;
  }

  anyOf(task: Task): Way {
    const own = this.byTask[task.number];
    return own[below(own.length)];
  }

  /** One of these types at random, if any of them is not used up, and else the first. */
  anyType(types: Types): Pool {
    let picked = this.types[i32(ctz(types))];
    for (let seen = 0; types !== 0; types &= types - 1) {
      const pool = this.types[i32(ctz(types))];
      if (pool.left > 0 && below(++seen) === 0) picked = pool;
    }
    return picked;
  }
}

export function setNoWays(): void {
  ways = null;
}

/**
 * After the tasks and the budgets.
 * @param from The first way of each task. All that follow are by way.
 */
export function setWays(
  typeCount: i32,
  sideCount: i32,
  side: Numbers,
  from: Numbers,
  time: Numbers,
  team: Numbers,
  rows: Numbers,
  needs: Lists,
  types: Lists,
): void {
  const all = new Ways(typeCount, sideCount);
  ways = all;
  for (let i = 0; i < tasks.length; i++) {
    const own = (all.byTask[i] = new StaticArray<Way>(i32(from[i + 1] - from[i])));

    for (let choice = 0, at = i32(from[i]); choice < own.length; choice++, at++) {
      const way = (own[choice] = new Way(tasks[i], i64(time[at]), choice, i32(team[at]), i32(side[i])));
      way.pools = needs.pick(at, pools);
      if (budgets) way.row = budgets!.rowAt(rows, at);
      for (let k = i32(types.from[at]); k < i32(types.from[at + 1]); k++) way.types |= only(i32(types.items[k]));
    }
  }
}
