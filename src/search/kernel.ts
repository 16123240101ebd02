import { type Lists, lowestBit, toLists } from "../model/basics/lists.js";
import type { Meter } from "../model/basics/meter.js";
import type { Random } from "../model/basics/random.js";
import { type Instance, isTimed, limitsEachWorker, WORKERS } from "../model/instance/instance.js";
import { equip, type Line, type Station } from "../model/instance/line.js";
import type { Ways } from "../model/instance/ways.js";
import { weightedMean } from "../model/problem/models.js";
import type { View } from "../model/instance/view.js";
import { BINARY, runAsScript } from "./kernel.generated.js";

/** Where something is in a kernel's memory. */
type Address = number;

/** See src/kernel/index.ts. What it takes as an object is an address here, and what it gives as a `bool` is 0 or 1. */
type Exports = { readonly memory: WebAssembly.Memory } & Record<
  | "reset"
  | "takeSpent"
  | "newNumbers"
  | "newLists"
  | "setPools"
  | "setCopies"
  | "setCrew"
  | "setBudgets"
  | "setNoBudgets"
  | "setWays"
  | "setNoWays"
  | "setTasks"
  | "setLimits"
  | "setTaskRules"
  | "addStation"
  | "newBeam"
  | "advanceBeam"
  | "newAnnealing"
  | "setHeat"
  | "tryMoves"
  | "reweigh"
  | "tellAnnealed",
  (...args: number[]) => number
>;

/** A kernel whose memory has grown beyond this is not kept for another search, since memory never shrinks. */
const KEPT_BYTES = 32 * 2 ** 20;

const idle: Kernel[] = [];
let compiled: WebAssembly.Module | undefined;
let isRefused = false;

/** From now on this thread runs the kernel as JavaScript. */
export function avoidWebAssembly(): void {
  isRefused = true;
}

