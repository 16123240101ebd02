import type { Signal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";

interface TabListProps<Id extends string> {
  readonly label: string;
  readonly tabs: Readonly<Record<Id, ComponentChildren>>;
  readonly current: Signal<Id>;
}

const STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

/** A row of tabs, which the arrow keys move along. */
export function TabList<Id extends string>({ label, tabs, current }: TabListProps<Id>): VNode {
  const ids = Object.keys(tabs) as Id[];

  function move(list: HTMLElement, step: number | undefined): void {
    if (!step) return;
    const next = (ids.indexOf(current.value) + step + ids.length) % ids.length;
    current.value = ids[next];
    list.querySelectorAll("button")[next].focus();
  }

  return (
    <div
      class="tab-list"
      role="tablist"
      aria-label={label}
      onKeyDown={(event) => move(event.currentTarget, STEPS[event.key])}
    >
      {ids.map((id) => (
        <button
          key={id}
          role="tab"
          aria-selected={id === current.value}
          tabIndex={id === current.value ? 0 : -1}
          onClick={() => (current.value = id)}
        >
          {tabs[id]}
        </button>
      ))}
    </div>
  );
}
