/** One key press can arrive twice, from the terminal and again from a launcher such as npx. */
const ECHO_MS = 1000;

/** A signal that Ctrl-C aborts in place of ending the process. Pressing it again later does end the process. */
export function abortOnCtrlC(): AbortSignal {
  const controller = new AbortController();
  const abort = (): void => {
    controller.abort();
    setTimeout(() => process.off("SIGINT", abort), ECHO_MS).unref();
  };
  process.on("SIGINT", abort);
  return controller.signal;
}
