// With each task on a given leg, a U is a straight line. So each step of the search first draws the legs, and is then as for any other.
import type { Line } from "../../model/station/line.js";
import type { Lists } from "../../model/basics/lists.js";
import type { Random } from "../../model/basics/random.js";
import type { Arcs, Instance } from "../../model/instance/instance.js";
import { noRules, OPEN_END, type Rules, type Stretch } from "../../model/instance/rules.js";
import { tightened } from "../../model/instance/tighten.js";
import { type View, viewOf } from "../../model/station/view.js";
import { STRAIGHT_LEGS } from "../parameters.js";

/** The first and last station at which each task is, or is to be. */
type Ranges = Pick<Rules, "earliest" | "latest">;

/** The stations of a line's tasks. Those of a stretch may go anywhere within it. */
export function placesOn({ size }: Instance, line: Line, free: Stretch = { first: 0, count: 0 }): Ranges {
  const [earliest, latest] = [new Int32Array(size), new Int32Array(size)];
  line.forEach(({ jobs }, at) => {
    const isFree = free.first <= at && at < free.first + free.count;
    const isOpenEnded = isFree && free.first + free.count === line.length;
    for (const { task } of jobs)
      [earliest[task], latest[task]] = isFree
        ? [free.first, isOpenEnded ? OPEN_END : free.first + free.count - 1]
        : [at, at];
  });
  return { earliest, latest };
}

/**
 * 1 for each task on the way back, such that tasks can keep precedence within these ranges, and within those of the rules if
 * that can be had too. Nothing if they cannot.
 */
export function drawLegs({ uArcs, rules, size }: Instance, random: Random, places?: Ranges): Uint8Array | undefined {
  const given = places ?? noRules(size);
  const ruled = rules?.namesStations && {
    earliest: given.earliest.map((station, task) =>
      Math.max(station, Math.min(given.latest[task], rules.earliest[task])),
    ),
    latest: given.latest.map((station, task) => Math.min(station, Math.max(given.earliest[task], rules.latest[task]))),
  };
  return (ruled ? drawWithin(uArcs!, ruled, random) : undefined) ?? drawWithin(uArcs!, given, random);
}

/** The tasks that could be on either leg are cut in two, at a random place along the graph. */
function drawWithin({ predecessors, successors }: Arcs, ranges: Ranges, random: Random): Uint8Array | undefined {
  const weights = Float64Array.from(ranges.earliest, () => random.next());
  const [out, back] = [reach(predecessors, ranges, weights, false), reach(successors, ranges, weights, true)];
  if (out.some((depth, task) => depth === Infinity && back[task] === Infinity)) return undefined;
  // It rises along every arc.
  const keys = out.map((depth, task) => (depth === Infinity ? Infinity : depth - back[task]));
  const open = keys.filter(Number.isFinite).sort();
  const cut = random.chance(STRAIGHT_LEGS)
    ? Number.MAX_VALUE
    : (open[Math.floor(((random.next() + random.next()) / 2) * (open.length + 1))] ?? Number.MAX_VALUE);
  return Uint8Array.from(keys, (key) => Number(key >= cut));
}

/** For one leg: the heaviest chain that leads to each task from the mouth of the U, or infinity if the task cannot be on that leg. */
function reach(
  { from, items }: Lists,
  { earliest, latest }: Ranges,
  weights: Float64Array,
  isBack: boolean,
): Float64Array {
  const [depth, station] = [weights.slice(), earliest.slice()];
  for (let i = 0; i < depth.length; i++) {
    const task = isBack ? depth.length - 1 - i : i;
    for (let k = from[task]; k < from[task + 1]; k++) {
      depth[task] = Math.max(depth[task], depth[items[k]] + weights[task]);
      station[task] = Math.max(station[task], station[items[k]]);
    }
    if (station[task] > latest[task]) depth[task] = Infinity;
  }
  return depth;
}

/** `viewOf`, with a U unfolded by these legs. */
export function straightView(
  instance: Instance,
  legs: Uint8Array | undefined,
  reversed = false,
  tasks?: readonly number[],
  stretch?: Stretch,
): View {
  if (instance.uArcs && !legs) throw new Error("A U cannot be unfolded without legs.");
  const view = viewOf(instance, reversed, tasks, stretch, legs);
  return legs ? tightened(view) : view;
}
