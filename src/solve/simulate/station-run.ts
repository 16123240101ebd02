// One station at work on one product after another. Times are in millionths.
import { Random } from "../../model/basics/random.js";
import { toMillionths } from "../../model/decimal.js";
import { isU } from "../../model/legs.js";
import { runIn } from "../../model/pace.js";
import { type PlanStation, type ScheduledTask, tasksById, withLists } from "../../model/plan.js";
import { entryOf, modelsOf, timeIn, weightsOf } from "../../model/problem/models.js";
import type { Model, Task, UnpacedProblem } from "../../model/problem/problem.js";

/** Finds the way that an entry of the plan names, with a rank that is above those of its predecessors. */
export type RankedTasks = (entry: ScheduledTask) => (Task & { readonly rank: number }) | undefined;

/** A task of a routine. `before` are places in that routine. */
interface Step {
  readonly time: number;
  readonly stdDev: number;
  readonly before: readonly number[];
  /** When each unit is free, for its worker, its zone and each of its resources. */
  readonly pools: readonly Float64Array[];
}

/** What a station does for one model. Workers, zones and units take their tasks in the order of the plan. */
class Routine {
  /** How long it takes, if that never varies. */
  readonly fixedTime: number | undefined;
  private readonly steps: readonly Step[];
  private readonly pools: readonly Float64Array[];
  private readonly ends: Float64Array;

  constructor(
    { workers, resources }: PlanStation,
    model: Model,
    tasks: RankedTasks,
    private readonly random: Random,
  ) {
    const runs = [...tasksById(workers).values()]
      .flatMap((entry) => [tasks(entry) ?? []].flat().map((task) => ({ ...runIn(entry, model), task })))
      .sort((a, b) => a.start - b.start || a.end - b.end || a.task.rank - b.task.rank);
    const lists = workers.map((list) => new Set(list.tasks.map(({ id }) => id)));
    const places = new Map(runs.map(({ task }, place) => [task.id, place]));
    const pools = new Map<string, Float64Array>();
    const pool = (key: string, units = 1): Float64Array =>
      pools.get(key) ?? pools.set(key, new Float64Array(Math.max(1, Math.min(units, workers.length)))).get(key)!;

    this.steps = runs.map(({ task }, place) => {
      const time = toMillionths(timeIn(task, model));
      const held = [
        ...lists.flatMap((ids, worker) => (ids.has(task.id) ? [pool(`worker ${worker}`)] : [])),
        ...(task.zone ? [pool(`zone ${task.zone}`)] : []),
        ...Array.from(new Set(task.resources), (id) => pool(`resource ${id}`, entryOf(resources, id))),
      ];
      return {
        time,
        stdDev: time > 0 ? toMillionths(task.stdDev ?? 0) : 0,
        before: (task.predecessors ?? []).flatMap((id) => places.get(id) ?? []).filter((other) => other < place),
        pools: time > 0 ? (workers.length > 1 ? held : held.slice(0, 1)) : [],
      };
    });
    this.pools = [...pools.values()];
    this.ends = new Float64Array(runs.length);
    this.fixedTime = this.steps.some(({ stdDev }) => stdDev > 0) ? undefined : this.run();
  }

  /** Draws the tasks' times, starts each as early as it can, and says when the last is done. */
  run(): number {
    const { steps, ends } = this;
    let finish = 0;
    for (const units of this.pools) units.fill(0);
    for (let place = 0; place < steps.length; place++) {
      const { time, stdDev, before, pools } = steps[place];
      let start = 0;
      for (const other of before) start = Math.max(start, ends[other]);
      for (const units of pools) start = Math.max(start, units[firstFree(units)]);
      const end = (ends[place] = start + (stdDev > 0 ? Math.max(0, time + stdDev * this.random.normal()) : time));
      for (const units of pools) units[firstFree(units)] = end;
      finish = Math.max(finish, end);
    }
    return finish;
  }
}

function firstFree(units: Float64Array): number {
  let first = 0;
  for (let unit = 1; unit < units.length; unit++) if (units[unit] < units[first]) first = unit;
  return first;
}

/** A station that meets the models in a random order. On a U, each of its legs holds a product of its own. */
export class StationRun {
  readonly copies: number;
  /** By leg, and then by model. */
  private readonly legs: readonly (readonly Routine[])[];
  private readonly weights: readonly number[];

  constructor(
    problem: UnpacedProblem,
    station: PlanStation,
    tasks: RankedTasks,
    private readonly random: Random,
  ) {
    this.copies = station.copies ?? 1;
    this.legs = (isU(problem) ? [onLeg(station, undefined), onLeg(station, "back")] : [station]).map((leg) =>
      modelsOf(problem).map((model) => new Routine(leg, model, tasks, random)),
    );
    this.weights = weightsOf(problem);
  }

  get isFixed(): boolean {
    return this.legs.every((routines) =>
      routines.every(({ fixedTime }) => fixedTime !== undefined && fixedTime === routines[0].fixedTime),
    );
  }

  /** The time that it takes for its next product, or on a U for the next two. */
  next(): number {
    const { weights } = this;
    let time = 0;
    for (const routines of this.legs) {
      let model = 0;
      for (let left = this.random.next(); model < weights.length - 1 && (left -= weights[model]) >= 0;) model++;
      time += routines[model].fixedTime ?? routines[model].run();
    }
    return time;
  }
}

function onLeg(station: PlanStation, leg: "back" | undefined): PlanStation {
  return withLists(station, (tasks) => tasks.filter((task) => task.leg === leg));
}
