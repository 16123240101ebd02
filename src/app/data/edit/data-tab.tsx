import type { VNode } from "preact";
import { LINE_FIELDS } from "../../../model/problem/fields.js";
import type { Problem } from "../../../model/problem/problem.js";
import { grouped } from "../../../model/wording.js";
import { PROBLEM_FORMATS } from "../../../report/export-formats.js";
import { downloadAs } from "../../download.js";
import { TabList } from "../../shell/tab-list.js";
import { draft, edit, faults, linesOpened, problem } from "../../state/store.js";
import type { Draft } from "../../state/work.js";
import { addItem, changeRules } from "./changes.js";
import { FaultList } from "./fault-list.js";
import { LineSettings } from "./line-settings.js";
import { goToCell, type Section, section, SECTIONS } from "./places.js";
import { ResourceSheet, RuleSheet, TaskSheet } from "./sheets.js";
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
          <div class="row sheet-bar">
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
      {LINE_FIELDS[list].label} <span class="row-count">{grouped(line[list]?.length ?? 0)}</span>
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

function ProblemDownloads({ draft }: { readonly draft: Draft }): VNode {
  return (
    <section class="panel problem-downloads">
      <h2>Download the data</h2>
      <div class="toolbar">
        {PROBLEM_FORMATS.map((format) => {
          const isJson = format.extension === ".json";
          // JSON can hold a draft with faults too, so that unfinished work is never trapped in the page.
          const subject = problem.value ?? (isJson ? (draft as Problem) : undefined);
          const name = isJson ? "JSON" : "Excel";
          return (
            <button
              key={name}
              aria-label={`Download the data as ${name}`}
              disabled={!subject}
              onClick={() => subject && void downloadAs(subject.name || "line", format, [subject])}
            >
              {name}
            </button>
          );
        })}
      </div>
    </section>
  );
}
