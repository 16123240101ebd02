import type { VNode } from "preact";
import { isChoosing, openBlankLine, showFirstScreen } from "../data/open/opening.js";
import { canRedo, canUndo, draft, redo, undo } from "../state/store.js";
import { theme, toggleTheme } from "./theme.js";

export function Header(): VNode {
  const line = draft.value;
  return (
    <header class="app-header">
      <span class="brand">
        <img src="./icon.svg" alt="" width={22} height={22} />
        linewright
      </span>
      {line && !isChoosing.value && <h1>{line.name || "Untitled line"}</h1>}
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
          <span class="header-rule" />
        </>
      )}
      <button class="quiet" onClick={toggleTheme}>
        {theme.value === "dark" ? "Light theme" : "Dark theme"}
      </button>
    </header>
  );
}
