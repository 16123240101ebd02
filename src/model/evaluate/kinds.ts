import type { PlanWorker } from "../plan.js";
import { type UnpacedProblem, wageOf, type WorkerType } from "../problem/problem.js";
import { hasSides, mayDo, mostOf, type WayFinder, withAllSides } from "../problem/ways.js";
import type { AssignedWorker } from "./assignment.js";

/** Each worker's type and side, as far as the problem has those: as given, or else as suits their tasks. */
export function kindFinder(
  problem: UnpacedProblem,
  wayOf: WayFinder,
): (workers: readonly AssignedWorker[]) => Pick<PlanWorker, "type" | "side">[] {
  const isSided = hasSides(problem);
  const cheapestFirst = (problem.workerTypes ?? []).toSorted((a, b) => wageOf(problem, a) - wageOf(problem, b));
  return (workers) => {
    const lists = workers.map(({ tasks }) => tasks.flatMap((entry) => wayOf(entry) ?? []));
    const sides = withAllSides(workers.map(({ side }, at) => side ?? lists[at].find((way) => way.side)?.side));
    const types = workers.map(({ type }) => type);
    return lists.map((ways, at) => {
      const faultsOf = (type: WorkerType): number =>
        ways.filter((way) => !mayDo(way, type.id)).length +
        Number(types.filter((id) => id === type.id).length >= mostOf(type));
      const type = (types[at] ??= cheapestFirst.toSorted((a, b) => faultsOf(a) - faultsOf(b)).at(0)?.id);
      return { ...(type !== undefined && { type }), ...(isSided && { side: sides[at] }) };
    });
  };
}
