import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";
import { ROOT } from "./harness.js";

/** Runs the built `linewright app` on a free port, for the length of one test. */
export async function startApp() {
  const args = [join(ROOT, "dist/cli/main.js"), "app", "--port", "0"];
  const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "pipe"] });
  onTestFinished(() => void child.kill());
  const [address] = await once(createInterface(child.stdout), "line");
  return { address: address as string, port: Number(new URL(address).port) };
}
