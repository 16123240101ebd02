import { signal } from "@preact/signals";

export interface Notice {
  readonly message: string;
  readonly kind: "info" | "warning" | "error";
  /** What the user is offered to do about it. */
  readonly offer?: { readonly label: string; readonly run: () => void };
}

const INFO_MS = 6000;

export const notices = signal<readonly Notice[]>([]);

/** Tells the user something. A warning or an error stays until it is dismissed. Information goes when more comes, and by itself unless it has an offer. */
export function notify(message: string, kind: Notice["kind"] = "info", offer?: Notice["offer"]): void {
  const notice = { message, kind, offer };
  const kept = notices.peek().filter((other) => other.kind !== "info" && other.message !== message);
  notices.value = [...kept, notice];
  if (kind === "info" && !offer) setTimeout(() => dismiss(notice), INFO_MS);
}

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}

/** For when the work that the information was about has changed. */
export function withdrawOffers(): void {
  notices.value = notices.peek().filter(({ kind, offer }) => kind !== "info" || !offer);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
