import type { VNode } from "preact";
import { download } from "../download.js";
import { overwriteSavedWork, type StorageTrouble, storageTrouble } from "../state/storage.js";

const CAUSES: Record<StorageTrouble["kind"], string> = {
  full: "The browser's storage is full. Delete a scenario, or download your work before you close this page.",
  blocked: "The browser blocks storage for this page. Download your work before you close it.",
  damaged: "The work saved earlier is damaged, and has been left as it is.",
  newer: "The work saved earlier is from a newer linewright, and has been left as it is.",
  elsewhere: "Another tab has saved its work since. Reload this page to go on with that.",
};

export function StorageBanner(): VNode | null {
  if (!storageTrouble.value) return null;
  const { kind, stored } = storageTrouble.value;
  return (
    <div class="banner error toolbar storage-banner" role="alert">
      <p class="spacer">
        <strong>Changes are not being saved.</strong> {CAUSES[kind]}
      </p>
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
