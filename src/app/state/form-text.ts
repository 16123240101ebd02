import { type Signal, signal } from "@preact/signals";
import { linesOpened } from "./store.js";

/**
 * What is typed in a form and is not yet part of the work. It outlives the form, and a reload of the tab.
 * @param scope Whether it goes when another line is opened.
 */
export function formText(name: string, scope: "line" | "tab" = "line"): Signal<string> {
  const key = `linewright.form.${name}`;
  const text = signal(inStorage((storage) => storage.getItem(key)) ?? "");
  text.subscribe((typed) => inStorage((storage) => (typed ? storage.setItem(key, typed) : storage.removeItem(key))));
  if (scope === "line") linesOpened.subscribe((count) => count > 0 && (text.value = ""));
  return text;
}

/** Without storage, the text lasts until the page closes. Saving the work reports what is wrong. */
function inStorage<Value>(use: (storage: Storage) => Value): Value | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}
