import { LIMITS } from "../../model/limits.js";
import { grouped, listed, quote } from "../../model/wording.js";
import type { Logbook } from "../logbook.js";
import { TABLE_LIMITS } from "../sheets/sheet.js";
import { type Column, type Grid, labelOf, listHeaders } from "../survey/grid.js";
import { checkRowLengths } from "../survey/tasks/task-rows.js";
import { readNumber } from "../values/amounts.js";
import { explainErrorValue, isErrorValue } from "../values/cell.js";
import { IdIndex } from "../values/id-index.js";
import { readList, splitIntoKnown } from "../values/lists.js";
import { readTerm, type Term } from "../values/literal.js";
import { meansByHand, meansTotal, plain } from "../values/words.js";
import type { TaskList } from "./tasks.js";
import { chooseDecimalMark } from "./times.js";

/** A cost that could not be read stays text, for validation to report unless an option replaces it. */
export interface ResourceDraft {
  readonly id: string;
  readonly name?: string;
  readonly cost?: number | string;
  readonly available?: number | string;
}

/** The resources of a problem: those of a price list, and then any others that tasks name. */
export class ResourceList {
  readonly resources: ResourceDraft[] = [];
  private readonly index = new IdIndex();

  constructor(private readonly log: Logbook) {}

  readPrices(grid: Grid): void {
    const { id, name, cost, available } = this.findPriceColumns(grid);
    const rows = grid.body.filter(
      (row) =>
        !meansTotal(grid.text(row, id)) &&
        !(grid.continues(row, id) && (!cost || grid.continues(row, cost))) &&
        grid.text(row, id) + grid.text(row, cost) + grid.text(row, available) !== "",
    );
    checkRowLengths(grid, rows, this.log);
    const mark = chooseDecimalMark(grid, cost ? rows.map((row) => grid.cell(row, cost.index)) : [], this.log);

    for (const row of rows) {
      const term = readTerm(grid.cell(row, id.index));
      if (term && !term.isExact && isErrorValue(term.text)) {
        this.log.fault(grid.place(row, id), explainErrorValue(term.text));
        continue;
      }
      if (!term || this.index.positionOf(term.text) !== undefined) {
        const message = term ? `${quote(term.text)} is listed twice; keep one row` : "is empty; name the resource";
        this.log.fault(grid.place(row, id), message);
        continue;
      }
      const label = name && readTerm(grid.cell(row, name.index));
      const text = grid.text(row, cost);
      const { value = text, fault } = readNumber(cost ? grid.cell(row, cost.index) : null, mark);
      const place = `${grid.place(row, cost)} (resource ${quote(term.text)})`;
      this.log.trace(["resources", this.resources.length, "cost"], place, fault);
      this.add(term, place, {
        ...(label && { name: label.text }),
        ...(text !== "" && { cost: value }),
        ...(available && this.readAvailable(grid, row, available)),
      });
    }
    for (const positions of this.index.lookalikes()) {
      this.log.note(`The ids ${this.listIds(positions)} look alike, and were taken for different resources.`);
    }
  }

  /** Gives the tasks their resources. Call after `readPrices`. */
  readUses(list: TaskList): void {
    const priced = this.resources.length;
    for (const { position, cell, place } of list.listCells("resources")) {
      const { resources } = list.tasks[position];
      for (const term of readList(cell, this.index)) {
        const id = this.findOrAdd(term, place);
        if (id !== undefined && !resources.includes(id)) resources.push(id);
      }
    }
    for (const { id } of this.resources.slice(priced)) {
      if (!/[+&/]/.test(id) && !splitIntoKnown(id, this.index)) continue;
      this.log.note(`${quote(id)} was taken for one resource; if it is several, put commas between them.`);
    }
  }

  /** For the resource that is added next. A blank or a dash sets no limit, and 0 means that there are none. */
  private readAvailable(grid: Grid, row: number, column: Column): Pick<ResourceDraft, "available"> {
    const text = grid.text(row, column);
    if (/^(\p{Pd}*|∞|n\/a|unlimited)$/iu.test(text)) return {};
    const { value = text } = readNumber(grid.cell(row, column.index), undefined);
    const fault = `expected a whole number of units, or a blank for no limit, but found ${quote(text)}`;
    this.log.trace(["resources", this.resources.length, "available"], grid.place(row, column), fault);
    return { available: value };
  }

  private findPriceColumns(grid: Grid): { id: Column; name?: Column; cost?: Column; available?: Column } {
    const [id, ...others] = grid.columnsMeaning("id", "resources", "resourceName", "name", "description");
    const costs = grid.columnsMeaning("cost");
    const limits = grid.columnsMeaning("available");
    const place = grid.place(grid.headerRow);
    if (!id || costs.length + limits.length === 0) {
      this.log.refuse(place, `needs the headers "Resource" and "Cost" to be a price list; ${listHeaders(grid)}`);
    }
    for (const [what, rivals] of Object.entries({ cost: costs, "units available": limits })) {
      const doubt = `the columns ${listed(rivals.map(labelOf))} could each be the ${what}`;
      if (rivals.length > 1) this.log.refuse(place, `${doubt}; rename all but one`);
    }
    return { id, name: others.at(0), cost: costs.at(0), available: limits.at(0) };
  }

  private findOrAdd(term: Term, place: string): string | undefined {
    const positions = this.index.find(term);
    if (positions.length === 1) return this.resources[positions[0]].id;
    if (positions.length > 1) {
      this.log.fault(place, `${quote(term.text)} could be any of ${this.listIds(positions)}; spell it exactly`);
      return undefined;
    }
    if (!term.isExact && meansByHand(term.text)) return undefined;
    const named = this.resources.filter(
      ({ name }) => !term.isExact && name !== undefined && plain(name) === plain(term.text),
    );
    if (named.length === 1) return named[0].id;
    this.add(term, place, {});
    return term.text;
  }

  private add(term: Term, place: string, details: Omit<ResourceDraft, "id">): void {
    if (this.resources.length === TABLE_LIMITS.items) {
      const counts = `more than ${grouped(TABLE_LIMITS.items)} resources, and the limit is ${LIMITS.resources}`;
      this.log.refuse(place, `makes ${counts}; leave out the cheapest`);
    }
    this.index.add(term, this.resources.length);
    this.resources.push({ id: term.text, ...details });
  }

  private listIds(positions: readonly number[]): string {
    return listed(positions.map((position) => quote(this.resources[position].id)));
  }
}
