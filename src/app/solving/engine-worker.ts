import type { Outcome } from "../../model/plan.js";
import type { Progress } from "../../search/run.js";
import { solve } from "../../solve/solve.js";
import { sweep } from "../../solve/sweep.js";
import type { Job, Order, Reply } from "./messages.js";

const stopper = new AbortController();

self.onmessage = ({ data: order }: MessageEvent<Order>) => {
  if (order === "stop") return stopper.abort();
  work(order).then(
    (outcomes) => reply({ kind: "done", outcomes }),
    (error: unknown) => reply({ kind: "failed", message: error instanceof Error ? error.message : String(error) }),
  );
};

async function work({ problem, options, cycleTimes }: Job): Promise<Outcome[]> {
  const onProgress = (progress: Progress): void => reply({ kind: "progress", progress });
  const watched = { ...options, signal: stopper.signal, onProgress };
  if (!cycleTimes) return [await solve(problem, watched)];
  return sweep(problem, cycleTimes, { ...watched, onStep: (outcome) => reply({ kind: "step", outcome }) });
}

function reply(message: Reply): void {
  self.postMessage(message);
}
