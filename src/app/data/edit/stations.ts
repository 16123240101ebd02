// Stations as they are typed: positions, or names, which the line learns as in a table.
import { readTerm, type Term } from "../../../formats/values/literal.js";
import { namesIn, readLabel, stationFinder, stationText } from "../../../formats/values/station-labels.js";
import { fieldsOf, TASK_FIELDS } from "../../../model/problem/fields.js";
import type { Task } from "../../../model/problem/problem.js";
import { fieldOf } from "../../../model/unchecked.js";
import { listed, quote } from "../../../model/wording.js";
import type { Draft, Written } from "../../state/work.js";
import { withField } from "./changes.js";

const KEYS = fieldsOf(TASK_FIELDS, "station").flatMap(({ key }) => (key === "fixedStation" ? [] : key));

/** What a cell holds until `withStationsFound` has seen it. */
export function typedStation(text: string): string | undefined {
  return readLabel(text) && text.trim();
}

/** Turns the stations that are still text into numbers. One that names no station stays, for validation to mark. */
export function withStationsFound(draft: Draft): Written {
  const { tasks, stationNames: old = [] } = draft;
  const termIn = (task: Task, key: string): Term | undefined => {
    const value = fieldOf(task, key) as number | string | undefined;
    return readTerm(typeof value === "number" ? stationText(draft, value) : value);
  };
  const current = [
    ...old.map((text) => ({ text, isExact: false })),
    ...tasks.flatMap((task) => termIn(task, "currentStation") ?? []),
  ];
  const seen = namesIn({ current, fixed: [], taskCount: tasks.length }) ?? [];
  // New names join the old only where that keeps their order.
  const isLearnt = seen.length > old.length && seen.filter((name) => old.includes(name)).join() === old.join();
  const find = stationFinder(isLearnt ? seen : old);

  const unknown = new Set<string>();
  const found = tasks.map((task) =>
    KEYS.reduce((changed, key) => {
      const term = termIn(task, key);
      const station = term && find(term);
      if (term && !station) unknown.add(quote(term.text));
      return station && station !== task[key] ? withField(changed, key, station) : changed;
    }, task),
  );
  const news = [
    isLearnt && `The stations are now ${listed(seen)}.`,
    unknown.size > 0 && `No station is named ${listed([...unknown])}. List the names under Station names.`,
  ];
  return {
    draft: { ...draft, tasks: found, ...(isLearnt && { stationNames: seen }) },
    news: news.filter((text) => text !== false),
  };
}
