import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { isOffered } from "../../../model/problem/fields.js";
import type { Problem } from "../../../model/problem/problem.js";
import { grouped } from "../../../model/wording.js";
import { PROBLEM_FORMATS } from "../../../report/export-formats.js";
import { downloadAs } from "../../download.js";
import { TabList } from "../../shell/tab-list.js";
import { draft, edit, linesOpened, selectedTask } from "../../state/store.js";
import { faults, problem } from "../../state/verdict.js";
import type { Draft } from "../../state/work.js";
import { GraphEditor } from "../graph/graph-editor.js";
import { Grid } from "../grid/grid.js";
import { addAlternative, alternativeRows } from "./alternatives.js";
import { changeRules, insertItems } from "./changes.js";
import { FaultList } from "./fault-list.js";
import { LineSettings } from "./line-settings.js";
import {
  asShown,
  columnAt,
  goToCell,
  type Section,
  section,
  SECTION_FIELDS,
  SECTIONS,
  showsAllSections,
  wantedCell,
} from "./places.js";
import { showsAllColumns, viewOf } from "./views.js";
import "./edit.css";

const ADD_LABELS = {
  tasks: "Add task",
  resources: "Add resource",
  together: "Add list",
  apart: "Add list",
  models: "Add model",
  limits: "Add limit",
  workerTypes: "Add type",
  alternatives: "Add alternative",
};

export function DataTab(): VNode | null {
  const line = draft.value;
  if (!line) return null;
  const list = section.value;
  const sections = SECTIONS.filter(
    (name) => showsAllSections.value || name === list || isOffered(SECTION_FIELDS[name], line),
  );
  const titles = Object.fromEntries(sections.map((name) => [name, sectionTitle(line, name)])) as Record<Section, VNode>;
  return (
    <div class="data-tab" key={linesOpened.value}>
      <div class="data-main">
        <section class="panel sheet-panel">
          <div class="row sheet-bar">
            <TabList label="Parts of the data" tabs={{ ...titles, graph: "Precedence graph" }} current={section} />
            {sections.length < SECTIONS.length && (
              <button
                class="quiet muted"
                title="Models, limits, worker types, alternatives and further settings"
                onClick={() => (showsAllSections.value = true)}
              >
                More…
              </button>
            )}
            <span class="spacer" />
            {list !== "graph" && <button onClick={() => addRow(line, list)}>{ADD_LABELS[list]}</button>}
          </div>
          {list === "graph" ? <GraphEditor draft={line} /> : <SectionGrid key={list} list={list} />}
        </section>
        <FaultList draft={line} />
      </div>
      <aside class="data-side" aria-label="Settings">
        <LineSettings draft={line} />
        <ProblemDownloads draft={line} />
      </aside>
    </div>
  );
}

function SectionGrid({ list }: { readonly list: Section }): VNode {
  const [view] = useState(() => viewOf(list));
  const [wantedList, row] = wantedCell.value ?? [];
  const field = String(columnAt(wantedCell.value ?? []));
  return (
    <Grid
      view={view}
      wanted={wantedList === list ? { row: Number(row ?? 0), field } : undefined}
      onReached={() => (wantedCell.value = undefined)}
    >
      {list === "tasks" && (
        <button
          aria-pressed={showsAllColumns.value}
          class="quiet"
          onClick={() => (showsAllColumns.value = !showsAllColumns.value)}
        >
          All columns
        </button>
      )}
    </Grid>
  );
}

function sectionTitle(line: Draft, list: Section): VNode {
  const hasFaults = faults.value.some(({ path = [] }) => asShown(path)[0] === list);
  return (
    <>
      {SECTION_FIELDS[list].label} <span class="row-count">{grouped(rowCount(line, list))}</span>
      {hasFaults && (
        <span class="fault-mark" role="img" aria-label="has faults">
          !
        </span>
      )}
    </>
  );
}

function rowCount(line: Draft, list: Section): number {
  return list === "alternatives" ? alternativeRows(line).length : (line[list]?.length ?? 0);
}

function addRow(line: Draft, list: Section): void {
  if (list === "alternatives")
    return addAlternative(
      line,
      Math.max(
        0,
        line.tasks.findIndex(({ id }) => id === selectedTask.peek()),
      ),
    );
  const isRule = list === "together" || list === "apart";
  edit((current) =>
    isRule ? changeRules(current, list, (lists) => [...lists, []]) : insertItems(current, list, Infinity, 1),
  );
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
