import type { VNode } from "preact";
import { useEffect, useErrorBoundary } from "preact/hooks";
import { hasToday } from "../../model/moves.js";
import { DataTab } from "../data/edit/data-tab.js";
import { FirstScreen } from "../data/open/first-screen.js";
import { beingRead, isChoosing, review, stopReading } from "../data/open/opening.js";
import { titleOf } from "../data/open/reading.js";
import { ReviewScreen } from "../data/open/review-screen.js";
import { PlanTab } from "../plan/plan-tab.js";
import { ScenariosTab } from "../scenarios/scenarios-tab.js";
import { SolveBar } from "../solving/solve-bar.js";
import { dismiss, messageOf, notices } from "../state/notices.js";
import { draft, type Tab, tab } from "../state/store.js";
import { SweepTab } from "../sweep/sweep-tab.js";
import { Header, StorageBanner } from "./header.js";
import { listenToPage } from "./page-events.js";
import { TabList } from "./tab-list.js";
import "./shell.css";

const TITLES: Record<Tab, string> = {
  data: "Data",
  today: "Today",
  plan: "Plan",
  scenarios: "Scenarios",
  sweep: "Cycle sweep",
};
const VIEWS = { data: DataTab, today: PlanTab, plan: PlanTab, scenarios: ScenariosTab, sweep: SweepTab };

export function Shell(): VNode {
  useEffect(listenToPage, []);
  return (
    <div class="shell">
      <Header />
      <StorageBanner />
      {draft.value && !isChoosing.value ? (
        <Workspace />
      ) : (
        <main>{review.value ? <ReviewScreen review={review.value} /> : <FirstScreen />}</main>
      )}
      <NoticeList />
    </div>
  );
}

function Workspace(): VNode {
  const isOffered = ([id]: [string, string]): boolean => id !== "today" || tab.value === id || hasToday(draft.value!);
  const titles = Object.fromEntries(Object.entries(TITLES).filter(isOffered)) as typeof TITLES;
  return (
    <>
      <div class="toolbar work-bar">
        <TabList label="Views" tabs={titles} current={tab} />
        <SolveBar />
      </div>
      <main key={tab.value === "today" ? "plan" : tab.value}>
        <CurrentView />
      </main>
    </>
  );
}

/** A view that fails leaves the others, and the work, within reach. */
function CurrentView(): VNode {
  const [failure] = useErrorBoundary() as [unknown, unknown];
  const View = VIEWS[tab.value];
  return failure ? (
    <p class="banner error" role="alert">
      This view cannot be shown: {messageOf(failure)}
    </p>
  ) : (
    <View />
  );
}

function NoticeList(): VNode {
  return (
    <div class="notices" aria-live="polite">
      {beingRead.value && (
        <div class="row banner reading">
          <p class="spacer">Reading {titleOf(beingRead.value.source)}…</p>
          <button onClick={stopReading}>Stop reading</button>
        </div>
      )}
      {notices.value.map((notice) => (
        <div key={notice.message} class={`row banner ${notice.kind}`}>
          <p class="spacer">{notice.message}</p>
          {notice.offer && (
            <button
              onClick={() => {
                dismiss(notice);
                notice.offer?.run();
              }}
            >
              {notice.offer.label}
            </button>
          )}
          <button class="quiet" aria-label="Dismiss" onClick={() => dismiss(notice)}>
            ×
          </button>
        </div>
      ))}
    </div>
  );
}
