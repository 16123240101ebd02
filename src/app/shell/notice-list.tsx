import type { VNode } from "preact";
import { dismiss, notices } from "../state/notices.js";

export function NoticeList(): VNode {
  return (
    <div class="notices" aria-live="polite">
      {notices.value.map((notice) => (
        <div key={notice.message} class={`banner ${notice.kind}`}>
          <p class="spacer">{notice.message}</p>
          <button class="quiet" aria-label="Dismiss" onClick={() => dismiss(notice)}>
            ×
          </button>
        </div>
      ))}
    </div>
  );
}
