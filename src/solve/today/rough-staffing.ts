import { type Instance, longestSpan } from "../../model/instance/instance.js";
import { equip, type Station } from "../../model/instance/line.js";
import { timetable } from "../../model/instance/timetable.js";
import { EITHER, firstTypePool, type Ways } from "../../model/instance/ways.js";
import { workAt } from "../../model/instance/work.js";

interface Worker {
  types: readonly number[];
  side: number;
  free: number;
}

/**
 * Gives each task in turn, in its first way that is not too long, to those who are free first and may do it. Where there are too
 * few, it hires beyond any limit, so that the checker can say what the station lacks.
 */
export function roughStaffing(instance: Instance, ways: Ways, load: readonly number[]): Station {
  const { unitLimit, poolCount } = instance;
  const crew: Worker[] = [];
  const choices = load.map((task) =>
    Math.max(
      0,
      ways.of[task].findIndex(({ time }) => time <= longestSpan(instance)),
    ),
  );
  const teams = load.map((task, i) => {
    const [way, side] = [ways.of[task][choices[i]], ways.side[task]];
    const mayJoin = (worker: Worker): boolean =>
      worker.types.some((type) => way.types.includes(type)) &&
      (side === EITHER || worker.side === EITHER || worker.side === side);
    const team = crew
      .filter(mayJoin)
      .sort((a, b) => a.free - b.free)
      .slice(0, way.team);
    while (team.length < way.team) team.push(crew[crew.push({ types: way.types, side, free: 0 }) - 1]);
    for (const worker of team) {
      worker.types = worker.types.filter((type) => way.types.includes(type));
      worker.side = side === EITHER ? worker.side : side;
      worker.free += way.time;
    }
    return team.map((worker) => crew.indexOf(worker));
  });
  const wage = (type: number): number => instance.unitCost[firstTypePool(poolCount, ways) + type] ?? 0;
  const staffing = {
    ways: choices,
    teams,
    types: crew.map(({ types }) => types.reduce((a, b) => (wage(b) < wage(a) ? b : a))),
  };
  const starts = timetable(instance, workAt(instance, { tasks: load, staffing }), unitLimit).map(([start]) => start);
  return equip(instance, load, starts, { staffing });
}
