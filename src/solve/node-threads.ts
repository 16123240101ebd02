import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { Mailbox, type Thread } from "./thread.js";

export function coreCount(): number {
  return availableParallelism();
}

/** Lets the event loop run. */
export function breathe(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

export function startThread<Request, Reply>(): Thread<Request, Reply> {
  // The caller's own flags, such as --input-type, can keep a worker from starting.
  const worker = new Worker(new URL("./node-worker.js", import.meta.url), { execArgv: [] });
  const mailbox = new Mailbox<Reply>();
  worker.on("message", (reply: Reply) => mailbox.deliver(reply));
  worker.on("error", (error) => mailbox.fail(error));
  return {
    ask(request) {
      worker.postMessage(request);
      return mailbox.expect();
    },
    stop() {
      mailbox.discard();
      worker.removeAllListeners("message").unref();
      void worker.terminate();
    },
  };
}
