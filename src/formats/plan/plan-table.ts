import { unitsNeeded } from "../../model/check/basic-rules.js";
import { fromMillionths, toMillionths } from "../../model/decimal.js";
import { kindFinder } from "../../model/evaluate/kinds.js";
import { type Fault, InputError, refusal } from "../../model/input-error.js";
import { isU } from "../../model/legs.js";
import { LIMITS } from "../../model/limits.js";
import { Pacer } from "../../model/pace.js";
import type { PlanStation, PlanWorker, ScheduledTask } from "../../model/plan.js";
import { hasTimeBudgets } from "../../model/problem/models.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import { allWays, hasSides, wayFinder } from "../../model/problem/ways.js";
import { listed, quote } from "../../model/wording.js";
import type { PlanFile } from "../read-plan.js";
import { readSheets } from "../sheets/read-sheets.js";
import type { Sheet } from "../sheets/sheet.js";
import type { Content } from "../text.js";
import { readTerm } from "../values/literal.js";
import { stationFinder } from "../values/station-labels.js";
import { plain } from "../values/words.js";
import { parseNumber, PlanIds } from "./plan-ids.js";
import { PLAN_SHEETS, type PlanColumn } from "./plan-layout.js";
import { withAllLegs } from "./plan-legs.js";
import { differs, staleFigures, statedFigure, unusedParts } from "./plan-remarks.js";
import { inWorkingOrder, runsAt, withAllRuns } from "./plan-runs.js";
import { hasColumns, PlanSheet, type Reading } from "./plan-sheet.js";

const ASSIGNMENT_COLUMNS: readonly PlanColumn[] = ["station", "worker", "task", "start"];
const EQUIPMENT_COLUMNS: readonly PlanColumn[] = ["station", "resource", "units"];

const KINDS_CHOSEN = "some workers have no Worker type or no Side, so those were chosen to suit their tasks";
const MOST_STATIONS = LIMITS.tasks;

const UNITS_WORKED_OUT = "lists no equipment, so each station gets the fewest units that its schedule needs";

/** A station as its rows describe it. Each entry knows the place of its row. */
interface StationRows {
  copies?: { readonly count: number; readonly row: number };
  workers: { readonly task: ScheduledTask; readonly place: string }[][];
  /** By worker, where a row gives them. */
  readonly kinds: Pick<PlanWorker, "type" | "side">[];
  readonly equipment: Map<string, { readonly units: number; readonly place: string }>;
}

/**
 * Reads a plan that was exported as CSV or xlsx, and perhaps edited since.
 * @throws InputError with every cell that cannot be read.
 */
