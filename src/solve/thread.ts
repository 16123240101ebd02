/** Another thread, which answers each request in turn. */
export interface Thread<Request, Reply> {
  ask(request: Request): Promise<Reply>;
  /** Ends the thread at once, even in the middle of a request. Open requests are never answered. */
  stop(): void;
}

/** Matches a thread's replies to its requests. */
export class Mailbox<Reply> {
  private readonly waiting: { resolve: (reply: Reply) => void; reject: (error: unknown) => void }[] = [];

  expect(): Promise<Reply> {
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  deliver(reply: Reply): void {
    this.waiting.shift()?.resolve(reply);
  }

  fail(error: unknown): void {
    for (const { reject } of this.waiting.splice(0)) reject(error);
  }

  discard(): void {
    this.waiting.length = 0;
  }
}
