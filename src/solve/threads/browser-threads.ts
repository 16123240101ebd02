import { Thread } from "./thread.js";

// What node-threads.ts offers, for a browser. A bundler puts this file in its place.

export function defaultThreads(): number {
  return navigator.hardwareConcurrency || 1;
}

export function startThread(): Thread {
  return new Thread((onReply, onError) => {
    const worker = new Worker(new URL("./browser-worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => onReply(data);
    worker.onerror = (event) => {
      event.preventDefault();
      onError(new Error(event.message || "A search thread could not be started."));
    };
    return { post: (request) => worker.postMessage(request), close: () => worker.terminate() };
  });
}
