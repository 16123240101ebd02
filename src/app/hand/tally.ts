import { exactSum, fromMillionths, readable, toMillionths } from "../../model/decimal.js";
import { type Pace, paceOf, rowOf, spanNeeded } from "../../model/pace.js";
import { entryOf, weightedMean } from "../../model/problem/models.js";
import type { Limit, Problem, Task } from "../../model/problem/problem.js";

/** Adds up tasks as for a worker who never waits. */
export class Tally {
  private readonly pace: Pace;

  constructor(private readonly problem: Problem) {
    this.pace = paceOf(problem);
  }

  /** With models it is the mean. */
  loadOf(tasks: readonly Task[]): number {
    const load = fromMillionths(weightedMean(this.pace.weights, this.sumOf(tasks)));
    return this.problem.models ? readable(load) : load;
  }

  /** Whether a worker with their `own` tasks keeps within time and limits, at a station with `all` these. */
  fits(own: readonly Task[], all: readonly Task[], copies: number, cycleTime: number): boolean {
    const isWithin = ({ id, perWorker = Infinity, perStation = Infinity }: Limit): boolean => {
      const amountOf = (tasks: readonly Task[]): number =>
        exactSum(tasks.map(({ amounts }) => entryOf(amounts, id) ?? 0));
      return toMillionths(amountOf(own)) <= copies * toMillionths(perWorker) && amountOf(all) <= perStation;
    };
    return (
      spanNeeded(this.pace, this.sumOf(own)) <= copies * toMillionths(cycleTime) &&
      (this.problem.limits ?? []).every(isWithin)
    );
  }

  private sumOf(tasks: readonly Task[]): number[] {
    const rows = tasks.map((task) => rowOf(this.problem, task));
    return rows.reduce(
      (sums, row) => sums.map((sum, at) => sum + row[at]),
      new Array<number>(2 * this.pace.weights.length).fill(0),
    );
  }
}
