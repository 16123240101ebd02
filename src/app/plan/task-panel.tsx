import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Task } from "../../model/problem/problem.js";
import { taskRules } from "../../model/rules/rules.js";
import { amount, duration, taskTitle } from "../../report/draw/phrases.js";
import { problem, selectedTask } from "../state/store.js";
import { changePin } from "./pins/pinning.js";
import { isPinned, neighboursOf, type Placement, placementsOf } from "./placements.js";
import type { Design } from "./view-switch.js";

type Placements = ReadonlyMap<string, Placement>;

/** The selected task: where it is, what it waits for and what waits for it, and its pin. */
export function TaskPanel({ problem, plan }: Design): JSX.Element {
  const placements = useMemo(() => placementsOf(plan), [plan]);
  const task = problem.tasks.find(({ id }) => id === selectedTask.value);
  return (
    <aside class="panel task-panel" aria-label="Task details">
      <label>
        Task
        <select
          value={task?.id ?? ""}
          onChange={({ currentTarget }) => (selectedTask.value = currentTarget.value || undefined)}
        >
          <option value="">None selected</option>
          {problem.tasks.map((task) => (
            <option key={task.id} value={task.id}>
              {taskTitle(task)}
            </option>
          ))}
        </select>
      </label>
      {task ? (
        <TaskDetails problem={problem} plan={plan} task={task} placements={placements} />
      ) : (
        <>
          <p class="muted">Click a task to see it with its predecessors and successors.</p>
          <p class="muted">Drag it onto another station to pin it there. The line is then solved again around it.</p>
          <TaskList title="Pinned" tasks={problem.tasks.filter(isPinned)} placements={placements} />
        </>
      )}
    </aside>
  );
}

function TaskDetails({
  problem,
  plan,
  task,
  placements,
}: Design & { task: Task; placements: Placements }): JSX.Element {
  const placement = placements.get(task.id)!;
  const { predecessors, successors } = neighboursOf(problem, task);
  const nameOf = (id: string): string => problem.resources?.find((resource) => resource.id === id)?.name || id;
  const facts = [
    ["Place", `Station ${placement.station}, worker ${placement.worker}`],
    ["Time", `${duration(problem, task.time)}, from ${amount(placement.start)} to ${amount(placement.end)}`],
    ["Needs", task.resources?.map(nameOf).join(", ")],
    ["Rules", taskRules(task)],
    ["Today", task.currentStation && `Station ${task.currentStation}`],
  ];
  return (
    <>
      <dl>
        {facts
          .filter(([, value]) => value)
          .map(([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
      </dl>
      <PinForm placement={placement} stationCount={plan.stations.length} />
      <TaskList title="Predecessors" tasks={predecessors} placements={placements} />
      <TaskList title="Successors" tasks={successors} placements={placements} />
    </>
  );
}

function TaskList({
  title,
  tasks,
  placements,
}: {
  title: string;
  tasks: readonly Task[];
  placements: Placements;
}): JSX.Element | null {
  if (tasks.length === 0) return null;
  return (
    <section class={`task-list ${title.toLowerCase()}`}>
      <h3>{title}</h3>
      {tasks.map((task) => (
        <button key={task.id} type="button" onClick={() => (selectedTask.value = task.id)}>
          <span>{taskTitle(task)}</span>
          <span class="muted">Station {placements.get(task.id)!.station}</span>
        </button>
      ))}
    </section>
  );
}

/** Moves a task without a mouse. It offers each station of the plan, and one more. */
function PinForm({ placement, stationCount }: { placement: Placement; stationCount: number }): JSX.Element {
  const [station, setStation] = useState(placement.station);
  useLayoutEffect(() => setStation(placement.station), [placement]);
  const task = problem.value?.tasks.find(({ id }) => id === placement.id);
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    void changePin(placement.id, station);
  };
  return (
    <form class="pin-form" onSubmit={onSubmit}>
      <label>
        Pin to station
        <select value={station} onChange={({ currentTarget }) => setStation(Number(currentTarget.value))}>
          {Array.from({ length: stationCount + 1 }, (_, index) => (
            <option key={index} value={index + 1}>
              {index < stationCount ? index + 1 : `${index + 1} (new)`}
            </option>
          ))}
        </select>
      </label>
      <button type="submit" disabled={!task}>
        Pin and solve
      </button>
      {task && isPinned(task) && (
        <button type="button" onClick={() => void changePin(task.id)}>
          Unpin
        </button>
      )}
    </form>
  );
}
