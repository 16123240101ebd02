import { exactSum, fromMillionths, readable, toMillionths } from "../../model/decimal.js";
import { type Pace, paceOf, rowOf, spanNeeded } from "../../model/pace.js";
import { entryOf, weightedMean } from "../../model/problem/models.js";
import type { Limit, Problem, Task } from "../../model/problem/problem.js";

/** Adds up tasks, by their ids, as for a worker who never waits. */
export class Tally {
  private readonly pace: Pace;
  private readonly tasks: ReadonlyMap<string, Task>;

  constructor(private readonly problem: Problem) {
    this.pace = paceOf(problem);
    this.tasks = new Map(problem.tasks.map((task) => [task.id, task]));
  }

  /** With models it is the mean. */
  loadOf(ids: readonly string[]): number {
    const load = fromMillionths(weightedMean(this.pace.weights, this.sumOf(ids)));
    return this.problem.models ? readable(load) : load;
  }

  /** Whether a worker with their `own` tasks keeps within time and limits, at a station with `all` these. */
  fits(own: readonly string[], all: readonly string[], copies: number, cycleTime: number): boolean {
    const isWithin = ({ id, perWorker = Infinity, perStation = Infinity }: Limit): boolean => {
      const amountOf = (ids: readonly string[]): number =>
        exactSum(ids.map((task) => entryOf(this.tasks.get(task)!.amounts, id) ?? 0));
      return toMillionths(amountOf(own)) <= copies * toMillionths(perWorker) && amountOf(all) <= perStation;
    };
    return (
      spanNeeded(this.pace, this.sumOf(own)) <= copies * toMillionths(cycleTime) &&
      (this.problem.limits ?? []).every(isWithin)
    );
  }

  private sumOf(ids: readonly string[]): number[] {
    const rows = ids.map((id) => rowOf(this.problem, this.tasks.get(id)!));
    return rows.reduce(
      (sums, row) => sums.map((sum, at) => sum + row[at]),
      new Array<number>(2 * this.pace.weights.length).fill(0),
    );
  }
}
