import { signal } from "@preact/signals";

export interface Notice {
  readonly message: string;
  readonly kind: "info" | "error";
}

const INFO_MS = 6000;

export const notices = signal<readonly Notice[]>([]);

/** Tells the user something. An error stays until it is dismissed; information goes by itself, or when more comes. */
export function notify(message: string, kind: Notice["kind"] = "info"): void {
  const notice = { message, kind };
  const kept = notices.peek().filter((other) => other.kind === "error" && other.message !== message);
  notices.value = [...kept, notice];
  if (kind === "info") setTimeout(() => dismiss(notice), INFO_MS);
}

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
