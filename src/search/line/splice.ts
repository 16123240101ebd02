import { type Line, lineCost } from "../../model/station/line.js";
import type { Station } from "../../model/station/station.js";

/**
 * The cheapest line made of stretches of two. Wherever both have finished the same tasks the line can change from one
 * to the other, so improvements made apart add up. Ties go to the newer stretch, which lets the search drift.
 * @param inStep Change over only where both have the same number of stations, too.
 */
export function splice(one: Line, other: Line, size: number, inStep = false): Line {
  const stationIn = new Int32Array(size);
  other.forEach(({ jobs }, station) => jobs.forEach(({ task }) => (stationIn[task] = station)));

  const line: Station[] = [];
  let [from, otherFrom, otherTo] = [0, 0, 0];
  /** How many more tasks `other` has finished before `otherTo`, which is the least that covers ours. */
  let surplus = 0;
  one.forEach(({ jobs }, station) => {
    for (const { task } of jobs) while (otherTo <= stationIn[task]) surplus += other[otherTo++].jobs.length;
    surplus -= jobs.length;
    if (surplus > 0 || (inStep && otherTo !== station + 1 && station + 1 < one.length)) return;
    const [ours, theirs] = [one.slice(from, station + 1), other.slice(otherFrom, otherTo)];
    for (const kept of isAsGood(ours, theirs) ? ours : theirs) line.push(kept);
    [from, otherFrom] = [station + 1, otherTo];
  });
  return line;
}

function isAsGood(a: Line, b: Line): boolean {
  return (lineCost(a) - lineCost(b) || generationOf(b) - generationOf(a)) <= 0;
}

export function generationOf(line: Line): number {
  return line.reduce((newest, { generation = 0 }) => Math.max(newest, generation), 0);
}
