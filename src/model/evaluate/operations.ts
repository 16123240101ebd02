import type { Task } from "../problem/problem.js";
import type { Operation } from "../station/timer.js";

/** The tasks of one station of a plan, as operations for the timer. */
export class PlanOperations {
  /** By pool. The first is that of the workers, who are always named here. */
  readonly units = [0];
  /** The pool of each resource, by its id. */
  readonly resources = new Map<string, number>();
  private readonly zones = new Map<string, number>();
  private readonly numbers: ReadonlyMap<string, number>;

  /**
   * @param ids Of all the station's tasks. Any other task is no predecessor here.
   * @param unitsOf The most units of a resource.
   */
  constructor(
    ids: Iterable<string>,
    private readonly unitsOf: (resource: string) => number,
  ) {
    this.numbers = new Map(Array.from(new Set(ids), (id, number) => [id, number]));
  }

  operationFor({ id, predecessors = [], resources, zone }: Task, team: readonly number[]): Operation {
    const pools = Array.from(new Set(resources), (own) => this.poolIn(this.resources, own, this.unitsOf(own)));
    if (zone) pools.push(this.poolIn(this.zones, zone, 1));
    const after = predecessors.flatMap((before) => this.numbers.get(before) ?? []);
    return { number: this.numbers.get(id)!, after, pools, team };
  }

  private poolIn(pools: Map<string, number>, key: string, units: number): number {
    if (!pools.has(key)) pools.set(key, this.units.push(units) - 1);
    return pools.get(key)!;
  }
}
