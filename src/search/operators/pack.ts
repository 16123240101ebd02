// With one worker a station, what counts is to leave no time idle. These design the whole line from enumerated loads.
import { hasScarceTypes, stepAboveCopies, WORKERS } from "../../model/instance/instance.js";
import { lineCost } from "../../model/station/line.js";
import { shortened } from "../annealing/starts.js";
import { BEAM, DELAYS, PACKING, SHARES } from "../parameters.js";
import { type Context, isStuck, type Operator, widthAfter } from "./operator.js";

/** For the classic problem: looks only for a line that beats the best. */
export function packClassic({ best, random, redesigner }: Context): Operator {
  const { copyCost, size } = best.instance;
  let tries = 0;
  return {
    delay: 0,
    share: () => SHARES.packingClassic,
    apply(line) {
      const value = Math.min(lineCost(line), best.value);
      // Fewer stations come first, for as long as there may be fewer, and then fewer with copies.
      const copied = copyCost > 0 ? value % stepAboveCopies(size) : 0;
      const aimsAtFewer = copied > 0 && value - copied > best.bound && random.chance(PACKING.fewerStations);
      const brief = {
        width: widthAfter(tries++, PACKING.widestClassic),
        ceiling: value - 1 - (aimsAtFewer ? copied : 0),
      };
      return redesigner.afresh(line, { first: 0, count: line.length }, { ...brief, packs: true });
    },
  };
}

export function packUnderRules(context: Context): Operator {
  const { best, random, redesigner } = context;
  const { rules, unitLimit, size } = best.instance;
  const isScarce = hasScarceTypes(best.instance);
  const { widest, widening, triesSkipped } = PACKING.scarceTypes;
  const stuckShare = isScarce ? SHARES.packingScarceTypes : SHARES.packingStuck;
  let tries = 0;
  return {
    delay: isScarce ? DELAYS.packingScarceTypesATask * size : 0,
    share: () => (!rules || unitLimit[WORKERS] > 1 ? 0 : isStuck(context) ? stuckShare : SHARES.packing),
    *apply(line) {
      // To count stations from the far end, the line must be taken to have no more than it may.
      const short = shortened(best.instance, line, random);
      const width = isScarce ? widthAfter(triesSkipped + tries++, widest, widening) : widthAfter(tries++, BEAM.widest);
      const packed = yield* redesigner.afresh(short, { first: 0, count: short.length }, { width, packs: true });
      if (packed === short) return line;
      redesigner.penalties.learnFrom(packed);
      return packed;
    },
  };
}
