import { quote } from "../../model/wording.js";
import type { Logbook } from "../logbook.js";
import type { Grid } from "../survey/grid.js";
import { textOf } from "../values/cell.js";
import { understandHeader } from "../values/headers.js";
import { isLeftOpen } from "../values/station-labels.js";
import { plain } from "../values/words.js";
import type { TaskList } from "./tasks.js";

export type GroupRule = "together" | "apart";

interface Group {
  readonly place: string;
  readonly positions: number[];
}

/** The lists of a rule: from its columns of group labels, and then from its sheets. */
export function readGroups(rule: GroupRule, list: TaskList, sheets: readonly Grid[], log: Logbook): string[][] {
  const groups = [...labelledGroups(rule, list, log), ...sheets.flatMap((grid) => listedGroups(grid, list))];
  return groups.map(({ place, positions }, index) => {
    log.trace([rule, index], place);
    if (index === 0) log.trace([rule], place);
    if (positions.length === 1) log.note(`${place}: this ${rule} group has only one task, so it has no effect.`);
    return positions.flatMap((position) => list.tasks[position].id ?? []);
  });
}

/** Tasks with the same label form a group. A cell may hold several labels. */
function labelledGroups(rule: GroupRule, list: TaskList, log: Logbook): Group[] {
  const groups = new Map<string, Group & { readonly label: string }>();
  for (const { position, cell, place } of list.listCells(rule)) {
    if (isLeftOpen(textOf(cell))) continue;
    for (const label of (typeof cell === "string" ? cell : textOf(cell)).split(/[,;|\n]/).map(textOf)) {
      if (isLeftOpen(label) || label === "0") continue;
      const group = groups.get(plain(label)) ?? { label, place, positions: [] };
      if (!group.positions.includes(position)) group.positions.push(position);
      groups.set(plain(label), group);
    }
  }
  for (const { label, place, positions } of groups.values()) {
    const [named] = list.index.find({ text: label, isExact: false });
    if (positions.length > 1 || named === undefined || named === positions[0]) continue;
    const cure = "this column holds group labels, so give every task of the group the same one, such as G1";
    log.fault(place, `${quote(label)} is the id of a task, and no other task has it as a label; ${cure}`);
  }
  return [...groups.values()];
}

/** One list a row. Under a header "Group", rows with the same label are one list; names and descriptions are remarks. */
function listedGroups(grid: Grid, list: TaskList): Group[] {
  const [first] = grid.rows;
  const meaningAt = (index: number): string | undefined =>
    understandHeader(textOf(grid.cell(first, index)).replace(/\d+$| [A-Z]$/, "")).meaning;
  const texts = grid.filledIn(first).map((index) => textOf(grid.cell(first, index)));
  const hasHeaders =
    texts[0] === "Tasks" ||
    (grid.filledIn(first).some(meaningAt) && texts.every((text) => !/[,;|]/.test(text) && !list.index.has(text)));
  const isUnder = (index: number, ...meanings: string[]): boolean =>
    hasHeaders && meanings.includes(meaningAt(index) ?? "");

  const groups = new Map<string | number, Group>();
  for (const row of grid.rows.slice(hasHeaders ? 1 : 0)) {
    const filled = grid.shownIn(row);
    const label = filled.find((index) => isUnder(index, "group"));
    const positions = filled
      .filter((index) => !isUnder(index, "group", "description", "name"))
      .flatMap((index) => (list.isLeftOut(grid.cell(row, index)) ? [] : list.find(grid.placed(row, index))));
    const key = label === undefined ? row : plain(textOf(grid.cell(row, label)));
    const earlier = groups.get(key) ?? { place: grid.place(row, filled[0]), positions: [] };
    groups.set(key, { ...earlier, positions: [...earlier.positions, ...positions] });
  }
  return [...groups.values()].filter(({ positions }) => positions.length > 0);
}
