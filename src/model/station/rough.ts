import { fitsOneWorker } from "../instance/fits.js";
import { type Instance, longestSpan, WORKERS } from "../instance/instance.js";
import { type CompiledWay, EITHER } from "../instance/ways.js";
import { type Job, type Station, stationOf } from "./station.js";

interface Worker {
  /** Those that may do all their tasks, the cheapest first. */
  types: readonly number[];
  side: number;
  load: number;
  readonly tasks: number[];
}

/**
 * A station for any tasks, with no search. Each task is done in its first way that is not too long, by the least busy
 * workers who may do it. The station may be late, and where too few may do a task it hires beyond any limit, so that the
 * checker can say what it lacks.
 * @param tasks In rising order. The instance must not be reversed.
 */
export function roughStation(instance: Instance, tasks: readonly number[]): Station {
  const { ways, unitLimit, hasChoices, resourcesPerWorker } = instance;
  const hire = (): Worker => ({ types: [], side: EITHER, load: 0, tasks: [] });
  // Where a later task may call for another type or side, places are kept open for that.
  const workers = Array.from({ length: hasChoices ? 0 : unitLimit[WORKERS] }, hire);
  const jobs = tasks.map((task): Job => {
    const choice = Math.max(
      0,
      ways[task].findIndex(({ time }) => time <= longestSpan(instance)),
    );
    const way = ways[task][choice];
    const lacksTools = (worker: Worker): number =>
      Number(resourcesPerWorker < Infinity && !fitsOneWorker(instance, [...worker.tasks, task]));
    const team = workers
      .filter((worker) => mayJoin(worker, way))
      .sort((a, b) => lacksTools(a) - lacksTools(b) || a.load - b.load)
      .slice(0, way.team);
    while (team.length < way.team) team.push(workers[workers.push(hire()) - 1]);
    for (const worker of team) {
      worker.types = way.types.filter((type) => worker.tasks.length === 0 || worker.types.includes(type));
      worker.side = way.side === EITHER ? worker.side : way.side;
      worker.load += way.time;
      worker.tasks.push(task);
    }
    return { task, way: choice, team: team.map((worker) => workers.indexOf(worker)) };
  });
  return stationOf(instance, jobs, unitLimit, { types: workers.map(({ types }) => types[0]) });
}

function mayJoin({ types, side, tasks }: Worker, way: CompiledWay): boolean {
  const hasType = tasks.length === 0 || types.some((type) => way.types.includes(type));
  return hasType && (way.side === EITHER || side === EITHER || side === way.side);
}
