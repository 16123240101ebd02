/** One key press can arrive twice, from the terminal and again from a launcher such as npx. */
const ECHO_MS = 1000;

/** Ctrl-C, and what Slurm, Docker and `timeout` send in its place. */
const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** A signal that Ctrl-C aborts in place of ending the process. Pressing it again later does end the process. */
export function abortOnCtrlC(): AbortSignal {
  const controller = new AbortController();
  const abort = (): void => {
    controller.abort();
    setTimeout(() => SIGNALS.forEach((signal) => process.off(signal, abort)), ECHO_MS).unref();
  };
  for (const signal of SIGNALS) process.on(signal, abort);
  return controller.signal;
}
