import { type Instance, longestSpan } from "./instance.js";
import { OPEN_END, type Rules } from "./rules.js";

/** Groups pass ranges back against the arcs, and so can need more sweeps. Stopping early only leaves ranges wider. */
const MOST_SWEEPS = 8;

/** The same instance, with each task's range of stations narrowed to what chains and groups leave it. */
export function tightened<Kind extends Instance>(instance: Kind): Kind {
  const { rules } = instance;
  if (!rules?.namesStations) return instance;
  const earliest = pushedAlong(instance, rules, rules.earliest, false);
  // Counting stations backwards makes the latest an earliest.
  const negated = rules.latest.map((station) => -station);
  const latest = pushedAlong(instance, rules, negated, true).map((station) => -station);
  return { ...instance, rules: { ...rules, earliest, latest } };
}

function pushedAlong(
  instance: Instance,
  { group, groupCount }: Rules,
  given: Int32Array,
  backwards: boolean,
): Int32Array {
  const { size, time } = instance;
  const span = longestSpan(instance);
  const { from, items } = backwards ? instance.successors : instance.predecessors;
  const station = given.slice();
  const groupStation = new Int32Array(groupCount).fill(-OPEN_END);
  const end = new Float64Array(size);
  for (let sweep = 0, changed = true; changed && sweep < MOST_SWEEPS; sweep++) {
    changed = false;
    for (let i = 0; i < size; i++) {
      const task = backwards ? size - 1 - i : i;
      let at = group[task] < 0 ? station[task] : Math.max(station[task], groupStation[group[task]]);
      let start = 0;
      for (let k = from[task]; k < from[task + 1]; k++) {
        if (station[items[k]] > at) [at, start] = [station[items[k]], 0];
        if (station[items[k]] === at) start = Math.max(start, end[items[k]]);
      }
      if (at === -OPEN_END) continue;
      if (start + time[task] > span) [at, start] = [at + 1, 0];
      station[task] = at;
      end[task] = start + time[task];
      if (group[task] < 0 || at <= groupStation[group[task]]) continue;
      groupStation[group[task]] = at;
      changed = true;
    }
  }
  return station;
}
