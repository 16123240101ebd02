import type { JSX } from "preact";
import type { ExportFormat } from "../../report/export-formats.js";
import { download } from "../download.js";
import { messageOf, notify } from "../state/notices.js";

const LABELS: Readonly<Record<string, string>> = { ".html": "Report", ".xlsx": "Excel" };

interface Props<Subject extends readonly unknown[]> {
  readonly formats: readonly ExportFormat<Subject>[];
  readonly subject: Subject;
  /** The file's name without its extension. */
  readonly name: string;
}

/** A button for each format that the library can write. */
export function ExportButtons<Subject extends readonly unknown[]>({
  formats,
  subject,
  name,
}: Props<Subject>): JSX.Element {
  const save = async ({ extension, mediaType, render }: ExportFormat<Subject>): Promise<void> => {
    try {
      download(name + extension, await render(...subject), mediaType);
    } catch (error) {
      notify(`The ${extension} file could not be made. ${messageOf(error)}`, "error");
    }
  };
  return (
    <div class="export-buttons" role="group" aria-label="Download">
      <span class="muted">Download</span>
      {formats.map((format) => (
        <button key={format.extension} type="button" title={name + format.extension} onClick={() => void save(format)}>
          {LABELS[format.extension] ?? format.extension.slice(1).toUpperCase()}
        </button>
      ))}
    </div>
  );
}
