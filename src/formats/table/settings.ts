import { type Amount, chooseDecimalMark, convertTime, readNumber, readTime } from "../values/amounts.js";
import type { Grid } from "../survey/grid.js";
import { understandHeader } from "../values/headers.js";
import { readTerm, textOf } from "../values/literal.js";
import type { Logbook } from "../logbook.js";
import type { Cell } from "../sheets/sheets.js";
import { type TimeUnit, timeUnitOf } from "../values/words.js";

const TEXT_SETTINGS = ["name", "timeUnit"] as const;
const NUMBER_SETTINGS = [
  "cycleTime",
  "maxWorkersPerStation",
  "stationCost",
  "workerCost",
  "maxStations",
  "maxMoves",
] as const;

type SettingName = (typeof TEXT_SETTINGS)[number] | (typeof NUMBER_SETTINGS)[number];

/** A label, and the value to its right or after its colon. */
export interface Setting {
  readonly name: SettingName;
  readonly value: Cell;
  readonly unit?: TimeUnit;
  readonly grid: Grid;
  /** Nothing stands to the left of the label. */
  readonly opensRow: boolean;
  readonly place: string;
}

/** The filled rows of a sheet of settings, but for a header such as "Setting, Value". */
export function settingRows(grid: Grid): readonly number[] {
  const [first, ...rest] = grid.rows;
  return understandHeader(grid.cell(first, grid.filledIn(first)[0])).meaning === "setting" ? rest : grid.rows;
}

/** The settings on a row, blank ones included. */
export function settingsIn(grid: Grid, row: number): Setting[] {
  const filled = grid.filledIn(row);
  const settings: Setting[] = [];
  for (let at = 0; at < filled.length; at++) {
    const text = textOf(grid.cell(row, filled[at]));
    const [, label = text, inline] = /^([^:=]+)[:=] ?([^)\]]+)$/.exec(text) ?? [];
    const { meaning, unit } = understandHeader(label);
    const name = [...TEXT_SETTINGS, ...NUMBER_SETTINGS].find((known) => known === meaning);
    if (!name) continue;
    const opensRow = at === 0;
    const index = inline === undefined ? (filled[++at] ?? filled[at - 1] + 1) : filled[at];
    const unitBeside = timeUnitOf(textOf(grid.cell(row, index + 1)));
    const value = inline ?? grid.cell(row, index);
    settings.push({ name, value, unit: unit ?? unitBeside, grid, opensRow, place: grid.place(row, index) });
  }
  return settings;
}

/** The values of the line as a whole. */
export class Settings {
  private readonly found = new Map<SettingName, Setting>();

  constructor(
    settings: readonly Setting[],
    private readonly log: Logbook,
  ) {
    for (const setting of settings.filter(({ value }) => textOf(value) !== "")) {
      const first = this.found.get(setting.name);
      if (!first) this.found.set(setting.name, setting);
      else if (textOf(first.value) !== textOf(setting.value) || first.unit !== setting.unit) {
        log.fault(setting.place, `differs from the same setting at ${first.place}; keep one of them`);
      }
    }
  }

  text(name: (typeof TEXT_SETTINGS)[number]): string | undefined {
    return readTerm(this.found.get(name)?.value)?.text;
  }

  /** A value that cannot be read stays text, for validation to report unless an option replaces it. */
  numbers(timeUnit: string | undefined): Partial<Record<SettingName, number | string>> {
    const entries = NUMBER_SETTINGS.flatMap((name) => this.found.get(name) ?? []).map((setting) => {
      const { value = textOf(setting.value), fault } = this.readAmount(setting, timeUnit);
      this.log.trace([setting.name], setting.place, fault);
      return [setting.name, value] as const;
    });
    return Object.fromEntries(entries);
  }

  private readAmount({ name, value, unit, grid }: Setting, timeUnit: string | undefined): Amount {
    const mark = chooseDecimalMark(grid, [value], this.log);
    if (name !== "cycleTime") return readNumber(value, mark);

    const tableUnit = timeUnitOf(timeUnit ?? "");
    const time = readTime(value, mark, unit ?? tableUnit);
    if (time.fault !== undefined) return time;
    const ownUnit = time.unit ?? unit;
    if (time.isClock && !tableUnit) {
      const cure = 'name theirs in the header, as in "Time (s)", or give the cycle time as a plain number';
      return { fault: `is a clock time, but the unit of the tasks' times is not known; ${cure}` };
    }
    const converted = convertTime(time.value, ownUnit, tableUnit);
    if (ownUnit && !tableUnit) this.log.note(`The tasks' times were taken to be in ${ownUnit}, as the cycle time is.`);
    else if (time.isClock || converted !== time.value) {
      this.log.note(`The cycle time ${textOf(value)} was read as ${Number(converted.toFixed(6))} ${tableUnit}.`);
    }
    return { value: converted };
  }
}
