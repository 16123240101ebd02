import { isNumeric, LINE_FIELDS, SETTINGS } from "../../model/problem/fields.js";
import { TABLE_LIMITS } from "../sheets/sheet.js";
import { looksLikeTime, readNumber, readShare } from "../values/amounts.js";
import { type Cell, isErrorValue, textOf } from "../values/cell.js";
import { understandHeader } from "../values/headers.js";
import { layoutIn } from "../values/layouts.js";
import { type TimeUnit, timeUnitOf } from "../values/words.js";
import type { Grid } from "./grid.js";

export const NUMBER_SETTINGS = SETTINGS.filter(isNumeric).map(({ key }) => key);

export type SettingName = (typeof SETTINGS)[number]["key"];

/** A label, and the value to its right or after its colon. */
export interface Setting {
  readonly name: SettingName;
  readonly value: Cell;
  readonly unit?: TimeUnit;
  /** Its label, or the cell after its value, has a percent sign. */
  readonly isInPercent: boolean;
  readonly grid: Grid;
  /** Nothing stands to the left of the label. */
  readonly opensRow: boolean;
  readonly place: string;
}

/** The filled rows of a sheet of settings, but for a header such as "Setting, Value" or values below their labels. */
export function settingRows(grid: Grid): readonly number[] {
  const [first, ...rest] = grid.rows;
  if (isSideways(grid)) return [first];
  return hasSettingHeaders(grid) ? rest : grid.rows;
}

/** The settings on a row, blank ones included. Remarks beside them are passed over. */
export function settingsIn(grid: Grid, row: number): Setting[] {
  const [first] = grid.rows;
  const isRemark = (index: number): boolean => ["remark", "description"].includes(meaningAt(grid, first, index) ?? "");
  const filled = hasSettingHeaders(grid) ? grid.filledIn(row).filter((index) => !isRemark(index)) : grid.filledIn(row);
  const settings: Setting[] = [];
  for (let at = 0; at < filled.length; at++) {
    const text = textOf(grid.cell(row, filled[at]));
    const [, label = text, inline] = /^([^:=：]+)[:=：] ?([^)\]]+)$/.exec(text) ?? [];
    const { meaning, unit, stage } = understandHeader(label);
    const name = SETTINGS.find(({ key }) => key === meaning)?.key;
    if (!name || stage === "observed" || stage === "normal") continue;

    const [valueRow, index] =
      inline !== undefined
        ? [row, filled[at]]
        : isSideways(grid)
          ? [grid.rows[1], filled[at]]
          : [row, valueIndex(grid, row, name, filled.slice(at))];
    const beside = [index + 1, index - 1].map((other) => timeUnitOf(textOf(grid.cell(valueRow, other))));
    const first = inline ?? grid.cell(valueRow, index);
    const value = name === "stationNames" && valueRow === row ? listFrom(grid, row, index, first) : first;
    const place = grid.place(valueRow, index);
    const isInPercent = label.includes("%") || textOf(grid.cell(valueRow, index + 1)) === "%";
    const setting = { name, value, unit: unit ?? beside[0] ?? beside[1], isInPercent, grid, opensRow: at === 0, place };
    // After one setting, a label without a fitting value is a remark on it.
    if (settings.length === 0 || isPlausible(setting)) settings.push(setting);
    at = Math.max(at, filled.indexOf(index));
  }
  return settings;
}

/** Whether a setting has a value of its kind, and so is no header of a table. */
export function isPlausible({ name, value }: Pick<Setting, "name" | "value">): boolean {
  if (name === "name") return false;
  if (name === "layout") return layoutIn(textOf(value)) !== undefined;
  if ("isShare" in LINE_FIELDS[name] && readShare(value, ".").fault === undefined) return true;
  return name === "timeUnit" ? timeUnitOf(textOf(value)) !== undefined : isFigure(value);
}

/** A list stands in one cell, or goes on in the cells beside it. */
function listFrom(grid: Grid, row: number, index: number, first: Cell): Cell {
  const items = [textOf(first)];
  while (textOf(grid.cell(row, index + items.length)) !== "") items.push(textOf(grid.cell(row, index + items.length)));
  return items.length === 1 || items[0] === "" || /[,;|]/.test(items[0]) ? first : items.join("; ");
}

/** Where the value of a label is, given the filled cells from the label on. It may be blank. */
function valueIndex(grid: Grid, row: number, name: SettingName, [label, next, afterNext]: readonly number[]): number {
  const valuesLead =
    label > 0 && [label - 1, label].every((index) => meaningAt(grid, grid.rows[0], index) === "setting");
  if (next === undefined) return valuesLead ? label - 1 : label + 1;
  const value = grid.cell(row, next);
  if (isPlausible({ name, value })) return next;
  const isUnit = name !== "timeUnit" && name !== "name" && timeUnitOf(textOf(value)) !== undefined;
  if (isUnit && afterNext !== undefined && isFigure(grid.cell(row, afterNext))) return afterNext;
  // Where other settings have their values nearer to the label, this one's is blank and the text is a remark.
  const isValue = (other: number, index: number): boolean =>
    meaningAt(grid, other, label) !== undefined &&
    (isFigure(grid.cell(other, index)) || meaningAt(grid, other, index) === "setting");
  const others = grid.rows.slice(0, TABLE_LIMITS.searchedRows);
  return next > label + 1 && others.some((other) => isValue(other, label + 1)) ? label + 1 : next;
}

/** Whether the labels stand in one row, and their values in the only other. */
function isSideways(grid: Grid): boolean {
  if (grid.rows.length !== 2) return false;
  const [labels, values] = grid.rows.map((row) => grid.filledIn(row).map((index) => grid.cell(row, index)));
  const isSetting = (label: Cell): boolean => NUMBER_SETTINGS.some((name) => name === understandHeader(label).meaning);
  const isOfTasks = grid.columnsMeaning("id", "task", "time").length > 0;
  return labels.some(isSetting) && !labels.some(isFigure) && values.some(isFigure) && !isOfTasks;
}

function hasSettingHeaders(grid: Grid): boolean {
  const [first] = grid.rows;
  return meaningAt(grid, first, grid.filledIn(first)[0]) === "setting";
}

function isFigure(cell: Cell): boolean {
  return looksLikeTime(cell) || readNumber(cell, ".").fault === undefined || isErrorValue(textOf(cell));
}

function meaningAt(grid: Grid, row: number, index: number): string | undefined {
  return understandHeader(grid.cell(row, index)).meaning;
}
