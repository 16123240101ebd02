import { Worker } from "node:worker_threads";
import "./node-address-space.js";
import { threadCapacity } from "./node-capacity.js";
import { Thread } from "./thread.js";

let capacity: number | undefined;

export function defaultThreads(): number {
  return (capacity ??= threadCapacity());
}

export function startThread(): Thread {
  return new Thread((onReply, onError) => {
    // The caller's own flags, such as --input-type, can keep a worker from starting.
    const worker = new Worker(new URL("./node-worker.js", import.meta.url), { execArgv: [] });
    worker.on("message", onReply).on("error", onError);
    return { post: (request) => worker.postMessage(request), close: () => void worker.terminate() };
  });
}
