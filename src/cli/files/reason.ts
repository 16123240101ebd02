const PLAIN_WORDS: Partial<Record<string, string>> = {
  EACCES: "permission denied",
  EBUSY: "another program has it open",
  EISDIR: "it is a folder",
  ELOOP: "its links go round in a circle",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "part of the path is not a folder",
  EPERM: "permission denied",
  EROFS: "the disk is read-only",
};

/** Why something failed, in plain words where the system gave only a code. */
export function reasonFor(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return PLAIN_WORDS[(error as NodeJS.ErrnoException).code ?? ""] ?? error.message;
}
