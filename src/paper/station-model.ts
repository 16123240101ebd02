import { listAt } from "../model/basics/lists.js";
import { type Instance, WORKERS } from "../model/instance/instance.js";
import { ANYONE, equipped, type Job, spanNeededBy, type Station, stationOf } from "../model/station/station.js";
import { loadHighs, solveMilp } from "./highs.js";
import { Milp, type Term } from "./milp.js";

/** The most time steps in a cycle. Finer times are scaled down, so that ε = 1 never drowns in M's rounding. */
const FINEST_CYCLE = 10_000;
const EPSILON = 1;

/** Step 3: the cheapest station for a set of tasks. Symbols and numbers are the paper's; i and h are places in `tasks`. */
export class StationModel {
  readonly milp = new Milp();
  private readonly t: number[];
  private readonly C: number;
  private readonly M: number;
  /** x[i][k]: worker k does task i. */
  private readonly x: number[][];
  /** s[i]: the start of task i. */
  private readonly s: number[];
  /** R[r]: the units of resource r, for those that the tasks need. */
  private readonly R = new Map<number, number>();

  /** @param tasks In rising order, with every task that lies between two of them. */
  constructor(
    private readonly instance: Instance,
    private readonly tasks: readonly number[],
  ) {
    const { milp } = this;
    const step = Math.max(1, instance.cycle / FINEST_CYCLE);
    this.t = tasks.map((task) => instance.time[task] / step);
    this.C = instance.cycle / step;
    this.M = this.C + EPSILON;

    // (1) The objective, less the constant β, and (14) the variables' domains. A task of time 0 needs its unit too.
    this.x = tasks.map(() => Array.from({ length: instance.unitLimit[WORKERS] }, () => milp.binary()));
    this.s = tasks.map(() => milp.variable());
    for (const r of new Set(tasks.flatMap((_, i) => this.resourcesOf(i)))) {
      const instant = tasks.some((_, i) => this.t[i] === 0 && this.resourcesOf(i).includes(r));
      this.R.set(r, milp.variable({ cost: instance.unitCost[r], lower: instant ? 1 : 0, isInteger: true }));
    }

    this.assignEachTask();
    this.keepPrecedenceAndCycle();
    const unrelated = this.unrelatedTasks();
    unrelated.forEach((others, i) => {
      for (const h of others) if (i < h) this.oneAtATime(i, h);
      this.countUnits(i, new Map(others.map((h) => [h, this.isRunning(h, i)])));
    });
    if (instance.unitCost[WORKERS] > 0) this.payWorkers();
  }

  /** The tasks in the order of a solution, on its workers, and the units that it buys. Starts are only approximate. */
  read(values: Float64Array): { jobs: Job[]; outfit: number[] } {
    const outfit = new Array<number>(this.instance.poolCount).fill(0);
    outfit[WORKERS] = this.instance.unitLimit[WORKERS];
    for (const [r, units] of this.R) outfit[r] = Math.round(values[units]);

    const starts = this.s.map((s) => values[s]);
    // The solver's tolerance must not put a task ahead of its predecessor.
    starts.forEach((_, i) => this.directlyBefore(i).forEach((h) => (starts[i] = Math.max(starts[i], starts[h]))));
    const jobs = [...this.tasks.keys()]
      .sort((a, b) => starts[a] - starts[b])
      .map((i) => ({ task: this.tasks[i], way: 0, team: [this.x[i].findIndex((x) => values[x] > 0.5)] }));
    return { jobs, outfit };
  }

  private assignEachTask(): void {
    for (const workers of this.x) this.milp.exactly(1, ...workers.map((x): Term => [1, x])); // (2)
  }

  private keepPrecedenceAndCycle(): void {
    const { milp, s, t, C } = this;
    for (const i of s.keys()) {
      for (const h of this.directlyBefore(i)) milp.atMost(-t[h], [1, s[h]], [-1, s[i]]); // (3)
      milp.atMost(C - t[i], [1, s[i]]); // (4)
    }
  }

