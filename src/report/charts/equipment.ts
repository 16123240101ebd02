import { costHeading, stationName } from "../../model/labels.js";
import { hasPrices } from "../../model/problem/problem.js";
import type { Bill, CostItem } from "../summary.js";
import type { Content, Markup } from "../draw/markup.js";
import { chip } from "../draw/palette.js";
import { amount } from "../draw/phrases.js";
import type { Scene } from "../draw/scene.js";
import { table, type Row } from "../draw/table.js";

/** What the whole line costs, item by item. */
export function billTable({ problem, summary, palette }: Scene): Markup {
  const { stations, workers, resources, total } = summary.bill;
  const row = (name: Content, { count, each, cost }: CostItem): Row => ({
    cells: [name, amount(count), amount(each), amount(cost), total > 0 && `${((100 * cost) / total).toFixed(1)}%`],
  });
  return table(
    [
      { heading: "Item" },
      ...["Count", "Each", costHeading(problem, "Cost"), "Share"].map((heading) => ({ heading, numeric: true })),
    ],
    [
      row("Stations", stations),
      row("Workers", workers),
      ...resources.map((item) => row(chip(palette.get(item.resource.id)!), item)),
    ],
    { cells: ["Total", "", "", amount(total), ""] },
  );
}

/** The units to buy for each station, with all its copies. */
export function equipmentTable(scene: Scene): Markup {
  const { problem } = scene;
  const ifPriced = <Cell>(cell: Cell): Cell[] => (hasPrices(problem) ? [cell] : []);
  const { stations, bill: whole } = scene.summary;
  const ifCopied = <Cell>(cell: Cell): Cell[] => (whole.stations.count > stations.length ? [cell] : []);
  return table(
    [
      { heading: "Station", width: problem.stationNames ? "14%" : "8%" },
      ...ifCopied({ heading: "Copies", width: "8%" }),
      { heading: "Workers", width: "10%" },
      { heading: "Equipment" },
      ...ifPriced({ heading: costHeading(problem, "Station cost"), numeric: true }),
    ],
    stations.map(({ number, copies, bill }) => ({
      attributes: { "data-station": number },
      cells: [
        stationName(problem, number),
        ...ifCopied(copies),
        bill.workers.count,
        unitChips(scene, bill),
        ...ifPriced(amount(bill.total)),
      ],
    })),
    {
      cells: [
        "Total",
        ...ifCopied(amount(whole.stations.count)),
        amount(whole.workers.count),
        "",
        ...ifPriced(amount(whole.total)),
      ],
    },
  );
}

export function unitChips({ palette }: Scene, { resources }: Bill): Content {
  if (resources.length === 0) return "none";
  return resources.map(({ resource, count }) => [chip(palette.get(resource.id)!, count), " "]);
}
