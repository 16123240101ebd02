import { Lane, type LaneSetup, type Report, type Turn } from "./lane.js";

export interface Request {
  /** Comes with a lane's first turn. */
  readonly setup?: LaneSetup;
  readonly turn: Turn;
}

let lane: Lane;

/** What a worker thread does with each message. */
export function answer({ setup, turn }: Request): Report {
  if (setup) lane = new Lane(setup);
  return lane.take(turn);
}
