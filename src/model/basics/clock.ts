import type { Steps } from "./meter.js";

export const DEFAULT_TIME_LIMIT = 10;

/** The longest that the caller's thread works without letting its event loop run, in milliseconds. */
export const SLICE = 10;

/** The time that a solve has, in seconds. */
export class Clock {
  private readonly began = performance.now();

  constructor(
    readonly limit: number,
    readonly signal?: AbortSignal,
  ) {}

  get elapsed(): number {
    return (performance.now() - this.began) / 1000;
  }

  /** `elapsed`, for showing. */
  get seconds(): number {
    return Number(this.elapsed.toFixed(3));
  }

  /** 0 once the solve is aborted. */
  get left(): number {
    return this.signal?.aborted ? 0 : Math.max(0, this.limit - this.elapsed);
  }
}

/** In seconds. A limit on iterations lifts the default one. */
export function timeLimitOf({
  timeLimit,
  iterations,
}: {
  readonly timeLimit?: number;
  readonly iterations?: number;
}): number {
  return timeLimit ?? (iterations === undefined ? DEFAULT_TIME_LIMIT : Infinity);
}

/** A function to await often in long work. It lets the event loop run whenever a slice is over. */
export function pacer(): () => Promise<void> {
  let sliceEnd = performance.now() + SLICE;
  return async () => {
    if (performance.now() < sliceEnd) return;
    await breathe();
    sliceEnd = performance.now() + SLICE;
  };
}

/** Steps a search on this thread until it ends, or gives nothing once `stop` says so. */
export async function stepUntil<Result>(
  steps: Steps<Result>,
  stop: (iterations: number) => boolean,
): Promise<Result | undefined> {
  const pace = pacer();
  for (let iterations = 0; !stop(iterations); iterations++) {
    const step = steps.next();
    if (step.done) return step.value;
    await pace();
  }
  return undefined;
}

/** Lets the event loop run. In a browser, a message waits its turn as a timer would, but without the timer's 4 ms. */
export function breathe(): Promise<void> {
  if (typeof setImmediate === "function") return new Promise((resolve) => setImmediate(resolve));
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
