import type { Cure } from "../../model/cures.js";

const UNDER_FILES = "under Files and rows";

/** The app's way to each cure. */
export function inAppTerms({ by }: Cure): string {
  return {
    columns: "under Columns",
    models: "under Columns",
    shares: "under Models",
    sheet: "as the sheet of tasks",
    only: UNDER_FILES,
    with: UNDER_FILES,
    inOrder: UNDER_FILES,
    prices: "with Use other prices",
    anyPrices: "in a file that you add here, or under Resources",
    resourceList: "under Resources",
    maxCopies: "under Line settings, where More settings… shows Most copies",
    maxWorkers: "under Line settings",
    oneWorker: "under Line settings",
    u: "under Line settings",
    currentStation: "today's station",
  }[by];
}
