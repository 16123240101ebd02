import { stationFault, workerFault } from "../check/layout.js";
import { exactSum, fromMillionths, toMillionths } from "../decimal.js";
import { type PlanStation, type ScheduledTask, tasksById } from "../plan.js";
import { entryOf } from "../problem/models.js";
import type { Limit, Problem, UnpacedProblem } from "../problem/problem.js";
import { wayFinder, waysOf } from "../problem/ways.js";
import { quote } from "../wording.js";
import type { Clause, Rule } from "./rule.js";

const HOLDERS = { perWorker: "worker", perStation: "station" } as const;
const SCOPES = ["perWorker", "perStation"] as const;

/** How much of a limit one station uses. */
export interface LimitUse {
  readonly station: number;
  /** For one product, which at a station with copies takes several cycles. */
  readonly workers: readonly number[];
}

/** The tasks' amounts add up to at most so much for a worker, and for a station. */
export const limits: Rule = {
  fieldsIn: ({ limits }) => (limits?.length ? ["limits"] : []),

  *check({ problem, stations }) {
    for (const limit of problem.limits ?? []) {
      const { id, perWorker = Infinity, perStation = Infinity } = limit;
      for (const [at, use] of usesOf(problem, limit, stations).entries()) {
        const { copies = 1 } = stations[at];
        const allowed = fromMillionths(copies * toMillionths(perWorker));
        const over = (amount: number, most: number): string =>
          `has ${amount} of ${quote(id)}, over the ${most} allowed`;
        for (const [worker, amount] of use.workers.entries())
          if (amount > allowed) yield workerFault(problem, at, worker, over(amount, allowed));
        if (use.station > perStation) yield stationFault(problem, at, [], over(use.station, perStation));
      }
    }
  },

  describe: (problem, { stations }) =>
    (problem.limits ?? []).map((limit) => {
      const uses = usesOf(problem, limit, stations);
      const highest = {
        perWorker: uses.reduce(
          (most, { workers }, at) => Math.max(most, Math.max(0, ...workers) / (stations[at].copies ?? 1)),
          0,
        ),
        perStation: uses.reduce((most, { station }) => Math.max(most, station), 0),
      };
      const shown = (scope: keyof typeof highest): number => fromMillionths(toMillionths(highest[scope]));
      const items = SCOPES.flatMap((scope) =>
        limit[scope] === undefined ? [] : `${shown(scope)} of at most ${limit[scope]} a ${HOLDERS[scope]}`,
      );
      return [`Limit on ${limit.name || limit.id}`, items.length > 0 ? items : ["none is set"]];
    }),

  clauses: (problem) =>
    (problem.limits ?? []).flatMap((limit) =>
      SCOPES.flatMap((scope) => (limit[scope] === undefined ? [] : clauseFor(problem, limit, scope))),
    ),

  relax: (problem, keeps) => ({
    ...problem,
    limits: problem.limits?.map((limit) => ({
      ...limit,
      ...Object.fromEntries(
        SCOPES.filter((scope) => !keeps(`${scope} ${limit.id}`)).map((scope) => [scope, undefined]),
      ),
    })),
  }),
};

/** By station. */
export function usesOf(problem: UnpacedProblem, { id }: Limit, stations: readonly PlanStation[]): LimitUse[] {
  const wayOf = wayFinder(problem);
  const sumOf = (entries: readonly ScheduledTask[]): number =>
    exactSum(entries.map((entry) => entryOf(wayOf(entry)?.amounts, id) ?? 0));
  return stations.map(({ workers }) => ({
    // A team's task counts once for its station.
    station: sumOf([...tasksById(workers).values()]),
    workers: workers.map(({ tasks }) => sumOf(tasks)),
  }));
}

function clauseFor({ tasks, maxCopies = 1 }: Problem, limit: Limit, scope: keyof typeof HOLDERS): Clause {
  const amounts = tasks.map((task) => ({
    task: task.id,
    amount: Math.min(...waysOf(task).map(({ amounts }) => entryOf(amounts, limit.id) ?? 0)),
  }));
  const { task, amount } = amounts.reduce((a, b) => (b.amount > a.amount ? b : a));
  const needed = fromMillionths(Math.ceil(toMillionths(amount) / (scope === "perWorker" ? maxCopies : 1)));
  const [holder, what, isTooMuch] = [HOLDERS[scope], quote(limit.id), needed > limit[scope]!];
  return {
    subject: `${scope} ${limit.id}`,
    text: `a ${holder} may have at most ${limit[scope]} of ${what}${isTooMuch ? `, and task ${quote(task)} has ${amount}` : ""}`,
    cure: () => `allow a ${holder} ${isTooMuch ? `at least ${needed}` : "more"} of ${what}`,
  };
}
