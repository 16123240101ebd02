import { isU } from "../../model/legs.js";
import type { Way } from "../../model/problem/ways.js";
import { costHeading, inCurrency, stationName, stationPhrase } from "../../model/labels.js";
import type { NoPlan, Outcome, Plan } from "../../model/plan.js";
import { hasPrices, type UnpacedProblem } from "../../model/problem/problem.js";
import { lineRules } from "../../model/rules/rules.js";
import { counted, listed } from "../../model/wording.js";
import { nameWithId } from "../models.js";
import { roundedTime, shownCycle, shownIdle } from "../rounding.js";
import { doneWithout, waysChosen, wayTitle } from "../staff.js";
import { type Bill, type CostItem, summarize, type Summary } from "../summary.js";
import { sweepReasons, type SweepStep, sweepTable } from "../sweep-steps.js";
import {
  copiesPhrase,
  lineVerdict,
  outputAnHour,
  percentAtLeast,
  percentAtMost,
  scopeOf,
  stationsPhrase,
  todayVerdict,
} from "../wording.js";
import { columns } from "./columns.js";
import { paragraphs } from "./printable.js";
import { duration, stationParagraphs } from "./stations.js";

/** The answer to a problem, for a terminal: the verdict first, then the bill, then each station. */
export function planText(problem: UnpacedProblem, outcome: Outcome): string {
  const notes = (outcome.notes ?? []).map((note) => `Note: ${note}`);
  const [verdict, ...details] = outcome.stations ? planParagraphs(problem, outcome) : [noPlanLines(outcome)];
  return paragraphs([headingLines(problem, outcome), verdict, notes, ...details]);
}

function planParagraphs(problem: UnpacedProblem, plan: Plan): string[][] {
  const summary = summarize(problem, plan);
  const cycle = lineVerdict(problem, plan, (time) => duration(problem, time));
  const rules = columns(["left", "left"], lineRules(problem, plan));
  return [
    [...cycle, ...(cycle.length > 0 ? [""] : []), ...verdictLines(problem, plan, summary)],
    todayLines(problem, plan),
    rules.length > 0 ? ["Rules", ...rules.map((line) => `  ${line}`)] : [],
    billLines(problem, summary.bill),
    wayLines(problem, plan),
    ...stationParagraphs(problem, plan, summary),
  ];
}

function headingLines(problem: UnpacedProblem, outcome: Outcome): string[] {
  const { stats } = outcome;
  const cycleTime = outcome.stations ? shownCycle(problem, outcome) : outcome.cycleTime;
  const facts = [
    counted(problem.tasks.length, "task"),
    ...(cycleTime === undefined ? [] : [`cycle time ${duration(problem, cycleTime)}`]),
    `searched for ${stats.seconds.toFixed(2)} s`,
  ].join(", ");
  const { modelsSolved, modelsRepeated, iterations = 0 } = stats;
  const lines = problem.name ? [problem.name, facts] : [facts];
  if (modelsSolved === undefined) return lines;
  const effort = `${counted(modelsSolved, "model")} solved, ${modelsRepeated} repeated, ${counted(iterations, "iteration")}`;
  return [...lines, `Published method: ${effort}`];
}

function noPlanLines({ status, reason }: NoPlan): string[] {
  const verdict = status === "infeasible" ? "No plan exists (infeasible)." : "No plan was found, though one may exist.";
  return [verdict, reason];
}

