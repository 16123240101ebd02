import { batch, computed, signal } from "@preact/signals";
import { decodeWork, encodeWork } from "./saved-work.js";
import { draft, result, scenarios } from "./store.js";
import type { Work } from "./work.js";

/** Why work is not being saved. With `stored`, the storage holds something that only the user may overwrite. */
export type StorageTrouble =
  | { readonly kind: "full" | "blocked"; readonly stored?: undefined }
  | { readonly kind: "damaged" | "newer" | "elsewhere"; readonly stored: string };

const KEY = "linewright.work";

/** A running solve changes the result many times a second. */
const SAVE_DELAY_MS = 300;

export const storageTrouble = signal<StorageTrouble | undefined>(undefined);

const work = computed((): Work => ({ draft: draft.value, result: result.value, scenarios: scenarios.value }));
let savedWork: Work | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Brings back the saved work, and saves every change from now on. */
export function keepWorkSaved(): void {
  restore();
  savedWork = work.peek();
  work.subscribe(() => {
    timer ??= setTimeout(saveChanges, SAVE_DELAY_MS);
  });
  addEventListener("pagehide", saveChanges);
  addEventListener("storage", ({ key, newValue }) => {
    if (key === KEY && newValue !== null) storageTrouble.value = { kind: "elsewhere", stored: newValue };
  });
}

/** Saves the work on screen, whatever the storage holds. */
export function overwriteSavedWork(): void {
  try {
    localStorage.setItem(KEY, encodeWork(work.peek()));
    savedWork = work.peek();
    storageTrouble.value = undefined;
  } catch (error) {
    const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
    storageTrouble.value = { kind: isFull ? "full" : "blocked" };
  }
}

function saveChanges(): void {
  timer = undefined;
  if (work.peek() !== savedWork && storageTrouble.peek()?.stored === undefined) overwriteSavedWork();
}

function restore(): void {
  const stored = readStored();
  if (stored === null) return;
  const found = decodeWork(stored);
  if (typeof found === "string") {
    storageTrouble.value = { kind: found, stored };
    return;
  }
  batch(() => {
    draft.value = found.draft;
    result.value = found.result;
    scenarios.value = found.scenarios;
  });
}

function readStored(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    storageTrouble.value = { kind: "blocked" };
    return null;
  }
}