export async function readPlanTable(content: Content, given: UnpacedProblem, fileName?: string): Promise<PlanFile> {
  const reading: Reading = { fileName, faults: [], notes: [] };
  const sheets = await readSheets(content, fileName, (note) => reading.notes.push(note));
  const assignments = findSheet(sheets, PLAN_SHEETS.assignments, ASSIGNMENT_COLUMNS, reading);
  const equipment = findSheet(sheets, PLAN_SHEETS.equipment, EQUIPMENT_COLUMNS, reading);
  const table = new PlanSheet(assignments ?? likeliestSheet(sheets, fileName), reading, ASSIGNMENT_COLUMNS);

  const line: StationRows[] = [];
  const withoutLeg = readAssignments(table, given, line, reading);
  readCopies(table, line, reading);
  readKinds(table, given, line, reading);
  if (equipment) readEquipment(new PlanSheet(equipment, reading, EQUIPMENT_COLUMNS), given, line);
  const shortestCycle = readShortestCycle(table, reading);
  if (reading.faults.length > 0) throw new InputError(reading.faults);
  if (line.length === 0) throw refusal(table.place(), "has no rows below its headers, so there is no plan in it");

  const { models } = given;
  if (models)
    for (const station of line)
      station.workers = station.workers.map((entries) => [...inWorkingOrder(entries, models)]);
  const kindsOf = kindFinder(given, wayFinder(given));
  const asWritten = withAllLegs(given, line.map(toStation), withoutLeg).map((station) => {
    const kinds = kindsOf(station.workers);
    const isChosen = kinds.some(
      ({ type, side }, at) => type !== station.workers[at].type || side !== station.workers[at].side,
    );
    if (isChosen && !reading.notes.includes(KINDS_CHOSEN)) reading.notes.push(KINDS_CHOSEN);
    return { ...station, workers: station.workers.map((worker, at) => ({ ...kinds[at], ...worker })) };
  });
  const stated = models ? withAllRuns(given, asWritten, equipment !== undefined, reading.notes) : asWritten;
  const ownCycle =
    shortestCycle ?? (given.cycleTime === undefined ? impliedCycle(given, sheets, stated, reading) : undefined);
  const problem = { ...given, cycleTime: ownCycle ?? given.cycleTime ?? 0 };
  const needed = unitsNeeded(problem, stated);
  const stations = equipment
    ? stated
    : stated.map((station, index) => ({ ...station, resources: Object.fromEntries(needed[index]) }));
  const remarks = [
    ...unusedParts(problem, stations, needed),
    ...(equipment || needed.every(({ size }) => size === 0) ? [] : [UNITS_WORKED_OUT]),
    ...staleFigures(sheetNamed(sheets, PLAN_SHEETS.summary), problem, stations),
  ];
  const notes = [...reading.notes, ...remarks.map((remark) => (fileName ? `${fileName}: ${remark}` : remark))];
  // A table may have been edited, so it carries no proof that its cycle is the shortest.
  const plan = {
    ...(ownCycle !== undefined && { cycleTime: ownCycle }),
    ...(shortestCycle !== undefined && { cycleTimeStatus: "feasible" as const }),
    stations,
  };
  return { plan, notes, locate: (fault) => locate(fault, line, equipment) };
}

/** The cycle time of a plan for which it was minimised. It takes the place of the problem's. */
function readShortestCycle(table: PlanSheet, { faults }: Reading): number | undefined {
  const rows = table.rows.filter((row) => !table.isBlank(row, "shortestCycle"));
  const times = rows.map((row) => table.time(row, "shortestCycle"));
  const odd = times.findIndex((time) => time !== times[0]);
  if (odd >= 0) {
    const message = `is ${times[odd]}, but row ${rows[0] + 1} has ${times[0]}; give one cycle time for the whole line`;
    faults.push({ place: table.place(rows[odd], "shortestCycle"), message });
  }
  return times.at(0);
}

/** For a problem without a cycle time: the summary's or, failing that, the shortest that the stations fit. */
function impliedCycle(
  problem: UnpacedProblem,
  sheets: readonly Sheet[],
  stations: readonly PlanStation[],
  { notes }: Reading,
): number {
  const stated = parseNumber(statedFigure(sheetNamed(sheets, PLAN_SHEETS.summary), "cycleTime"));
  if (stated !== undefined) return stated;
  const pacer = hasTimeBudgets(problem) ? new Pacer(problem) : undefined;
  const ends = stations.flatMap(({ workers, copies = 1 }) => {
    const spans = pacer
      ? [pacer.spanNeededAt({ workers })]
      : workers.flatMap(({ tasks }) => tasks.map(({ end }) => toMillionths(end)));
    return spans.map((span) => Math.ceil(span / copies));
  });
  const latest = fromMillionths(ends.reduce((a, b) => Math.max(a, b), 1));
  notes.push(
    `neither the problem nor the plan gives a cycle time, so it is the ${pacer ? "shortest that fits" : "latest End"}, ${latest}`,
  );
  return latest;
}

function sheetNamed(sheets: readonly Sheet[], name: string): Sheet | undefined {
  return sheets.find((sheet) => plain(sheet.name) === plain(name));
}

