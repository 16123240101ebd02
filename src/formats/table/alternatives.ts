import { ALTERNATIVE_FIELDS } from "../../model/problem/fields.js";
import type { Alternative } from "../../model/problem/problem.js";
import { listed } from "../../model/wording.js";
import { Logbook } from "../logbook.js";
import { type Assignment, isTaken } from "../survey/columns.js";
import { assignAllColumns } from "../survey/figure-columns.js";
import { type Column, Grid, labelOf } from "../survey/grid.js";
import { Roster, type Rosters } from "../survey/roster.js";
import { checkRowLengths } from "../survey/tasks/task-rows.js";
import { TABLE_FIELDS, type TableField } from "../table-options.js";
import { readTerm } from "../values/literal.js";
import { type Figure, inUnits, readFigures, readSpreads } from "./figures.js";
import { readTaskRules } from "./task-rules.js";
import { type TaskDraft, TaskList } from "./tasks.js";
import type { Units } from "./times.js";

/** What a row may say of an alternative, besides its task and its id. */
const FIELDS: readonly TableField[] = [...(Object.keys(ALTERNATIVE_FIELDS) as TableField[]), "variance"];

/** A sheet with a row for each further way to do a task. Its rows are read as if they were tasks. */
export class AlternativeSheet {
  readonly list: TaskList;
  /** Its logbook, which traces to the alternatives. */
  readonly log: Logbook;
  readonly times: readonly Figure[];
  private readonly idColumn: Column;
  /** For each row, the position of its task and its number among that task's. */
  private readonly owners: readonly (readonly [task: number, number: number])[];

  /** @param counts The alternatives so far, by task. */
  constructor(
    grid: Grid,
    private readonly tasks: TaskList,
    private readonly rosters: Rosters,
    counts: Map<number, number>,
    log: Logbook,
  ) {
    const [key] = grid.columnsMeaning("task", "id");
    this.idColumn = grid.columnsMeaning("alternative")[0];
    const columns = columnsOf(grid, key, rosters, log);
    const unread = grid.columns.filter((column) => column !== this.idColumn && !isTaken(columns, column));
    if (unread.length > 0) log.note(`${grid.place()}: not used: ${listed(unread.map(labelOf))}.`);
    checkRowLengths(grid, grid.body, log);
    const found = grid.body.flatMap((row) => {
      const named = grid.placed(row, key);
      if (grid.text(row, key) === "") log.fault(named.place, "is empty; name the task, or remove the row");
      return tasks.isLeftOut(named.cell) ? [] : tasks.find(named).map((task) => ({ row, task }));
    });
    this.owners = found.map(({ task }) => [task, counts.set(task, (counts.get(task) ?? 0) + 1).get(task)! - 1]);
    this.log = log.relocated((position) => [
      "tasks",
      this.owners[position][0],
      "alternatives",
      this.owners[position][1],
    ]);
    this.list = new TaskList({ grid, rows: found.map(({ row }) => row), columns }, [], this.log);
    this.times = [...readFigures(this.list, "time", log), ...readFigures(this.list, "modelTimes", log)];
  }

  /** Adds the alternatives to their tasks, once they have their resources and types. */
  attach(units: Units): void {
    const { list, log, rosters } = this;
    const { grid, rows, columns } = list.table;
    const enter = (
      key: "modelTimes" | "amounts",
      roster: Roster,
      { position, column, place }: Figure,
      value: number,
    ): void => {
      const { id } = roster.match(grid, column);
      list.tasks[position][key] = { ...list.tasks[position][key], [id]: value };
      log.trace(["tasks", position, key, id], place);
    };
    for (const figure of this.times) {
      if (figure.column === columns.time[0]) list.tasks[figure.position].time = inUnits(figure, units);
      else enter("modelTimes", rosters.models, figure, inUnits(figure, units));
    }
    for (const figure of readFigures(list, "amounts", log)) enter("amounts", rosters.limits, figure, figure.value);
    readSpreads(list, units, log);
    readTaskRules(list, log);
    list.tasks.forEach(({ resources, ...draft }, position) => {
      const way: Partial<TaskDraft> = draft;
      delete way.predecessors;
      const [row, [task, number]] = [rows[position], this.owners[position]];
      const owner = this.tasks.tasks[task];
      if (way.name === owner.name && grid.columns.indexOf(columns.name[0]) < grid.columns.indexOf(this.idColumn))
        delete way.name;
      const id = readTerm(grid.cell(row, this.idColumn.index))?.text ?? `alternative ${number + 1}`;
      const isEquipped = columns.resources.some((column) => grid.text(row, column) !== "");
      const isListedEmpty = columns.amounts.some((column) => grid.text(row, column) !== "") && !way.amounts;
      log.trace(["tasks", position, "id"], grid.place(row, this.idColumn));
      log.trace(["tasks", position, "time"], list.place(position, columns.time[0]));
      owner.alternatives = [
        ...(owner.alternatives ?? []),
        { ...way, id, ...(isEquipped && { resources }), ...(isListedEmpty && { amounts: {} }) } as Alternative,
      ];
    });
  }
}

function columnsOf(grid: Grid, key: Column, rosters: Rosters, log: Logbook): Assignment {
  const others = TABLE_FIELDS.filter((field) => !FIELDS.includes(field)).map((field) => [field, []] as const);
  const found = assignAllColumns(grid, rosters, new Map(others), log);
  const [time] = grid.columnsMeaning("time");
  const modelTimes = rosters.models.columnsIn(grid).filter((column) => column !== time);
  const [name] = found.name.filter(({ meaning }) => meaning === "name" || meaning === "description");
  const [workers, workerTypes] = [grid.columnsMeaning("workers").slice(0, 1), grid.columnsMeaning("workerTypes")];
  return {
    ...found,
    id: [key],
    name: name ? [name] : [],
    time: [time],
    modelTimes,
    workers,
    workerTypes,
  };
}
