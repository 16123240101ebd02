import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, ROOT } from "./harness.js";

const EXAMPLE = /```json\n([^`]+)```\s+```console\n\$ linewright (.+)\n([^`]+)```/;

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

describe.each(["rules.md", "questions.md"])("docs/%s", (name) => {
  const sections = readFileSync(join(ROOT, "docs", name), "utf8")
    .split("\n## ")
    .slice(1);
  test.each(sections.map((section) => [section.split("\n")[0], section]))("%s", async (_, section) => {
    const [, problem, args, stated] = EXAMPLE.exec(section)!;
    const { status, stdout } = await folderWith({ "line.json": problem }).run(args.split(" "));
    expect(linesOf(stdout)).toEqual(expect.arrayContaining(linesOf(stated)));
    expect(status).toBe(stated.includes("No plan exists") ? 1 : 0);
  });
});
