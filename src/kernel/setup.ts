// Turns the host's records into the linked objects that the searches work on.
import { Integers } from "./basics";
import { GivenStation, InstanceRecord, Lists, RulesRecord, WayRecord } from "./records";
import { state } from "./state";
import { Budgets } from "./station/budgets";
import { Pool } from "./station/pool";
import { Group, NOWHERE, only, OPEN_END, Rules, Task, Way } from "./task";

export function setUp(instance: InstanceRecord, line: StaticArray<GivenStation>): void {
  const budgets = instance.budgets;
  const rules = instance.rules;
  state.cycle = i64(instance.cycle);
  state.stationCost = instance.stationCost;
  state.maxCopies = instance.maxCopies;
  state.copyCost = instance.copyCost;
  state.isReversed = instance.isReversed;
  state.resourcesPerWorker = instance.resourcesPerWorker;
  state.hasChoices = instance.ways !== null;
  state.budgets = budgets ? new Budgets(budgets, instance.cycle) : null;
  state.needsCrew = state.hasChoices || budgets !== null || instance.resourcesPerWorker < Infinity;
  setPools(instance);
  setTasks(instance);
  state.rules = rules ? rulesFrom(rules) : null;
  state.line = line;
  for (let at = 0; at < line.length; at++)
    for (let i = 0; i < line[at].tasks.length; i++) state.tasks[line[at].tasks[i]].station = at;
}

function setPools(instance: InstanceRecord): void {
  const pools = new StaticArray<Pool>(instance.unitCost.length);
  for (let i = 0; i < pools.length; i++) pools[i] = new Pool(i, instance.unitCost[i], instance.unitLimit[i]);
  state.pools = pools;
  state.workers = pools[0];
  state.resourceCount = instance.resourceCount;
  state.firstSide = pools.length - instance.sideCount;
  state.firstType = state.firstSide - instance.typeCount;
  state.types = new StaticArray<Pool>(max(1, instance.typeCount));
  for (let type = 0; type < instance.typeCount; type++) state.types[type] = pools[state.firstType + type];
  if (instance.typeCount === 0) state.types[0] = new Pool(-1, 0, pools[0].limit);
  state.types[0].allowed = state.types[0].limit;
}

function setTasks(instance: InstanceRecord): void {
  const tasks = new StaticArray<Task>(instance.time.length);
  const ways = instance.ways;
  const budgets = state.budgets;
  const isLimited = state.resourcesPerWorker < Infinity || (budgets !== null && budgets.limits > 0);
  for (let i = 0; i < tasks.length; i++) tasks[i] = new Task(i64(instance.time[i]), i, instance.tail[i]);
  for (let i = 0; i < tasks.length; i++) {
    const task = tasks[i];
    task.predecessors = picked(instance.predecessors, i, tasks);
    task.successors = picked(instance.successors, i, tasks);
    task.waiting = task.predecessors.length;
    task.pools = picked(instance.pools, i, state.pools);
    task.first = task.pools.length > 1 ? task.pools[1] : state.workers;
    task.second = task.pools.length > 2 ? task.pools[2] : state.workers;
    task.isPlain = task.pools.length <= 3 && task.time > 0 && !isLimited && !ways;
    if (budgets) task.row = budgets.rowOf(i);
    task.ways = new StaticArray<Way>(ways ? ways[i].length : 1);
    for (let choice = 0; choice < task.ways.length; choice++)
      task.ways[choice] = ways ? wayFrom(ways[i][choice], i, choice) : task;
  }
  state.tasks = tasks;
}

function wayFrom(record: WayRecord, task: i32, choice: i32): Way {
  const way = new Way(i64(record.time), task);
  const row = record.row;
  way.choice = choice;
  way.team = record.team;
  way.side = record.side;
  if (row) way.row = row;
  way.pools = new StaticArray<Pool>(1 + record.pools.length);
  for (let k = 0; k < way.pools.length; k++) way.pools[k] = state.pools[k > 0 ? record.pools[k - 1] : 0];
  way.types = 0;
  for (let k = 0; k < record.types.length; k++) way.types |= only(record.types[k]);
  return way;
}

function rulesFrom(record: RulesRecord): Rules {
  const rules = new Rules(record);
  const together = emptyGroups(record.groupCount);
  const apart = emptyGroups(record.apartCount);
  for (let i = 0; i < state.pools.length; i++) state.pools[i].available = record.available[i];
  for (let i = 0; i < state.tasks.length; i++) {
    const task = state.tasks[i];
    task.earliest = record.earliest[i];
    task.latest = record.latest[i];
    task.current = record.current[i];
    if (record.group[i] >= 0) {
      const own = together[record.group[i]];
      task.group = own;
      if (own.members.push(task) === 1) rules.groups.push(own);
    }
    task.apart = picked(record.apart, i, apart);
    for (let k = 0; k < task.apart.length; k++) task.apart[k].members.push(task);
    const isPlaced = task.earliest > 0 || task.latest < OPEN_END || task.current !== NOWHERE;
    task.isSubject = isPlaced || task.group !== null || task.apart.length > 0;
    if (!task.isSubject) continue;
    task.isPlain = false;
    rules.subjects.push(task);
  }
  return rules;
}

function emptyGroups(count: i32): StaticArray<Group> {
  const groups = new StaticArray<Group>(count);
  for (let i = 0; i < count; i++) groups[i] = new Group();
  return groups;
}

/** One of the lists, as the things that its items are the numbers of. */
function picked<T>(lists: Lists, list: i32, things: StaticArray<T>): StaticArray<T> {
  const items: Integers = lists.items;
  const from = lists.from[list];
  const picks = new StaticArray<T>(lists.from[list + 1] - from);
  for (let k = 0; k < picks.length; k++) picks[k] = things[items[from + k]];
  return picks;
}
