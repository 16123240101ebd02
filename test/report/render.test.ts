import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { InputError, renderPlan, renderSweep, solve } from "../../src/index.js";
import { folderWith, TINY } from "../cli/harness.js";
import { PLAN, PROBLEM } from "./fixture.js";

const NAMED = { ...TINY, name: "tiny" };

test("the library renders the files that the command writes", async () => {
  const folder = folderWith({ "tiny.json": NAMED });
  const formats = ["json", "csv", "svg", "html"] as const;
  await folder.run(["solve", "tiny.json", ...[...formats, "xlsx"].flatMap((format) => ["--out", `plan.${format}`])]);
  const plan = JSON.parse(folder.read("plan.json"));
  for (const format of formats) expect(await renderPlan(NAMED, plan, format)).toBe(folder.read(`plan.${format}`));

  expect(unzipSync(await renderPlan(NAMED, plan, "xlsx"))).toEqual(
    unzipSync(new Uint8Array(readFileSync(folder.path("plan.xlsx")))),
  );
});

test("and those of a sweep", async () => {
  const folder = folderWith({ "tiny.json": NAMED });
  const formats = ["json", "csv", "html"] as const;
  await folder.run([
    "sweep",
    "tiny.json",
    "--cycle-times",
    "3:9:3",
    ...formats.flatMap((format) => ["--out", `sweep.${format}`]),
  ]);
  const plans = JSON.parse(folder.read("sweep.json")).steps.map((step) => step.plan);
  for (const format of formats) expect(await renderSweep(NAMED, plans, format)).toBe(folder.read(`sweep.${format}`));
});

test("an answer without a plan is rendered with its reason", async () => {
  const problem = { ...PROBLEM, maxStations: 1, maxWorkersPerStation: 1 };
  const outcome = await solve(problem);
  expect(outcome.status).toBe("infeasible");
  expect(await renderPlan(problem, outcome, "html")).toContain("No plan exists");
});

test.each([
  ["a plan that breaks a rule", () => renderPlan({ ...PROBLEM, maxStations: 1 }, PLAN, "html"), "station"],
  ["a false cost", () => renderPlan(PROBLEM, { ...PLAN, cost: 1.8 }, "html"), "cost"],
  ["what is no plan", () => renderPlan(PROBLEM, null, "svg"), "plan"],
  ["only stations", () => renderPlan(PROBLEM, { stations: PLAN.stations } as never, "svg"), "all that solve returned"],
  ["a faulty step", () => renderSweep(PROBLEM, [PLAN, { ...PLAN, cost: 1.8 }], "csv"), "plans[1], "],
  [
    "a step with no cycle time",
    () => renderSweep(PROBLEM, [{ status: "unknown", reason: "" } as never], "html"),
    "plans:",
  ],
  ["a faulty problem", () => renderPlan({ ...PROBLEM, tasks: [] }, PLAN, "csv"), "tasks"],
  ["an unknown format", () => renderPlan(PROBLEM, PLAN, "pdf" as "svg"), "format: must be one of"],
  ["one plan for a sweep", () => renderSweep(PROBLEM, PLAN as never, "csv"), "plans: must be the list"],
])("%s is refused", async (_, render, words) => {
  const error = await render().catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(words);
});
