const STEERS_THE_TERMINAL = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/**
 * One line that a terminal shows as it is. Characters that would move the cursor, break the line or reorder the text
 * become JSON escapes, so a line of JSON keeps its meaning.
 */
export function printable(line: string): string {
  return line.replace(
    STEERS_THE_TERMINAL,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Joins lines into text for a terminal, in which the only line breaks are the caller's. */
export function printableLines(lines: readonly string[]): string {
  return lines.map((line) => `${printable(line)}\n`).join("");
}

/** Indented JSON that is also safe to show in a terminal. */
export function jsonText(value: object): string {
  return printableLines(JSON.stringify(value, null, 2).split("\n"));
}

/** The same with a blank line between the groups that have any lines. */
export function paragraphs(groups: readonly (readonly string[])[]): string {
  return groups
    .filter((lines) => lines.length > 0)
    .map(printableLines)
    .join("\n");
}
