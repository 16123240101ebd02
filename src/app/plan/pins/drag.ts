/** In pixels. A press that moves less is a click. */
const LEAST_DRAG = 5;
const SCROLL = { edge: 36, step: 12, everyMilliseconds: 16 };

/**
 * Follows a press on a task until it is let go, scrolling `pane` near its edges. Escape cancels.
 * `onDrop` is called only if it ends over another station.
 */
export function dragTask(
  press: PointerEvent,
  task: SVGElement,
  pane: HTMLElement,
  onDrop: (station: number) => void,
): void {
  const home = task.closest("[data-station]");
  const label = Object.assign(document.createElement("div"), { className: "drag-label" });
  let pointer = press;
  let target: HTMLElement | SVGElement | undefined;

  const aim = (): void => {
    const station = stationAt(pointer, pane);
    target?.classList.remove("drop-target");
    target = station === home ? undefined : station;
    target?.classList.add("drop-target");
    label.textContent = target
      ? `Pin ${task.dataset.task} to station ${target.dataset.station}`
      : "Drop on another station";
    label.style.translate = `${pointer.clientX + 14}px ${pointer.clientY + 14}px`;
  };
  const move = (event: PointerEvent): void => {
    pointer = event;
    if (Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) >= LEAST_DRAG) {
      if (!label.isConnected) document.body.append(label);
      pane.classList.add("dragging");
    }
    if (label.isConnected) aim();
  };
  const scroller = setInterval(() => {
    if (!label.isConnected) return;
    pane.scrollBy(0, SCROLL.step * scrollDirection(pointer, pane));
    aim();
  }, SCROLL.everyMilliseconds);

  const listeners = new AbortController();
  const end = (): void => {
    listeners.abort();
    clearInterval(scroller);
    label.remove();
    target?.classList.remove("drop-target");
    pane.classList.remove("dragging");
  };
  const drop = (): void => {
    end();
    if (target) onDrop(Number(target.dataset.station));
  };
  const { signal } = listeners;
  addEventListener("pointermove", move, { signal });
  addEventListener("pointerup", drop, { signal });
  addEventListener("pointercancel", end, { signal });
  addEventListener("keydown", ({ key }) => key === "Escape" && end(), { signal });
}

/** A figure that shows one station counts as that station, blank parts and all. */
function stationAt({ clientX, clientY }: PointerEvent, pane: HTMLElement): HTMLElement | SVGElement | undefined {
  const element = document.elementFromPoint(clientX, clientY);
  if (!element || !pane.contains(element)) return undefined;
  const inFigure = element.closest("svg")?.querySelectorAll<SVGElement>("[data-station]");
  return element.closest<SVGElement>("[data-station]") ?? (inFigure?.length === 1 ? inFigure[0] : undefined);
}

function scrollDirection({ clientY }: PointerEvent, pane: HTMLElement): number {
  const { top, bottom } = pane.getBoundingClientRect();
  return Number(clientY > bottom - SCROLL.edge) - Number(clientY < top + SCROLL.edge);
}