/** `Uint8Array.from` takes seven times as long, and every thread waits for this. */
function bytesOf(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** A page's security policy can forbid WebAssembly, which is for good. A lack of memory may pass. */
function instantiate(imports: WebAssembly.Imports): Exports {
  try {
    if (!isRefused) {
      compiled ??= new WebAssembly.Module(bytesOf(atob(BINARY)));
      return new WebAssembly.Instance(compiled, imports).exports as Exports;
    }
  } catch {
    isRefused = !compiled;
  }
  return runAsScript(imports) as Exports;
}

/** The search's hot loops, which src/kernel holds. Searches take turns on a thread, so each borrows a kernel of its own. */
export class Kernel {
  readonly exports: Exports;
  /** The stations that it has told of, the last first. */
  private readonly told: Record<"tasks" | "starts" | "workers" | "ways" | "types" | "outfit", number[]>[] = [];

  private constructor() {
    const { told } = this;
    const beginStation = (): void =>
      void told.push({ tasks: [], starts: [], workers: [], ways: [], types: [], outfit: [] });
    const hire = (type: number): void => void told[told.length - 1].types.push(type);
    const grantUnits = (pool: number, units: number): void => void (told[told.length - 1].outfit[pool] = units);
    const placeTask = (task: number, start: number, worker: number, way: number): void => {
      const { tasks, starts, workers, ways } = told[told.length - 1];
      tasks.push(task);
      starts.push(start);
      workers.push(worker);
      ways.push(way);
    };
    this.exports = instantiate({ host: { beginStation, grantUnits, hire, placeTask } });
  }

  /** One that knows the instance and a line of it, which can be empty. A search that is dropped need not give it back. */
  static borrow(instance: Instance | View, line: Line, random: Random): Kernel {
    const kernel = idle.pop() ?? new Kernel();
    kernel.exports.reset(random.bits());
    kernel.describe(instance);

    for (const station of line) {
      const [{ tasks, workers, outfit, copies }, starts] = [station, startsIn(instance, station)];
      const order = [...tasks.keys()].sort((a, b) => starts[a] - starts[b] || tasks[a] - tasks[b]);
      const columns = [
        order.map((i) => tasks[i]),
        order.map((i) => starts[i]),
        order.map((i) => workers?.[i] ?? i),
        outfit,
      ];
      kernel.exports.addStation(...columns.map((column) => kernel.numbers(column)), copies);
    }
    return kernel;
  }

  giveBack(): void {
    if (this.exports.memory.buffer.byteLength <= KEPT_BYTES) idle.push(this);
  }

  /** Books the work done so far, and says whether an iteration is `due`. */
  book(meter: Meter): boolean {
    meter.add(this.exports.takeSpent());
    return meter.due();
  }

  /** The line that it has just told of, if any. */
  takeLine(instance: Instance): Line | undefined {
    const stations = this.told.splice(0).reverse();
    if (stations.length === 0) return undefined;
    const isMirrored = isTimed(instance) && instance.budgets.isMirrored;
    return stations.map(({ tasks, starts, workers, ways, types, outfit }) => {
      if (isMirrored) for (const list of [tasks, starts, workers, ways]) list.reverse();
      const staffing = instance.ways && { ways, teams: workers.map(bitsOf), types };
      return equip(instance, tasks, starts, { workers, staffing, outfit });
    });
  }

  numbers(values: ArrayLike<number>): Address {
    const address = this.exports.newNumbers(values.length);
    new Float64Array(this.exports.memory.buffer, address, values.length).set(values);
    return address;
  }

  private lists({ from, items }: Lists): Address {
    return this.exports.newLists(this.numbers(from), this.numbers(items));
  }

  private describeWays({ of, side, types, sides }: Ways): void {
    const all = of.flat();
    const from = [0];
    for (const own of of) from.push(from[from.length - 1] + own.length);
    const columns = [
      side,
      from,
      all.map(({ time }) => time),
      all.map(({ team }) => team),
      all.flatMap(({ row = [] }) => [...row]),
    ];
    const lists = [all.map(({ pools }) => [WORKERS, ...pools]), all.map((way) => way.types)];
    this.exports.setWays(
      types,
      sides,
      ...columns.map((column) => this.numbers(column)),
      ...lists.map((own) => this.lists(toLists(own))),
    );
  }

  private describe(instance: Instance | View): void {
    const { exports } = this;
    const { time, predecessors, successors, pools, budgets, rules } = instance;
    const numbers = this.numbers.bind(this);
    const lists = this.lists.bind(this);
    exports.setPools(instance.cycle, instance.stationCost, numbers(instance.unitCost), numbers(instance.unitLimit));
    exports.setCopies(instance.maxCopies, instance.copyCost);
    exports.setCrew(instance.resourceCount, instance.resourcesPerWorker, Number(limitsEachWorker(instance)));
    // Only a beam looks at tails, and it always has a view.
    const tail = "tail" in instance ? instance.tail : time;
    exports.setTasks(numbers(time), numbers(tail), lists(predecessors), lists(successors), lists(pools));
    if (budgets) {
      const { weights, stretch, safetyFactor, perWorker, perStation, isMirrored, rows } = budgets;
      const limits = [perWorker, perStation].map(numbers);
      exports.setBudgets(numbers(weights), stretch, safetyFactor, ...limits, Number(isMirrored), numbers(rows));
    } else exports.setNoBudgets();
    if (instance.ways) this.describeWays(instance.ways);
    else exports.setNoWays();
    if (!rules) return;
    const { namesStations, minPlaces, maxPlaces, maxStations, maxMoves, moveCost, earliest, latest, current, group } =
      rules;
    exports.setLimits(
      Number(namesStations),
      minPlaces,
      maxPlaces,
      maxStations,
      maxMoves,
      moveCost,
      numbers(rules.available),
    );
    const columns = [earliest, latest, current, group].map(numbers);
    exports.setTaskRules(...columns, rules.groupCount, lists(rules.apart), rules.apartCount);
  }
}

/** A station's starts in the instance's own direction. With models or margins they are means, and give only an order. */
function startsIn({ budgets, cycle }: Instance, { tasks, starts, runs, copies }: Station): readonly number[] {
  if (!budgets || !runs) return starts;
  const { weights, rows, width, isMirrored } = budgets;
  return runs.map((own, i) => {
    const mirrored = (start: number, model: number): number => copies * cycle - start - rows[tasks[i] * width + model];
    return weightedMean(weights, isMirrored ? own.map(mirrored) : own);
  });
}

function bitsOf(word: number): number[] {
  const bits: number[] = [];
  for (; word !== 0; word &= word - 1) bits.push(lowestBit(0, word));
  return bits;
}
