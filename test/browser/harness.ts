import { type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { expect } from "vitest";
import { startApp } from "../cli/app-server.js";
import { findProgram } from "./programs.js";

export { ROOT } from "../cli/harness.js";

const QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

/** Opens the built app, as `linewright app` serves it, in a new browser. */
export async function withApp(use: (page: Page) => Promise<void>, options?: BrowserContextOptions): Promise<void> {
  await withPage((await startApp()).address, use, options);
}

/** Opens an address in a new browser, and fails on any error in the console or request outside that address. */
export async function withPage(
  address: string,
  use: (page: Page) => Promise<void>,
  options?: BrowserContextOptions,
): Promise<void> {
  const executablePath = findProgram("chromium", "chromium-browser", "google-chrome");
  const browser = await chromium.launch({ executablePath, args: QUIET });
  const complaints: string[] = [];
  try {
    const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, ...options });
    context.on("console", (message) => message.type() === "error" && complaints.push(`console: ${message.text()}`));
    context.on("weberror", (failure) => complaints.push(`uncaught: ${failure.error().message}`));
    context.on("request", (request) => {
      const url = request.url();
      if (!url.startsWith(address) && !/^(blob|data):/.test(url)) complaints.push(`outside request: ${url}`);
    });
    const page = await context.newPage();
    await page.goto(address);
    await use(page);
  } finally {
    await browser.close();
    expect.soft(complaints).toEqual([]);
  }
}

/** Opens a file through the first screen, and accepts a table's columns as they were understood. */
export async function openFile(page: Page, name: string, content: string | Buffer): Promise<void> {
  await chooseFile(page, name, content);
  if (!name.endsWith(".json")) await page.getByRole("button", { name: "Use this table" }).click();
  await page.getByRole("tab", { name: "Data" }).waitFor();
}

export async function chooseFile(page: Page, name: string, content: string | Buffer): Promise<void> {
  const file = { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) };
  await page.getByLabel("File to open").setInputFiles(file);
}
