import type { VNode } from "preact";
import { grouped } from "../../../model/wording.js";
import { TabList } from "../../shell/tab-list.js";
import { draft, edit, faults, linesOpened } from "../../state/store.js";
import type { Draft } from "../../state/work.js";
import { FIELD_LABELS } from "../field-labels.js";
import { addItem, changeRules } from "./changes.js";
import { FaultList } from "./fault-list.js";
import { ResourceSheet, TaskSheet } from "./item-sheets.js";
import { LineSettings } from "./line-settings.js";
import { goToCell, type Section, section, SECTIONS } from "./places.js";
import { ProblemDownloads } from "./problem-downloads.js";
import { RuleSheet } from "./rule-sheet.js";
import "./edit.css";

const ADD_LABELS = { tasks: "Add task", resources: "Add resource", together: "Add list", apart: "Add list" };

export function DataTab(): VNode | null {
  const line = draft.value;
  if (!line) return null;
  const list = section.value;
  const titles = Object.fromEntries(SECTIONS.map((name) => [name, sectionTitle(line, name)])) as Record<Section, VNode>;
  return (
    <div class="data-tab" key={linesOpened.value}>
      <div class="data-main">
        <section class="panel sheet-panel">
          <div class="sheet-bar">
            <TabList label="Parts of the data" tabs={titles} current={section} />
            <button onClick={() => addRow(line, list)}>{ADD_LABELS[list]}</button>
          </div>
          {list === "tasks" && <TaskSheet draft={line} />}
          {list === "resources" && <ResourceSheet draft={line} />}
          {(list === "together" || list === "apart") && <RuleSheet key={list} draft={line} list={list} />}
        </section>
        <FaultList draft={line} />
      </div>
      <aside class="data-side">
        <LineSettings draft={line} />
        <ProblemDownloads draft={line} />
      </aside>
    </div>
  );
}

function sectionTitle(line: Draft, list: Section): VNode {
  const hasFaults = faults.value.some(({ path }) => path?.[0] === list);
  return (
    <>
      {FIELD_LABELS[list]} <span class="row-count">{grouped(line[list]?.length ?? 0)}</span>
      {hasFaults && (
        <span class="fault-mark" role="img" aria-label="has faults">
          !
        </span>
      )}
    </>
  );
}

function addRow(line: Draft, list: Section): void {
  const isRule = list === "together" || list === "apart";
  edit((current) => (isRule ? changeRules(current, list, (lists) => [...lists, []]) : addItem(current, list)));
  goToCell([list, line[list]?.length ?? 0, list === "tasks" ? "name" : "id"]);
}
