// All the work as one file, to keep, to hand on, or to take to another browser or address.
import { download } from "../../download.js";
import { allWork, contentsOfWork, takeIn } from "../../state/all-work.js";
import { messageOf, notify } from "../../state/notices.js";
import { decodeWork, looksLikeWork } from "../../state/saved-work.js";
import { workForFile } from "../../state/storage.js";
import { commitTyping } from "../../typing.js";

/** In bytes, enough to tell what a file is. */
const BEGINNING = 200;

const REFUSALS = {
  newer: "is from a newer linewright. Open it with that one, or upgrade this",
  damaged: "is damaged, and cannot be opened. Save it again from the app that has the work",
};

export function saveWorkFile(): void {
  commitTyping();
  const work = allWork.peek();
  download(`${work.line?.draft.name || "work"}.linewright.json`, workForFile(), "application/json");
  notify(`The file holds ${contentsOfWork(work)}. Open… reads it.`);
}

export async function isWorkFile(file: File): Promise<boolean> {
  // The reader of problems says what is wrong with a file that cannot be read.
  return file
    .slice(0, BEGINNING)
    .text()
    .then(looksLikeWork, () => false);
}

/** Adds the file's work to what is here. Returns whether it had a line, which is now the open one. */
export async function openWorkFile(file: File): Promise<boolean> {
  try {
    const work = decodeWork(await file.text());
    if (typeof work === "string") {
      notify(`${file.name} ${REFUSALS[work]}.`, "error");
      return false;
    }
    commitTyping();
    takeIn(work, true);
    notify(`Opened ${contentsOfWork(work)}. The lines and scenarios that were here are kept.`);
    return work.line !== undefined;
  } catch (error) {
    notify(`${file.name} cannot be read: ${messageOf(error)}`, "error");
    return false;
  }
}
