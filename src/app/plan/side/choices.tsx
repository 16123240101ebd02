import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { stationName } from "../../../model/labels.js";
import type { Task } from "../../../model/problem/problem.js";
import { taskTitle } from "../../../report/draw/phrases.js";
import { selectedTask } from "../../state/store.js";
import type { Design } from "../design.js";

/** Their values count from 0. */
export function StationOptions({ design: { problem, plan } }: { design: Design }): JSX.Element {
  const options = plan.stations.map((_, index) => (
    <option key={index} value={index}>
      {stationName(problem, index + 1)}
    </option>
  ));
  return <>{options}</>;
}

interface SelectProps {
  readonly label: string;
  readonly tasks: readonly Task[];
  readonly chosen?: string;
  readonly onChoose: (id: string | undefined) => void;
}

export function TaskSelect({ label, tasks, chosen, onChoose }: SelectProps): JSX.Element {
  const options = useMemo(
    () =>
      tasks.map((task) => (
        <option key={task.id} value={task.id}>
          {taskTitle(task)}
        </option>
      )),
    [tasks],
  );
  return (
    <label>
      {label}
      <select value={chosen ?? ""} onChange={({ currentTarget }) => onChoose(currentTarget.value || undefined)}>
        <option value="">None selected</option>
        {options}
      </select>
    </label>
  );
}

interface ListProps {
  readonly title: string;
  readonly tasks: readonly Task[];
  readonly beside: (task: Task) => ComponentChildren;
}

/** Tasks that a click selects. */
export function TaskList({ title, tasks, beside }: ListProps): JSX.Element | null {
  if (tasks.length === 0) return null;
  return (
    <div class={`task-list ${title.toLowerCase()}`}>
      <h3>{title}</h3>
      {tasks.map((task) => (
        <div key={task.id} class="row">
          <button type="button" onClick={() => (selectedTask.value = task.id)}>
            {taskTitle(task)}
          </button>
          {beside(task)}
        </div>
      ))}
    </div>
  );
}
