// The sheets that list a line's models with their shares, its limits, and its types of worker.
import type { KeyList } from "../../model/problem/fields.js";
import type { Concept } from "../values/synonyms.js";
import { conceptsIfAllKnown, conceptsIn, meansTotal } from "../values/words.js";
import type { Column, Grid } from "./grid.js";

export interface ItemSheet {
  readonly list: KeyList;
  readonly grid: Grid;
  readonly rows: readonly number[];
  readonly id: Column;
  readonly name?: Column;
  /** The columns that could hold each of an item's numbers, by its key. */
  readonly figures: Readonly<Record<string, readonly Column[]>>;
}

/** These add nothing to what a column of such a sheet means. */
const PASSED_OVER: readonly Concept[] = ["filler", "most", "limit", "cycle"];

export function asItemSheet(grid: Grid): ItemSheet | undefined {
  if (grid.columnsMeaning("time", "workContent", "predecessors", "task").length > 0) return undefined;
  const speaksOf = (concept: Concept): Column[] =>
    grid.columns.filter(({ header }) => conceptsIn(header).includes(concept));
  const says = ({ header }: Column): string =>
    conceptsIfAllKnown(header)
      .filter((said) => !PASSED_OVER.includes(said))
      .join();
  // A bare "Station" says where, and an "Upper limit" is a tolerance.
  const saysOnly = (concept: Concept): Column[] =>
    speaksOf(concept).filter((column) => says(column) === concept && conceptsIn(column.header).length > 1);
  const limitKeys = speaksOf("limit").filter(
    (column) => conceptsIfAllKnown(column.header).length > 0 && ["", "id", "name"].includes(says(column)),
  );
  const untitled = (concept: Concept): Column[] =>
    grid.isTitled(concept) ? grid.columnsMeaning("id", "name", "description") : [];

  const limits = { perWorker: saysOnly("worker"), perStation: saysOnly("station") };
  const share = [speaksOf("share"), speaksOf("demand"), speaksOf("count")].find(({ length }) => length > 0) ?? [];
  return (
    sheetOf("limits", grid, [...limitKeys, ...untitled("limit")], limits) ??
    sheetOf("models", grid, [...grid.columnsMeaning("product"), ...untitled("product")], { share }) ??
    asTypeSheet(grid, saysOnly("station"))
  );
}

function asTypeSheet(grid: Grid, maxPerStation: readonly Column[]): ItemSheet | undefined {
  if (grid.columnsMeaning("resources", "resourceName").length > 0) return undefined;
  const headcounts = grid.columns.filter(({ header }) => /^head ?count$/i.test(header));
  const available = [...grid.columnsMeaning("available", "workersAvailable", "count"), ...headcounts];
  const people = grid.columns.filter(({ header }) =>
    /^(id,|name,)?worker(,id|,name)?$/.test(conceptsIfAllKnown(header).join()),
  );
  const isTitled = grid.isTitled("workerType", "skill", "worker") && !grid.isTitled("cost", "resource");
  const keys = [
    ...grid.columnsMeaning("workerTypes"),
    ...people,
    ...(isTitled ? grid.columnsMeaning("id", "name", "description") : []),
  ];
  const figures = { cost: grid.columnsMeaning("cost", "workerCost"), available, maxPerStation };
  return sheetOf("workerTypes", grid, keys, figures, saysWorkerTypes(grid));
}

/** Whether a sheet is one of types by its own word. "Grade" and "Cost" may be those of anything. */
export function saysWorkerTypes(grid: Grid): boolean {
  return grid.isTitled("workerType") || conceptsIn(grid.columns[0]?.header ?? "").includes("workerType");
}

/** @param keys The columns that could hold the ids, the likeliest first. */
function sheetOf(
  list: KeyList,
  grid: Grid,
  keys: readonly Column[],
  figures: ItemSheet["figures"],
  mayBeBare = false,
): ItemSheet | undefined {
  const numbers = Object.values(figures).flat();
  const [id, ...others] = keys.filter((column) => !numbers.includes(column));
  if (!id || (numbers.length === 0 && !mayBeBare)) return undefined;
  const name = [...grid.columnsMeaning("name", "description"), ...others].find((column) => column !== id);
  const isItem = (row: number): boolean =>
    !meansTotal(grid.text(row, id)) && [id, ...numbers].some((column) => grid.text(row, column) !== "");
  return { list, grid, rows: grid.body.filter(isItem), id, name, figures };
}
