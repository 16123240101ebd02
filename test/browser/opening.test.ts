import { once } from "node:events";
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { readProblem } from "../../src/index.js";
import { TINY } from "../cli/harness.js";
import { button, cell, downloadedProblem, set, setting } from "./editor.js";
import { chooseFile, openFile, ROOT, withApp, withPage } from "./harness.js";

const WORKBOOK = readFileSync(join(ROOT, "examples/bus.xlsx"));

test("a workbook opens as the library reads it, and downloads in both formats", () =>
  withApp(async (page) => {
    await openFile(page, "bus.xlsx", WORKBOOK);
    const expected = await readProblem(WORKBOOK, { fileName: "bus.xlsx" });
    expect(await downloadedProblem(page, "JSON")).toEqual(expected);
    expect(await downloadedProblem(page, "Excel")).toEqual(expected);
  }));

test("another sheet can be chosen for the tasks", () =>
  withApp(async (page) => {
    await chooseFile(page, "bus.xlsx", WORKBOOK);
    await page.getByLabel("Sheet of tasks").selectOption("Resources");
    await expect.poll(() => page.getByRole("alert").innerText()).toContain("Resources");
    await page.getByLabel("Sheet of tasks").selectOption("Tasks");
    await expect.poll(() => button(page, "Use this table").isEnabled()).toBe(true);
  }));

test("pasted cells show their columns, which can be changed, and ask for the cycle time", () =>
  withApp(async (page) => {
    await page.getByLabel("Paste cells from Excel").fill("ID\tTime\tSecond look\tPredecessors\na\t4\t5\t\nb\t2\t3\ta");
    await button(page, "Read cells").click();
    expect(await page.getByLabel("Column B").inputValue()).toBe("time");
    await page.getByLabel("Column C").selectOption("time");
    await expect.poll(() => page.getByLabel("Column B").inputValue()).toBe("");
    await button(page, "Use this table").click();
    expect(await setting(page, "Cycle time").getAttribute("aria-invalid")).toBe("true");
    await set(page, "Cycle time", "10");
    expect((await downloadedProblem(page)).tasks).toMatchObject([
      { id: "a", time: 5 },
      { id: "b", time: 3, predecessors: ["a"] },
    ]);
  }));

test("a dropped file opens, and undo brings back the line before it", () =>
  withApp(async (page) => {
    await page.getByRole("button", { name: /Car door line/ }).click();
    await page.evaluate(
      (text) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], "tiny.json"));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      },
      JSON.stringify({ ...TINY, name: "Dropped" }),
    );
    await expect.poll(() => page.locator("h1").innerText()).toBe("Dropped");
    await button(page, "Undo").click();
    expect(await page.locator("h1").innerText()).toContain("Car door line");
  }));

test("a faulty table lists every fault with its place, and leaves the work alone", () =>
  withApp(async (page) => {
    await openFile(page, "tiny.json", JSON.stringify(TINY));
    await button(page, "Open…").click();
    await chooseFile(page, "bad.csv", "ID,Time,Predecessors\n1,soon,\n2,3,9\n");
    const faults = page.getByRole("alert").getByRole("listitem");
    await expect
      .poll(async () => (await faults.allInnerTexts()).sort())
      .toEqual([expect.stringMatching(/row 2.*soon/), expect.stringMatching(/row 3.*"9"/)]);
    expect(await button(page, "Use this table").isDisabled()).toBe(true);
    await button(page, "Cancel").click();
    expect(await downloadedProblem(page)).toEqual(TINY);
  }));

test("a task list and a file of arcs go to a plan and its report", () =>
  withApp(async (page) => {
    const file = (name: string, text: string) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
    const tasks = "Model,Name,Time\nFan,Fit base,40\nFan,Wire motor,50\nFan,Pack up,40\nLamp,Fit shade,9\nLamp,Box,9";
    await page.getByLabel("File to open").setInputFiles([file("arcs.csv", "1,2\n2,3"), file("tasks.csv", tasks)]);
    await expect.poll(() => page.getByRole("alert").innerText()).toContain("choose one under Files and rows");
    await page.getByLabel("Take the rows of").selectOption("Fan");
    await page.getByText("3 tasks").waitFor();
    await page.getByLabel("Files to add").setInputFiles(file("pins.csv", "Task,Station\n1,1"));
    await page.getByText("more columns of the tasks").waitFor();
    await button(page, "Use this table").click();
    await set(page, "Cycle time", "80");
    await button(page, "Solve").click();
    const saved = () => page.evaluate(() => JSON.parse(localStorage.getItem("linewright.work")).result?.outcome.cost);
    await expect.poll(saved).toBe(3);
    const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Report").click()]);
    expect(await readFile(await download.path(), "utf8")).toContain("Wire motor");
  }));

test("a list without precedence can be taken in order", () =>
  withApp(async (page) => {
    await chooseFile(page, "list.csv", "ID,Time\na,4\nb,5");
    await page.getByLabel("Each task follows the row above it").check();
    await page.getByText("gives no precedence").waitFor({ state: "detached" });
    await button(page, "Use this table").click();
    await set(page, "Cycle time", "9");
    expect((await downloadedProblem(page)).tasks[1].predecessors).toEqual(["a"]);
  }));

test("markup in a table stays text", () =>
  withApp(async (page) => {
    const markup = "<img src=x onerror=console.error(1)>";
    await chooseFile(page, "line.csv", `ID,Name,Time,${markup}\n${markup},${markup},4,x\n`);
    await page.getByRole("cell", { name: markup }).first().waitFor();
    expect(await page.locator("img[src=x]").count()).toBe(0);
    await button(page, "Use this table").click();
    await set(page, "Name", markup);
    await set(page, "Cycle time", "3");
    expect(await cell(page, 1, "name").innerText()).toBe(markup);
    expect(await page.locator(".fault-list").innerText()).toContain(markup);
    expect(await page.locator("img[src=x]").count()).toBe(0);
  }));

test("the built folder reads and solves under a sub-path of a plain static server", async () => {
  const types: Record<string, string> = {
    ".html": "text/html",
    ".js": "text/javascript",
    ".css": "text/css",
    ".svg": "image/svg+xml",
  };
  const server = createServer(({ url = "" }, response) => {
    const name = /^\/tools\/line\/(.*)/.exec(url)?.[1] ?? "missing";
    readFile(join(ROOT, "dist/app", name || "index.html")).then(
      (body) => response.writeHead(200, { "Content-Type": types[extname(name) || ".html"] }).end(body),
      () => response.writeHead(404).end(),
    );
  });
  onTestFinished(() => void server.close());
  await once(server.listen(0, "127.0.0.1"), "listening");

  await withPage(`http://127.0.0.1:${(server.address() as AddressInfo).port}/tools/line/`, async (page) => {
    await openFile(page, "bus.xlsx", WORKBOOK);
    await button(page, "Solve").click();
    await expect.poll(() => page.evaluate(() => localStorage.getItem("linewright.work"))).toContain('"stations"');
  });
});
