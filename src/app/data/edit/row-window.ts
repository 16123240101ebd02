import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

export const ROW_HEIGHT = 30;

/** Rows drawn beyond each edge, so that neither scrolling nor the Tab key meets a gap. */
const MARGIN_ROWS = 8;

/** The rows in and near the visible part of a scrolling box, with any that must stay drawn, in order. */
export function useRowWindow(
  box: RefObject<HTMLElement | null>,
  count: number,
  kept: readonly (number | undefined)[],
): number[] {
  const [topRow, setTopRow] = useState(0);
  const [rowsInView, setRowsInView] = useState(0);

  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return;
    const measure = (): void => {
      setTopRow(Math.floor(element.scrollTop / ROW_HEIGHT));
      setRowsInView(Math.ceil(element.clientHeight / ROW_HEIGHT));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener("scroll", measure, { passive: true });
    measure();
    return () => observer.disconnect();
  }, [box]);

  const near = Array.from({ length: rowsInView + 2 * MARGIN_ROWS }, (_, step) => topRow - MARGIN_ROWS + step);
  return [...new Set([...near, ...kept])]
    .filter((row): row is number => row !== undefined && row >= 0 && row < count)
    .sort((a, b) => a - b);
}
