// Serves the built app and opens it in the chromium on PATH.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";
import { COMMAND } from "./command.js";

const QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

export async function withApp(use) {
  const executablePath = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);
  const browser = await chromium.launch({ executablePath, args: QUIET });
  const server = spawn(process.execPath, [COMMAND, "app", "--port", "0"], { stdio: ["ignore", "pipe", "ignore"] });
  try {
    const [address] = await once(createInterface(server.stdout), "line");
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.goto(address);
    return await use(page);
  } finally {
    server.kill();
    await browser.close();
  }
}
