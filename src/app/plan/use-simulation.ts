import { useEffect, useState } from "preact/hooks";
import { simulate } from "../../solve/simulate/simulate.js";
import type { Simulation } from "../../solve/simulate/simulation.js";
import { messageOf, notify } from "../state/notices.js";
import type { Design } from "./design.js";

/** Nothing until it has been run, or without a design. It runs in slices, so the page answers meanwhile. */
export function useSimulation(design: Design | undefined): Simulation | undefined {
  const [found, setFound] = useState<{ design: Design; simulation: Simulation }>();
  useEffect(() => {
    if (!design || found?.design === design) return;
    const stopper = new AbortController();
    const { problem, plan } = design;
    simulate({ ...problem, cycleTime: plan.cycleTime }, plan, { signal: stopper.signal }).then(
      (simulation) => stopper.signal.aborted || setFound({ design, simulation }),
      (error: unknown) => notify(`The plan cannot be simulated. ${messageOf(error)}`, "error"),
    );
    return () => stopper.abort();
  }, [design]);
  return found && found.design === design ? found.simulation : undefined;
}
