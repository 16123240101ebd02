import { LIMITS } from "../../model/limits.js";
import { counted, grouped, quote } from "../../model/wording.js";
import type { Draft } from "../draft.js";
import type { TextFile } from "../text.js";
import { GraphFile, type TextLine } from "./graph-file.js";

/** Stands in place of a time where the worker cannot do the task. */
const UNABLE = /^(inf|infinity|∞)$/i;

/** A number alone on the first line, and several times on the next. An `.IN2` file has only one there. */
export function looksLikeWorkerTimes(text: string): boolean {
  const [, firstRow = ""] = /^\s*\d+[^\S\n]*\n\s*(.*)/.exec(text) ?? [];
  const [first, second = ""] = firstRow.split(/\s+/, 2);
  return [first, second].every((word) => /^\d[\w.,]*$/.test(word) || UNABLE.test(word));
}

/**
 * Reads the format of Chaves, Miralles and Lorena for worker assignment and balancing (ALWABP): the number of tasks, a
 * row for each with a time for every worker, then arcs. Each worker exists once, and there are as many stations.
 */
export function readWorkerTimes(file: TextFile): Draft {
  const graph = new GraphFile(file);
  const [countLine, ...body] = graph.linesBeforeEnd("-1 -1");
  const count = graph.taskCount(countLine);
  if (body.length < count) {
    graph.refuse(countLine, `says ${counted(count, "task")}, but fewer rows follow; give a row of times for each`);
  }

  const workers = wordsIn(body[0]).map((_, column) => `w${column + 1}`);
  if (workers.length > LIMITS.workerTypes) {
    const counts = `${grouped(workers.length)} workers, and the limit is ${LIMITS.workerTypes}`;
    graph.refuse(body[0], `has times for ${counts}; design the line in sections`);
  }
  for (const [index, line] of body.slice(0, count).entries()) {
    const [{ time, workerTypes }, ...alternatives] = readWays(graph, line, workers);
    graph.addTimedTask(line, String(index + 1), { time, workerTypes, alternatives });
  }
  for (const line of body.slice(count)) graph.addArc(line);
  return graph.toDraft({ maxStations: workers.length, workerTypes: workers.map((id) => ({ id, available: 1 })) });
}

interface WorkersWay {
  readonly id: string;
  readonly time: number | string;
  readonly workerTypes: readonly string[];
}

/** One way for each worker who can do the task of this row. There is at least one. */
function readWays(graph: GraphFile, line: TextLine, workers: readonly string[]): WorkersWay[] {
  const words = wordsIn(line);
  if (words.length !== workers.length) {
    const finding = `expected ${workers.length} times, as the first task has, but found ${quote(line.text)}`;
    graph.refuse(line, `${finding}; give each worker a time or Inf, and check the number of tasks`);
  }
  const ways = workers.flatMap((id, column) =>
    UNABLE.test(words[column]) ? [] : { id, time: graph.readTime(line, words[column]), workerTypes: [id] },
  );
  if (ways.length === 0) graph.refuse(line, "has Inf for every worker, so nobody can do the task; give one a time");
  return ways;
}

function wordsIn({ text }: TextLine): string[] {
  return text.split(/\s+/);
}
