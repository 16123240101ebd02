/** In pixels. A press that moves less is a click. */
const LEAST_DRAG = 5;
const SCROLL = { edge: 36, step: 12, everyMilliseconds: 16 };

export interface Drag {
  /** Called whenever the pointer, or the pane under it, has moved. */
  readonly aim: (pointer: PointerEvent) => void;
  readonly end: (isDropped: boolean) => void;
}

/** Follows a press of mouse, pen or finger, which `begin`s a drag once it moves. `pane` scrolls near its edges, and Escape cancels. */
export function followDrag(press: PointerEvent, pane: HTMLElement, begin: () => Drag): void {
  let pointer = press;
  let drag: Drag | undefined;

  const move = (event: PointerEvent): void => {
    if (event.pointerId !== press.pointerId) return;
    pointer = event;
    if (Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) >= LEAST_DRAG) drag ??= begin();
    drag?.aim(pointer);
  };
  const scroller = setInterval(() => {
    if (drag) pane.scrollBy(0, SCROLL.step * scrollDirection(pointer, pane));
  }, SCROLL.everyMilliseconds);

  const listeners = new AbortController();
  const end = (isDropped: boolean): void => {
    listeners.abort();
    clearInterval(scroller);
    drag?.end(isDropped);
  };
  const { signal } = listeners;
  addEventListener("pointermove", move, { signal });
  addEventListener("pointerup", ({ pointerId }) => pointerId === press.pointerId && end(true), { signal });
  addEventListener("pointercancel", () => end(false), { signal });
  addEventListener("keydown", ({ key }) => key === "Escape" && end(false), { signal });
  pane.addEventListener("scroll", () => drag?.aim(pointer), { signal });
  pane.addEventListener(REDRAWN, () => end(false), { signal });
}

/** For a pane's `touchstart`: a finger on a task drags it, and does not scroll. Browsers ignore `touch-action` within an SVG. */
export function holdTouch(event: TouchEvent): void {
  if (event.touches.length === 1 && (event.target as Element).closest("[data-task]")) event.preventDefault();
}

/** The event by which a pane says that what was picked up is no longer what it shows. */
export const REDRAWN = "redrawn";

function scrollDirection({ clientY }: PointerEvent, pane: HTMLElement): number {
  const { top, bottom } = pane.getBoundingClientRect();
  return Number(clientY > bottom - SCROLL.edge) - Number(clientY < top + SCROLL.edge);
}
