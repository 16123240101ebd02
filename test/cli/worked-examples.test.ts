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

describe.each(["rules.md", "questions.md", "side-by-side.md", "models.md", "who-and-how.md", "u-lines.md", "today.md"])(
  "docs/%s",
  (name) => {
    const sections = readFileSync(join(ROOT, "docs", name), "utf8")
      .split("\n## ")
      .slice(1);
    test.each(sections.map((section) => [section.split("\n")[0], section]))("%s", async (_, section) => {
      const [, problem, args, stated] = EXAMPLE.exec(section)!;
      const { status, stdout } = await folderWith({ "line.json": problem }).run(args.split(" "));
      expect(linesOf(stdout)).toEqual(expect.arrayContaining(linesOf(stated)));
      expect(status).toBe(stated.includes("No plan exists") ? 1 : 0);
    });
  },
);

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
