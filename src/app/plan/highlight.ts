// Marks on a drawing that belong to the app alone: the selection, and locks.
import type { UnpacedProblem } from "../../model/problem/problem.js";
import { neighboursOf } from "./placements.js";

type Relation = "selected" | "predecessor" | "successor";

/**
 * Gives the selected task, its neighbours and their arrows a `data-relation`, for the stylesheet.
 * @param stationOf For a table of stations.
 */
export function highlight(
  pane: HTMLElement,
  problem: UnpacedProblem,
  selected: string | undefined,
  stationOf?: ReadonlyMap<string, number>,
): void {
  const tasks = relationsTo(problem, selected);
  const stations = new Map([...tasks].map(([id, relation]) => [String(stationOf?.get(id)), relation]));

  const mark = (selector: string, relationOf: (data: DOMStringMap) => Relation | undefined): void => {
    for (const element of pane.querySelectorAll<HTMLElement | SVGElement>(selector)) {
      const relation = relationOf(element.dataset);
      if (relation) element.dataset.relation = relation;
      else delete element.dataset.relation;
    }
  };
  pane.toggleAttribute("data-faded", tasks.size > 0 && pane.querySelector(".lw-arc") !== null);
  mark("[data-task]", ({ task }) => tasks.get(task!));
  mark("tr[data-station]", ({ station }) => stations.get(station!));
  mark("[data-from]", ({ from, to }) => {
    if (from === selected) return "successor";
    return to !== undefined && to === selected ? "predecessor" : undefined;
  });
}

/** Scrolls the selected task, or in the equipment list its station, to the middle if it is out of sight. */
export function revealSelection(pane: HTMLElement): void {
  const mark = pane.querySelector('[data-relation="selected"]')?.getBoundingClientRect();
  const { top, bottom } = pane.getBoundingClientRect();
  if (mark && (mark.bottom < top || mark.top > bottom)) pane.scrollBy(0, (mark.top + mark.bottom - top - bottom) / 2);
}

/** A small padlock, from its bottom right corner. */
const PADLOCK = "h-7v-5h1v-1.2a2.5 2.5 0 0 1 5 0v1.2h1zm-2 -5v-1.2a1.5 1.5 0 0 0 -3 0v1.2z";

export function showLocks(pane: HTMLElement, locked: readonly string[]): void {
  const ids = new Set(locked);
  for (const lock of pane.querySelectorAll(".padlock")) lock.remove();
  for (const mark of ids.size > 0 ? pane.querySelectorAll<SVGElement>("g[data-task]") : []) {
    const band = ids.has(mark.dataset.task!) && [...mark.querySelectorAll("rect")].at(-1);
    if (!band) continue;
    const [x, y, width, height] = ["x", "y", "width", "height"].map((name) => Number(band.getAttribute(name)));
    const lock = document.createElementNS(mark.namespaceURI, "path");
    lock.setAttribute("class", "padlock");
    lock.setAttribute("d", `M${x + width - 2} ${y + height - 2}${PADLOCK}`);
    mark.append(lock);
  }
}

/** The selected task comes last, so that it decides how a station that it shares is marked. */
function relationsTo(problem: UnpacedProblem, selected: string | undefined): Map<string, Relation> {
  const relations = new Map<string, Relation>();
  const task = problem.tasks.find(({ id }) => id === selected);
  if (!task) return relations;
  const { predecessors, successors } = neighboursOf(problem, task);
  for (const { id } of predecessors) relations.set(id, "predecessor");
  for (const { id } of successors) relations.set(id, "successor");
  return relations.set(task.id, "selected");
}
