// Run by check-install.sh, in a folder that holds nothing but the installed package.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";

const server = spawn("node_modules/.bin/linewright", ["app", "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
try {
  const [address] = await once(createInterface(server.stdout), "line");
  const page = await (await fetch(address)).text();
  const files = [...page.matchAll(/(?:src|href)="(\.\/[^"]+)"/g)].map(([, path]) => path);
  assert.ok(
    files.some((path) => path.endsWith(".js")),
    "the page loads a script",
  );
  for (const path of files) assert.equal((await fetch(new URL(path, address))).status, 200, `${path} is served`);
} finally {
  server.kill();
}
