/** The library's cures name flags and options. These are the same cures in terms of the app's controls. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/name it with --column .*, and the others likewise/, "choose Time for it under Columns"],
  [/use --column time=HEADER/, "choose another column for Time"],
  [/name that with --column predecessors=HEADER/, "choose Predecessors for it under Columns"],
  [
    /name the columns by letter, with --column time=LETTER and the others likewise/,
    "say under Columns what each holds",
  ],
  [/add that with --with FILE/, "add that under Files and rows"],
  [/give --in-order/, "say so under Files and rows"],
  [/choose one with --only .*$/, "choose one under Files and rows"],
  [/give the table of tasks first, and this file with --with/, "add the table of tasks under Files and rows"],
  [/give the one that counts with --prices/, "remove that file, and choose it with Use other prices"],
  [/, and its column of times with --column time=HEADER/, ""],
  [/if so, give --column \S+(?: [^.]*)?\./, "if so, choose that under Columns."],
  [/(choose with|give) --column .*$/, "choose under Columns"],
  [/choose one with --sheet NAME/, "choose one as the sheet of tasks"],
  [/, with --prices FILE or with --resource-cost ID=COST/, ", add a price list here, or type them in under Resources"],
  [/their currentStation$/, "today's station"],
  [/add it to the problem's resources$/, "add it under Resources"],
];

export function inAppTerms(message: string): string {
  return REWORDINGS.reduce((text, [pattern, wording]) => text.replace(pattern, wording), message);
}
