import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, ROOT, TINY } from "./harness.js";

const MIXER = join(ROOT, "examples/mixer.csv");
const textOf = (html: string) => html.replace(/<style>.*<\/style>|<[^>]*>/g, " ").replace(/ +/g, " ");

test("today's line is shown, and marked in every file", async () => {
  const { run, read } = folderWith();
  const outs = ["json", "html", "svg", "csv", "xlsx"].flatMap((ending) => ["--out", `t.${ending}`]);
  const { status, stdout } = await run(["today", MIXER, "--cycle-time", "54", "--color-by", "category", ...outs]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^OP30 +63 +#+!+ +over by 9 s, bottleneck$/m);
  expect(JSON.parse(read("t.json"))).toMatchObject({ shortestCycle: 63, overloaded: [3, 5], faults: { length: 2 } });
  expect(textOf(read("t.html"))).toContain(
    "Not valid: 2 broken rules on this line. It can run at a cycle of 63 s; the bottleneck is station OP30.",
  );
  expect(read("t.svg")).toMatch(/Not valid: 2 broken rules[^]*value-added/);
  expect(read("t.csv")).toMatch(/^3,OP30,1,10,.*ends at 63/m);
  const check = await run(["check", MIXER, "t.xlsx", "--cycle-time", "54"]);
  expect([check.status, check.stdout]).toEqual([1, expect.stringContaining('station OP30, worker 1, task "10"')]);
});

test("the fewest moves are reported with the line before and after, and without a cost", async () => {
  const { run, read } = folderWith();
  const { stdout } = await run([
    "solve",
    MIXER,
    ..."--cycle-time 54 --max-stations 6 --minimize moves --out p.html".split(" "),
  ]);
  expect(stdout).toContain("It takes 2 moves. This is proved");
  expect(stdout).toMatch(/15 +Run through all speeds +from station OP50 to OP60/);
  const page = textOf(read("p.html"));
  expect(page).toMatch(/\d{4}-\d\d-\d\d .* Stations 6 .* Approved by .* Before It can run at a cycle of 63 s.* After /);
  expect(page).not.toMatch(/Cost/);
  expect(stdout).toContain("6 stations and 6 workers.");
});

test("a currency is printed with costs", async () => {
  const { run, read } = folderWith({ "line.json": { ...TINY, currency: "€" } });
  expect((await run(["solve", "line.json", "--out", "p.html"])).stdout).toMatch(/^Cost +€150 /m);
  expect(textOf(read("p.html"))).toMatch(/Cost €150 .* Cost \(€\)/);
});

test("a table without stations is refused with the cure", async () => {
  const { status, stderr } = await folderWith({ "line.json": TINY }).run(["today", "line.json"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("--column currentStation=HEADER")]);
});
