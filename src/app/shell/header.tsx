import type { VNode } from "preact";
import { isChoosing, openBlankLine, showFirstScreen } from "../data/open/opening.js";
import { saveWorkFile } from "../data/open/work-file.js";
import { download } from "../download.js";
import { titleOfLine } from "../state/recent.js";
import { keepBoth, overwriteSavedWork, type StorageTrouble, storageTrouble } from "../state/storage.js";
import { canRedo, canUndo, draft, redo, undo } from "../state/store.js";
import { theme, toggleTheme } from "./theme.js";

export function Header(): VNode {
  const line = draft.value;
  return (
    <header class="row app-header">
      <span class="row brand">
        <img src="./icon.svg" alt="" width={22} height={22} />
        linewright
      </span>
      {line && !isChoosing.value && <h1>{titleOfLine(line)}</h1>}
      <span class="spacer" />
      {(line || canRedo.value) && !isChoosing.value && (
        <>
          <button class="quiet" disabled={!canUndo.value} title="Ctrl+Z" onClick={undo}>
            Undo
          </button>
          <button class="quiet" disabled={!canRedo.value} title="Ctrl+Shift+Z" onClick={redo}>
            Redo
          </button>
          <span class="header-rule" />
          <button class="quiet" onClick={openBlankLine}>
            New
          </button>
          <button class="quiet" onClick={showFirstScreen}>
            Open…
          </button>
          <button
            class="quiet"
            title="This line, the scenarios and the recent lines, as one file"
            onClick={saveWorkFile}
          >
            Save to file
          </button>
          <span class="header-rule" />
        </>
      )}
      <button class="quiet" onClick={toggleTheme}>
        {theme.value === "dark" ? "Light theme" : "Dark theme"}
      </button>
    </header>
  );
}

const CAUSES: Record<StorageTrouble["kind"], string> = {
  full: "The browser's storage is full. Delete a scenario or a recent line, or use Save to file before you close this page.",
  blocked: "The browser blocks storage for this page. Use Save to file before you close it.",
  damaged: "The work saved earlier is damaged, and has been left as it is.",
  newer: "The work saved earlier is from a newer linewright, and has been left as it is.",
  elsewhere: "Another tab has saved its work since. Keep both, or reload this page to go on with that work alone.",
};

export function StorageBanner(): VNode | null {
  if (!storageTrouble.value) return null;
  const { kind, stored } = storageTrouble.value;
  return (
    <div class="banner error toolbar storage-banner" role="alert">
      <p class="spacer">
        <strong>Changes are not being saved.</strong> {CAUSES[kind]}
      </p>
      {kind === "elsewhere" && (
        <button title="Its scenarios join these, and its line the recent ones" onClick={keepBoth}>
          Keep both
        </button>
      )}
      {stored !== undefined && (
        <>
          <button onClick={() => download("linewright-saved-work.json", stored, "application/json")}>
            Download saved work
          </button>
          <button onClick={overwriteSavedWork}>Overwrite it</button>
        </>
      )}
    </div>
  );
}
