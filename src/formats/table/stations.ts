import { stationPhrase } from "../../model/labels.js";
import { fieldsOf, TASK_FIELDS } from "../../model/problem/fields.js";
import { listed, quote } from "../../model/wording.js";
import type { Logbook } from "../logbook.js";
import type { Grid } from "../survey/grid.js";
import type { TableField } from "../table-options.js";
import type { Term } from "../values/literal.js";
import { namesIn, readLabel, stationFinder } from "../values/station-labels.js";
import type { ListCell, TaskList } from "./tasks.js";

const SETTING = 'a setting "Station names"';
const CURE = `correct it, or list all the stations in line order in ${SETTING}`;

/** Those that end the sheet of tasks in every workbook that we have written. */
const OWN_HEADERS = "Zone,Earliest station,Latest station,Current station";

type Label = ListCell & { readonly term: Term };

/**
 * Gives the tasks their ranges, pins and current stations, and returns the stations' names if they have any.
 * @param given The names that the settings list.
 */
export function readStations(list: TaskList, given: string[] | undefined, log: Logbook): string[] | undefined {
  const labels = new Map(fieldsOf(TASK_FIELDS, "station").map(({ key }) => [key, labelsOf(list, key)]));
  const stationNames = given ?? inferNames(list, labels, log);
  const find = stationFinder(stationNames);
  const expected = stationNames
    ? `one of the stations ${listed(stationNames.filter(Boolean))}`
    : "a station counted from 1, such as 3 or S3";

  for (const [field, cells] of labels) {
    for (const { position, place, term } of cells) {
      const [task, station] = [list.tasks[position], find(term)];
      if (station === undefined) log.fault(place, `expected ${expected}, but found ${quote(term.text)}; ${CURE}`);
      else if (
        field === "fixedStation" &&
        (station < (task.earliestStation ?? 0) || station > (task.latestStation ?? station))
      ) {
        const pin = stationPhrase({ stationNames }, station);
        log.fault(place, `${pin} is outside the task's earliest and latest station; clear one of them`);
      } else {
        for (const key of field === "fixedStation" ? (["earliestStation", "latestStation"] as const) : [field]) {
          task[key] = station;
          log.trace(["tasks", position, key], place);
        }
      }
    }
  }
  return stationNames;
}

function labelsOf(list: TaskList, field: TableField): Label[] {
  return [...list.listCells(field)].flatMap((entry) => {
    const term = readLabel(entry.cell);
    return term ? { ...entry, term } : [];
  });
}

function inferNames(list: TaskList, labels: ReadonlyMap<TableField, Label[]>, log: Logbook): string[] | undefined {
  const terms = (...fields: TableField[]): Term[] =>
    fields.flatMap((field) => labels.get(field)!.map(({ term }) => term));
  const columns = {
    current: terms("currentStation"),
    fixed: terms("fixedStation"),
    taskCount: list.tasks.length,
  };
  const names = namesIn(columns);
  if (!names) return undefined;
  const asPosition = stationFinder();
  if (isOurs(list.table.grid) && terms(...labels.keys()).every(asPosition)) {
    log.note(
      `The stations ${listed(names)} were taken for positions along the line. If they are names, list them in ${SETTING}.`,
    );
    return undefined;
  }
  log.note(
    `The line's stations were taken to be, in order: ${listed(names)}. For another order or further stations, list them in ${SETTING}. ` +
      "Write #3 for the third position.",
  );
  return names;
}

/** In a workbook that we wrote, a number is a position however many stations that leaves empty. */
function isOurs({ file, columns }: Grid): boolean {
  const headers = columns.map(({ header }) => header).join();
  return file.sheets.some(({ name }) => name === "Line") && headers.includes(OWN_HEADERS);
}
