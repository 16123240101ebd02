import { answer, type Request } from "./requests.js";

// A rejection does not reach a worker's owner by itself; a reported error does.
self.onmessage = ({ data }: MessageEvent<Request>) =>
  void answer(data).then((reply) => self.postMessage(reply), reportError);