/** The sheet of this name or else, since sheets get renamed, the only one with these columns. */
function findSheet(
  sheets: readonly Sheet[],
  name: string,
  columns: readonly PlanColumn[],
  { fileName, notes }: Reading,
): Sheet | undefined {
  const fitting = sheets.filter((sheet) => hasColumns(sheet, columns));
  const named = sheetNamed(sheets, name);
  const others = fitting.filter((sheet) => sheet !== named).map((sheet) => quote(sheet.name));
  if (!named && others.length > 1) {
    throw refusal(fileName, `has several sheets that could be meant (${listed(others)}); name one "${name}"`);
  }
  if (named && others.length > 0) notes.push(`read sheet ${quote(named.name)}, and passed over ${listed(others)}`);
  return named ?? fitting[0];
}

/** The sheet whose missing columns are worth pointing out. */
function likeliestSheet(sheets: readonly Sheet[], fileName: string | undefined): Sheet {
  const sheet = sheets.find((candidate) => hasColumns(candidate, ["station"]) || hasColumns(candidate, ["worker"]));
  if (sheet) return sheet;
  throw refusal(
    fileName,
    "holds no plan; give plan JSON, or a table with the columns Station, Worker, Task and Start, as solve --out writes",
  );
}

/** The station that a row names. Those before it exist too, even if no row names them. */
function stationOf(table: PlanSheet, row: number, line: StationRows[]): StationRows {
  const number = table.count(row, "station", 1, MOST_STATIONS);
  while (line.length < number) line.push({ workers: [], kinds: [], equipment: new Map() });
  return line[number - 1];
}

