import { neighboursOf, placementsOf } from "./placements.js";
import type { Design } from "./view-switch.js";

type Relation = "selected" | "predecessor" | "successor";

/** Gives the selected task, its neighbours and their arrows a `data-relation` in a drawing, for the stylesheet. */
export function highlight(drawing: HTMLElement, design: Design, selected: string | undefined): void {
  const tasks = relationsTo(design, selected);
  const placements = placementsOf(design.plan);
  const stations = new Map([...tasks].map(([id, relation]) => [String(placements.get(id)?.station), relation]));

  const mark = (selector: string, relationOf: (data: DOMStringMap) => Relation | undefined): void => {
    for (const element of drawing.querySelectorAll<HTMLElement | SVGElement>(selector)) {
      const relation = relationOf(element.dataset);
      if (relation) element.dataset.relation = relation;
      else delete element.dataset.relation;
    }
  };
  drawing.classList.toggle("has-selection", tasks.size > 0);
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

/** The selected task comes last, so that it decides how a station that it shares is marked. */
function relationsTo({ problem }: Design, selected: string | undefined): Map<string, Relation> {
  const relations = new Map<string, Relation>();
  const task = problem.tasks.find(({ id }) => id === selected);
  if (!task) return relations;
  const { predecessors, successors } = neighboursOf(problem, task);
  for (const { id } of predecessors) relations.set(id, "predecessor");
  for (const { id } of successors) relations.set(id, "successor");
  return relations.set(task.id, "selected");
}
