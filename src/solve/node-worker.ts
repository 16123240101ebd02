import { parentPort } from "node:worker_threads";
import { answer, type Request } from "./requests.js";

parentPort?.on("message", (request: Request) => parentPort?.postMessage(answer(request)));
