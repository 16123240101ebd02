import type { JSX } from "preact";
import "./drawing.css";

/**
 * Shows markup made by src/report, which escapes all that a user wrote. No other string may be passed.
 * Of several pieces, only those that change are drawn again.
 */
export function Drawing({ markup }: { markup: string | readonly string[] }): JSX.Element {
  if (typeof markup === "string") return <div class="drawing" dangerouslySetInnerHTML={{ __html: markup }} />;
  return (
    <div class="drawing lw-chart">
      {markup.map((piece, index) => (
        <div key={index} dangerouslySetInnerHTML={{ __html: piece }} />
      ))}
    </div>
  );
}
