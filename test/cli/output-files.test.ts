import { chmodSync, lstatSync, mkdirSync, statSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { prepareOutputs } from "../../src/cli/files/output.js";
import { BUS, folderWith, TINY } from "./harness.js";

const AS_IT_IS = [{ extension: ".json", mediaType: "text/plain", render: async (text: string) => text }];

describe("--out", () => {
  test("reports every unwritable path before the search, and leaves nothing behind", async () => {
    const { run, path, list } = folderWith();
    mkdirSync(path("folder.json"));
    const outs = ["fine.json", "absent/plan.json", "folder.json", "plan.docx"].flatMap((name) => ["--out", name]);
    const { status, stdout, stderr } = await run(["solve", BUS, "--time-limit", "3600", ...outs]);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr.trimEnd().split("\n")).toEqual([
      "error: --out absent/plan.json: cannot be written: no such file or folder",
      "error: --out folder.json: cannot be written: it is a folder",
      "error: --out plan.docx: cannot be written: the name must end in .json, .csv, .xlsx, .html or .svg",
    ]);
    expect(list()).toEqual(["folder.json"]);
  });

  test.each(["./line.json", "link.json"])("refuses the input file, named as %s", async (out) => {
    const { run, path, read } = folderWith({ "line.json": TINY });
    symlinkSync("line.json", path("link.json"));
    const { status, stderr } = await run(["solve", "line.json", "--out", out]);
    expect(status).toBe(2);
    expect(stderr).toContain("it is the input file");
    expect(JSON.parse(read("line.json"))).toEqual(TINY);
  });

  test("refuses the file of prices", async () => {
    const { run, read } = folderWith({ "tasks.csv": "ID,Time,Tools\n1,4,A\n", "prices.csv": "Tool,Cost\nA,5\n" });
    const { status, stderr } = await run(
      "solve tasks.csv --cycle-time 9 --prices prices.csv --out prices.csv".split(" "),
    );
    expect({ status, kept: read("prices.csv") }).toEqual({ status: 2, kept: "Tool,Cost\nA,5\n" });
    expect(stderr).toContain("it is the input file");
  });

  test.each([0o600, 0o666])("replaces the file behind a link, and keeps its permissions (%#)", async (mode) => {
    const { path, read, list } = folderWith({ "plan.json": "old" });
    chmodSync(path("plan.json"), mode);
    symlinkSync("plan.json", path("link.json"));
    const write = await prepareOutputs([path("link.json")], [BUS], AS_IT_IS);
    expect(read("plan.json")).toBe("old");
    await write("new");
    expect(read("plan.json")).toBe("new");
    expect(lstatSync(path("link.json")).isSymbolicLink()).toBe(true);
    expect(statSync(path("plan.json")).mode & 0o777).toBe(mode);
    expect(list()).toEqual(["link.json", "plan.json"]);
  });

  test("writes the other files when one path goes bad during the search", async () => {
    const { path, read, list } = folderWith();
    const write = await prepareOutputs([path("a.json"), path("b.json")], [BUS], AS_IT_IS);
    mkdirSync(path("a.json"));
    await expect(write("plan")).rejects.toThrow("a.json: cannot be written");
    expect(read("b.json")).toBe("plan");
    expect(list()).toEqual(["a.json", "b.json"]);
  });
});
