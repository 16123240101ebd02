import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, ROOT } from "./harness.js";

const COMMAND = /```console\n\$ linewright (.+)\n([^`]+)```/g;
const PROBLEM = /```json\n([^`]+)```/g;
const HEADING = /^## (.+)/gm;

const lastMatch = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].at(-1)![1];

/** Without the widths of columns, or the time that the search took. */
const linesOf = (text: string) =>
  text
    .trim()
    .split("\n")
    .map((line) =>
      line
        .replace(/, searched for .*/, "")
        .replace(/ +/g, " ")
        .trim(),
    );

describe.each(["design.md", "rules.md", "models.md", "today.md"])("docs/%s", (name) => {
  const page = readFileSync(join(ROOT, "docs", name), "utf8");
  const examples = [...page.matchAll(COMMAND)].map(({ 1: args, 2: stated, index }) => {
    const above = page.slice(0, index);
    return { heading: lastMatch(above, HEADING), problem: lastMatch(above, PROBLEM), args, stated };
  });

  test("has no example that goes unrun", () => {
    expect(examples).toHaveLength(page.split("```console").length - 1);
  });

  test.each(examples)("$heading: $args", async ({ problem, args, stated }) => {
    const { status, stdout } = await folderWith({ "line.json": problem }).run(args.split(" "));
    expect(linesOf(stdout)).toEqual(expect.arrayContaining(linesOf(stated)));
    expect(status).toBe(stated.includes("No plan exists") ? 1 : 0);
  });
});

test("the tutorial's commands print what it shows", async () => {
  const page = readFileSync(join(ROOT, "docs/tutorial.md"), "utf8");
  const files = [...page.matchAll(/`(\S+)`:\n\n```csv\n([^`]+)```/g)].map(([, name, content]) => [name, content]);
  const folder = folderWith(Object.fromEntries(files));
  for (const [, args, stated] of page.matchAll(/\$ linewright (.+)\n([^`]*)```/g)) {
    const { status, stdout, stderr } = await folder.run(args.split(" "));
    expect(linesOf(stderr + stdout)).toEqual(expect.arrayContaining(linesOf(stated).filter(Boolean)));
    expect(status).toBe(0);
  }
  expect(folder.read("plan.html")).toContain("Press bearings");
});
