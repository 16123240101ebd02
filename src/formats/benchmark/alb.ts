import { closestWord, counted, quote } from "../../model/wording.js";
import type { Draft } from "../draft.js";
import { GraphFile, type TextLine, type Setting, SETTING_HEADINGS } from "./graph-file.js";
import type { TextFile } from "../text.js";

/** Order strength only describes the graph, so it is accepted and not used. */
const SECTIONS = [
  "number of tasks",
  "cycle time",
  "number of stations",
  "order strength",
  "z_alpha",
  "task times",
  "task directions",
  "precedence relations",
  "end",
];

interface Section {
  readonly heading: TextLine;
  readonly lines: TextLine[];
}

export function looksLikeAlb(text: string): boolean {
  return /^[ \t]*<[ \t]*(number of tasks|task times)[ \t]*>/im.test(text);
}

/** Reads the `.alb` format of Otto, Otto and Scholl: sections under headings such as `<task times>`. */
export function readAlb(file: TextFile): Draft {
  const graph = new GraphFile(file);
  const sections = splitSections(graph);

  const countLine = onlyLine(graph, sections.get("number of tasks"));
  const count = countLine && graph.taskCount(countLine);
  for (const [setting, heading] of Object.entries(SETTING_HEADINGS)) {
    const line = onlyLine(graph, sections.get(heading));
    if (line) graph.set(setting as Setting, line);
  }

  const times = sections.get("task times") ?? graph.refuse(undefined, "has no <task times> section; add one");
  if (count !== undefined && count !== times.lines.length) {
    graph.fault(
      countLine,
      `says ${counted(count, "task")}, but <task times> lists ${times.lines.length}; make them agree`,
    );
  }
  for (const line of times.lines) {
    const match = /^(\d+)(?:\s*:\s*|\s+)(\S+)(?:\s+(\S+))?$/.exec(line.text);
    // Other sets of problems put other things in a third place.
    if (match && (match[3] === undefined || sections.has("z_alpha"))) graph.addTask(line, match[1], match[2], match[3]);
    else if (match)
      graph.fault(line, `has a third number in ${quote(line.text)}; if it is a variance, add a section <z_alpha>`);
    else graph.fault(line, `expected a task's number and time such as 3 12, but found ${quote(line.text)}`);
  }

  for (const line of sections.get("task directions")?.lines ?? []) graph.addSide(line);
  for (const line of sections.get("precedence relations")?.lines ?? []) graph.addArc(line);
  return graph.toDraft();
}

function splitSections(graph: GraphFile): Map<string, Section> {
  const sections = new Map<string, Section>();
  let current: Section | undefined;
  for (const line of graph.lines) {
    const match = /^<([^>]*)>(.*)$/.exec(line.text);
    if (!match) {
      if (current) current.lines.push(line);
      else graph.fault(line, `expected a heading such as <number of tasks>, but found ${quote(line.text)}`);
      continue;
    }
    const name = match[1].trim().toLowerCase();
    if (name === "end") return sections;

    const rest = match[2].trim();
    current = { heading: line, lines: rest === "" ? [] : [{ number: line.number, text: rest }] };
    if (!SECTIONS.includes(name)) graph.fault(line, explainUnsupported(name));
    else if (sections.has(name)) graph.fault(line, `the section <${name}> appears twice; merge the two`);
    else sections.set(name, current);
  }
  graph.noteMissingEnd("<end>");
  return sections;
}

function explainUnsupported(name: string): string {
  const meant = closestWord(name, SECTIONS);
  return `the section ${quote(`<${name}>`)} is not supported; remove it${meant ? `, or did you mean <${meant}>?` : ""}`;
}

function onlyLine(graph: GraphFile, section: Section | undefined): TextLine | undefined {
  if (section && section.lines.length > 1) {
    graph.fault(section.lines[1], `expected only one value under the heading on line ${section.heading.number}`);
  }
  return section?.lines[0];
}
