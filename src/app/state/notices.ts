import { signal } from "@preact/signals";

export interface Notice {
  readonly message: string;
  readonly kind: "info" | "warning" | "error";
  /** What the user is offered to do about it. */
  readonly offer?: { readonly label: string; readonly run: () => void };
  /** It holds only until the next change, as an offer does. */
  readonly isPassing?: boolean;
}

const INFO_MS = 6000;

export const notices = signal<readonly Notice[]>([]);

/** Tells the user something. A warning or an error stays until it is dismissed. Information goes when more comes, and by itself unless it has an offer. */
export function notify(message: string, kind: Notice["kind"] = "info", offer?: Notice["offer"]): void {
  post({ message, kind, offer });
}

/** Information that the next change makes untrue, such as what Undo brings back. */
export function notifyUntilChange(message: string): void {
  post({ message, kind: "info", isPassing: true });
}

function post(notice: Notice): void {
  const { message, kind, offer } = notice;
  const kept = notices.peek().filter((other) => other.kind !== "info" && other.message !== message);
  notices.value = [...kept, notice];
  if (kind === "info" && !offer) setTimeout(() => dismiss(notice), INFO_MS);
}

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}

/** For when the work that the information was about has changed. */
export function withdrawOutdated(): void {
  notices.value = notices.peek().filter(({ kind, offer, isPassing }) => kind !== "info" || !(offer || isPassing));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
