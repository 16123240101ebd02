import type { VNode } from "preact";
import { validateProblem } from "../../../model/problem/validate.js";
import { counted } from "../../../model/wording.js";
import { formText } from "../../state/form-text.js";
import { draft } from "../../state/store.js";
import { FileButton } from "./file-button.js";
import { openBlankLine, openFiles, openLine, openSource, stopChoosing } from "./opening.js";
import { RecentLines } from "./recent-lines.js";
import "./open.css";

const FILES = import.meta.glob("../../../../examples/*.json", { eager: true, import: "default" });

/** The package's example lines, smallest first. */
const EXAMPLES = Object.values(FILES)
  .map((file) => validateProblem(file))
  .sort((a, b) => a.tasks.length - b.tasks.length);

const SAMPLE_CELLS = "ID\tName\tTime\tPredecessors\n1\tHang door\t24\n2\tFit hinge\t12.5\t1";

/** Outlives the screen, so that cells with faults are still there to mend. */
const pastedCells = formText("cells", "tab");

export function FirstScreen(): VNode {
  return (
    <div class="first-screen">
      <div class="toolbar">
        <div class="spacer">
          <h1>Design the cheapest assembly line</h1>
          <p class="muted">
            From a list of tasks to stations, workers and tools. It all runs in this browser: your data goes nowhere.
          </p>
        </div>
        {draft.value && <button onClick={stopChoosing}>Back to your line</button>}
      </div>
      <div class="ways-in">
        <FilePanel />
        <PastePanel />
      </div>
      <RecentLines />
      <Examples />
    </div>
  );
}

function FilePanel(): VNode {
  return (
    <section class="panel">
      <h2>Open a file</h2>
      <div class="drop-zone">
        <p>Drop a file here, or several that make one line, or</p>
        <FileButton label="Choose files…" inputLabel="File to open" isPrimary takesSeveral onFiles={openFiles} />
        <p class="muted">Excel (.xlsx), CSV, TSV, JSON, a benchmark file or saved work</p>
      </div>
    </section>
  );
}

function PastePanel(): VNode {
  return (
    <section class="panel">
      <h2>
        <label for="pasted-cells">Paste cells from Excel</label>
      </h2>
      <textarea
        id="pasted-cells"
        spellcheck={false}
        placeholder={SAMPLE_CELLS}
        value={pastedCells.value}
        onInput={(event) => (pastedCells.value = event.currentTarget.value)}
      />
      <div class="toolbar">
        <p class="muted spacer">Include the headers. Only a time is required.</p>
        <button
          disabled={pastedCells.value.trim() === ""}
          onClick={() => void openSource({ content: pastedCells.value })}
        >
          Read cells
        </button>
      </div>
    </section>
  );
}

function Examples(): VNode {
  return (
    <section>
      <h2>Or start from a made-up example</h2>
      <div class="examples">
        {EXAMPLES.map((example) => (
          <button key={example.name} onClick={() => openLine(example)}>
            <strong>{example.name?.replace(" (made-up data)", "")}</strong>
            <span class="muted">
              {counted(example.tasks.length, "task")} · cycle {example.cycleTime} {example.timeUnit}
            </span>
          </button>
        ))}
        <button onClick={openBlankLine}>
          <strong>Empty line</strong>
          <span class="muted">Type the tasks in</span>
        </button>
      </div>
    </section>
  );
}
