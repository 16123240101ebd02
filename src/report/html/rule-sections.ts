import { element } from "../draw/markup.js";
import { amount, taskTitle } from "../draw/phrases.js";
import type { Scene } from "../draw/scene.js";
import { table } from "../draw/table.js";
import { lineRules } from "../rule-phrases.js";
import { todayVerdict } from "../wording.js";
import type { Section } from "./frame.js";

/** The comparison with today's line, if there is one. */
export function todaySection({ problem, plan: { today } }: Scene): Section[] {
  if (!today) return [];
  const titles = new Map(problem.tasks.map((task) => [task.id, taskTitle(task)]));
  const moves = table(
    [{ heading: "Task" }, { heading: "From station", numeric: true }, { heading: "To station", numeric: true }],
    today.moves.map(({ id, from, to }) => ({ cells: [element("bdi", {}, titles.get(id)), from, to] })),
  );
  const caption = todayVerdict(today, amount).join(" ");
  return [{ id: "today", title: "Compared with today", caption, content: today.moves.length > 0 && moves }];
}

/** The line's rules, if it has any. */
export function rulesSection({ problem, plan, summary }: Scene): Section[] {
  const rows = lineRules(problem, plan, summary.bill).map((cells) => ({ cells }));
  if (rows.length === 0) return [];
  const content = table([{ heading: "Rule", width: "25%" }, { heading: "On this line" }], rows);
  return [{ id: "rules", title: "Rules", caption: "The plan keeps all of these.", content }];
}
