import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { type View, VIEWS } from "./views.js";

export function ViewSwitch({ chosen }: { chosen: Signal<View> }): JSX.Element {
  return (
    <div class="view-switch" role="group" aria-label="Drawing">
      {VIEWS.map((view) => (
        <button
          key={view.name}
          type="button"
          aria-pressed={view === chosen.value}
          onClick={() => (chosen.value = view)}
        >
          {view.name}
        </button>
      ))}
    </div>
  );
}
