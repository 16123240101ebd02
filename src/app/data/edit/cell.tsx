import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Path } from "../../../model/place.js";
import { type CellValue, textFor } from "./cell-text.js";
import { cellKey, faultsByCell, wantedCell } from "./places.js";

interface CellProps {
  /** Where its value is in the draft, for faults to lead to. */
  readonly path?: Path;
  readonly label: string;
  readonly value: CellValue;
  readonly isNumber?: boolean;
  readonly placeholder?: string;
  readonly onCommit: (text: string) => void;
}

/** One value outside the grid. Enter or leaving the cell commits what was typed, and Escape drops it. */
export function Cell({ path, label, value, isNumber, placeholder, onCommit }: CellProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  const typed = useSignal<string | undefined>(undefined);
  const shown = textFor(value);
  const fault = path && faultsByCell.value.get(cellKey(path))?.join("\n");
  const isWanted = path && wantedCell.value !== undefined && cellKey(wantedCell.value) === cellKey(path);

  useLayoutEffect(() => {
    if (!isWanted) return;
    wantedCell.value = undefined;
    input.current?.focus();
    input.current?.select();
  });

  function commit(): void {
    const text = typed.value;
    typed.value = undefined;
    if (text !== undefined && text !== shown) onCommit(text);
  }

  function onKeyDown({ key, isComposing }: KeyboardEvent): void {
    if (key === "Enter" && !isComposing) commit();
    if (key === "Escape") typed.value = undefined;
  }

  return (
    <input
      ref={input}
      type="text"
      class={isNumber ? "cell number" : "cell"}
      value={typed.value ?? shown}
      placeholder={placeholder}
      title={fault ?? (isNumber ? undefined : shown)}
      autocomplete="off"
      spellcheck={false}
      aria-label={label}
      aria-invalid={fault !== undefined}
      data-settled={typed.value === undefined ? "" : undefined}
      onInput={(event) => (typed.value = event.currentTarget.value)}
      onKeyDown={onKeyDown}
      onBlur={commit}
    />
  );
}
