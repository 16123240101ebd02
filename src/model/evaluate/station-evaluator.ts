import { fromMillionths, toMillionths } from "../decimal.js";
import { Pacer } from "../pace.js";
import type { PlanStation } from "../plan.js";
import { entryOf, hasTimeBudgets } from "../problem/models.js";
import type { UnpacedProblem } from "../problem/problem.js";
import { wayFinder, type WayFinder, type Way } from "../problem/ways.js";
import type { AssignedStation } from "./assignment.js";
import { kindFinder } from "./kinds.js";
import { toPlanWorkers } from "./runs.js";
import { schedule, scheduleIn } from "./schedule.js";

export interface TimedStation {
  readonly station: PlanStation;
  /** The time that it needs for a product, in millionths. */
  readonly span: number;
  /** By worker, as the mean over the models. */
  readonly loads: readonly number[];
}

/** Schedules stations whose workers and orders are given, in every model, and equips those that name no units. */
export class StationEvaluator {
  private readonly wayOf: WayFinder;
  private readonly kindsOf: ReturnType<typeof kindFinder>;
  private readonly pacer: Pacer;
  private readonly hasTimeBudgets: boolean;
  /** The limited resources, and then the dear ones. */
  private readonly sparedFirst: readonly string[];

  constructor(private readonly problem: UnpacedProblem) {
    const rank = (available?: number): number => Number(available === undefined);
    this.wayOf = wayFinder(problem);
    this.kindsOf = kindFinder(problem, this.wayOf);
    this.pacer = new Pacer(problem);
    this.hasTimeBudgets = hasTimeBudgets(problem);
    this.sparedFirst = (problem.resources ?? [])
      .toSorted((a, b) => rank(a.available) - rank(b.available) || (b.cost ?? 0) - (a.cost ?? 0))
      .map(({ id }) => id);
  }

  time(assigned: AssignedStation): TimedStation {
    const { resources } = assigned;
    return resources ? this.timeWith(assigned, (id) => entryOf(resources, id) ?? 0) : this.withFewUnits(assigned);
  }

  /** Gives up units for as long as the station stays within its span or, if it cannot, gets no slower. */
  private withFewUnits(assigned: AssignedStation): TimedStation {
    let best = this.timeWith(assigned, () => Infinity);
    const longest = Math.max((assigned.copies ?? 1) * toMillionths(this.problem.cycleTime ?? 0), best.span);
    for (const spared of this.sparedFirst) {
      while ((entryOf(best.station.resources, spared) ?? 0) > 1) {
        const { resources } = best.station;
        const leaner = this.timeWith(assigned, (id) => entryOf(resources, id)! - Number(id === spared));
        if (leaner.span > longest) break;
        best = leaner;
      }
    }
    return best;
  }

  private timeWith(assigned: AssignedStation, limitOf: (resource: string) => number): TimedStation {
    const { problem, wayOf, pacer } = this;
    const entries = assigned.workers.flatMap((list) => list.tasks);
    const back = new Set(entries.flatMap(({ id, leg }) => (leg ? id : [])));
    // The two legs of a station hold different products.
    const onLeg = (way: Way): Way => ({
      ...way,
      predecessors: way.predecessors?.filter((id) => back.has(id) === back.has(way.id)),
    });
    const ways = entries.flatMap((entry) => wayOf(entry) ?? []);
    const tasks = new Map(ways.map((way) => [way.id, back.size > 0 ? onLeg(way) : way]));
    const { copies = 1, resources } = assigned;
    const schedules = problem.models?.map((model) => scheduleIn(model, assigned, tasks, limitOf)) ?? [
      schedule(assigned, tasks, limitOf),
    ];
    const units = new Map<string, number>();
    for (const [id, count] of schedules.flatMap((own) => [...own.units]))
      units.set(id, Math.max(count, units.get(id) ?? 0));
    const lists = assigned.workers.map((list, worker) =>
      list.tasks.map(({ id, alternative, leg }, i) => ({
        task: { ...(wayOf({ id, alternative }) ?? { id, alternative, time: 0 }), leg },
        starts: schedules.map(({ runs }) => runs[worker][i].start),
      })),
    );
    const kinds = this.kindsOf(assigned.workers);
    const workers = toPlanWorkers(problem, lists).map((worker, at) => ({ ...kinds[at], ...worker }));
    return {
      station: {
        ...(copies > 1 && { copies }),
        resources: resources ? { ...resources } : Object.fromEntries(units),
        workers,
      },
      span: this.hasTimeBudgets
        ? pacer.spanNeededAt({ workers })
        : schedules[0].runs.flat().reduce((latest, { end }) => Math.max(latest, end), 0),
      loads: workers.map((worker) => fromMillionths(Math.round(pacer.meanOf(pacer.stintsOf(worker), "load")))),
    };
  }
}