function verdictLines(problem: UnpacedProblem, plan: Plan, summary: Summary): string[] {
  const { efficiency, load, idle, bill } = summary;
  const proved = plan.status === "optimal";
  const time = `${duration(problem, roundedTime(load))} of work and ${duration(problem, shownIdle(idle, bill.workers.count))} idle in each cycle`;
  const scope = scopeOf(plan);
  const output = outputAnHour(problem, plan);
  const figures = columns(
    ["left", "right", "left"],
    [
      [
        "Cost",
        inCurrency(problem, plan.cost),
        proved ? `optimal: no cheaper line exists${scope}` : "the cheapest line found",
      ],
      ["Lower bound", inCurrency(problem, plan.lowerBound), `no line${scope} can cost less than this`],
      [
        "Gap",
        percentAtMost(plan.gap),
        (proved ? "nothing more can be saved" : "at most this much can still be saved") + scope,
      ],
      ["Efficiency", percentAtLeast(efficiency), time],
      ...(output === undefined ? [] : [["Output", `${output}`, "pieces an hour, if the line never stops"]]),
    ],
  );
  if (hasPrices(problem)) return copiesPhrase(summary) ? [`${sizeOf(summary)}.`, "", ...figures] : figures;
  // Scripts read the figures, so they stay below the headline.
  return [`${sizeOf(summary)}. With no prices given, the cost counts stations.`, "", ...figures];
}

/** `8 stations and 9 workers` */
export function sizeOf(summary: Summary): string {
  return `${stationsPhrase(summary)} and ${counted(summary.bill.workers.count, "worker")}`;
}

function todayLines(problem: UnpacedProblem, { today }: Plan): string[] {
  if (!today) return [];
  const names = new Map(problem.tasks.map(({ id, name }) => [id, name]));
  const moves = columns(
    ["left", "left", "left"],
    today.moves.map(({ id, from, to }) => [
      id,
      names.get(id) ?? "",
      `from ${stationPhrase(problem, from)} to ${stationName(problem, to)}`,
    ]),
  );
  return [...todayVerdict(problem, today, (sum) => inCurrency(problem, sum)), ...moves.map((line) => `  ${line}`)];
}

export function billLines(problem: UnpacedProblem, { stations, staff, resources, total }: Bill): string[] {
  const row = (label: string, { count, each, cost }: CostItem): string[] => [label, `${count}`, `${each}`, `${cost}`];
  return columns(
    ["left", "right", "right", "right"],
    [
      ["", "Count", "Each", costHeading(problem, "Cost")],
      row("Stations", stations),
      ...staff.map((item) => row(item.type ? nameWithId(item.type) : "Workers", item)),
      ...resources.map((item) => row(nameWithId(item.resource), item)),
      ["Total", "", "", `${total}`],
    ],
  );
}

function wayLines(problem: UnpacedProblem, plan: Plan): string[] {
  const [choices, spared] = [waysChosen(problem, plan), doneWithout(problem, plan)];
  const taken = choices.filter(({ chosen }) => chosen.alternative !== undefined);
  const title = (way: Way): string => wayTitle(problem, way, (time) => duration(problem, time));
  const rows = taken.map(({ chosen, others: [own] }) => [
    chosen.id,
    chosen.name ?? "",
    title(chosen),
    `in place of its ${title(own)}`,
  ]);
  return [
    ...(choices.length > 0
      ? [
          `Alternatives are chosen for ${taken.length} of the ${counted(choices.length, "task")} that ${choices.length > 1 ? "have" : "has"} any`,
        ]
      : []),
    ...columns(["left", "left", "left", "left"], rows).map((line) => `  ${line}`),
    ...(spared.length > 0 ? [`Not needed: ${listed(spared)}`] : []),
  ];
}

/** A sweep for a terminal: a row for each cycle time, then why any has no plan. */
export function sweepText(problem: UnpacedProblem, steps: readonly SweepStep[]): string {
  const { name, tasks, timeUnit } = problem;
  const { headings, rows } = sweepTable(problem, steps);
  const facts = `${counted(tasks.length, "task")}${isU(problem) ? " on a U" : ""}, ${counted(steps.length, "cycle time")}${timeUnit ? ` in ${timeUnit}` : ""}`;
  const table = columns(
    headings.map((_, column) => (column === 1 ? "left" : "right")),
    [headings, ...rows.map((row) => row.map((cell) => `${cell ?? ""}`))],
  );
  return paragraphs([name ? [name, facts] : [facts], table, sweepReasons(steps)]);
}
