import { useEffect, useState } from "preact/hooks";
import type { Evaluation } from "../../model/plan.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import { TODAY_SECONDS } from "../../report/html/comparison.js";
import { today } from "../../solve/today/today.js";
import { messageOf, notify } from "../state/notices.js";

let last: { problem: UnpacedProblem; cycleTime?: number; line: Promise<Evaluation> } | undefined;

/** Some task must have a current station. The work is done in slices, so the page answers meanwhile. */
export function todaysLine(problem: UnpacedProblem, cycleTime: number | undefined): Promise<Evaluation> {
  if (last?.problem !== problem || last.cycleTime !== cycleTime)
    last = { problem, cycleTime, line: today({ ...problem, cycleTime }, { timeLimit: TODAY_SECONDS }) };
  return last.line;
}

/** Nothing until it has been worked out, or without a problem. */
export function useTodaysLine(
  problem: UnpacedProblem | undefined,
  cycleTime: number | undefined,
): Evaluation | undefined {
  const [found, setFound] = useState<{ problem: UnpacedProblem; cycleTime?: number; line: Evaluation }>();
  useEffect(() => {
    let isWanted = true;
    if (problem) {
      todaysLine(problem, cycleTime).then(
        (line) => isWanted && setFound({ problem, cycleTime, line }),
        (error: unknown) => notify(`Today's line cannot be shown. ${messageOf(error)}`, "error"),
      );
    }
    return () => void (isWanted = false);
  }, [problem, cycleTime]);
  return found && found.problem === problem && found.cycleTime === cycleTime ? found.line : undefined;
}
