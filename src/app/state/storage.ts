// Keeps the work in the browser's local storage, which other tabs share.
import { signal } from "@preact/signals";
import { commitTyping } from "../typing.js";
import { allWork, restoreWork, takeIn } from "./all-work.js";
import { decodeWork, encodeWork, type Unusable } from "./saved-work.js";
import type { Work } from "./work.js";

/** Why work is not being saved. With `stored`, the storage holds something that only the user may overwrite. */
export type StorageTrouble =
  | { readonly kind: "full" | "blocked"; readonly stored?: undefined }
  | { readonly kind: Unusable | "elsewhere"; readonly stored: string };

const KEY = "linewright.work";

/** Typing changes the work many times a second. */
const SAVE_DELAY_MS = 300;

export const storageTrouble = signal<StorageTrouble | undefined>(undefined);

/** The text that this page last read or wrote. Any other in the storage is another tab's. */
let ownText: string | null = null;
let savedWork: Work | undefined;
let workInFile: Work | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Brings back the saved work, and saves every change from now on. */
export function keepWorkSaved(): void {
  restore();
  savedWork = allWork.peek();
  allWork.subscribe(() => {
    timer ??= setTimeout(saveChanges, SAVE_DELAY_MS);
  });
  addEventListener("pagehide", saveBeforeLeaving);
  addEventListener("beforeunload", (event) => {
    saveBeforeLeaving();
    if (![savedWork, workInFile].includes(allWork.peek())) event.preventDefault();
  });
  // A page that Back brings out of the browser's cache was told of no change meanwhile.
  for (const event of ["storage", "pageshow"]) addEventListener(event, lookForOtherTab);
}

/** All the work as the text of a file. The page may then be closed without a warning. */
export function workForFile(): string {
  workInFile = allWork.peek();
  return encodeWork(workInFile);
}

/** Saves the work on screen, whatever the storage holds. */
export function overwriteSavedWork(): void {
  try {
    const text = encodeWork(allWork.peek());
    localStorage.setItem(KEY, text);
    [ownText, savedWork] = [text, allWork.peek()];
    storageTrouble.value = undefined;
  } catch (error) {
    const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
    storageTrouble.value = { kind: isFull ? "full" : "blocked" };
  }
}

/** Takes in what another tab has saved, with its line as a recent one, and saves the two together. */
export function keepBoth(): void {
  const stored = readStored();
  const other = stored === null ? undefined : decodeWork(stored);
  if (typeof other === "string") return void (storageTrouble.value = { kind: other, stored: stored! });
  if (other) takeIn(other, allWork.peek().line === undefined);
  ownText = stored;
  overwriteSavedWork();
}

function saveBeforeLeaving(): void {
  commitTyping();
  saveChanges();
}

function saveChanges(): void {
  timer = undefined;
  if (allWork.peek() === savedWork) return;
  lookForOtherTab();
  if (storageTrouble.peek()?.stored === undefined) overwriteSavedWork();
}

function lookForOtherTab(): void {
  const stored = readStored();
  if (stored !== null && stored !== ownText) storageTrouble.value = { kind: "elsewhere", stored };
}

function restore(): void {
  ownText = readStored();
  if (ownText === null) return;
  const found = decodeWork(ownText);
  if (typeof found === "string") storageTrouble.value = { kind: found, stored: ownText };
  else restoreWork(found);
}

function readStored(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    storageTrouble.value = { kind: "blocked" };
    return null;
  }
}
