import { budgetsWithin } from "./budgets.js";
import { type Arcs, type Instance, isTimed, tails } from "./instance.js";
import { equip, type Line, type Station } from "./line.js";
import { invert, listAt, select, toLists } from "../basics/lists.js";
import { rulesWithin, type Stretch } from "./rules.js";
import { waysWithin } from "./ways.js";
import { timeAt } from "./work.js";

/**
 * Some of an instance's tasks as an instance of their own, perhaps with the arcs reversed, which is an equivalent and
 * often much easier problem. Tasks are numbered by falling tail, so the first unfinished one heads the longest chain.
 */
export interface View extends Instance {
  readonly tail: Float64Array;
  readonly whole: Instance;
  /** Each task's number in the whole. */
  readonly origin: Int32Array;
  /** The number here of each task of the whole, or −1. */
  readonly number: Int32Array;
  readonly reversed: boolean;
  /** It is a U with each task on a given leg. The order of a station's tasks in a line of the whole then says nothing. */
  readonly isUnfolded: boolean;
}

const WHOLE_LINE: Stretch = { first: 0, count: 0 };

/**
 * `tasks` must hold every task that lies between two of them, as neighbouring stations do. Rules that name stations can
 * be reversed only for a `stretch` of known length.
 * @param isBack On a U, 1 for each task on the way back. Without that, the view has no arcs.
 */
export function viewOf(
  whole: Instance,
  reversed: boolean,
  tasks?: readonly number[],
  stretch = WHOLE_LINE,
  isBack?: Uint8Array,
): View {
  const chosen = tasks ? new Int32Array(tasks).sort() : new Int32Array(whole.size).map((_, task) => task);
  if (isBack)
    chosen.set([...chosen.filter((task) => !isBack[task]), ...chosen.filter((task) => isBack[task]).reverse()]);
  if (reversed) chosen.reverse();
  const arcs = isBack ? unfolded(whole.uArcs!, isBack, chosen) : whole;
  const { tail } = renumber(whole, arcs, chosen, reversed);
  const order = chosen.map((_, i) => i).sort((a, b) => tail[b] - tail[a] || a - b);
  const origin = order.map((i) => chosen[i]);
  const plain = renumber(whole, arcs, origin, reversed);
  const budgeted = whole.budgets ? { ...plain, budgets: budgetsWithin(whole.budgets, origin, reversed) } : plain;
  const view = whole.ways ? { ...budgeted, ways: waysWithin(whole.ways, origin) } : budgeted;
  return whole.rules ? { ...view, rules: rulesWithin(whole.rules, origin, stretch, reversed) } : view;
}

/** By station the way back runs backwards, and a task on it follows all on the way out anyway. Only `tasks` get arcs. */
function unfolded({ predecessors, successors }: Arcs, isBack: Uint8Array, tasks: Int32Array): Arcs {
  const lists = Array.from(isBack, (): number[] => []);
  for (const task of tasks)
    lists[task] = [...listAt(isBack[task] ? successors : predecessors, task)].filter(
      (other) => isBack[other] === isBack[task],
    );
  const before = toLists(lists);
  return { predecessors: before, successors: invert(before, isBack.length) };
}

function renumber(whole: Instance, arcs: Arcs, origin: Int32Array, reversed: boolean): View {
  const number = new Int32Array(whole.size).fill(-1);
  const time = new Float64Array(origin.length);
  for (let i = 0; i < origin.length; i++) {
    number[origin[i]] = i;
    time[i] = whole.time[origin[i]];
  }
  const { cycle, poolCount, unitCost, unitLimit, stationCost, maxCopies, copyCost, resourceCount, resourcesPerWorker } =
    whole;
  const size = origin.length;
  const predecessors = select(reversed ? arcs.successors : arcs.predecessors, origin, number);
  const successors = select(reversed ? arcs.predecessors : arcs.successors, origin, number);
  const pools = select(whole.pools, origin);
  const tail = tails({ size, time, cycle, maxCopies, predecessors, successors });
  return {
    size,
    cycle,
    time,
    predecessors,
    successors,
    uArcs: undefined,
    pools,
    poolCount,
    unitCost,
    unitLimit,
    stationCost,
    maxCopies,
    copyCost,
    resourceCount,
    resourcesPerWorker,
    budgets: undefined,
    ways: undefined,
    rules: undefined,
    tail,
    whole,
    origin,
    number,
    reversed,
    isUnfolded: arcs !== whole,
  };
}

/** A line of the view, in the numbers and direction of the instance viewed. */
export function fromView(view: View, line: Line): Line {
  return translate(view, line, (task) => view.origin[task], view);
}

/** The reverse of `fromView`. */
export function toView(view: View, line: Line): Line {
  const stations = translate(view, line, (task) => view.number[task], view.whole);
  return view.isUnfolded ? stations.map((station) => inTurn(view, station)) : stations;
}

/** A station of one worker, who does the tasks in an order that keeps precedence. */
function inTurn(view: View, station: Station): Station {
  const { tasks, staffing, copies } = station;
  const order = [...tasks.keys()].sort((a, b) => tasks[a] - tasks[b]);
  const starts: number[] = [];
  order.reduce((clock, i) => (starts[i] = clock) + timeAt(view, station, i), 0);
  if (isTimed(view) && view.budgets.isMirrored) order.reverse();
  const picked = <Item>(items: readonly Item[]): Item[] => order.map((i) => items[i]);
  return equip(view, picked(tasks), picked(starts), {
    staffing: staffing && { ...staffing, ways: picked(staffing.ways) },
    copies,
  });
}

/** @param from The instance that the line is of. */
function translate({ reversed, cycle }: View, line: Line, rename: (task: number) => number, from: Instance): Line {
  const stations = line.map((station): Station => {
    const { tasks, starts, workers, staffing, runs, outfit, copies, cost } = station;
    const mirrored = (start: number, i: number): number => copies * cycle - start - timeAt(from, station, i);
    return {
      tasks: tasks.map(rename),
      starts: reversed ? starts.map(mirrored) : starts,
      workers,
      staffing,
      runs,
      outfit,
      copies,
      cost,
    };
  });
  return reversed ? stations.reverse() : stations;
}