/** @returns The ids of the tasks on a U that have no leg. */
function readAssignments(
  table: PlanSheet,
  problem: UnpacedProblem,
  line: StationRows[],
  { notes, faults }: Reading,
): Set<string> {
  const ids = new PlanIds(problem.tasks);
  const [tasks, wayOf] = [new Map(problem.tasks.map((task) => [task.id, task])), wayFinder(problem)];
  for (const model of table.models.filter((found) => !problem.models?.some(({ id }) => id === found)))
    faults.push({
      place: table.place(),
      message: `has times for the model ${quote(model)}, which the problem lacks; correct the headers, or give the problem that model`,
    });
  const hasAlternatives = allWays(problem).length > problem.tasks.length;
  const withoutEnd: number[] = [];
  const withoutLeg = new Map<string, number>();
  const withOtherTime: number[] = [];
  const withOtherName: number[] = [];
  const findStation = stationFinder(problem.stationNames);

  for (const row of table.rows) {
    const { workers } = stationOf(table, row, line);
    const name = readTerm(table.text(row, "stationName").replace(/^'/, ""));
    if (name && findStation(name) !== parseNumber(table.text(row, "station"))) withOtherName.push(row);
    // A row without a task keeps an empty station, or an idle worker, in the plan.
    const hasTask = !table.isBlank(row, "task") || !table.isBlank(row, "start");
    if (!hasTask && table.isBlank(row, "worker")) continue;
    const worker = table.count(row, "worker", 1, LIMITS.workersPerStation);
    while (workers.length < worker) workers.push([]);
    if (!hasTask) continue;

    const id = table.id(row, "task", ids);
    const isOwnWay = !hasAlternatives || table.isBlank(row, "alternative");
    const named = {
      id,
      ...(!isOwnWay && { alternative: table.id(row, "alternative", new PlanIds(tasks.get(id)?.alternatives)) }),
    };
    const time = wayOf(named)?.time;
    const models = problem.models && runsAt(table, row, problem.models, wayOf(named));
    const start = table.time(row, "start");
    const leg = table.leg(row, isU(problem));
    if (isU(problem) && table.isBlank(row, "leg")) withoutLeg.set(id, row);
    const hasEnd = !table.isBlank(row, "end");
    const end = hasEnd ? table.time(row, "end") : fromMillionths(toMillionths(start) + toMillionths(time ?? 0));
    workers[worker - 1].push({
      task: { ...named, ...(leg && { leg }), start, end, ...(models && { models }) },
      place: table.place(row),
    });

    if (problem.models) continue;
    if (!hasEnd) withoutEnd.push(row);
    if (time !== undefined && differs(table.text(row, "time"), time)) withOtherTime.push(row);
  }

  table.noteRespellings();
  const noteRows = (rows: readonly number[], remark: string): void => {
    const numbers = listed(rows.map((row) => `${row + 1}`));
    if (rows.length > 0) notes.push(`${table.place()}, row${rows.length > 1 ? "s" : ""} ${numbers}: ${remark}`);
  };
  noteRows(withoutEnd, "no End is given, so it is Start plus the task's time");
  noteRows(withOtherTime, "Time is not the task's time in the problem, which is the one that counts");
  noteRows(withOtherName, "Station name does not match Station, which is the one that counts");
  noteRows([...withoutLeg.values()], "no Leg is given, so it is the one that precedence calls for");
  return new Set(withoutLeg.keys());
}

/** One row of a station is enough to give its copies, but no two may differ. */
function readCopies(table: PlanSheet, line: StationRows[], { faults }: Reading): void {
  for (const row of table.rows.filter((row) => !table.isBlank(row, "copies"))) {
    const station = line[(parseNumber(table.text(row, "station")) ?? 0) - 1] as StationRows | undefined;
    const count = table.count(row, "copies", 1, LIMITS.copies);
    if (!station || count !== parseNumber(table.text(row, "copies"))) continue;
    const first = (station.copies ??= { count, row });
    if (first.count === count) continue;
    const message = `is ${count}, but row ${first.row + 1} has ${first.count}; give one number of copies for each station`;
    faults.push({ place: table.place(row, "copies"), message });
  }
}

/** The same for a worker's type and side. What no row gives is chosen to suit their tasks. */
function readKinds(table: PlanSheet, problem: UnpacedProblem, line: StationRows[], { faults }: Reading): void {
  const [ids, isSided] = [new PlanIds(problem.workerTypes), hasSides(problem)];
  for (const row of table.rows) {
    const [station, worker] = (["station", "worker"] as const).map(
      (column) => (parseNumber(table.text(row, column)) ?? 0) - 1,
    );
    if (!line[station]?.workers[worker]) continue;
    const type = problem.workerTypes && !table.isBlank(row, "type") ? table.id(row, "type", ids) : undefined;
    for (const [key, value] of [
      ["type", type],
      ["side", isSided ? table.side(row) : undefined],
    ] as const) {
      const kind = line[station].kinds[worker] ?? {};
      if (value === undefined) continue;
      if ((kind[key] ?? value) === value) line[station].kinds[worker] = { ...kind, [key]: value };
      else
        faults.push({
          place: table.place(row, key),
          message: `is ${quote(value)}, but an earlier row of this worker has ${quote(kind[key]!)}; give each worker one ${key}`,
        });
    }
  }
}

/** Rows for the same station and resource add up, as when a unit is moved by changing its row's station. */
function readEquipment(table: PlanSheet, problem: UnpacedProblem, line: StationRows[]): void {
  const ids = new PlanIds(problem.resources);
  for (const row of table.rows) {
    const { equipment } = stationOf(table, row, line);
    const id = table.id(row, "resource", ids);
    const units = table.count(row, "units", 0, LIMITS.tasks) + (equipment.get(id)?.units ?? 0);
    equipment.set(id, { units, place: table.place(row) });
  }
  table.noteRespellings();
}

function toStation({ copies, workers, kinds, equipment }: StationRows): PlanStation {
  return {
    ...(copies && copies.count > 1 && { copies: copies.count }),
    resources: Object.fromEntries(Array.from(equipment, ([id, { units }]) => [id, units])),
    workers: workers.map((entries, at) => ({ ...kinds[at], tasks: entries.map(({ task }) => task) })),
  };
}

function locate(fault: Fault, line: readonly StationRows[], equipment: Sheet | undefined): Fault {
  const [, index, part, key, , position] = fault.path ?? [];
  const station = typeof index === "number" ? line[index] : undefined;
  const at = (place: string | undefined): Fault => (place ? { ...fault, place: `${place} (${fault.place})` } : fault);
  if (part !== "resources") return at(station?.workers[Number(key)]?.[Number(position)]?.place);

  const row = station?.equipment.get(String(key));
  if (row || !equipment) return at(row?.place);
  return { ...fault, message: `${fault.message}; add a row to sheet ${quote(equipment.name)}` };
}
