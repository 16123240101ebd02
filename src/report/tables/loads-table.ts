import { PLAN_HEADERS, PLAN_SHEETS } from "../../formats/plan/plan-layout.js";
import { keyedHeader } from "../../formats/values/headers.js";
import { fromMillionths } from "../../model/decimal.js";
import { Pacer } from "../../model/pace.js";
import type { AnyPlan } from "../../model/plan.js";
import { TASK_FIELDS } from "../../model/problem/fields.js";
import { hasMargins, hasTimeBudgets, modelsOf } from "../../model/problem/models.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import { usesOf } from "../../model/rules/limits.js";
import { numberColumn, type Table } from "./table.js";

/** One row a worker, with their finish and margin in each model and their amounts, if the problem has any of those. */
export function loadsTables(problem: UnpacedProblem, { stations }: AnyPlan): Table[] {
  const { models, limits = [] } = problem;
  if (!hasTimeBudgets(problem) && limits.length === 0) return [];
  const pacer = new Pacer(problem);
  const figures = hasMargins(problem) ? (["finish", "margin"] as const) : (["finish"] as const);
  const labels = { finish: "Finish", margin: "Margin" };
  const uses = limits.map((limit) => usesOf(problem, limit, stations));
  const headers = [
    PLAN_HEADERS.station,
    PLAN_HEADERS.worker,
    ...(models ? ["Mean finish"] : []),
    ...modelsOf(problem).flatMap(({ id }) =>
      figures.map((figure) => (models ? keyedHeader(labels[figure], id) : labels[figure])),
    ),
    ...limits.map(({ id }) => keyedHeader(TASK_FIELDS.amounts.header, id)),
  ];
  const rows = stations.flatMap(({ workers }, at) =>
    workers.map((worker, index) => {
      const stints = pacer.stintsOf(worker);
      const times = [
        ...(models ? [pacer.meanOf(stints, "finish")] : []),
        ...stints.flatMap((stint) => figures.map((figure) => stint[figure])),
      ];
      return [
        at + 1,
        index + 1,
        ...times.map((time) => fromMillionths(Math.round(time))),
        ...uses.map((use) => use[at].workers[index]),
      ];
    }),
  );
  return [{ name: PLAN_SHEETS.loads, columns: headers.map(numberColumn), rows }];
}
