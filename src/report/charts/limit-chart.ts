import { toSixPlaces } from "../../model/decimal.js";
import { stationName, stationTitle } from "../../model/labels.js";
import { type Figure, line, WIDTH } from "../draw/figure.js";
import { element } from "../draw/markup.js";
import { amount } from "../draw/phrases.js";
import type { Scene } from "../draw/scene.js";
import { label, shortened, textWidth } from "../draw/text.js";
import { type Gauge, nameOf } from "../models.js";
import { roundedUpWithin } from "../rounding.js";
import type { StationSummary } from "../summary.js";

const TOP = 34;
const HEIGHT = 64;
const FOOT = 22;
/** The room across for a bar. */
const PITCH = { least: 24, most: 90 };
const SMALL = { size: 8.5, class: "lw-muted", anchor: "middle" } as const;

interface Bar extends Gauge {
  readonly station: StationSummary;
}

/** For each limit, what every worker or station uses of it. A long line continues in further rows. */
export function limitFigures(scene: Scene): Figure[] {
  const all = scene.summary.stations.flatMap((station) => station.gauges.map((gauge) => ({ ...gauge, station })));
  return (scene.problem.limits ?? []).flatMap((limit) =>
    (["worker", "station"] as const).flatMap((holder) => {
      const bars = all.filter((bar) => bar.limit === limit && (bar.worker === undefined) === (holder === "station"));
      const rows = Math.ceil((bars.length * PITCH.least) / WIDTH);
      const inRow = Math.ceil(bars.length / rows);
      const title = `${nameOf(limit)}: at most ${amount((holder === "worker" ? limit.perWorker : limit.perStation) ?? 0)} a ${holder}`;
      const pitch = Math.min(PITCH.most, WIDTH / inRow);
      return Array.from({ length: rows }, (_, row) =>
        rowFigure(scene, title, bars.slice(row * inRow, (row + 1) * inRow), pitch),
      );
    }),
  );
}

function rowFigure({ problem }: Scene, name: string, bars: readonly Bar[], pitch: number): Figure {
  const shareOf = ({ used, most }: Bar): number => (most > 0 ? used / most : 2 * Math.sign(used));
  const scale = Math.max(1, ...bars.map(shareOf));
  const [bottom, width] = [TOP + HEIGHT, pitch - 4];
  const limitY = bottom - HEIGHT / scale;
  const columns = bars.map((bar, index) => {
    const { station, worker, used, most } = bar;
    const [x, height] = [index * pitch + 2, (HEIGHT * shareOf(bar)) / scale];
    const cycles = worker ? station.copies : 1;
    const isShared = worker !== undefined && station.workers.length > 1;
    const forms = [stationTitle, stationName].map(
      (spell) => spell(problem, station.number) + (isShared ? ` · W${worker}` : ""),
    );
    const place =
      forms.find((text) => textWidth(text, SMALL.size) <= pitch) ?? `${station.number}${isShared ? `.${worker}` : ""}`;
    return element(
      "g",
      {},
      element("title", {}, `${forms[0]}: ${amount(used)} of ${amount(most)}`),
      element("rect", { class: "lw-panel", x, y: limitY, width, height: bottom - limitY }),
      element("rect", { class: used > most ? "lw-fault" : "lw-used", x, y: bottom - height, width, height }),
      label(
        x + width / 2,
        TOP - 7,
        shortened(amount(roundedUpWithin(used / cycles, toSixPlaces(most / cycles))), SMALL.size, pitch),
        SMALL,
      ),
      label(x + width / 2, bottom + 8, place, SMALL),
    );
  });
  const heading = label(0, 10, shortened(name, 10.5, WIDTH), { size: 10.5, class: "lw-strong" });
  return {
    name,
    height: bottom + FOOT,
    content: [heading, columns, line("lw-cycle", 0, limitY, bars.length * pitch, limitY)],
  };
}
