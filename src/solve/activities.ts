import { LARGEST_PROOF, prove } from "../proof/prover.js";
import { Improver } from "../search/improver.js";
import type { Incumbent } from "../search/incumbent.js";
import { Meter } from "../search/meter.js";
import type { Random } from "../search/random.js";
import { Rota } from "../search/rota.js";

/** Up to this many tasks, a proof has as much claim to a thread as the search for cheaper lines. */
const PROVABLE = 90;
/** Up to this many, the proof alone is usually done before the heuristic has warmed up, so it goes first. */
const TINY = 25;
const TINY_DELAY = 6;
/** Above this many, the heuristic has its first iterations to itself: a good line soon matters more than a bound. */
const SMALL = 50;
const PROOF_DELAY = 16;
const LEAST_PROOF_WEIGHT = 0.1;

/** One thread's part in a search. */
export interface Role {
  readonly random: Random;
  /** The ends of the line that it proves from: `false` for the first station, `true` for the last. */
  readonly ends: readonly boolean[];
}

/** The heuristic and the proofs, all working on `best`. Until there is a line, the heuristic has `eagerness` times its share. */
export function activitiesFor(best: Incumbent, { random, ends }: Role, eagerness = 1): Rota {
  const { size } = best.instance;
  const rota = new Rota();
  rota.add(
    {
      steps: new Improver(best, random, new Meter()).run(),
      weight: () => (best.line.length > 0 ? 1 : eagerness),
      staleShare: 0.5,
      progress: () => best.value,
    },
    size <= TINY ? TINY_DELAY : 0,
  );
  const weight = Math.max(LEAST_PROOF_WEIGHT, Math.min(1, (PROVABLE / size) ** 1.5));
  for (const reversed of size > LARGEST_PROOF ? [] : ends) {
    rota.add(
      {
        steps: prove(best, reversed, new Meter()),
        weight: () => weight,
        staleShare: 0.25,
        progress: () => best.bound,
      },
      size <= SMALL ? 0 : PROOF_DELAY,
    );
  }
  return rota;
}
