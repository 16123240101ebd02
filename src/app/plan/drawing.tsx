import type { JSX } from "preact";
import "./drawing.css";

/** Shows markup made by src/report, which escapes all that a user wrote. No other string may be passed. */
export function Drawing({ markup }: { markup: string }): JSX.Element {
  return <div class="drawing" dangerouslySetInnerHTML={{ __html: markup }} />;
}
