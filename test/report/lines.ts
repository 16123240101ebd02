import type { AssignedStation } from "../../src/model/evaluate/assignment.js";
import type { Plan, PlanStation } from "../../src/model/plan.js";
import type { Problem } from "../../src/model/problem/problem.js";

const MARKUP_NAME = `</title></style><img src=x onerror="alert(1)">&amp;`;

/** Tasks in one chain, three to a station. */
export function chainLine(taskCount: number): [Problem, Plan] {
  const tasks = Array.from({ length: taskCount }, (_, i) => ({
    id: `${i}`,
    time: 3,
    predecessors: i > 0 ? [`${i - 1}`] : [],
  }));
  const stations = Array.from({ length: Math.ceil(taskCount / 3) }, (_, s) => ({
    resources: {},
    workers: [{ tasks: tasks.slice(3 * s, 3 * s + 3).map(({ id }, i) => ({ id, start: 3 * i, end: 3 * i + 3 })) }],
  }));
  return [{ cycleTime: 10, tasks }, planOf(stations)];
}

/** 32 workers, 40 resources, an empty station, a chain of tasks of time 0, and names of every kind. */
export function awkwardLine(): [Problem, Plan] {
  const names = [MARKUP_NAME, "車のドアにヒンジを取り付ける", "تركيب المفصلة", "W".repeat(300), "bell\u0007"];
  const resources = Array.from({ length: 40 }, (_, i) => ({ id: `R${i}`, name: names[i] }));
  const ids = resources.map(({ id }) => id);
  const crowd = ids
    .slice(0, 32)
    .map((id, i) => ({ id: `t${i}`, name: names[i % 5], time: 1 + (i % 8), resources: [id] }));
  const last = [
    { id: "second", time: 0, predecessors: ["first"] },
    { id: "first", time: 0, predecessors: crowd.map(({ id }) => id) },
    { id: "greedy", time: 10, resources: ids },
  ];
  const unitsOf = (bought: string[]) => Object.fromEntries(bought.map((id) => [id, 1]));
  const plan = planOf([
    {
      resources: unitsOf(ids.slice(0, 32)),
      workers: crowd.map(({ id, time }) => ({ tasks: [{ id, start: 2, end: 2 + time }] })),
    },
    { resources: {}, workers: [] },
    { resources: unitsOf(ids), workers: [{ tasks: last.map(({ id, time }) => ({ id, start: 0, end: time })) }] },
  ]);
  return [{ name: MARKUP_NAME, cycleTime: 10, maxWorkersPerStation: 32, resources, tasks: [...crowd, ...last] }, plan];
}

/** Every value that an attribute has in some markup. */
export function valuesOf(markup: string, attribute: string): string[] {
  return [...markup.matchAll(new RegExp(` ${attribute}="([^"]*)"`, "g"))].map((match) => match[1]);
}

/** What some markup says, without its tags. */
export function textOf(markup: string): string {
  return markup.replace(/<[^>]*>/g, " ").replace(/ +/g, " ");
}

/** A station with one worker for each list of task ids. */
export function stationsOf(...lists: string[][]): AssignedStation[] {
  return lists.map((ids) => ({ workers: [{ tasks: ids.map((id) => ({ id })) }] }));
}

function planOf(stations: PlanStation[]): Plan {
  const cost = stations.length;
  return {
    version: 1,
    status: "feasible",
    cycleTime: 10,
    cost,
    lowerBound: 0,
    gap: 1,
    stations,
    stats: { seconds: 0 },
  };
}
