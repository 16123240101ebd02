import type { Request, Services } from "./requests.js";

/** What a platform's worker has to offer. */
export interface Port {
  post(request: Request): void;
  close(): void;
}

export type Connect = (onReply: (reply: unknown) => void, onError: (error: unknown) => void) => Port;

/** Another thread, which answers each request in turn. */
export class Thread {
  private readonly waiting: { resolve: (reply: never) => void; reject: (error: unknown) => void }[] = [];
  private readonly port: Port;

  constructor(connect: Connect) {
    this.port = connect(
      (reply) => this.waiting.shift()?.resolve(reply as never),
      (error) => this.waiting.splice(0).forEach(({ reject }) => reject(error)),
    );
  }

  ask<Name extends keyof Services>(
    service: Name,
    ...args: Parameters<Services[Name]>
  ): Promise<Awaited<ReturnType<Services[Name]>>> {
    this.port.post({ service, args });
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  /** Ends the thread at once, even in the middle of a request. Open requests are never answered. */
  stop(): void {
    this.waiting.length = 0;
    this.port.close();
  }
}
