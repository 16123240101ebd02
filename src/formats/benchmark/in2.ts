import { counted, quote } from "../../model/wording.js";
import type { Draft } from "../draft.js";
import { GraphFile, parseArc } from "./graph-file.js";
import type { TextFile } from "../text.js";

/** A number alone on the first line. Without arcs it has to count the others, or they are all just times. */
export function looksLikeIn2(text: string): boolean {
  const [, count] = /^\s*(\d+)[^\S\n]*(?:\n|$)/.exec(text) ?? [];
  if (count === undefined) return false;
  return /^ *-?\d+(?: *[,;] *|[ \t]+)-?\d+ *$/m.test(text) || text.match(/^.*\S/gm)?.length === Number(count) + 1;
}

/** Reads Scholl's `.IN2` format: the number of tasks, a time for each, then arcs. It has no cycle time. */
export function readIn2(file: TextFile): Draft {
  const graph = new GraphFile(file);
  const [countLine, ...body] = graph.linesBeforeEnd("-1,-1");

  const count = graph.taskCount(countLine);
  const times = body.slice(0, count);
  const last = times.at(-1);
  if (times.length < count) {
    graph.refuse(countLine, `says ${counted(count, "task")}, but fewer times follow; give one time a line for each`);
  }
  // With a time missing, the arc 1,2 would pass for a time with a decimal comma.
  if (last && parseArc(last.text)?.every((id) => Number(id) >= 1 && Number(id) <= count)) {
    const cure = "add the missing times or, if this is a time, write it with a decimal point";
    graph.refuse(last, `expected the time of task ${count}, but ${quote(last.text)} looks like an arc; ${cure}`);
  }

  times.forEach((line, index) => graph.addTask(line, String(index + 1), line.text));
  for (const line of body.slice(count)) graph.addArc(line);
  return graph.toDraft();
}
