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
h3 { font-size: 1.7em; white-space: nowrap; }
h4 { margin: 1.2em 0 0.2em; font-size: 1.05em; }
h4 span { margin-left: 0.1em; font-size: 0.9em; font-weight: 400; }
header { margin-bottom: 0.9em; break-inside: avoid; break-after: avoid; }
header p, h4 span, dt, dd, .key, .wait { color: var(--lw-muted); }
section { margin-top: 2.4em; }
nav { display: flex; flex-wrap: wrap; gap: 0.4em 1.8em; margin-top: 1.4em; }
a { color: var(--lw-accent); text-underline-offset: 0.2em; }

.figures { display: flex; flex-wrap: wrap; gap: 0.8em 1em; padding: 1em 1.2em; border-bottom: 1px solid var(--lw-rule); }
.figures div { flex: 1 1 0; min-width: max-content; }
.figures dt, .figures dd { font-size: 0.88em; }
.figures .value { color: var(--lw-ink); font-size: 1.4em; font-weight: 600; }
.costs { margin-top: 1.5em; border-top: 2px solid var(--lw-accent); background: var(--lw-panel); }
.costs .value { font-size: 2.1em; line-height: 1.25; }
.costs div:first-child .value { color: var(--lw-accent); }
.note { margin-top: 1em; padding: 0.6em 1em; border-left: 3px solid var(--lw-accent); background: var(--lw-panel); }
.lw-chart .lw-drawing:first-child:not(:last-child) { break-after: avoid; }

.sheet { margin-top: 2.4em; }
.sheet header {
  display: flex; justify-content: space-between; align-items: baseline; gap: 2em;
  padding-bottom: 0.4em; border-bottom: 2px solid var(--lw-accent);
}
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
  #load, #precedence, .worker { break-inside: avoid; }
  main { max-width: none; min-width: 0; padding: 0; }
  nav, #sheets header:has(h2) { display: none; }
  #sheets { margin: 0; }
  .sheet { margin: 0; break-before: page; }
  .shrunk { width: var(--print-width); }
  .roomy { font-size: 10.5pt; }
}
`;
