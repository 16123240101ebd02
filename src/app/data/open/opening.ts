import { batch, computed, signal } from "@preact/signals";
import type { TableFile } from "../../../formats/table-options.js";
import { LIMITS } from "../../../model/limits.js";
import { messageOf, notify, notifyUntilChange } from "../../state/notices.js";
import { BLANK_LINE, recentLines } from "../../state/recent.js";
import { isSame } from "../../state/sameness.js";
import { draft, replaceLine } from "../../state/store.js";
import type { Draft, LineWork } from "../../state/work.js";
import { dropStaleSweep } from "../../sweep/run-sweep.js";
import { commitTyping } from "../../typing.js";
import { read, type Reading, type Source } from "./reading.js";
import { isWorkFile, openWorkFile } from "./work-file.js";

const wantsFirstScreen = signal(false);

/** A file that waits for the user's word. Until then the current line is untouched. */
export const review = signal<Reading | undefined>(undefined);

/** Whether the current line is out of sight while another is chosen. */
export const isChoosing = computed(() => wantsFirstScreen.value || review.value !== undefined);

/** The source that is being read. */
export const beingRead = signal<{ readonly source: Source; readonly stopper: AbortController } | undefined>(undefined);

export function showFirstScreen(): void {
  batch(() => {
    wantsFirstScreen.value = true;
    review.value = undefined;
  });
}

export function stopChoosing(): void {
  stopReading();
  batch(() => {
    wantsFirstScreen.value = false;
    review.value = undefined;
  });
}

export function stopReading(): void {
  beingRead.peek()?.stopper.abort();
  beingRead.value = undefined;
}

export function openLine(data: Draft): void {
  reopenLine({ draft: data, goal: "cost" });
}

export function reopenLine(line: LineWork): void {
  commitTyping();
  const closed = draft.peek();
  batch(() => {
    replaceLine(line);
    stopChoosing();
  });
  dropStaleSweep();
  if (!closed || isSame(closed, BLANK_LINE)) return;
  const isRecent = recentLines.peek().some((kept) => isSame(kept.draft, closed));
  notifyUntilChange(
    `Undo brings back the line that was open.${isRecent ? " It is also among the recent lines, under Open…" : ""}`,
  );
}

export function openBlankLine(): void {
  openLine(BLANK_LINE);
}

/** Several files are read as the sheets of one. A file of saved work stands alone. */
export async function openFiles(files: readonly File[]): Promise<void> {
  if (files.length === 1 && (await isWorkFile(files[0]))) {
    if (!(await openWorkFile(files[0]))) return;
    stopChoosing();
    return dropStaleSweep();
  }
  const [first, ...rest] = await contentsOf(files);
  if (first) await openSource({ ...first, with: rest });
}

/** A file takes the place of one of the same name, so that a mended one can be added again. */
export async function addFiles(source: Source, files: readonly File[]): Promise<void> {
  const added = await contentsOf(files);
  const mended = added.find(({ fileName }) => fileName === source.fileName);
  const kept = source.with?.filter((file) => added.every(({ fileName }) => fileName !== file.fileName)) ?? [];
  await openSource({ ...source, ...mended, with: [...kept, ...added.filter((file) => file !== mended)] });
}

/** Opens a source at once if there is nothing to say about it, and otherwise puts it up for review. */
export async function openSource(source: Source): Promise<void> {
  stopReading();
  const { stopper } = (beingRead.value = { source, stopper: new AbortController() });
  const reading = await read(source, stopper.signal);
  if (!reading) return;
  beingRead.value = undefined;
  if (reading.draft && !reading.layout && reading.notes.length === 0) openLine(reading.draft);
  else review.value = reading;
}

/** None if one cannot be read. One byte past the limit is enough for the reader to refuse a file, however large. */
export async function contentsOf(files: readonly File[]): Promise<TableFile[]> {
  const contents: TableFile[] = [];
  for (const file of files) {
    try {
      contents.push({ content: await file.slice(0, LIMITS.fileBytes + 1).arrayBuffer(), fileName: file.name });
    } catch (error) {
      notify(`${file.name} cannot be read: ${messageOf(error)}`, "error");
      return [];
    }
  }
  return contents;
}
