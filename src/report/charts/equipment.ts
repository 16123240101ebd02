import type { Way } from "../../model/problem/ways.js";
import { costHeading, stationName } from "../../model/labels.js";
import { hasPrices } from "../../model/problem/problem.js";
import { shortList } from "../../model/wording.js";
import { nameOf } from "../models.js";
import { waysChosen, wayTitle } from "../staff.js";
import type { Bill, CostItem } from "../summary.js";
import { type Content, element, type Markup } from "../draw/markup.js";
import { chip, looksOf } from "../draw/palette.js";
import { duration, amount, taskTitle } from "../draw/phrases.js";
import type { Scene } from "../draw/scene.js";
import { table, type Row } from "../draw/table.js";

/** What the whole line costs, item by item. */
export function billTable({ problem, summary, palette }: Scene): Markup {
  const { stations, staff, resources, total } = summary.bill;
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
      ...staff.map((item) => row(item.type ? element("bdi", {}, nameOf(item.type)) : "Workers", item)),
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
      { heading: "Workers", width: problem.workerTypes ? "28%" : "10%" },
      { heading: "Equipment" },
      ...ifPriced({ heading: costHeading(problem, "Station cost"), numeric: true }),
    ],
    stations.map(({ number, copies, bill }) => ({
      attributes: { "data-station": number },
      cells: [
        stationName(problem, number),
        ...ifCopied(copies),
        staffOf(bill),
        unitChips(scene, bill),
        ...ifPriced(amount(bill.total)),
      ],
    })),
    {
      cells: ["Total", ...ifCopied(amount(whole.stations.count)), staffOf(whole), "", ...ifPriced(amount(whole.total))],
    },
  );
}

/** `3`, or `2 × fitter, 1 × robot`. */
function staffOf({ staff, workers }: Bill): Content {
  if (staff.every(({ type }) => !type)) return amount(workers.count);
  return element("bdi", {}, staff.map(({ type, count }) => `${count} × ${type ? nameOf(type) : "no type"}`).join(", "));
}

/** For each task that has alternatives, the way that it is done in. */
export function waysTable({ problem, plan, palette }: Scene): Markup | undefined {
  const title = (way: Way): string => wayTitle(problem, way, (time) => duration(problem, time));
  const rows = waysChosen(problem, plan).map(({ chosen, station, others }) => ({
    attributes: { "data-task": chosen.id },
    cells: [
      element("bdi", {}, taskTitle(chosen)),
      stationName(problem, station),
      element(chosen.alternative === undefined ? "bdi" : "strong", {}, title(chosen)),
      looksOf(palette, chosen.resources).map((look) => [chip(look), " "]),
      element("bdi", {}, shortList(others.map(title), ", ")),
    ],
  }));
  const headings = Object.entries({
    Task: "22%",
    Station: "8%",
    Chosen: "25%",
    Equipment: "20%",
    "Not chosen": "25%",
  }).map(([heading, width]) => ({ heading, width }));
  return rows.length > 0 ? table(headings, rows) : undefined;
}

export function unitChips({ palette }: Scene, { resources }: Bill): Content {
  if (resources.length === 0) return "none";
  return resources.map(({ resource, count }) => [chip(palette.get(resource.id)!, count), " "]);
}
