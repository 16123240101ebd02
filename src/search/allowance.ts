import type { Line } from "../model/line.js";
import { NOWHERE, type Rules, type Stretch } from "../model/rules.js";

type Allowance = Pick<Rules, "available" | "minStations" | "maxStations" | "maxMoves">;

/** What the line-wide limits leave for a stretch, when the stations around it stay as they are. */
export function allowanceFor(rules: Rules, line: Line, { first, count }: Stretch, reversed: boolean): Allowance {
  const { earliest, latest, current } = rules;
  const available = rules.available.slice();
  let maxMoves = rules.maxMoves;
  /** How many stations the later ones can shift, and how many of their tasks that would move. */
  let [back, ahead, settled] = [count, rules.maxStations - line.length, 0];
  line.forEach(({ tasks, outfit }, at) => {
    if (at >= first && at < first + count) return;
    outfit.forEach((units, pool) => (available[pool] -= units));
    if (!rules.namesStations) return;
    for (const task of tasks) {
      if (current[task] !== NOWHERE && current[task] !== at) maxMoves--;
      if (at < first) continue;
      back = Math.min(back, at - earliest[task]);
      ahead = Math.min(ahead, latest[task] - at);
      if (current[task] === at) settled++;
    }
  });
  // Counting from the far end needs to know where that is.
  if ((reversed && rules.namesStations) || (settled > 0 && settled > maxMoves)) [back, ahead] = [0, 0];
  return { available, maxMoves, minStations: Math.min(count - back, count + ahead), maxStations: count + ahead };
}
