import { wageOf, type WorkerType } from "../model/problem/problem.js";
import { exactSum, fromMillionths, readable, toMillionths, toSixPlaces } from "../model/decimal.js";
import { Pacer } from "../model/pace.js";
import { type Plan, type PlanStation, spanOf, totalOn } from "../model/plan.js";
import { hasTimeBudgets, modelsOf } from "../model/problem/models.js";
import { DEFAULTS, type UnpacedProblem, type Resource } from "../model/problem/problem.js";
import { typeOf } from "../model/problem/ways.js";
import { type Gauge, gaugesOf, nameOf } from "./models.js";
import { type Showing, workerSummarizer, type WorkerSummary } from "./worker-summary.js";

/** A row of the bill: `count` of something at `each` apiece. */
export interface CostItem {
  readonly count: number;
  readonly each: number;
  readonly cost: number;
}

interface ResourceItem extends CostItem {
  readonly resource: Resource;
}

interface StaffItem extends CostItem {
  /** None for workers of no type. */
  readonly type?: WorkerType;
}

/** What a line, or one station of it, costs. */
export interface Bill {
  readonly stations: CostItem;
  readonly workers: Omit<CostItem, "each">;
  /** The same by type: those that are hired, or without types all as one. */
  readonly staff: readonly StaffItem[];
  /** Only the resources that are bought, in the problem's order. */
  readonly resources: readonly ResourceItem[];
  readonly total: number;
}

export interface StationSummary {
  /** From 1. */
  readonly number: number;
  readonly copies: number;
  /** The time that a copy has for a product. */
  readonly span: number;
  /** The same with the overload, unless the mix is shown. */
  readonly allowed: number;
  /** When its last task or margin ends, and by how much it has too little time. */
  readonly finish: number;
  readonly overrun: number;
  /** If that is not to be seen from the mix: ` in cargo, with the margin`. */
  readonly overrunCause?: string;
  /** For all its copies, and for one. */
  readonly bill: Bill;
  readonly each: Bill;
  readonly gauges: readonly Gauge[];
  /** Of one copy. */
  readonly workers: readonly WorkerSummary[];
}

/** The figures that every kind of report shows. Times are for one cycle, and exact but for means and margins. */
export interface Summary {
  readonly bill: Bill;
  /** The time that all workers together spend on tasks. */
  readonly load: number;
  readonly idle: number;
  /** load / (load + idle). */
  readonly efficiency: number;
  readonly stations: readonly StationSummary[];
}

/** Works out the figures of a plan. Tasks that the problem does not have are left out. */
export function summarize(
  problem: UnpacedProblem,
  plan: Pick<Plan, "cycleTime" | "stations">,
  showing: Showing = "mix",
): Summary {
  const summarizeWorker = workerSummarizer(problem, showing);
  const pacer = hasTimeBudgets(problem) ? new Pacer(problem) : undefined;
  const gauges = gaugesOf(problem, plan);
  const spansNeeded = pacer && plan.stations.map((station) => pacer.spanNeededAt(station));
  const stations = plan.stations.map((station, index): StationSummary => {
    const span = spanOf(station, plan.cycleTime);
    const workers = station.workers.map((worker) => summarizeWorker(worker, span));
    const finish = workers.reduce((latest, own) => Math.max(latest, exactSum([own.finish, own.margin])), 0);
    const allowed = problem.models && showing === "mix" ? span : toSixPlaces(span * (1 + (problem.maxOverload ?? 0)));
    // Margins are rounded for show, so only a station that is truly late counts as such.
    const isLate = !spansNeeded || spansNeeded[index] > toMillionths(span);
    const own = { overrun: isLate ? Math.max(0, exactSum([finish, -allowed])) : 0 };
    return {
      number: index + 1,
      copies: station.copies ?? 1,
      span,
      allowed,
      finish,
      ...(pacer && isLate && showing === "mix" ? lateness(problem, pacer, station, span) : own),
      bill: billFor(problem, [station]),
      each: billFor(problem, [{ ...station, copies: 1 }]),
      gauges: gauges[index],
      workers,
    };
  });
  const workers = stations.flatMap((station) => station.workers);
  const load = exactSum(workers.map((worker) => worker.load));
  // An overloaded line runs at the pace of its slowest station, and all the others wait.
  const delay = stations.reduce((most, { overrun, span, copies }, at) => {
    const needed = spansNeeded && readable(fromMillionths(spansNeeded[at]) - span);
    return Math.max(most, (needed ?? overrun) / copies);
  }, 0);
  const paid = stations.flatMap(({ workers, span, copies }) => workers.map(() => span + copies * delay));
  const idle = exactSum([...paid, -load]);
  return { bill: billFor(problem, plan.stations), load, idle, efficiency: load && load / (load + idle), stations };
}

/** The most by which one of a station's workers is over: on average, or else in some model. */
function lateness(
  problem: UnpacedProblem,
  pacer: Pacer,
  { workers }: PlanStation,
  span: number,
): Pick<StationSummary, "overrun" | "overrunCause"> {
  const stints = workers.map((worker) => pacer.stintsOf(worker));
  const byMean = fromMillionths(Math.max(...stints.map((own) => pacer.meanOf(own, "finish")))) - span;
  const [worst] = stints
    .flatMap((own) => own.map(({ finish, margin }, at) => ({ end: fromMillionths(finish + margin), margin, at })))
    .sort((a, b) => b.end - a.end);
  const byWorst = worst.end - span * pacer.pace.overloadFactor;
  if (byMean >= byWorst) return { overrun: readable(byMean) };
  const model = modelsOf(problem).length > 1 ? ` in ${nameOf(modelsOf(problem)[worst.at])}` : "";
  return { overrun: readable(byWorst), overrunCause: model + (worst.margin > 0 ? " with the margin" : "") };
}

function billFor(problem: UnpacedProblem, line: readonly PlanStation[]): Bill {
  const units = unitsById(line);
  const stations = costItem(totalOn(line), problem.stationCost ?? DEFAULTS.stationCost);
  const hired = new Map<WorkerType | undefined, number>();
  for (const { workers, copies = 1 } of line) {
    for (const type of workers.map((worker) => typeOf(problem, worker)))
      hired.set(type, (hired.get(type) ?? 0) + copies);
  }
  const staff = [...(problem.workerTypes ?? []), undefined].flatMap((type) => {
    const count = hired.get(type) ?? 0;
    return count > 0 || !problem.workerTypes ? { type, ...costItem(count, wageOf(problem, type)) } : [];
  });
  const workers = { count: totalOn(line, (station) => station.workers.length), cost: totalOf(staff) };
  const resources = (problem.resources ?? []).flatMap((resource) => {
    const count = units.get(resource.id);
    return count ? [{ resource, ...costItem(count, resource.cost ?? DEFAULTS.resourceCost) }] : [];
  });
  return { stations, workers, staff, resources, total: totalOf([stations, ...staff, ...resources]) };
}

function unitsById(line: readonly PlanStation[]): Map<string, number> {
  const units = new Map<string, number>();
  for (const { resources, copies = 1 } of line) {
    for (const [id, count] of Object.entries(resources)) units.set(id, (units.get(id) ?? 0) + copies * count);
  }
  return units;
}

function costItem(count: number, each: number): CostItem {
  return { count, each, cost: fromMillionths(count * toMillionths(each)) };
}

/** In millionths, a dear line passes 2^53. */
function totalOf(items: readonly CostItem[]): number {
  const total = items.reduce((sum, { count, each }) => sum + BigInt(count) * BigInt(toMillionths(each)), 0n);
  return fromMillionths(Number(total));
}
