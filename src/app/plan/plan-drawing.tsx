import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { selectedTask } from "../state/store.js";
import { dragTask } from "./pins/drag.js";
import { Drawing } from "./drawing.js";
import { highlight, revealSelection } from "./highlight.js";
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