  /** On one worker, y says that i comes before h. */
  private oneAtATime(i: number, h: number): void {
    const { milp, x, s, t, M } = this;
    const y = milp.binary();
    for (const k of x[i].keys()) {
      milp.atMost(3 * M - t[i], [1, s[i]], [-1, s[h]], [M, x[h][k]], [M, x[i][k]], [M, y]); // (5)
      milp.atMost(2 * M - t[h], [1, s[h]], [-1, s[i]], [M, x[h][k]], [M, x[i][k]], [-M, y]); // (6)
    }
  }

  /** Returns p: h is running when i starts, since it ends after that (w) and starts no later (f). */
  private isRunning(h: number, i: number): number {
    const { milp, s, t, M } = this;
    const [w, f, p] = [milp.binary(), milp.binary(), milp.binary()];
    milp.atMost(-t[h], [1, s[h]], [-1, s[i]], [-M, w]); // (7)
    milp.atMost(M + t[h] - EPSILON, [1, s[i]], [-1, s[h]], [M, w]); // (8)
    milp.atMost(-EPSILON, [1, s[i]], [-1, s[h]], [-M, f]); // (9)
    milp.atMost(M, [1, s[h]], [-1, s[i]], [M, f]); // (10)
    milp.atMost(0, [1, p], [-1, f]); // (11)
    milp.atMost(0, [1, p], [-1, w]); // (11)
    milp.atMost(1, [1, f], [1, w], [-1, p]); // (12)
    return p;
  }

  /** 1 + Σ p ≤ R. The printed text lacks the "1 +", without which a task does not count itself. */
  private countUnits(i: number, p: ReadonlyMap<number, number>): void {
    if (this.t[i] === 0) return;
    for (const [r, R] of this.R) {
      if (!this.resourcesOf(i).includes(r)) continue;
      const rivals = [...p].filter(([h]) => this.resourcesOf(h).includes(r));
      this.milp.atMost(-1, ...rivals.map(([, running]): Term => [1, running]), [-1, R]); // (13)
    }
  }

  /** Not in the paper, where workers are free: one who has a task is paid. */
  private payWorkers(): void {
    for (const k of this.x[0].keys()) {
      const paid = this.milp.binary(this.instance.unitCost[WORKERS]);
      for (const workers of this.x) this.milp.atMost(0, [1, workers[k]], [-1, paid]);
    }
  }

  /** For each task, those that neither precede nor follow it. Tasks of time 0 conflict with nothing, so are left out. */
  private unrelatedTasks(): number[][] {
    const places = [...this.tasks.keys()];
    const before: Set<number>[] = [];
    for (const i of places) before[i] = new Set(this.directlyBefore(i).flatMap((h) => [h, ...before[h]]));
    return places.map((i) =>
      places.filter((h) => h !== i && this.t[h] > 0 && this.t[i] > 0 && !before[i].has(h) && !before[h].has(i)),
    );
  }

  private directlyBefore(i: number): number[] {
    const all = [...listAt(this.instance.predecessors, this.tasks[i])];
    return all.map((task) => this.tasks.indexOf(task)).filter((h) => h >= 0);
  }

  private resourcesOf(i: number): number[] {
    return [...listAt(this.instance.pools, this.tasks[i])].filter((pool) => pool !== WORKERS);
  }
}

/** Builds and solves the station model. Gives nothing if it is infeasible, or has no solution in time. */
export async function solveStation(
  instance: Instance,
  tasks: readonly number[],
  seconds: number,
): Promise<Station | undefined> {
  const model = new StationModel(instance, tasks);
  const values = solveMilp(await loadHighs(), model.milp, seconds);
  if (!values) return undefined;
  // The solution's order, workers and units are kept; its floating-point starts are worked out again, exactly.
  const { jobs, outfit } = model.read(values);
  const exact = stationOf(instance, jobs, outfit);
  if (spanNeededBy(instance, exact.jobs) > instance.cycle) return undefined;
  // The model does not mind how many workers it uses.
  return equipped(
    instance,
    exact.jobs.map((job) => ({ ...job, team: ANYONE })),
  );
}
