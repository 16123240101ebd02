// Where the cells of a pasted block go.
import { looksLikeTime } from "../../../formats/values/amounts.js";
import { understandHeader } from "../../../formats/values/headers.js";
import { IdIndex } from "../../../formats/values/id-index.js";
import { meansNone, meansTotal } from "../../../formats/values/words.js";
import { counted, joined, quote } from "../../../model/wording.js";
import type { CellEdit, HeadedColumn, Lines, Sheet } from "./sheet.js";

/** Where the block is pasted. */
export interface Target {
  /** The rows that are shown, from the selection's first down. */
  readonly rows: readonly number[];
  /** The selection's first, counted from 0. */
  readonly column: number;
  /** A filter hides some rows, so nobody can tell where a longer block was meant to go on. */
  readonly isFiltered: boolean;
}

/** No edits means that nothing can be pasted, and the news say why. */
export interface Pasting {
  readonly edits: readonly CellEdit[];
  readonly news: readonly string[];
}

type Columns = readonly (HeadedColumn | undefined)[];

/** A block from its headers down. */
export interface HeadedBlock {
  readonly lines: Lines;
  /** The titles above it and the totals within it, which an import leaves out too. */
  readonly skipped: Lines;
}

/** Nothing if the block is all values. */
export function headedBlockIn(sheet: Sheet, block: Lines, target: Target): HeadedBlock | undefined {
  const firstWide = block.findIndex((cells) => cells.filter(isFilled).length > 1);
  const top = [Math.max(0, firstWide), 0].find((row) => hasHeaders(sheet, block.slice(row), target));
  if (top === undefined) return undefined;
  const isTotal = (cells: readonly string[]): boolean => meansTotal(cells.find(isFilled) ?? "");
  const [titles, headers, body] = [block.slice(0, top), block[top], block.slice(top + 1)];
  return {
    lines: [headers, ...body.filter((cells) => !isTotal(cells))],
    skipped: [...titles.filter((cells) => cells.some(isFilled)), ...body.filter(isTotal)],
  };
}

/**
 * Whether a block's first line is headers. As in a table that is opened, that takes known words and no figures. A single
 * word may well be a value, and so needs more to show that it is not.
 */
function hasHeaders(sheet: Sheet, lines: Lines, target: Target): boolean {
  const [first, ...body] = lines;
  if (first.some(looksLikeTime)) return false;
  const named = sheet.columnsFor(lines);
  // Some language has a header for nearly every letter or two, so these count only beside a longer one.
  const isDoubtful = (text: string): boolean => /^(?!id$|nr$)[a-z]{1,2}$/i.test(text) || meansNone(text);
  const hasClearHeader = first.some((text, at) => named[at] && !isDoubtful(text));
  const cells = first.flatMap((text, at) => {
    const { field, isNumber = false } = sheet.columns[target.column + at] ?? {};
    const isValue = (isDoubtful(text) && !hasClearHeader) || sheet.rows.some((row) => row.cells[field] === text);
    const isNamed = !isValue && named[at] !== undefined;
    const isKnown = isNamed || (!isValue && isNumber && understandHeader(text).meaning !== undefined);
    const headsFigures =
      !isValue &&
      (isNamed || (isNumber && /^\p{L}/u.test(text))) &&
      body.every((line) => looksLikeTime(line[at] ?? ""));
    return isFilled(text) ? { isNamed, isKnown, headsFigures } : [];
  });
  if (cells.filter(({ isNamed }) => isNamed).length > 1) return true;
  if (body.length === 0 || cells.length === 0) return false;
  return cells.every(({ isKnown }) => isKnown) || cells.some(({ headsFigures }) => headsFigures);
}

/** A block without headers starts at the selection's corner, and may run on past the last row. */
export function pastedAsValues(sheet: Sheet, lines: Lines, target: Target): Pasting {
  const columns = sheet.columns.slice(target.column).map((column) => ({ ...column, textFor: (cell: string) => cell }));
  if (lines.some((cells) => cells.slice(columns.length).some(isFilled)))
    return refusal("the block runs past the last column. With its headers, each column finds its own place.");
  return downwards(sheet, lines, columns, target);
}

/** Each column goes where its header says. With the ids among them, each row does too. */
export function pastedByHeaders(sheet: Sheet, { lines, skipped }: HeadedBlock, target: Target): Pasting {
  const [headers, ...body] = lines;
  if (body.length === 0) return refusal("the block has only headers.");
  const columns = sheet.columnsFor(lines);
  const hasIds = sheet.idFields?.every((field) => columns.some((column) => column?.field === field));
  const { edits, news } = !columns.some(Boolean)
    ? pastedAsValues(sheet, body, target)
    : hasIds && columns.filter(Boolean).length > 1
      ? byIds(sheet, body, columns)
      : downwards(sheet, body, columns, target);
  if (edits.length === 0) return { edits, news };
  const labels = skipped.map((cells) => quote(cells.find(isFilled)!));
  const skippedNews = labels.length > 0 ? [`Left out as a title or a total: ${joined(labels)}.`] : [];
  return { edits, news: [...headerNews(headers, body, columns), ...skippedNews, ...news] };
}

