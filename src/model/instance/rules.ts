import { type Lists, select, toLists } from "../basics/lists.js";

/** The latest station of a task that has no limit. */
export const OPEN_END = 2 ** 29;
/** The current station of a task that has none. */
export const NOWHERE = -(2 ** 29);

/** The optional rules of an `Instance`, but for zones, which are pools. Stations count from 0. */
export interface Rules {
  readonly earliest: Int32Array;
  readonly latest: Int32Array;
  readonly current: Int32Array;
  /** Whether any task has a range or a current station, so that it matters which number a station has. */
  readonly namesStations: boolean;
  /** Each task's group, or −1. Together lists that share a task are one group. */
  readonly group: Int32Array;
  readonly groupCount: number;
  /** The apart lists that each task is in. */
  readonly apart: Lists;
  readonly apartCount: number;
  /** The most units of each pool on the whole line. */
  readonly available: Float64Array;
  /** Limits only for a stretch of a line, where fewer or more places would shift later tasks out of their ranges. */
  readonly minPlaces: number;
  readonly maxPlaces: number;
  /** With every copy counted. */
  readonly maxStations: number;
  readonly maxMoves: number;
  /** What a move adds to a line's value: 0, or so little that all moves together only break ties. */
  readonly moveCost: number;
}

/** Rules that forbid nothing, to add some to. */
export function noRules(size: number): Omit<Rules, "available"> {
  const all = (value: number): Int32Array => new Int32Array(size).fill(value);
  return {
    earliest: all(0),
    latest: all(OPEN_END),
    current: all(NOWHERE),
    namesStations: false,
    group: all(-1),
    groupCount: 0,
    apart: toLists(Array.from({ length: size }, () => [])),
    apartCount: 0,
    minPlaces: 0,
    maxPlaces: Infinity,
    maxStations: Infinity,
    maxMoves: Infinity,
    moveCost: 0,
  };
}

/** The stations of a line that a view stands for. A `count` of 0 is the whole line, however long. */
export interface Stretch {
  readonly first: number;
  readonly count: number;
}

/** The rules for some of the tasks, with stations counted from the stretch's first, or backwards from its last. */
export function rulesWithin(rules: Rules, tasks: Int32Array, { first, count }: Stretch, reversed: boolean): Rules {
  const last = count > 0 ? count - 1 : OPEN_END;
  const local = (station: number): number => (reversed ? first + last - station : station - first);
  const [opens, closes] = reversed ? [rules.latest, rules.earliest] : [rules.earliest, rules.latest];
  const isOpen = (task: number): boolean => (reversed ? closes[task] <= first : closes[task] === OPEN_END);
  const isNamed = rules.namesStations;
  return {
    ...rules,
    earliest: tasks.map((task) => (isNamed ? Math.min(last, Math.max(0, local(opens[task]))) : 0)),
    latest: tasks.map((task) => (!isNamed || isOpen(task) ? OPEN_END : Math.max(0, local(closes[task])))),
    current: tasks.map((task) => (rules.current[task] === NOWHERE ? NOWHERE : local(rules.current[task]))),
    group: tasks.map((task) => rules.group[task]),
    apart: select(rules.apart, tasks),
  };
}

/** The rules with no regard for where tasks are today. */
export function withoutToday(rules: Rules): Rules {
  const namesStations = rules.earliest.some((station, task) => station > 0 || rules.latest[task] < OPEN_END);
  return { ...rules, current: rules.current.map(() => NOWHERE), namesStations, maxMoves: Infinity, moveCost: 0 };
}

/** The rules that do not depend on which number a station has. */
export function withoutStationNames(rules: Rules): Rules {
  return withoutToday({ ...rules, earliest: rules.earliest.map(() => 0), latest: rules.latest.map(() => OPEN_END) });
}

/** Whether a choice at one station can be wrong because of a total, or a count, along the whole line. */
export function isLineWide({ namesStations, maxStations, available }: Rules): boolean {
  return namesStations || maxStations < Infinity || available.some((units) => units < Infinity);
}

/** Nothing, in place of rules that forbid nothing. */
export function ifBinding(rules: Rules): Rules | undefined {
  return isLineWide(rules) || rules.groupCount + rules.apartCount > 0 ? rules : undefined;
}
