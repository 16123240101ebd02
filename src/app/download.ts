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
