import { fileURLToPath } from "node:url";
import type { Command } from "commander";
import { parsePort } from "../flags/values.js";
import { printNote } from "../terminal.js";

const DEFAULT_PORT = 4710;

export function addApp(program: Command): void {
  program
    .command("app")
    .description("serve the browser app on 127.0.0.1")
    .option("--port <number>", "the port to listen on; 0 picks a free one", parsePort, DEFAULT_PORT)
    .action(runApp);
}

async function runApp({ port }: { readonly port: number }): Promise<void> {
  const { serveFolder } = await import("../static-server.js");
  // The command is bundled into dist/cli, beside dist/app.
  const address = await serveFolder(fileURLToPath(new URL("../app", import.meta.url)), port);
  process.stdout.write(`${address}\n`);
  printNote("Open this address in a browser. Ctrl-C stops the server.");
}
