import { batch, computed, signal } from "@preact/signals";
import { LIMITS } from "../../../model/limits.js";
import { messageOf } from "../../state/notices.js";
import { draft, notify, replaceLine } from "../../state/store.js";
import type { Draft } from "../../state/work.js";
import { read, type Reading, type Source } from "./reading.js";

const BLANK_LINE: Draft = { version: 1, timeUnit: "s", cycleTime: 60, tasks: [{ id: "1", time: 0 }] };

const wantsFirstScreen = signal(false);

/** A file that waits for the user's word. Until then the current line is untouched. */
export const review = signal<Reading | undefined>(undefined);

/** Whether the current line is out of sight while another is chosen. */
export const isChoosing = computed(() => wantsFirstScreen.value || review.value !== undefined);

let latestSource: Source | undefined;

export function showFirstScreen(): void {
  batch(() => {
    wantsFirstScreen.value = true;
    review.value = undefined;
  });
}

export function stopChoosing(): void {
  latestSource = undefined;
  batch(() => {
    wantsFirstScreen.value = false;
    review.value = undefined;
  });
}

export function openLine(line: Draft): void {
  if (draft.value) notify("Undo brings back the line that was open.");
  batch(() => {
    replaceLine(line);
    stopChoosing();
  });
}

export function openBlankLine(): void {
  openLine(BLANK_LINE);
}

export async function openFile(file: File): Promise<void> {
  const content = await bytesOf(file);
  if (content) await openSource({ content, fileName: file.name });
}

/** Opens a source at once if there is nothing to say about it, and otherwise puts it up for review. */
export async function openSource(source: Source): Promise<void> {
  latestSource = source;
  const reading = await read(source);
  if (source !== latestSource) return;
  if (reading.draft && !reading.layout && reading.notes.length === 0) openLine(reading.draft);
  else review.value = reading;
}

/** One byte past the limit is enough for the reader to refuse a file, however large. */
export async function bytesOf(file: File): Promise<Uint8Array | undefined> {
  try {
    return new Uint8Array(await file.slice(0, LIMITS.fileBytes + 1).arrayBuffer());
  } catch (error) {
    notify(`${file.name} cannot be read: ${messageOf(error)}`, "error");
    return undefined;
  }
}
