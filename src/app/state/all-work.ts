// All the work at once: as it is saved, and as it is taken in from a file or from another tab.
import { batch, computed } from "@preact/signals";
import { checkPlan } from "../../model/check/check.js";
import { InputError } from "../../model/input-error.js";
import { faultsOf } from "../../model/plan.js";
import { counted, joined, quote } from "../../model/wording.js";
import { notify } from "./notices.js";
import { addRecent, dropRecent, recentLines, titleOfLine } from "./recent.js";
import { isSame } from "./sameness.js";
import { addScenario, scenarios } from "./scenarios.js";
import { openLine, replaceLine, restoreLine } from "./store.js";
import type { LineWork, Result, Scenario, Work } from "./work.js";

export const allWork = computed((): Work => ({
  line: openLine.value,
  scenarios: scenarios.value,
  recent: recentLines.value,
}));

/** For a page that has just been loaded. */
export function restoreWork(work: Work): void {
  batch(() => {
    if (work.line) restoreLine(work.line);
    scenarios.value = work.scenarios;
    recentLines.value = work.recent;
  });
}

/** `the line "Door", 2 scenarios and 1 recent line` */
export function contentsOfWork({ line, scenarios, recent }: Work): string {
  const parts = [
    line && `the line ${quote(titleOfLine(line.draft))}`,
    scenarios.length > 0 && counted(scenarios.length, "scenario"),
    recent.length > 0 && counted(recent.length, "recent line"),
  ];
  return joined(parts.filter((part) => typeof part === "string")) || "nothing";
}

/** Adds other work to this, and takes nothing away. Its line is opened, or else joins the recent ones. */
export function takeIn(given: Work, opensLine: boolean): void {
  const { line, ...work } = withoutFalsePlans(given);
  batch(() => {
    if (line && opensLine) replaceLine(line);
    else if (line) addRecent({ ...line, closedAt: new Date().toISOString() });
    work.recent.forEach(addRecent);
    if (openLine.value) dropRecent(openLine.value);
    for (const scenario of work.scenarios)
      if (!scenarios.value.some((own) => isCopyOf(scenario, own))) addScenario(scenario);
  });
}

/** The copy may have been given a number after its name. */
function isCopyOf(scenario: Scenario, own: Scenario): boolean {
  return own.name.startsWith(scenario.name) && isSame({ ...own, name: scenario.name }, scenario);
}

/** A file may have been edited. A plan that the checker refuses is left out, and its data is kept as a line. */
function withoutFalsePlans({ line, scenarios, recent }: Work): Work {
  const refused: string[] = [];
  const passes = (result: Result, name: string): boolean => isSound(result) || !refused.push(quote(name));
  const checked = <Line extends LineWork>(own: Line): Line =>
    !own.result || passes(own.result, titleOfLine(own.draft)) ? own : { ...own, result: undefined };
  const sound = scenarios.filter((scenario) => passes(scenario, scenario.name));
  const closedAt = new Date().toISOString();
  const bare = scenarios.flatMap((own) =>
    sound.includes(own) ? [] : { draft: own.problem, goal: own.goal, closedAt },
  );
  const work = { line: line && checked(line), scenarios: sound, recent: [...bare, ...recent.map(checked)] };
  if (refused.length > 0)
    notify(`The plan of ${joined(refused)} does not fit its data, and was left out. The data is kept.`, "warning");
  return work;
}

function isSound({ problem, outcome }: Result): boolean {
  if (!outcome.stations || faultsOf(outcome).length > 0) return true;
  try {
    return checkPlan({ ...problem, cycleTime: outcome.cycleTime }, outcome).valid;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
