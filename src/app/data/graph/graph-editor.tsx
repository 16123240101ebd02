import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Task, UnpacedProblem } from "../../../model/problem/problem.js";
import { drawBareGraph } from "../../../report/charts/drawings.js";
import { canvasOf } from "../../../report/draw/scene.js";
import { Drawing } from "../../plan/drawing.js";
import { type Drag, followDrag, holdTouch } from "../../plan/follow-drag.js";
import { highlight, revealSelection } from "../../plan/highlight.js";
import { neighboursOf } from "../../plan/placements.js";
import { TaskList, TaskSelect } from "../../plan/side/choices.js";
import { colorBy } from "../../plan/view-switch.js";
import { selectedTask } from "../../state/store.js";
import { unpaced } from "../../state/verdict.js";
import type { Draft } from "../../state/work.js";
import { addArc, removeArc } from "./arcs.js";
import "./graph.css";

/** The precedence graph of the data, whose arrows can be added and removed. Data with faults has one too, loops included. */
export function GraphEditor({ draft }: { readonly draft: Draft }): VNode {
  const problem = useMemo(() => unpaced.value ?? drawablePart(draft), [draft]);
  const pane = useRef<HTMLDivElement>(null);
  const markup = useMemo(() => drawBareGraph(canvasOf(problem, { colorBy: colorBy.value })), [problem]);
  const selected = problem.tasks.find(({ id }) => id === selectedTask.value);

  useLayoutEffect(() => {
    highlight(pane.current!, problem, selected?.id);
    revealSelection(pane.current!);
  }, [markup, selected]);

  const onPress = (event: PointerEvent): void => {
    if (event.button !== 0 || event.target === pane.current) return;
    const id = (selectedTask.value = taskAt(event));
    if (id !== undefined) followDrag(event, pane.current!, () => dragArrow(pane.current!, id));
  };
  return (
    <div class="graph-editor">
      <div
        ref={pane}
        class="plan-drawing movable"
        role="region"
        aria-label="Precedence graph"
        tabIndex={0}
        onPointerDown={onPress}
        onTouchStart={holdTouch}
      >
        <Drawing markup={markup} />
      </div>
      <aside class="panel side-panel" aria-label="Arrows">
        <TaskSelect
          label="Task"
          tasks={problem.tasks}
          chosen={selected?.id}
          onChoose={(id) => (selectedTask.value = id)}
        />
        {selected ? (
          <Arrows key={selected.id} problem={problem} task={selected} />
        ) : (
          <p class="muted">Drag from a task to one that must wait for it. Click a task to remove its arrows.</p>
        )}
      </aside>
    </div>
  );
}

/** The tasks with what is sound of them. A time that could not be read is drawn as 0. */
function drawablePart({ tasks, resources = [], timeUnit }: Draft): UnpacedProblem {
  const [taskIds, resourceIds] = [tasks, resources].map((items) => new Set(items.map(({ id }) => id)));
  return {
    timeUnit,
    resources,
    tasks: tasks.map(({ id, name, category, time, predecessors = [], resources = [] }) => ({
      id,
      name,
      category,
      time: typeof time === "number" ? time : 0,
      predecessors: predecessors.filter((other) => taskIds.has(other)),
      resources: resources.filter((other) => resourceIds.has(other)),
    })),
  };
}

function Arrows({ problem, task }: { readonly problem: UnpacedProblem; readonly task: Task }): VNode {
  const [other, setOther] = useState<string | undefined>(undefined);
  const { predecessors, successors } = neighboursOf(problem, task);
  const removal = (from: string, to: string): VNode => (
    <button
      type="button"
      class="muted"
      aria-label={`Remove the arrow from ${from} to ${to}`}
      onClick={() => removeArc(from, to)}
    >
      Remove
    </button>
  );
  return (
    <section>
      <TaskList title="Predecessors" tasks={predecessors} beside={({ id }) => removal(id, task.id)} />
      <TaskList title="Successors" tasks={successors} beside={({ id }) => removal(task.id, id)} />
      <TaskSelect label="Another task" tasks={problem.tasks} chosen={other} onChoose={setOther} />
      <button type="button" disabled={other === undefined} onClick={() => addArc(other!, task.id)}>
        Add as predecessor
      </button>
      <button type="button" disabled={other === undefined} onClick={() => addArc(task.id, other!)}>
        Add as successor
      </button>
    </section>
  );
}

function taskAt({ clientX, clientY }: PointerEvent): string | undefined {
  return document.elementFromPoint(clientX, clientY)?.closest<SVGElement>("[data-task]")?.dataset.task;
}

/** A line from the selected task to the pointer. */
function dragArrow(pane: HTMLElement, from: string): Drag {
  const line = Object.assign(document.createElement("div"), { className: "new-arrow" });
  let to: string | undefined;
  pane.append(line);
  return {
    aim(pointer) {
      const { x, width, bottom } = pane.querySelector('[data-task][data-relation="selected"]')!.getBoundingClientRect();
      const [across, down] = [pointer.clientX - x - width / 2, pointer.clientY - bottom];
      const length = Math.hypot(across, down);
      Object.assign(line.style, {
        left: `${x + width / 2}px`,
        top: `${bottom}px`,
        width: `${length}px`,
        rotate: `${Math.atan2(down, across)}rad`,
      });
      to = taskAt(pointer);
    },
    end(isDropped) {
      line.remove();
      if (isDropped && to !== undefined) addArc(from, to);
    },
  };
}
