/** Paul Tol's "light" scheme, which is made for colour-blind readers and for dark labels on top. */
const RESOURCE_COLOURS = ["#77aadd", "#ee8866", "#eedd88", "#44bb99", "#ffaabb", "#99ddff", "#bbcc33", "#aaaa00"];

export const COLOUR_COUNT = RESOURCE_COLOURS.length;

/** The custom properties that a theme can override. */
const THEME: Readonly<Record<string, string>> = {
  "--lw-paper": "#ffffff",
  "--lw-panel": "#f4f6f8",
  "--lw-rule": "#d9dee4",
  "--lw-ink": "#1b2430",
  "--lw-muted": "#586474",
  "--lw-accent": "#1f5689",
  "--lw-fault": "#b3261e",
  "--lw-fault-soft": "#fceceb",
  "--lw-arc": "#7b8796",
  "--lw-task-ink": "#121820",
  "--lw-no-resource": "#d8dce1",
  ...Object.fromEntries(RESOURCE_COLOURS.map((colour, index) => [`--lw-resource-${index + 1}`, colour])),
};

const RULES = `
.lw-drawing { font-family: Inter, 'Segoe UI', Helvetica, Arial, sans-serif; fill: var(--lw-ink); }
.lw-drawing text { text-rendering: geometricPrecision; }
.lw-chart .lw-drawing { display: block; width: 100%; height: auto; overflow: visible; break-inside: avoid; }
.lw-strong { font-weight: 600; }
.lw-muted { fill: var(--lw-muted); }
.lw-on-task { fill: var(--lw-task-ink); }
.lw-paper { fill: var(--lw-paper); }
.lw-panel { fill: var(--lw-panel); }
.lw-grid { fill: none; stroke: var(--lw-rule); stroke-width: 0.75; }
.lw-cycle { fill: none; stroke: var(--lw-accent); stroke-width: 1.25; }
.lw-faint { stroke-opacity: 0.25; }
.lw-wait { fill: none; stroke: var(--lw-muted); stroke-dasharray: 3 2; }
.lw-lane { fill: none; pointer-events: all; }
.lw-fault { fill: var(--lw-fault); }
.lw-overtime { fill: var(--lw-fault-soft); }
.lw-overload { fill: none; stroke: var(--lw-accent); stroke-dasharray: 5 3; }
.lw-margin { fill: var(--lw-accent); fill-opacity: 0.14; stroke: var(--lw-accent); stroke-width: 0.6; stroke-dasharray: 1.5 1.5; }
.lw-used { fill: var(--lw-arc); }
.lw-broken { fill: none; stroke: var(--lw-fault); stroke-width: 2; }
.lw-team { fill: var(--lw-ink); stroke: var(--lw-ink); stroke-width: 1.25; }
.lw-floor { fill: var(--lw-panel); stroke: var(--lw-rule); }
.lw-path { fill: none; stroke: var(--lw-arc); stroke-width: 1.25; }
.lw-track { fill: none; stroke: var(--lw-accent); stroke-width: 4; stroke-linejoin: round; }
.lw-worker { fill: var(--lw-paper); stroke: var(--lw-ink); }
.lw-moved { fill: var(--lw-task-ink); }
.lw-proved { fill: var(--lw-accent); }
.lw-unproved { fill: var(--lw-paper); stroke: var(--lw-accent); stroke-width: 1.25; }
.lw-instant { fill: var(--lw-ink); stroke: var(--lw-paper); stroke-width: 0.75; }
.lw-arc { fill: none; stroke: var(--lw-arc); stroke-width: 0.9; }
.lw-arc[data-loop] { stroke: var(--lw-fault); stroke-width: 1.6; stroke-linejoin: round; }
.lw-arrow { fill: var(--lw-arc); }
.lw-arrow.lw-fault { fill: var(--lw-fault); }
.lw-no-resource { fill: var(--lw-no-resource); }
${RESOURCE_COLOURS.map((_, index) => `.lw-resource-${index + 1} { fill: var(--lw-resource-${index + 1}); }`).join("\n")}
.lw-trim { fill: none; stroke: var(--lw-task-ink); stroke-width: 3; opacity: 0.65; }
.lw-swatch { width: 1.3em; height: 0.9em; margin-right: 0.4em; vertical-align: -0.1em; }
.lw-table { width: 100%; border-collapse: collapse; color: var(--lw-ink); }
.lw-table th, .lw-table td {
  padding: 0.35em 0.6em; border-bottom: 1px solid var(--lw-rule);
  text-align: left; vertical-align: baseline; overflow-wrap: anywhere;
}
.lw-table th { color: var(--lw-muted); font-size: 0.88em; font-weight: 600; white-space: nowrap; }
.lw-table tr { break-inside: avoid; }
.lw-table tfoot { display: table-row-group; font-weight: 600; break-before: avoid; }
.lw-table .lw-number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
.lw-table .lw-number + :not(.lw-number) { padding-left: 1.6em; }
.lw-caption { margin: 1em 0 0.3em; font-size: 1.05em; font-weight: 600; white-space: normal; break-after: avoid; }
.lw-caption span { color: var(--lw-muted); font-size: 0.9em; font-weight: 400; }
.lw-chip { display: inline-block; margin-right: 0.8em; }
`;

/**
 * Lines, arrows and labels let the pointer through to the task or lane below them. A label in a group still takes it, since it
 * stands for that group's station, worker, step or tooltip. That of a task has its box for this.
 */
const POINTER_RULES = `
.lw-grid, .lw-cycle, .lw-overload, .lw-team, .lw-path, .lw-arc, .lw-arrow { pointer-events: none; }
.lw-drawing text, .lw-drawing [data-task] text { pointer-events: none; }
.lw-drawing g text { pointer-events: auto; }
`;

/** The one stylesheet of all drawings. Any rule for `:root` or an enclosing element overrides its colours. */
export const DRAWING_STYLES = `:where(:root) {
${Object.entries(THEME)
  .map(([property, colour]) => `  ${property}: ${colour};`)
  .join("\n")}
}${RULES}${POINTER_RULES}`;

/** The same with the colours written out, since office and drawing programs do not know custom properties. */
export const FIXED_STYLES = RULES.replace(/var\((.+?)\)/g, (_, property: string) => THEME[property]);
