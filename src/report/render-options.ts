export const COLOR_BY = ["resource", "category"] as const;

/** For the HTML report and the SVG chart. */
export interface RenderOptions {
  /** What a task's colour shows. Default: its resources, or its category if no task has a resource. */
  readonly colorBy?: (typeof COLOR_BY)[number];
  /** As it is to be printed. Default: today's, as in 2026-12-31. */
  readonly date?: string;
}

/** The same with what only the app passes. */
export interface ExportOptions extends RenderOptions {
  /** A sentence that no reader of the file may miss, such as that the plan is out of date. */
  readonly caveat?: string;
  /** The cycle time was worked out, which a line that was changed by hand no longer shows. */
  readonly isCycleFound?: boolean;
}
