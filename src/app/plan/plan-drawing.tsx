import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { stationsByTask } from "../../model/moves.js";
import { type Scene, sceneOf, sceneShowing } from "../../report/draw/scene.js";
import type { Showing } from "../../report/worker-summary.js";
import { chooseByKey, dragTask } from "../hand/gestures.js";
import { type Board, laneOf } from "../hand/lanes.js";
import { selectedStation, selectedTask } from "../state/store.js";
import type { Design } from "./design.js";
import { Drawing } from "./drawing.js";
import { holdTouch, REDRAWN } from "./follow-drag.js";
import { highlight, revealSelection, showLocks } from "./highlight.js";
import { useTodaysLine } from "./todays-line.js";
import { useSimulation } from "./use-simulation.js";
import { BEFORE_AND_AFTER, colorBy, SIMULATION, type View } from "./view-switch.js";

interface Props {
  readonly design: Design;
  readonly scene: Scene;
  readonly view: View;
  /** The product whose times a chart shows. */
  readonly showing: Showing;
  readonly isEditable?: boolean;
}

export function useScene({ problem, plan, isCycleFound }: Design): Scene {
  return useMemo(
    () => sceneOf(problem, plan, { colorBy: colorBy.value, isCycleFound }),
    [problem, plan, colorBy.value],
  );
}

/** One drawing of a plan, in a pane that scrolls. Its tasks can be selected, and perhaps moved. */
export function PlanDrawing({ design, scene, view, showing: wanted, isEditable }: Props): JSX.Element {
  const { problem, plan, isCycleFound, locked } = design;
  const pane = useRef<HTMLDivElement>(null);
  const today = useTodaysLine(view === BEFORE_AND_AFTER ? problem : undefined, plan.cycleTime);
  const simulation = useSimulation(view === SIMULATION ? design : undefined);
  const showing = view.time ? wanted : "mix";
  const markup = useMemo(() => {
    const before = today && sceneOf(problem, today, { colorBy: colorBy.value, isCycleFound, moves: plan.today?.moves });
    return view.draw(sceneShowing(scene, showing), { before, simulation });
  }, [view, scene, showing, today, simulation]);
  const drawing = useMemo(() => <Drawing markup={markup} />, [markup]);
  const selected = selectedTask.value;
  const isMovable = isEditable && view.time !== undefined;
  const board = (): Board => ({ pane: pane.current!, isUpright: view.time === "up" });

  useLayoutEffect(() => pane.current!.scrollTo(0, 0), [view]);
  useLayoutEffect(() => {
    const element = pane.current!;
    showLocks(element, (isMovable && locked) || []);
    return () => void element.dispatchEvent(new Event(REDRAWN));
  }, [markup, locked]);
  useLayoutEffect(() => {
    highlight(pane.current!, problem, selected, stationsByTask(plan.stations));
    revealSelection(pane.current!);
  }, [markup, selected]);

  const onPress = (event: PointerEvent): void => {
    // A press on the pane itself is on its scroll bar.
    if (event.button !== 0 || event.target === pane.current) return;
    const target = event.target as Element;
    const id = target.closest<SVGElement>("[data-task]")?.dataset.task;
    selectedTask.value = id;
    if (target.closest("[data-station]")) selectedStation.value = laneOf(target).station;
    if (id !== undefined && isMovable) dragTask(event, board(), design, id);
  };
  return (
    <div
      ref={pane}
      class={isMovable ? "plan-drawing movable" : "plan-drawing"}
      role={isMovable ? "application" : "region"}
      aria-label={view.name}
      aria-description={
        isMovable ? "Arrows choose a task. Space picks it up, arrows move it, and Space puts it down." : undefined
      }
      tabIndex={0}
      onPointerDown={onPress}
      onTouchStart={isMovable ? holdTouch : undefined}
      onKeyDown={(event) => isMovable && chooseByKey(event, board(), design)}
    >
      {drawing}
    </div>
  );
}
