import { lowestBit } from "../model/basics/lists.js";
import type { Meter } from "../model/basics/meter.js";
import type { Random } from "../model/basics/random.js";
import type { Instance } from "../model/instance/instance.js";
import type { Line } from "../model/station/line.js";
import { meanOverModels, type Station, stationOf, turnedRound, wayOf } from "../model/station/station.js";
import type { View } from "../model/station/view.js";
import { BINARY, bind, type KernelExports, runAsScript } from "./kernel.generated.js";

type GivenStation = Parameters<KernelExports["describe"]>[1][number];
type FoundStation = ReturnType<KernelExports["beamLine"]>[number];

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
function instantiate(): object {
  try {
    if (!isRefused) {
      compiled ??= new WebAssembly.Module(bytesOf(atob(BINARY)));
      return new WebAssembly.Instance(compiled).exports;
    }
  } catch {
    isRefused = !compiled;
  }
  return runAsScript();
}

/** The search's hot loops, which src/kernel holds. Searches take turns on a thread, so each borrows a kernel of its own. */
export class Kernel {
  readonly exports = bind(instantiate());

  /** One that knows the instance and a line of it, which can be empty. A search that is dropped need not give it back. */
  static borrow(instance: Instance | View, line: Line, random: Random): Kernel {
    const kernel = idle.pop() ?? new Kernel();
    kernel.exports.reset(random.bits());
    kernel.exports.describe(
      // Only a beam looks at tails, and it always has a view.
      { tail: instance.time, ...instance, ways: instance.hasChoices ? instance.ways : null },
      line.map((station) => toGiven(instance, station)),
    );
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
}

/** The kernel says who does what in which order, and with which units. The host's timer gives the starts. */
export function lineFrom(instance: Instance, found: readonly FoundStation[]): Line {
  return found.map(({ tasks, ways, teams, ends, types, outfit }) => {
    const jobs = Array.from(tasks, (task, i) => ({ task, way: ways[i], team: bitsOf(teams[i]) }));
    const order = instance.isReversed ? turnedRound(instance, jobs, ends) : jobs;
    return stationOf(instance, order, outfit, { types: Array.from(types) });
  });
}

/** With models, the mean starts give only an order. */
function toGiven(instance: Instance, { jobs, outfit, copies }: Station): GivenStation {
  const span = copies * instance.cycle;
  const placed = jobs.map((job) => {
    const { times } = wayOf(instance, job);
    const starts = instance.isReversed ? job.starts.map((start, model) => span - start - times[model]) : job.starts;
    return { task: job.task, start: meanOverModels(instance, starts) };
  });
  placed.sort((a, b) => a.start - b.start || a.task - b.task);
  return { tasks: placed.map(({ task }) => task), starts: placed.map(({ start }) => start), outfit, copies };
}

function bitsOf(word: number): number[] {
  const bits: number[] = [];
  for (; word !== 0; word &= word - 1) bits.push(lowestBit(0, word));
  return bits;
}
