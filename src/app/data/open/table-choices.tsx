import type { VNode } from "preact";
import type { TableLayout } from "../../../formats/table-options.js";
import { FileButton } from "./file-button.js";
import { addFiles, contentsOf, openSource } from "./opening.js";
import type { Source } from "./reading.js";

interface ChoiceProps {
  readonly source: Source;
  readonly layout: TableLayout;
}

const ROLE_LABELS = {
  tasks: "tasks",
  details: "more columns of the tasks",
  precedence: "precedence",
  prices: "prices",
  settings: "settings",
  together: "tasks together",
  apart: "tasks apart",
  models: "models",
  limits: "limits",
  workerTypes: "worker types",
  alternatives: "alternatives",
} as const;

/** The files that go with a table, and which of its rows count, and how. Each change reads the table again. */
export function TableChoices({ source, layout }: ChoiceProps): VNode {
  async function usePrices(files: readonly File[]): Promise<void> {
    const [prices] = await contentsOf(files);
    if (prices) await openSource({ ...source, prices: prices.content, pricesFileName: prices.fileName });
  }

  return (
    <section class="panel table-choices">
      <h2>Files and rows</h2>
      {source.with?.length ? <FileList source={source} layout={layout} /> : null}
      <div class="toolbar">
        <FileButton
          label="Add a file…"
          inputLabel="Files to add"
          takesSeveral
          onFiles={(files) => addFiles(source, files)}
        />
        <FileButton
          label={source.pricesFileName ? `Prices: ${source.pricesFileName}` : "Use other prices…"}
          inputLabel="Price list"
          onFiles={usePrices}
        />
      </div>
      <p class="muted">A file may add arcs, a precedence matrix, pins or prices.</p>
      {layout.products && <ProductChoice source={source} products={layout.products} />}
      <label>
        <input
          type="checkbox"
          checked={source.inOrder ?? false}
          onChange={(event) => void openSource({ ...source, inOrder: event.currentTarget.checked })}
        />{" "}
        Each task follows the row above it
      </label>
    </section>
  );
}

function FileList({ source, layout }: ChoiceProps): VNode {
  const files = [{ content: source.content, fileName: source.fileName }, ...(source.with ?? [])];
  const remove = (at: number): void => {
    const [first, ...rest] = files.toSpliced(at, 1);
    void openSource({ ...source, ...first, with: rest, sheet: undefined });
  };
  return (
    <>
      {files.map(({ fileName }, at) => {
        const roles = layout.sheets.flatMap((sheet) => (sheet.fileName === fileName && sheet.role) || []);
        return (
          <div key={at} class="toolbar">
            <span class="spacer">
              {fileName ?? "Pasted cells"}{" "}
              <span class="muted">· {roles.map((role) => ROLE_LABELS[role]).join(", ") || "not read"}</span>
            </span>
            <button aria-label={`Remove ${fileName ?? "the pasted cells"}`} onClick={() => remove(at)}>
              Remove
            </button>
          </div>
        );
      })}
    </>
  );
}

function ProductChoice({
  source,
  products,
}: {
  source: Source;
  products: NonNullable<TableLayout["products"]>;
}): VNode {
  const { column, values } = products;
  const chosen = source.only?.[column] as string | undefined;
  return (
    <label class="mapping sheet-choice">
      <span>Take the rows of</span>
      <select
        value={chosen ?? ""}
        onChange={(event) =>
          void openSource({ ...source, only: { ...source.only, [column]: event.currentTarget.value } })
        }
      >
        {chosen === undefined && <option value="">Choose a product</option>}
        {values.map((value) => (
          <option key={value}>{value}</option>
        ))}
        <option value="*">All: they make one product</option>
      </select>
    </label>
  );
}
