import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { selectedTask } from "../state/store.js";
import { Drawing } from "./drawing.js";
import { dragTask } from "./pins/drag.js";
import { neighboursOf, placementsOf } from "./placements.js";
import type { Design, View } from "./view-switch.js";

interface Props extends Design {
  readonly view: View;
  /** Without it, tasks cannot be dragged. */
  readonly onMove?: (id: string, station: number) => void;
}

/** One drawing of a plan, in a pane that scrolls. Its tasks can be selected. */
export function PlanDrawing({ problem, plan, view, onMove }: Props): JSX.Element {
  const pane = useRef<HTMLDivElement>(null);
  const markup = useMemo(() => view.draw(problem, plan), [view, problem, plan]);
  const selected = selectedTask.value;

  useLayoutEffect(() => pane.current!.scrollTo(0, 0), [view]);
  useLayoutEffect(() => {
    highlight(pane.current!, { problem, plan }, selected);
    revealSelection(pane.current!);
  }, [markup, selected]);

  const onPress = (event: PointerEvent): void => {
    // A press on the pane itself is on its scroll bar.
    if (event.button !== 0 || event.target === pane.current) return;
    const task = (event.target as Element).closest<SVGElement>("[data-task]");
    const id = task?.dataset.task;
    selectedTask.value = id;
    if (task && onMove) dragTask(event, task, pane.current!, (station) => onMove(id!, station));
  };
  return (
    <div
      ref={pane}
      class={onMove ? "plan-drawing movable" : "plan-drawing"}
      role="region"
      aria-label={view.name}
      tabIndex={0}
      onPointerDown={onPress}
    >
      <Drawing markup={markup} />
    </div>
  );
}

type Relation = "selected" | "predecessor" | "successor";

/** Gives the selected task, its neighbours and their arrows a `data-relation` in a drawing, for the stylesheet. */
function highlight(drawing: HTMLElement, design: Design, selected: string | undefined): void {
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
function revealSelection(pane: HTMLElement): void {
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
