import { readdirSync } from "node:fs";
import { type IncomingMessage, request, type RequestOptions } from "node:http";
import { extname, join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { startApp } from "./app-server.js";
import { folderWith, ROOT } from "./harness.js";

/** Unlike fetch, this sends the path and the Host header as given. */
async function ask(port: number, options: RequestOptions) {
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    request({ host: "127.0.0.1", port, agent: false, ...options }, resolve)
      .on("error", reject)
      .end();
  });
  return { status: response.statusCode, type: response.headers["content-type"], body: await text(response) };
}

test("prints an address on 127.0.0.1, and serves the page there", async () => {
  const { address, port } = await startApp();
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:[1-9]\d*\/$/);
  const page = await ask(port, { path: "/?from=bookmark" });
  expect(page).toMatchObject({ status: 200, type: "text/html; charset=utf-8" });
  expect(page.body).toContain("Content-Security-Policy");
  expect(await ask(port, { method: "HEAD" })).toMatchObject({ status: 200, body: "" });
});

test("serves every built file with its type", async () => {
  const { port } = await startApp();
  const types: Record<string, RegExp> = {
    ".js": /^text\/javascript/,
    ".css": /^text\/css/,
    ".wasm": /^application\/wasm/,
  };
  const names = readdirSync(join(ROOT, "dist/app/assets"));
  expect(names.length).toBeGreaterThan(0);
  for (const name of names) expect((await ask(port, { path: `/assets/${name}` })).type).toMatch(types[extname(name)]);
  expect((await ask(port, { path: "/icon.svg" })).type).toBe("image/svg+xml");
});

test("serves nothing outside its folder", async () => {
  const { port } = await startApp();
  const paths = [
    "/../index.js",
    "/%2e%2e/index.js",
    "/assets/..%2f..%2findex.js",
    "/..\\index.js",
    "/assets",
    "/%",
    "/%00",
  ];
  for (const path of paths) expect((await ask(port, { path })).status, path).toBe(404);
});

test("answers only to its own names, and only to reads", async () => {
  const { port } = await startApp();
  expect((await ask(port, { headers: { host: `localhost:${port}` } })).status).toBe(200);
  expect((await ask(port, { headers: { host: `localhost.example:${port}` } })).status).toBe(403);
  expect((await ask(port, { method: "POST" })).status).toBe(405);
});

test("says so when the port is taken", async () => {
  const { port } = await startApp();
  const { status, stdout, stderr } = await folderWith().run(["app", "--port", String(port)]);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(`cannot listen on port ${port}: it is already in use`);
});

test.each(["65536", "1.5", "http"])("refuses the port %s", async (port) => {
  const { status, stderr } = await folderWith().run(["app", "--port", port]);
  expect(status).toBe(2);
  expect(stderr).toContain("a port from 0 to 65535");
});