function headerNews(headers: readonly string[], body: Lines, columns: Columns): string[] {
  if (!columns.some(Boolean))
    return [`The first row was taken for headers, and left out: ${joined(headers.map(quote))}.`];
  const placed = columns.flatMap((column, at) => {
    if (!column) return [];
    return column.title.startsWith(headers[at]) ? column.title : `${column.title} (from ${quote(headers[at])})`;
  });
  const unplaced = headers.filter((_, at) => !columns[at] && body.some((cells) => isFilled(cells[at] ?? "")));
  return [
    `The first row was taken for headers. Pasted under ${joined(placed)}.`,
    ...(unplaced.length > 0 ? [`Left out, for want of such a column: ${joined(unplaced.map(quote))}.`] : []),
  ];
}

function downwards(sheet: Sheet, lines: Lines, columns: Columns, { rows, isFiltered }: Target): Pasting {
  const length = Math.max(rows.length, lines.findLastIndex((cells) => cells.some(isFilled)) + 1);
  const added = length - rows.length;
  if (added > 0 && isFiltered && rows.length > 0) {
    const finding = `the block has ${counted(length, "row")}, and the filter shows only ${rows.length} from here down`;
    return refusal(`${finding}. Clear the filter, or copy fewer rows.`);
  }
  const edits = lines
    .slice(0, length)
    .flatMap((cells, at) => editsFor(rows[at] ?? sheet.rows.length + at - rows.length, cells, columns));
  return { edits, news: added > 0 ? [`Added ${counted(added, "row")}.`] : [] };
}

/** A known id means its own row, wherever that is. An unknown one adds a row. */
function byIds(sheet: Sheet, lines: Lines, columns: Columns): Pasting {
  const idFields = sheet.idFields!;
  const idOf = (textIn: (field: string) => string | undefined): string =>
    idFields.map((field) => textIn(field)?.trim() ?? "").join("\t");
  const placeOf = (field: string): number => columns.findIndex((column) => column?.field === field);
  const filled = lines.filter((cells) => cells.some(isFilled)).map((cells) => [...cells]);
  for (const field of sheet.isUntouched ? [] : idFields) {
    const at = placeOf(field);
    const spell = idSpeller(
      sheet.rows.map(({ cells }) => cells[field]),
      filled.map((cells) => cells[at]?.trim() ?? ""),
    );
    for (const cells of filled) cells[at] &&= spell(cells[at].trim());
  }
  const ids = filled.map((cells) => idOf((field) => cells[placeOf(field)]));
  const lacking = ids.findIndex((id) => id.split("\t").includes(""));
  if (lacking >= 0) return refusal(`the row ${quote(filled[lacking].join(" ").trim())} has no ID. Give it one.`);
  const seen = new Set<string>();
  const twice = ids.findIndex((id) => seen.size === seen.add(id).size);
  if (twice >= 0) return refusal(`the row ${quote(filled[twice].join(" ").trim())} has the ID of an earlier one.`);

  const known = new Map(sheet.rows.map(({ cells }, row) => [idOf((field) => cells[field]), row]));
  let next = sheet.isUntouched && !ids.some((id) => known.has(id)) ? 0 : sheet.rows.length;
  const edits = filled.flatMap((cells, at) => editsFor(known.get(ids[at]) ?? next++, cells, columns));
  const found = ids.filter((id) => known.has(id)).length;
  const news = [
    ...(found > 0 ? [`Found ${counted(found, "row")} by ID.`] : []),
    ...(found < ids.length ? [`Added ${counted(ids.length - found, "row")}.`] : []),
  ];
  return { edits, news };
}

/** Spells a pasted id as the known one that it means, such as `10` for `010`, unless the block has that one too. */
export function idSpeller(known: readonly string[], pasted: readonly string[]): (id: string) => string {
  const [index, inBlock] = [new IdIndex(), new Set(pasted)];
  known.forEach((text, position) => index.add({ text, isExact: false }, position));
  return (text) => {
    const matches = index.find({ text, isExact: false });
    return matches.length === 1 && !inBlock.has(known[matches[0]]) ? known[matches[0]] : text;
  };
}

function editsFor(row: number, cells: readonly string[], columns: Columns): CellEdit[] {
  return cells.flatMap((cell, at) =>
    columns[at] ? { row, field: columns[at].field, text: columns[at].textFor(cell) } : [],
  );
}

function isFilled(cell: string): boolean {
  return cell.trim() !== "";
}

function refusal(reason: string): Pasting {
  return { edits: [], news: [`Nothing was pasted: ${reason}`] };
}
