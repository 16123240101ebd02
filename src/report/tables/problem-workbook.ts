import { cellText, listText } from "../../formats/values/literal.js";
import { plain } from "../../formats/values/words.js";
import type { Problem, Resource, Task } from "../../model/problem/problem.js";
import { type Column, labelledTable, numberColumn, type Table, textColumn } from "./table.js";
import { LONGEST_CELL, workbook } from "./workbook.js";

/** A problem as xlsx, which reads back to the same problem. What the problem leaves out is left blank. */
export async function problemWorkbook(problem: Problem): Promise<Uint8Array> {
  return workbook([
    lineTable(problem),
    tasksTable(problem.tasks),
    resourcesTable(problem.resources ?? []),
    ...groupTables("Together", problem.together),
    ...groupTables("Apart", problem.apart),
  ]);
}

function lineTable(problem: Problem): Table {
  return labelledTable("Line", "Setting", [
    ["Name", nameText(problem.name)],
    ["Time unit", nameText(problem.timeUnit)],
    ["Cycle time", problem.cycleTime],
    ["Max workers per station", problem.maxWorkersPerStation],
    ["Station cost", problem.stationCost],
    ["Worker cost", problem.workerCost],
    ["Max stations", problem.maxStations],
    ["Max moves", problem.maxMoves],
  ]);
}

function tasksTable(tasks: readonly Task[]): Table {
  const predecessors = listColumns(
    "Predecessors",
    tasks.map((task) => task.predecessors ?? []),
  );
  const resources = listColumns(
    "Resources",
    tasks.map((task) => task.resources ?? []),
  );
  const zones = zoneTexts(tasks);
  return {
    name: "Tasks",
    columns: [
      textColumn("ID"),
      textColumn("Name"),
      numberColumn("Time"),
      ...predecessors.columns,
      ...resources.columns,
      textColumn("Zone"),
      numberColumn("Earliest station"),
      numberColumn("Latest station"),
      numberColumn("Current station"),
    ],
    rows: tasks.map(({ id, name, time, earliestStation, latestStation, currentStation }, index) => {
      return [
        cellText(id),
        nameText(name),
        time,
        ...predecessors.cells[index],
        ...resources.cells[index],
        zones[index],
        earliestStation,
        latestStation,
        currentStation,
      ];
    }),
  };
}

function resourcesTable(resources: readonly Resource[]): Table {
  return {
    name: "Resources",
    columns: [textColumn("ID"), textColumn("Name"), numberColumn("Cost"), numberColumn("Available")],
    rows: resources.map(({ id, name, cost, available }) => [cellText(id), nameText(name), cost, available]),
  };
}

/** A sheet with one list a row, if there are any. */
function groupTables(name: string, groups: readonly (readonly string[])[] = []): Table[] {
  const { columns, cells } = listColumns(
    "Tasks",
    groups.filter(({ length }) => length > 0),
  );
  return cells.length > 0 ? [{ name, columns, rows: cells }] : [];
}

/** Zones that differ only by case or accents are read as one, unless they are in quotes. */
function zoneTexts(tasks: readonly Task[]): (string | undefined)[] {
  const spellings = new Map(tasks.flatMap(({ zone }) => (zone === undefined ? [] : [[plain(zone), zone] as const])));
  return tasks.map(({ zone }) => {
    if (zone === undefined) return undefined;
    const text = listText([zone]);
    return text === zone && spellings.get(plain(zone)) !== zone ? JSON.stringify(zone) : text;
  });
}

/** A column of lists. A list too long for its cell goes on under "Predecessors 2", and so on. */
function listColumns(header: string, lists: readonly (readonly string[])[]): { columns: Column[]; cells: string[][] } {
  const parts = lists.map(cellsOfList);
  const count = parts.reduce((most, { length }) => Math.max(most, length), 1);
  const columns = Array.from({ length: count }, (_, index) => textColumn(index ? `${header} ${index + 1}` : header));
  return { columns, cells: parts.map((texts) => columns.map((_, index) => texts[index] ?? "")) };
}

function cellsOfList(ids: readonly string[]): string[] {
  const text = listText(ids);
  if (text.length <= LONGEST_CELL || ids.length === 1) return [text];
  const middle = Math.ceil(ids.length / 2);
  return [...cellsOfList(ids.slice(0, middle)), ...cellsOfList(ids.slice(middle))];
}

/** Unlike an id, a name is never part of a list, so its commas are no reason for quotes. */
function nameText(name: string | undefined): string | undefined {
  if (name === undefined) return undefined;
  const withoutSeparators = name.replace(/[,;|]/g, ".");
  return cellText(withoutSeparators) === withoutSeparators ? name : cellText(name);
}
