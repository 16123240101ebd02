import { type Instance, WORKERS } from "../model/instance/instance.js";
import { roughStation } from "../model/station/rough.js";
import type { Station } from "../model/station/station.js";
import { listAt } from "../model/basics/lists.js";

/** A larger model would not fit in HiGHS's memory, so it counts as having no solution in time. */
const LARGEST_MODEL = 250;

/** Solves the station model for tasks in rising order. It rejects when the run must stop. */
export type ModelSolver = (tasks: readonly number[]) => Promise<Station | undefined>;

/** Step 2: cuts sequences into stations, and remembers every set of tasks that it has solved. */
export class LineBuilder {
  modelsSolved = 0;
  modelsRepeated = 0;
  private readonly memory = new Map<string, Station | undefined>();

  /** @param skipOverfull Whether a set with more work than its workers have time for is refused without a model. */
  constructor(
    private readonly instance: Instance,
    private readonly solveModel: ModelSolver,
    private readonly skipOverfull: boolean,
  ) {}

  async *stations(sequence: readonly number[]): AsyncGenerator<Station> {
    for (let from = 0; from < sequence.length;) {
      const station = await this.largestStation(candidateSet(this.instance, sequence, from).slice(0, LARGEST_MODEL));
      from += station.jobs.length;
      yield station;
    }
  }

  /** Puts the last task back until the model has a solution. */
  private async largestStation(candidates: readonly number[]): Promise<Station> {
    for (let count = candidates.length; count > 0; count--) {
      const tasks = candidates.slice(0, count);
      const station = this.skipOverfull && this.isOverfull(tasks) ? undefined : await this.recallOrSolve(tasks);
      if (station) return station;
    }
    // One task always fits, however little time its model was given.
    return roughStation(this.instance, [candidates[0]]);
  }

  private isOverfull(tasks: readonly number[]): boolean {
    const { time, cycle, unitLimit } = this.instance;
    return tasks.reduce((work, task) => work + time[task], 0) > unitLimit[WORKERS] * cycle;
  }

  private async recallOrSolve(tasks: readonly number[]): Promise<Station | undefined> {
    const set = tasks.toSorted((a, b) => a - b);
    const key = set.join();
    if (this.memory.has(key)) {
      this.modelsRepeated++;
    } else {
      this.memory.set(key, await this.solveModel(set));
      this.modelsSolved++;
    }
    return this.memory.get(key);
  }
}

/** Step 2. The tasks of the sequence from position `from` on, for as long as their critical path fits the cycle. */
export function candidateSet(
  { time, cycle, predecessors }: Instance,
  sequence: readonly number[],
  from: number,
): number[] {
  const earliestEnd = new Map<number, number>();
  for (let at = from; at < sequence.length; at++) {
    const task = sequence[at];
    const start = listAt(predecessors, task).reduce(
      (latest, before) => Math.max(latest, earliestEnd.get(before) ?? 0),
      0,
    );
    if (start + time[task] > cycle) break;
    earliestEnd.set(task, start + time[task]);
  }
  return [...earliestEnd.keys()];
}
