import type { ExportFormat } from "../report/export-formats.js";
import { messageOf, notify } from "./state/notices.js";

/** Long enough for any browser to have begun reading the file. */
const KEEP_MS = 60_000;

/** Hands the user a file. */
export function download(fileName: string, content: string | Uint8Array, type: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}

/** Hands the user a file in one of the library's formats, or says why not. */
export async function downloadAs<Subject extends readonly unknown[]>(
  name: string,
  format: ExportFormat<Subject>,
  subject: Subject,
): Promise<void> {
  try {
    download(name + format.extension, await format.render(...subject), format.mediaType);
  } catch (error) {
    notify(`The ${format.extension} file could not be made. ${messageOf(error)}`, "error");
  }
}
