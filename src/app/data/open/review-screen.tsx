import type { VNode } from "preact";
import type { Fault } from "../../../model/input-error.js";
import { counted } from "../../../model/wording.js";
import type { Draft } from "../../state/work.js";
import { ColumnMap } from "./column-map.js";
import { FileButton } from "./file-button.js";
import { beingRead, openFiles, openLine, showFirstScreen, stopChoosing } from "./opening.js";
import { type Reading, titleOf } from "./reading.js";
import { TableChoices } from "./table-choices.js";
import "./open.css";

const PREVIEW_ROWS = 8;

/** How a file was understood, or what is wrong with it, before it takes the current line's place. */
export function ReviewScreen({ review }: { readonly review: Reading }): VNode {
  const { source, draft, layout, faults } = review;
  // The note on the columns says what the map beside it shows.
  const notes = review.notes.filter((note) => !note.startsWith("Columns: "));

  return (
    <div class="review-screen">
      <div class="toolbar">
        <div class="spacer">
          <h1>{titleOf(source)}</h1>
          <p class="muted">
            {draft
              ? "Check that it was understood as you meant it."
              : "Nothing was opened, and nothing of your work has changed."}
          </p>
        </div>
        {source.fileName === undefined ? (
          <button onClick={showFirstScreen}>Edit the cells</button>
        ) : (
          <FileButton label="Choose other files…" inputLabel="File to open" takesSeveral onFiles={openFiles} />
        )}
        <button onClick={stopChoosing}>Cancel</button>
        <Accept review={review} />
      </div>
      <div class="review-body">
        {layout && (
          <div class="review-choices">
            <ColumnMap source={source} layout={layout} />
            <TableChoices source={source} layout={layout} />
          </div>
        )}
        <div class="review-findings">
          {draft ? <Preview draft={draft} /> : <Faults faults={faults} />}
          {notes.length > 0 && (
            <section class="panel">
              <h2>Notes</h2>
              <ul>
                {notes.map((note, index) => (
                  <li key={index}>{note}</li>
                ))}
              </ul>
            </section>
          )}
        </div>
      </div>
    </div>
  );
}

/** Not while the table is being read again. The rest of the screen is not redrawn for that, and so keeps what was just chosen. */
function Accept({ review: { draft, layout } }: { readonly review: Reading }): VNode {
  return (
    <button class="primary" disabled={!draft || beingRead.value !== undefined} onClick={() => draft && openLine(draft)}>
      {layout ? "Use this table" : "Use this file"}
    </button>
  );
}

function Faults({ faults }: { readonly faults: readonly Fault[] }): VNode {
  return (
    <section class="banner error" role="alert">
      <h2>{counted(faults.length, "fault")} to mend</h2>
      <ul>
        {faults.map(({ place, message }, index) => (
          <li key={index}>
            <strong>{place}:</strong> {message}
          </li>
        ))}
      </ul>
    </section>
  );
}

function Preview({ draft: { tasks, resources = [], models } }: { readonly draft: Draft }): VNode {
  return (
    <section class="panel">
      <h2>
        {counted(tasks.length, "task")}, {counted(resources.length, "resource")}
        {models && `, ${counted(models.length, "model")}`}
        {tasks.length > PREVIEW_ROWS && <span class="muted"> · the first {PREVIEW_ROWS} tasks</span>}
      </h2>
      <table class="lw-table">
        <thead>
          <tr>
            <th>ID</th>
            <th>Name</th>
            <th class="lw-number">Time</th>
            <th>Predecessors</th>
            <th>Resources</th>
          </tr>
        </thead>
        <tbody>
          {tasks.slice(0, PREVIEW_ROWS).map((task) => (
            <tr key={task.id}>
              <td>{task.id}</td>
              <td>{task.name}</td>
              <td class="lw-number">{task.time}</td>
              <td>{task.predecessors?.join(", ")}</td>
              <td>{task.resources?.join(", ")}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
