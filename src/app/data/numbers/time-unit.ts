// A change of the line's unit of time, which by itself changes no number.
import { convertCycleTime } from "../../../formats/values/amounts.js";
import { timeUnitOf } from "../../../formats/values/words.js";
import { notify } from "../../state/notices.js";
import { edit } from "../../state/store.js";
import type { Draft } from "../../state/work.js";
import { quantityOf } from "./entry.js";
import { withFigures } from "./texts.js";

/** Says that the times now mean something else, and offers to convert them. They are rounded down, so what fitted still does. */
export function offerConversion(before: Draft, after: Draft): void {
  const [from, to] = [before, after].map(({ timeUnit = "" }) => timeUnitOf(timeUnit));
  if (!from || !to || from === to) return;
  const converted = withFigures(after, (figure, field) =>
    typeof figure === "number" && quantityOf(field) === "time" ? convertCycleTime(figure, from, to) : figure,
  );
  notify(`The times keep their numbers, and now count in ${after.timeUnit} instead of ${before.timeUnit}.`, "info", {
    label: `Convert them to ${after.timeUnit}`,
    run: () => edit(() => converted),
  });
}
