import { parentPort } from "node:worker_threads";
import "./node-address-space.js";
import { answer, type Request } from "./requests.js";

// A failure is left unhandled, which ends the thread and reaches its owner as an error.
parentPort?.on("message", (request: Request) => void answer(request).then((reply) => parentPort?.postMessage(reply)));
