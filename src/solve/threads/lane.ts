import type { Steps } from "../../model/basics/meter.js";
import { Random } from "../../model/basics/random.js";
import { type Instance, WORKERS } from "../../model/instance/instance.js";
import type { Best, Line } from "../../model/station/line.js";
import { Fastest } from "../../search/bisection/fastest.js";
import { FewestMoves } from "../../search/bisection/fewest-moves.js";
import { Incumbent } from "../../search/incumbent.js";
import { portfolioFor, type Role } from "../../search/portfolio.js";
import { Probe } from "../../search/probe.js";
import type { Goal } from "../options.js";
import { LineChannel, type PackedLine } from "./line-channel.js";

/** Any line at all is worth more than a better bound. */
const EAGERNESS = 4;

const BISECTIONS = { "cycle-time": Fastest, moves: FewestMoves };

/** All that a thread needs to join the search. */
export interface LaneSetup {
  readonly instance: Instance;
  readonly minimize: Goal;
  readonly seed: number;
  readonly index: number;
  readonly count: number;
}

/** What lanes tell each other. The line is left out when the other side has it. */
interface News {
  readonly line?: PackedLine;
  readonly bound: number;
}

/** A turn of searching, which ends at whichever limit comes first. */
export interface Turn extends News {
  readonly iterations: number;
  readonly milliseconds: number;
}

export interface Report extends News {
  readonly iterations: number;
}

/** One thread's share of the search. The first two also prove, one from each end of the line; a lone one does both. */
export class Lane {
  private readonly best: Best;
  private readonly steps: Steps<void>;
  private readonly channel = new LineChannel();
  private reported: Line;

  constructor({ instance, minimize, seed, index, count }: LaneSetup) {
    const role = { random: new Random(seed, index), ends: [false, true].filter((_, end) => end % count === index) };
    const best = minimize === "cost" ? new Incumbent(instance, 0) : new BISECTIONS[minimize](instance);
    this.steps = best instanceof Incumbent ? searchCheapest(best, role) : best.search(role);
    this.best = best;
    this.reported = best.lead;
  }

  take(turn: Turn): Report {
    const { best } = this;
    const end = performance.now() + turn.milliseconds;
    best.raise(turn.bound);
    if (turn.line) {
      const told = this.channel.unpack(turn.line);
      best.offer(told);
      if (best.lead.every((station, at) => station === told[at])) this.reported = best.lead;
    }
    let iterations = 0;
    for (; iterations < turn.iterations && performance.now() < end && !best.proved; iterations++) this.steps.next();

    const line = best.lead === this.reported ? undefined : this.channel.pack(best.lead);
    this.reported = best.lead;
    return { line, bound: best.bound, iterations };
  }
}

function* searchCheapest(best: Incumbent, role: Role): Steps<void> {
  const portfolio = portfolioFor(best, role, EAGERNESS);
  if (best.line.length === 0) {
    // Ignoring costs is the quickest way to fit into few stations or workers; under other rules, costs are a help.
    const { rules } = best.instance;
    const weight = rules && Math.min(rules.maxStations, rules.available[WORKERS]) < Infinity ? EAGERNESS : 0.15;
    portfolio.add({ steps: searchAny(best, role), weight: () => weight, staleShare: 0.5, progress: () => 0 });
  }
  for (;;) {
    portfolio.step();
    yield;
  }
}

function* searchAny(best: Incumbent, role: Role): Steps<void> {
  const probe = new Probe(best.instance);
  const verdict = yield* probe.search(role, () => best.line.length === 0);
  if (verdict === "fits") best.offer(probe.line);
  if (verdict === "fails") best.raise(Infinity);
}
