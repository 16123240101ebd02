import type { JSX } from "preact";
import type { ExportFormat } from "../../report/export-formats.js";
import { downloadAs } from "../download.js";

const LABELS: Readonly<Record<string, string>> = { ".html": "Report", ".xlsx": "Excel" };

interface Props<Subject extends readonly unknown[]> {
  readonly formats: readonly ExportFormat<Subject>[];
  readonly subject: Subject;
  /** The file's name without its extension. */
  readonly name: string;
  readonly isStale: boolean;
}

/** A button for each format that the library can write. */
export function ExportButtons<Subject extends readonly unknown[]>({
  formats,
  subject,
  name: stem,
  isStale,
}: Props<Subject>): JSX.Element {
  const name = isStale ? `${stem} (stale)` : stem;
  return (
    <div class="row export-buttons" role="group" aria-label="Download">
      <span class="muted">Download</span>
      {formats.map((format) => (
        <button
          key={format.extension}
          type="button"
          title={name + format.extension}
          onClick={() => void downloadAs(name, format, subject)}
        >
          {LABELS[format.extension] ?? format.extension.slice(1).toUpperCase()}
        </button>
      ))}
    </div>
  );
}
