/** A tool or machine. A station buys whole units of it, which its workers share. */
export interface Resource {
  readonly id: string;
  readonly name?: string;
  /** The cost of one unit. Default 0. */
  readonly cost?: number;
  /** The most units on the whole line. */
  readonly available?: number;
}

/** A variant of the product. All are built on the one line, in any order. */
export interface Model {
  readonly id: string;
  readonly name?: string;
  /** A weight above 0, such as the daily demand. */
  readonly share: number;
}

/** A limit on anything that adds up over tasks, such as ergonomic points or floor area. */
export interface Limit {
  readonly id: string;
  readonly name?: string;
  /** The most for a worker in one cycle, so that it grows with a station's copies. */
  readonly perWorker?: number;
  /** The most at one copy of a station. */
  readonly perStation?: number;
}

/** A trade, a grade, a named person or a robot. */
export interface WorkerType {
  readonly id: string;
  readonly name?: string;
  /** Of one worker. Default: the problem's `workerCost`. */
  readonly cost?: number;
  /** The most on the whole line. */
  readonly available?: number;
  readonly maxPerStation?: number;
}

export const LAYOUTS = ["straight", "u"] as const;
export const SIDES = ["left", "right"] as const;
export type Side = (typeof SIDES)[number];

/** Another way to do a task. Its times are its own. What else it leaves out is as for the task. */
export type Alternative = Pick<
  Task,
  "id" | "name" | "time" | "modelTimes" | "stdDev" | "resources" | "workerTypes" | "workers" | "amounts"
>;

/** A piece of work that is done without a break. */
export interface Task {
  readonly id: string;
  readonly name?: string;
  readonly time: number;
  /** Ids of the tasks that must be done before this one starts. */
  readonly predecessors?: readonly string[];
  /** Ids of the resources that the task holds one unit of while it runs. */
  readonly resources?: readonly string[];
  /** A place on the product. At a station, two tasks of one zone never overlap in time. */
  readonly zone?: string;
  /** The range of stations allowed, counted from 1. Equal values pin the task. */
  readonly earliestStation?: number;
  readonly latestStation?: number;
  /** Where the task is today. It is no rule, and is used to count moves. */
  readonly currentStation?: number;
  /** A label to colour by, such as "value-added" or "walking". */
  readonly category?: string;
  /** By model id. A model that is not named takes `time`, and one with 0 does not need the task. */
  readonly modelTimes?: Readonly<Record<string, number>>;
  /** The standard deviation of its time, in every model that needs it. */
  readonly stdDev?: number;
  /** What it adds to each limit, by the limit's id. */
  readonly amounts?: Readonly<Record<string, number>>;
  /** Ids of the types of worker who may do it. Default: any. */
  readonly workerTypes?: readonly string[];
  /** So many do it at once. It still holds one unit of each resource. Default 1. */
  readonly workers?: number;
  /** Of the product. If any task has one, every worker keeps to one side. Default: either. */
  readonly side?: Side;
  readonly alternatives?: readonly Alternative[];
}

/** A line to design. Times and costs are exact to six decimal places. */
export interface Problem {
  readonly version?: 1;
  readonly name?: string;
  /** A label for output, such as "s". It changes no number. */
  readonly timeUnit?: string;
  readonly cycleTime: number;
  /** Default 1. */
  readonly maxWorkersPerStation?: number;
  /** Default 1. */
  readonly stationCost?: number;
  /** Default 0. */
  readonly workerCost?: number;
  readonly resources?: readonly Resource[];
  readonly tasks: readonly Task[];
  /** Lists of task ids. Each list shares one station. */
  readonly together?: readonly (readonly string[])[];
  /** Lists of task ids. No two tasks of a list share a station. */
  readonly apart?: readonly (readonly string[])[];
  readonly maxStations?: number;
  /** The most tasks that may leave their `currentStation`. */
  readonly maxMoves?: number;
  /** The most times that a station may be built, side by side. Each of k copies has k cycles for a product. Default 1. */
  readonly maxCopies?: number;
  /** The most workers on the whole line. */
  readonly workersAvailable?: number;
  /** The most different resources that one worker uses. */
  readonly maxResourcesPerWorker?: number;
  /** The stations' names in line order, for output. Rules still count stations from 1. */
  readonly stationNames?: readonly string[];
  /** A label that is printed with costs, such as "EUR". */
  readonly currency?: string;
  readonly models?: readonly Model[];
  /** How far one product may run past a station's time, as a share of it. The mean must still fit. Default 0. */
  readonly maxOverload?: number;
  /** How many standard deviations of their work each worker leaves free. Default 0. */
  readonly safetyFactor?: number;
  readonly limits?: readonly Limit[];
  readonly workerTypes?: readonly WorkerType[];
  /** Default: half of `maxWorkersPerStation`, rounded up. */
  readonly maxWorkersPerSide?: number;
  /** On a U the product passes every station twice, on its way out and on its way back. It takes one worker a station. Default: straight. */
  readonly layout?: (typeof LAYOUTS)[number];
}

/** A problem for a question that finds or varies the cycle time. */
export type UnpacedProblem = Omit<Problem, "cycleTime"> & { readonly cycleTime?: number };

/** What a problem means where it is silent. */
export const DEFAULTS = {
  maxWorkersPerStation: 1,
  stationCost: 1,
  workerCost: 0,
  resourceCost: 0,
  maxCopies: 1,
} as const;

/** The cost of a station, of a worker of each type and of a unit of each resource. */
export function pricesOf(problem: UnpacedProblem): number[] {
  const { stationCost = DEFAULTS.stationCost, workerTypes = [undefined], resources = [] } = problem;
  return [
    stationCost,
    ...workerTypes.map((type) => wageOf(problem, type)),
    ...resources.map(({ cost = DEFAULTS.resourceCost }) => cost),
  ];
}

/** The cost of one worker, of a type or of none. */
export function wageOf({ workerCost = DEFAULTS.workerCost }: UnpacedProblem, type: WorkerType | undefined): number {
  return type?.cost ?? workerCost;
}

/** Without prices, a line's cost is just the number of its stations. */
export function hasPrices(problem: UnpacedProblem): boolean {
  const [stationCost, ...others] = pricesOf(problem);
  return stationCost !== DEFAULTS.stationCost || others.some((cost) => cost > 0);
}

/** Whether the line's size is limited, so that it has a shortest cycle. */
export function isSizeLimited({ maxStations, workersAvailable }: UnpacedProblem): boolean {
  return maxStations !== undefined || workersAvailable !== undefined;
}

export function allowsCopies({ maxCopies = DEFAULTS.maxCopies }: UnpacedProblem): boolean {
  return maxCopies > 1;
}
