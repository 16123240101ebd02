import { once } from "node:events";
import { readdir, readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { refusal } from "../model/input-error.js";
import { reasonFor } from "./files/reason.js";

const LOOPBACK = "127.0.0.1";

/** Any other name is a site that has pointed its own domain at this machine. */
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

const PLAIN_TEXT = "text/plain; charset=utf-8";
const MEDIA_TYPES: Partial<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".txt": PLAIN_TEXT,
  ".wasm": "application/wasm",
};

interface Reply {
  readonly status: number;
  readonly type: string;
  readonly body: string | Buffer;
}

/** By the path in their address. A request only looks one up, so it can name nothing else on the disk. */
type Files = ReadonlyMap<string, Reply>;

/**
 * Serves the files that a folder holds now, to this machine only, and returns the address.
 * @throws InputError if the port cannot be used.
 */
export async function serveFolder(folder: string, port: number): Promise<string> {
  const files = new Map(await readFiles(folder, ""));
  const server = createServer((request, response) => send(response, replyTo(request, files)));
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    const reason = (error as NodeJS.ErrnoException).code === "EADDRINUSE" ? "it is already in use" : reasonFor(error);
    throw refusal("--port", `cannot listen on port ${port}: ${reason}; choose another, or 0 for any free one`);
  }
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}

/** Links are left out, since they may lead outside the folder. */
async function readFiles(folder: string, prefix: string): Promise<[string, Reply][]> {
  const files: [string, Reply][] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const [onDisk, path] = [join(folder, entry.name), `${prefix}/${encodeURI(entry.name)}`];
    const type = MEDIA_TYPES[extname(entry.name)] ?? "application/octet-stream";
    if (entry.isDirectory()) files.push(...(await readFiles(onDisk, path)));
    else if (entry.isFile()) files.push([path, { status: 200, type, body: await readFile(onDisk) }]);
  }
  return files;
}

function replyTo({ headers, method, url = "/" }: IncomingMessage, files: Files): Reply {
  if (!OWN_HOST.test(headers.host ?? "")) return plainReply(403, `Open the app at ${LOOPBACK} or localhost.`);
  if (method !== "GET" && method !== "HEAD") return plainReply(405, "Only GET and HEAD are allowed.");
  const [path] = url.split("?");
  return files.get(path === "/" ? "/index.html" : path) ?? plainReply(404, "Not found.");
}

function plainReply(status: number, body: string): Reply {
  return { status, type: PLAIN_TEXT, body };
}

function send(response: ServerResponse, { status, type, body }: Reply): void {
  response.writeHead(status, {
    Allow: "GET, HEAD",
    "Cache-Control": "no-cache",
    "Content-Length": Buffer.byteLength(body),
    "Content-Type": type,
    "X-Content-Type-Options": "nosniff",
  });
  response.end(body);
}
