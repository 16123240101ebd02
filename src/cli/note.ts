import { printableLines } from "../report/printable.js";

export function printNote(note: string): void {
  process.stderr.write(printableLines([`note: ${note}`]));
}
