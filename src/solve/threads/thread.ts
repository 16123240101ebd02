import type { Request, Services } from "./requests.js";

/** What a platform's worker has to offer. */
export interface Port {
  post(request: Request): void;
  close(): void;
}

export type Connect = (onReply: (reply: unknown) => void, onError: (error: unknown) => void) => Port;

/** What every request to a thread fails with if it never came to life, as when a bundler left its file behind. */
export class NoThread extends Error {}

export const NO_THREAD_NOTE =
  "No further thread could be started, so one did all the work. " +
  "If linewright is bundled, keep its worker file beside the bundle, or leave the package out of it.";

/** Another thread, which answers each request in turn. */
export class Thread {
  private readonly waiting: { resolve: (reply: never) => void; reject: (error: unknown) => void }[] = [];
  private readonly port: Port | undefined;
  private isAlive = false;
  private failure: Error | undefined = undefined;

  constructor(connect: Connect) {
    const fail = (error: unknown): void => {
      this.failure = this.isAlive ? (error as Error) : new NoThread();
      for (const { reject } of this.waiting.splice(0)) reject(this.failure);
    };
    try {
      this.port = connect((reply) => this.waiting.shift()?.resolve(reply as never), fail);
    } catch (error) {
      fail(error);
    }
    this.waiting.push({ resolve: () => (this.isAlive = true), reject: () => {} });
    this.port?.post({ service: "greet", args: [] });
  }

  ask<Name extends keyof Services>(
    service: Name,
    ...args: Parameters<Services[Name]>
  ): Promise<Awaited<ReturnType<Services[Name]>>> {
    if (this.failure) return Promise.reject(this.failure);
    this.port?.post({ service, args });
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  /** Ends the thread at once, even in the middle of a request. Open requests are never answered. */
  stop(): void {
    this.waiting.length = 0;
    this.port?.close();
  }
}
