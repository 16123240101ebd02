// Which model, limit or type of worker a header names.
import { type KeyList, TASK_FIELDS } from "../../model/problem/fields.js";
import { TABLE_FIELDS } from "../table-options.js";
import type { Cell } from "../values/cell.js";
import { type Header, keyIn } from "../values/headers.js";
import { readTerm } from "../values/literal.js";
import type { Concept } from "../values/synonyms.js";
import { conceptsOf, timeUnitOf, wordsOf } from "../values/words.js";
import { nameIn } from "./columns.js";
import type { Column, Grid } from "./grid.js";
import type { ItemSheet } from "./item-sheets.js";

/** A column that means one of these is no model's, whatever a model is called. */
const RESERVED: readonly (string | undefined)[] = [...TABLE_FIELDS, "task", "sequence", "description"];
/** Words that may stand beside a model's name. */
const AROUND_A_NAME: readonly Concept[] = ["time", "sam", "task", "product", "filler", "standard"];

interface Named {
  readonly id: string;
  readonly name?: string;
}

interface Match {
  readonly id: string;
  /** The header's other words. */
  readonly rest: readonly string[];
}

/** As much of a column as tells whose it is. */
type Headed = Header & Pick<Column, "header">;

/** The models, limits or types that are known before the table of tasks is read. */
export class Roster {
  readonly items: readonly Named[];
  private readonly label: string;

  /** @param items Those to go by if there is no sheet. */
  constructor(
    list: KeyList,
    readonly sheet?: ItemSheet,
    items: readonly Named[] = [],
  ) {
    this.label = { models: TASK_FIELDS.modelTimes, limits: TASK_FIELDS.amounts, workerTypes: TASK_FIELDS.skills }[
      list
    ].header;
    this.items = sheet ? namedOn(sheet) : items;
  }

  /** The item that a column is for, if it is known. */
  private find(column: Headed, cell: Cell): Match | undefined {
    const own = keyIn(cell, this.label)?.text;
    if (own !== undefined && this.items.some(({ id }) => id === own)) return { id: own, rest: [] };
    const same = this.items.find(({ id }) => id === column.header && !RESERVED.includes(column.meaning));
    if (same) return { id: same.id, rest: [] };
    const fits = this.items.flatMap(({ id, name = id }) =>
      [id, name].flatMap((text) => {
        const rest = wordsBeside(text, column.header);
        if (!rest || (rest.every(isUnit) && RESERVED.includes(column.meaning))) return [];
        return rest.every(isAroundAName) ? { id, rest } : [];
      }),
    );
    return fits.sort((a, b) => a.rest.length - b.rest.length).at(0);
  }

  /** The same, or else what the header calls it. */
  match(grid: Grid, column: Column): Match {
    const cell = grid.cell(grid.headerRow, column.index);
    const id = keyIn(cell, this.label)?.text ?? nameIn(column);
    return this.find(column, cell) ?? { id, rest: wordsBeside(id, column.header) ?? [] };
  }

  columnsIn(grid: Grid): Column[] {
    return this.matchesAmong(grid.columns, ({ index }) => grid.cell(grid.headerRow, index)).map(({ column }) => column);
  }

  /** "Standard time" is a column of the model Standard only if that has no other, and a further model has one too. */
  matchesAmong<Own extends Headed>(
    columns: readonly Own[],
    cellOf: (column: Own) => Cell,
  ): (Match & { column: Own })[] {
    const found =
      this.items.length > 0
        ? columns.flatMap((column) =>
            [this.find(column, cellOf(column)) ?? []].flat().map((match) => ({ ...match, column })),
          )
        : [];
    const isPlainTime = (column: Headed): boolean =>
      column.meaning === "time" && column.stage !== undefined && !keyIn(column.header, this.label);
    return found.filter(
      ({ id, column }) =>
        !isPlainTime(column) || (found.length > 1 && found.filter((other) => other.id === id).length === 1),
    );
  }
}

export type Rosters = Readonly<Record<KeyList, Roster>>;

function namedOn({ grid, rows, id, name }: ItemSheet): Named[] {
  return rows.flatMap((row) => {
    const [key, label] = [id, name].map((column) => column && readTerm(grid.cell(row, column.index))?.text);
    return key === undefined ? [] : { id: key, name: label };
  });
}

/** The other words of a header, if it has this name. Of a remark in brackets only a unit counts, unless the name is in there. */
function wordsBeside(name: string, header: string): string[] | undefined {
  const [, front = header, remark = ""] = /^(.*)[([](.*)[)\]]$/.exec(header) ?? [];
  const wanted = wordsOf(name);
  const without = (words: readonly string[]): string[] | undefined => {
    const at = words.findIndex((_, first) => wanted.length > 0 && wanted.every((word, i) => words[first + i] === word));
    return at < 0 ? undefined : words.toSpliced(at, wanted.length);
  };
  const units = wordsOf(remark).filter(isUnit);
  return without(wordsOf(front))?.concat(units) ?? (isUnit(remark) ? undefined : without(wordsOf(header)));
}

function isUnit(word: string): boolean {
  return timeUnitOf(word) !== undefined;
}

function isAroundAName(word: string): boolean {
  return (
    isUnit(word) ||
    (word.length > 1 &&
      conceptsOf(word).length > 0 &&
      conceptsOf(word).every((concept) => AROUND_A_NAME.includes(concept)))
  );
}
