// A table that holds several products, and the choice of one of them.
import type { Cure } from "../../../model/cures.js";
import { counted, listed, quote } from "../../../model/wording.js";
import type { Logbook } from "../../logbook.js";
import { OPTION_PLACES, type TableLayout, type TableOptions } from "../../table-options.js";
import { conceptsIfAllKnown, conceptsIn, meansForAll, meansTotal, plain } from "../../values/words.js";
import { type Assignment, nameFor } from "../columns.js";
import { type Column, type Grid, listHeaders } from "../grid.js";

/** Takes every row, and so says that they belong together. */
const EVERY_VALUE = "*";

/** Which rows the user chose, and what there is to choose from. */
export interface Selection {
  readonly columns: Set<Column>;
  products?: TableLayout["products"];
}

/**
 * Leaves out the rows that `only` does not ask for, on the sheet of tasks and on any other with the same header.
 */
export function selectRows(
  tasks: Grid,
  others: readonly Grid[],
  only: TableOptions["only"],
  selection: Selection,
  log: Logbook,
): void {
  for (const [name, value] of Object.entries(only ?? {})) {
    const wanted = [value].flat().map((text) => plain(String(text)));
    const named = (grid: Grid): Column[] =>
      grid.columnsNamed(name).filter(({ header }) => grid === tasks || plain(header) === plain(name));
    const targets = [tasks, ...others].flatMap((grid) => named(grid).map((column) => ({ grid, column })));
    if (targets.length === 0)
      log.refuse(OPTION_PLACES.only, `there is no column ${quote(name)}; ${listHeaders(tasks)}`);

    for (const { grid, column } of targets) {
      const labels = labelsOf(grid, grid.body, column);
      selection.columns.add(column);
      selection.products ??= { column: name, values: productsIn(labels, column) };
      if (wanted.includes(EVERY_VALUE)) continue;
      const present = new Set(labels.flatMap(valuesIn));
      const absent = wanted.findIndex((text) => !present.has(text));
      if (absent >= 0 && grid === tasks) {
        const cure = `use one of ${listed(distinct(labels).map(quote))}`;
        log.refuse(
          OPTION_PLACES.only,
          `no row has ${quote(String([value].flat()[absent]))} under ${quote(name)}; ${cure}`,
        );
      }
      const isShared = (label: string): boolean => namesProducts(column) && (label === "" || meansForAll(label));
      const isWanted = (label: string): boolean =>
        isShared(label) || valuesIn(label).some((text) => wanted.includes(text));
      const gone = grid.body.filter((_, at) => !isWanted(labels[at]));
      grid.leaveOut(gone);
      log.note(
        `${grid.place()}: left out ${counted(gone.length, "row")} with another ${quote(column.header || name)}.`,
      );
    }
  }
}

/** Refuses rows that belong to several products, which one line would add up. */
export function refuseSeveralProducts(
  { grid, rows, columns }: { grid: Grid; rows: readonly number[]; columns?: Assignment },
  selection: Selection,
  log: Logbook,
): void {
  const keys = [...(columns?.id ?? []), ...(columns?.name ?? [])];
  for (const column of grid.columns) {
    if (selection.columns.has(column) || (column.meaning && !namesProducts(column))) continue;
    if (columns && [...columns.modelTimes, ...columns.modelMarks, ...columns.skills].includes(column)) continue;
    if (keys.length === 0 && !namesProducts(column)) continue;
    // Right after "Machine", "Model" is the machine's.
    if (columns?.resources.some(({ index }) => index === column.index - 1)) continue;
    const labels = labelsOf(grid, rows, column);
    const values = productsIn(labels, column);
    if (values.length < 2 || values.length === rows.length) continue;
    const repeatsTasks = (key: Column, texts = rows.map((row) => grid.text(row, key))): boolean =>
      key !== column && partsKeys(labels, texts, columns?.id.includes(key) ?? false);
    if (!namesProducts(column) && !keys.slice(0, 1).some((key) => repeatsTasks(key))) continue;

    selection.products = { column: nameFor(grid, column), values };
    const only = (value: string): Cure => ({ by: "only", column: nameFor(grid, column), value });
    log.refuse(grid.place(grid.headerRow, column), [
      `parts the rows into ${listed(values.map(quote))}, and several products are not added into one line; choose one `,
      only(values.find((value) => valuesIn(value).length === 1) ?? values[0]),
      ", or take them all ",
      only(EVERY_VALUE),
      " if they make one product",
    ]);
  }
}

/** What each row has in a column. Left of the tasks, a label on only the first row of its block counts for the block. */
function labelsOf(grid: Grid, rows: readonly number[], column: Column): string[] {
  const texts = grid.body.map((row) => grid.text(row, column)).map((text) => (meansTotal(text) ? "" : text));
  const filled = texts.filter((text) => text !== "" && text !== column.header);
  const standsLeft = grid
    .columnsMeaning("id", "task", "name", "description")
    .every(({ index }) => index >= column.index);
  const headsBlocks =
    standsLeft && texts[0] !== "" && new Set(filled).size === filled.length && filled.length <= texts.length / 2;
  const labels = new Map<number, string>();
  let above = "";
  for (const [at, row] of grid.body.entries()) {
    above = texts[at] === "" && headsBlocks ? above : texts[at];
    labels.set(row, above);
  }
  return rows.map((row) => labels.get(row) ?? "");
}

function productsIn(labels: readonly string[], { header }: Column): string[] {
  return distinct(labels).filter((label) => !meansForAll(label) && label !== header);
}

function namesProducts({ header }: Column): boolean {
  const concepts = conceptsIn(header).filter(
    (concept) => !["filler", "id", "name", "group", "description"].includes(concept),
  );
  return concepts.includes("product")
    ? concepts.every((concept) => concept === "product" || concept === "line")
    : conceptsIfAllKnown(header).join() === "line";
}

/**
 * Whether some labels, each on several rows, tell apart rows of one key. An id that comes twice is a sign of that. Names
 * have to recur in earnest, and from block to block.
 */
function partsKeys(labels: readonly string[], keys: readonly string[], isId: boolean): boolean {
  const [labelCount, keyCount] = [labels, keys].map((texts) => new Set(texts).size);
  const pairs = new Set(keys.map((key, at) => `${labels[at]}\n${key}`));
  if (pairs.size < keys.length || keyCount === keys.length || labelCount > labels.length / 2 || keys.includes(""))
    return false;
  const blocks = labels.filter((label, at) => label !== labels[at - 1]).length;
  return isId || (blocks === labelCount && keyCount <= keys.length * 0.75);
}

/** A cell may name several products. */
function valuesIn(label: string): string[] {
  return [...new Set([label, ...label.split(/[,;|/]/)].map(plain))];
}

function distinct(labels: readonly string[]): string[] {
  return [...new Map(labels.toReversed().map((label) => [plain(label), label])).values()].reverse().filter(Boolean);
}
