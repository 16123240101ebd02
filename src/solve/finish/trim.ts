import type { Instance } from "../../model/instance.js";
import type { Station } from "../../model/line.js";
import { StationScheduler } from "../../proof/station-scheduler.js";
import type { Meter, Steps } from "../../search/meter.js";

/** Nodes spent on deciding whether a station can spare one unit. */
const PATIENCE = 3000;

/** Reschedules each station, in place, until it can spare no unit of these pools. */
export function* trim(instance: Instance, line: Station[], pools: readonly number[], meter: Meter): Steps<void> {
  const scheduler = new StationScheduler(instance, meter);
  for (let at = 0; at < line.length; at++) {
    const tasks = line[at].tasks.toSorted((a, b) => a - b);
    for (const pool of pools) {
      while (line[at].outfit[pool] > 1) {
        const outfit = line[at].outfit.with(pool, line[at].outfit[pool] - 1);
        if ((yield* scheduler.decide(tasks, tasks.length, outfit, PATIENCE)) !== "fits") break;
        line[at] = scheduler.station();
      }
    }
    if (meter.due()) yield;
  }
}
