/** The library's cures name flags and options. These are the same cures in terms of the app's controls. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/name it with --column time=HEADER, and the others likewise/, "choose Time for it under Columns"],
  [/use --column time=HEADER/, "choose another column for Time"],
  [/name that with --column predecessors=HEADER/, "choose Predecessors for it under Columns"],
  [/(choose with|give) --column .*$/, "choose under Columns"],
  [/choose one with --sheet NAME/, "choose one as the sheet of tasks"],
  [/, with --prices FILE or with --resource-cost ID=COST/, ", add a price list here, or type them in under Resources"],
  [/their currentStation$/, "today's station"],
  [/add it to the problem's resources$/, "add it under Resources"],
];

export function inAppTerms(message: string): string {
  return REWORDINGS.reduce((text, [pattern, wording]) => text.replace(pattern, wording), message);
}
