import type { Instance } from "../../model/instance/instance.js";
import type { Station } from "../../model/station/station.js";
import { loadHighs } from "../../paper/highs.js";
import { solveStation } from "../../paper/station-model.js";
import { Lane, type LaneSetup, type Report, type Turn } from "./lane.js";

let lane: Lane;
let modelled: Instance;

/** What a worker thread can be asked to do. */
const SERVICES = {
  greet(): void {},

  join(setup: LaneSetup): void {
    lane = new Lane(setup);
  },
  takeTurn: (turn: Turn): Report => lane.take(turn),

  async loadSolver(instance: Instance): Promise<void> {
    modelled = instance;
    await loadHighs();
  },
  solveModel: (tasks: readonly number[], seconds: number): Promise<Station | undefined> =>
    solveStation(modelled, tasks, seconds),
};

export type Services = typeof SERVICES;

export interface Request {
  readonly service: keyof Services;
  readonly args: readonly unknown[];
}

export async function answer({ service, args }: Request): Promise<unknown> {
  return (SERVICES[service] as (...args: readonly unknown[]) => unknown)(...args);
}
