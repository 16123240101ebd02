import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { stationTitle } from "../../../model/labels.js";
import { entryOf, modelsOf, timeIn } from "../../../model/problem/models.js";
import type { Task } from "../../../model/problem/problem.js";
import { wayFinder, waysOf } from "../../../model/problem/ways.js";
import { taskRules } from "../../../model/rules/rules.js";
import { joined } from "../../../model/wording.js";
import { amount, duration } from "../../../report/draw/phrases.js";
import { nameOf, timesByModel } from "../../../report/models.js";
import { typeName, wayTitle } from "../../../report/staff.js";
import { keepLocks, withLock } from "../../hand/editing.js";
import { HeldTask } from "../../hand/held-task.js";
import { selectedTask } from "../../state/store.js";
import type { Design } from "../design.js";
import { neighboursOf, type Placement, placementsOf } from "../placements.js";
import { StationOptions, TaskList, TaskSelect } from "./choices.js";

type Placements = ReadonlyMap<string, Placement>;

/** The selected task: where it is, what it waits for and what waits for it. */
export function TaskPanel({ design }: { design: Design }): JSX.Element {
  const { problem, plan, locked = [] } = design;
  const placements = useMemo(() => placementsOf(plan), [plan]);
  const task = problem.tasks.find(({ id }) => id === selectedTask.value);
  const list = (title: string, tasks: readonly Task[]): JSX.Element => (
    <TaskList
      title={title}
      tasks={tasks}
      beside={({ id }) => (
        <span class="muted">{placements.has(id) && stationTitle(problem, placements.get(id)!.station)}</span>
      )}
    />
  );
  const { predecessors = [], successors = [] } = task ? neighboursOf(problem, task) : {};
  return (
    <section aria-label="Task details">
      {list(
        "Not placed",
        problem.tasks.filter(({ id }) => !placements.has(id)),
      )}
      <TaskSelect label="Task" tasks={problem.tasks} chosen={task?.id} onChoose={(id) => (selectedTask.value = id)} />
      {task ? (
        <>
          <Facts
            design={design}
            task={wayFinder(problem)(placements.get(task.id) ?? task) ?? task}
            placements={placements}
          />
          {placements.has(task.id) && <WayChoice design={design} task={task} placement={placements.get(task.id)!} />}
          <MoveForm
            key={`${placements.get(task.id)?.station} ${task.id}`}
            design={design}
            id={task.id}
            placement={placements.get(task.id)}
          />
          {list("Predecessors", predecessors)}
          {list("Successors", successors)}
        </>
      ) : (
        <>
          <p class="muted">
            Drag a task on the Gantt chart or the load chart. Nothing else moves. By keyboard: arrows choose, and Space
            picks up and puts down.
          </p>
          {list(
            "Locked",
            problem.tasks.filter(({ id }) => locked.includes(id)),
          )}
        </>
      )}
    </section>
  );
}

function Facts({ design, task, placements }: { design: Design; task: Task; placements: Placements }): JSX.Element {
  const { problem, locked = [] } = design;
  const placement = placements.get(task.id);
  const resourceName = (id: string): string => problem.resources?.find((resource) => resource.id === id)?.name || id;
  const run = placement && !problem.models ? `, from ${amount(placement.start)} to ${amount(placement.end)}` : "";
  const spread = task.stdDev ? `, standard deviation ${amount(task.stdDev)}` : "";
  const amounts = problem.limits?.flatMap((limit) =>
    entryOf(task.amounts, limit.id) ? `${nameOf(limit)} ${task.amounts![limit.id]}` : [],
  );
  const facts = [
    [
      "Place",
      placement
        ? `${stationTitle(problem, placement.station)}, ${placement.workers.length > 1 ? "workers" : "worker"} ${joined(placement.workers.map(String))}${placement.leg ? ", on the way back" : ""}`
        : "None yet",
    ],
    ["Time", (timesByModel(problem, task) || duration(problem, timeIn(task, modelsOf(problem)[0]))) + run + spread],
    ["Adds", amounts?.join(", ")],
    ["Needs", task.resources?.map(resourceName).join(", ")],
    ["Done by", task.workerTypes?.map((type) => typeName(problem, { type })).join(", ")],
    ["Rules", taskRules(task, problem)],
    ["Today", task.currentStation && stationTitle(problem, task.currentStation)],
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
      {placement && (
        <label class="check">
          <input
            type="checkbox"
            checked={locked.includes(task.id)}
            onChange={({ currentTarget }) => keepLocks(withLock(design, task.id, currentTarget.checked))}
          />
          Locked at this station
        </label>
      )}
    </>
  );
}

function WayChoice({
  design,
  task,
  placement,
}: {
  design: Design;
  task: Task;
  placement: Placement;
}): JSX.Element | null {
  const [{ problem }, ways] = [design, waysOf(task)];
  if (ways.length < 2) return null;
  return (
    <label>
      Way
      <select
        value={ways.findIndex(({ alternative }) => alternative === placement.alternative)}
        onChange={({ currentTarget }) => new HeldTask(design, task.id).switchTo(ways[Number(currentTarget.value)])}
      >
        {ways.map((way, at) => (
          <option key={at} value={at}>
            {wayTitle(problem, way, (time) => duration(problem, time))}
          </option>
        ))}
      </select>
    </label>
  );
}

/** Sends a task far along a long line, or places one that has no place. It goes to the worker with the least to do. */
function MoveForm({ design, id, placement }: { design: Design; id: string; placement?: Placement }): JSX.Element {
  const { plan } = design;
  const [wanted, setWanted] = useState((placement?.station ?? 1) - 1);
  const station = Math.min(wanted, plan.stations.length - 1);
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    const move = new HeldTask(design, id);
    move.drop(move.likeliestSpot(station));
  };
  return (
    <form class="row move-form" onSubmit={onSubmit}>
      <label class="spacer">
        Move to station
        <select value={station} onChange={({ currentTarget }) => setWanted(Number(currentTarget.value))}>
          <StationOptions design={design} />
        </select>
      </label>
      <button type="submit" disabled={placement?.station === station + 1}>
        Move
      </button>
    </form>
  );
}
