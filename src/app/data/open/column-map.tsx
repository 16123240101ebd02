import type { VNode } from "preact";
import {
  type SheetUse,
  TABLE_COLUMNS,
  TABLE_FIELDS,
  type TableField,
  type TableLayout,
} from "../../../formats/table-options.js";
import { openSource } from "./opening.js";
import { type Source, withColumnAs } from "./reading.js";

interface MapProps {
  readonly source: Source;
  readonly layout: TableLayout;
}

/** Which sheet and which columns were taken for what. Each change reads the table again. */
export function ColumnMap({ source, layout }: MapProps): VNode {
  function takeColumn(letter: string, choice: string): void {
    const field = TABLE_FIELDS.find((known) => known === choice);
    void openSource({ ...source, columns: withColumnAs(layout, letter, field) });
  }

  return (
    <section class="panel column-map">
      <h2>Columns {layout.headerRow && <span class="muted">· headers in row {layout.headerRow}</span>}</h2>
      {(layout.sheets.length > 1 || layout.sheets[0]?.isHidden) && <SheetChoice source={source} layout={layout} />}
      {layout.columns.length === 0 && <p class="muted">No table of tasks was found.</p>}
      {layout.columns.map(({ letter, header, fields }) => (
        <label key={letter} class={fields.length > 0 ? "mapping" : "mapping muted"}>
          <span class="column-letter">{letter}</span>
          <span>{header || "(no header)"}</span>
          <select
            aria-label={`Column ${letter}, ${header}`}
            value={fields.join()}
            onChange={(event) => takeColumn(letter, event.currentTarget.value)}
          >
            <option value="">Not used</option>
            {fields.length > 1 && <option value={fields.join()}>{labelOf(fields)}</option>}
            {TABLE_COLUMNS.map(({ key, label }) => (
              <option key={key} value={key}>
                {label}
              </option>
            ))}
          </select>
        </label>
      ))}
    </section>
  );
}

function SheetChoice({ source, layout }: MapProps): VNode {
  const isAlone = ({ fileName }: SheetUse): boolean =>
    layout.sheets.filter((other) => other.fileName === fileName).length === 1;
  const sheets = layout.sheets.map((sheet) => ({ ...sheet, name: (isAlone(sheet) && sheet.fileName) || sheet.name }));
  const current = sheets.find(({ role }) => role === "tasks")?.name ?? source.sheet ?? "";
  return (
    <label class="mapping sheet-choice">
      <span>Sheet of tasks</span>
      <select
        value={current}
        onChange={(event) =>
          void openSource({ ...source, sheet: event.currentTarget.value, columns: undefined, only: undefined })
        }
      >
        {current === "" && <option value="">Choose a sheet</option>}
        {sheets.map(({ name, isHidden }) => (
          <option key={name} value={name}>
            {isHidden ? `${name} (hidden)` : name}
          </option>
        ))}
      </select>
    </label>
  );
}

function labelOf(fields: readonly TableField[]): string {
  return TABLE_COLUMNS.flatMap(({ key, label }) => (fields.includes(key) ? label : [])).join(" and ");
}
