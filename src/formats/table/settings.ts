import { LINE_FIELDS } from "../../model/problem/fields.js";
import type { Logbook } from "../logbook.js";
import { NUMBER_SETTINGS, type Setting, type SettingName } from "../survey/setting-cells.js";
import { type Amount, convertCycleTime, readNumber, readShare, readTime } from "../values/amounts.js";
import { textOf, unformatted } from "../values/cell.js";
import { readTerm } from "../values/literal.js";
import { readNames } from "../values/station-labels.js";
import type { TimeUnit } from "../values/words.js";
import { chooseDecimalMark, type Units } from "./times.js";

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
      else if (textOf(unformatted(first.value)) !== textOf(unformatted(setting.value)) || first.unit !== setting.unit) {
        log.fault(setting.place, `differs from the same setting at ${first.place}; keep one of them`);
      }
    }
  }

  text(name: SettingName): string | undefined {
    return readTerm(this.found.get(name)?.value)?.text;
  }

  names(name: SettingName): string[] | undefined {
    const setting = this.found.get(name);
    if (setting) this.log.trace([name], setting.place);
    const names = readNames(setting?.value ?? null);
    return names.length > 0 ? names : undefined;
  }

  /** The unit that the cycle time is written in. A clock time says nothing about plain numbers, and so has none. */
  cycleTimeUnit(): TimeUnit | undefined {
    const setting = this.found.get("cycleTime");
    if (!setting) return undefined;
    const time = readTime(setting.value, ".", setting.unit);
    return time.isClock ? undefined : (time.unit ?? setting.unit);
  }

  /** A value that cannot be read stays text, for validation to report unless an option replaces it. */
  numbers(units: Units): Partial<Record<SettingName, number | string>> {
    const entries = NUMBER_SETTINGS.flatMap((name) => this.found.get(name) ?? []).map((setting) => {
      const { value = textOf(setting.value), fault } = this.readAmount(setting, units);
      this.log.trace([setting.name], setting.place, fault);
      return [setting.name, value] as const;
    });
    return Object.fromEntries(entries);
  }

  private readAmount({ name, value, unit, isInPercent, grid }: Setting, { written, exact }: Units): Amount {
    const mark = chooseDecimalMark(grid, [value], this.log);
    if ("isShare" in LINE_FIELDS[name])
      return readShare(isInPercent && !textOf(value).includes("%") ? `${textOf(value)}%` : value, mark);
    if (name !== "cycleTime") return readNumber(value, mark);

    const time = readTime(value, mark, unit ?? written);
    if (time.fault !== undefined) return time;
    if (time.isClock && !exact) {
      const cure = 'name theirs in the header, as in "Time (s)", or give the cycle time as a plain number';
      return { fault: `is a clock time, but the unit of the tasks' times is not known; ${cure}` };
    }
    const converted = convertCycleTime(time.value, time.unit ?? unit ?? written, exact);
    if (time.isClock || converted !== time.value) {
      this.log.note(`The cycle time ${textOf(value)} was read as ${converted} ${exact}.`);
    }
    return { value: converted };
  }
}
