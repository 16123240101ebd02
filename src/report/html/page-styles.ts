/** The room on a printed page, in millimetres. */
export const PAGE_HEIGHT = 265;

/** The page around the drawings. */
export const PAGE_STYLES = `
* { box-sizing: border-box; }
html { background: var(--lw-panel); -webkit-print-color-adjust: exact; print-color-adjust: exact; }
body { margin: 0; color: var(--lw-ink); font: 14px/1.45 Inter, 'Segoe UI', Helvetica, Arial, sans-serif; }
main { max-width: 1080px; min-width: 720px; margin: 0 auto; padding: 3.5em 4em; background: var(--lw-paper); }
h1, h2, h3, h4, p, dl, dd { margin: 0; overflow-wrap: anywhere; }
h1, h2, h3, h4 { font-weight: 600; line-height: 1.25; break-after: avoid; }
h1 { margin-bottom: 0.2em; font-size: 2em; letter-spacing: -0.01em; }
h2 { margin-bottom: 0.15em; font-size: 1.35em; }
h3 { font-size: 1.7em; }
.sheet h3 span { font-size: 0.6em; font-weight: 400; }
h4 { margin: 1.2em 0 0.2em; font-size: 1.05em; }
h4 span { margin-left: 0.1em; font-size: 0.9em; font-weight: 400; }
header { margin-bottom: 0.9em; break-inside: avoid; break-after: avoid; }
header p, h3 span, h4 span, dt, dd, .key, .wait { color: var(--lw-muted); }
section { margin-top: 2.4em; }
nav { display: flex; flex-wrap: wrap; gap: 0.4em 1.8em; margin-top: 1.4em; }
button {
  float: right; padding: 0.4em 1.2em; border: 0; border-radius: 6px;
  background: var(--lw-accent); color: var(--lw-paper); font: inherit; font-weight: 600; cursor: pointer;
}
a { color: var(--lw-accent); text-underline-offset: 0.2em; }

.figures { display: flex; flex-wrap: wrap; gap: 0.8em 1em; padding: 1em 1.2em; border-bottom: 1px solid var(--lw-rule); }
.figures div { flex: 1 1 0; min-width: max-content; }
.figures dt, .figures dd { font-size: 0.88em; }
.figures .value { color: var(--lw-ink); font-size: 1.4em; font-weight: 600; }
.costs { margin-top: 1.5em; border-top: 2px solid var(--lw-accent); background: var(--lw-panel); }
.costs .value { font-size: 2.1em; line-height: 1.25; }
.costs div:first-child .value { color: var(--lw-accent); }
.note { margin-top: 1em; padding: 0.6em 1em; border-left: 3px solid var(--lw-accent); background: var(--lw-panel); }
.fault { color: var(--lw-fault); }
.note.fault { border-color: var(--lw-fault); background: var(--lw-fault-soft); }
.signatures { display: flex; gap: 2em; margin-top: 3em; break-inside: avoid; }
.signatures p { flex: 1; border-top: 1px solid var(--lw-muted); color: var(--lw-muted); font-size: 0.88em; }
.lw-chart .lw-drawing:first-child:not(:last-child) { break-after: avoid; }

.sheet { margin-top: 2.4em; }
.sheet header {
  display: flex; justify-content: space-between; align-items: baseline; gap: 2em;
  padding-bottom: 0.4em; border-bottom: 2px solid var(--lw-accent);
}
.sheet h3 { flex: none; max-width: 60%; }
.sheet header p { text-align: right; }
time { white-space: nowrap; }
.sheet .note { margin: 0 0 0.5em; padding-block: 0.25em; }
.sheet .lw-heading { display: none; }
.key { margin-right: 0.8em; }
.wait { font-style: italic; }
.wide { overflow-x: auto; }
.wide td { white-space: nowrap; }

@page {
  size: A4; margin: 14mm 12mm 16mm;
  @bottom-right { content: counter(page) ' / ' counter(pages); color: #586474; font: 8pt Inter, Arial, sans-serif; }
}
@media print {
  html { background: none; }
  body { font-size: 8.5pt; line-height: 1.3; text-rendering: geometricPrecision; }
  .lw-table th, .lw-table td { padding-block: 0.25em; }
  section { margin-top: 1.8em; }
  #sheets { margin: 0; }
  main { max-width: none; min-width: 0; padding: 0; }
  button, nav, #sheets header:has(h2) { display: none; }
  .sheet { margin: 0; padding: 3mm 0; }
  .sheet .signatures { margin-top: 2em; }
  .sheet header { margin-bottom: 0.5em; }
  .sheet h4 { margin-top: 0.6em; }
  .leaf, .sheet { display: flex; flex: 1 0 auto; flex-direction: column; }
  .leaf { min-height: ${PAGE_HEIGHT}mm; break-before: page; }
  .sheet + .sheet { border-top: 1px dashed var(--lw-muted); }
  .roomy { font-size: 10.5pt; }
  .remarks { flex: 1; background: repeating-linear-gradient(var(--lw-paper) 0 7.8mm, var(--lw-rule) 7.8mm 8mm); }
}
`;
