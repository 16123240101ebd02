// One station at work on one product after another. Times are in millionths.
import { Random } from "../../model/basics/random.js";
import { toMillionths } from "../../model/decimal.js";
import { PlanOperations } from "../../model/evaluate/operations.js";
import { isU } from "../../model/legs.js";
import { runIn } from "../../model/pace.js";
import { type PlanStation, type ScheduledTask, tasksById, withLists } from "../../model/plan.js";
import { entryOf, modelsOf, timeIn, weightsOf } from "../../model/problem/models.js";
import type { Model, Task, UnpacedProblem } from "../../model/problem/problem.js";
import { type Operation, Timer, type Units } from "../../model/station/timer.js";

/** Finds the way that an entry of the plan names, with a rank that is above those of its predecessors. */
export type RankedTasks = (entry: ScheduledTask) => (Task & { readonly rank: number }) | undefined;

interface VaryingOperation extends Operation {
  readonly time: number;
  readonly stdDev: number;
}

/** What a station does for one model. Workers, zones and units take their tasks in the order of the plan. */
class Routine {
  /** How long it takes, if that never varies. */
  readonly fixedTime: number | undefined;
  private readonly operations: readonly VaryingOperation[];
  private readonly units: Units;
  private readonly timer = new Timer();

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
    const ids = runs.map(({ task }) => task.id);
    const operations = new PlanOperations(ids, (id) => entryOf(resources, id) ?? 1);
    this.operations = runs.map(({ task }) => {
      const time = toMillionths(timeIn(task, model));
      const team = lists.flatMap((own, worker) => (own.has(task.id) ? worker : []));
      return { ...operations.operationFor(task, team), time, stdDev: time > 0 ? toMillionths(task.stdDev ?? 0) : 0 };
    });
    this.units = operations.units;
    this.fixedTime = this.operations.some(({ stdDev }) => stdDev > 0) ? undefined : this.run();
  }

  /** Draws the tasks' times, starts each as early as it can, and says when the last is done. */
  run(): number {
    let finish = 0;
    this.timer.restart();
    for (const operation of this.operations) {
      const time =
        operation.stdDev > 0 ? Math.max(0, operation.time + operation.stdDev * this.random.normal()) : operation.time;
      finish = Math.max(finish, this.timer.placeEarly(operation, time, this.units) + time);
    }
    return finish;
  }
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
