import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from "node:fs";
import { dirname, join, sep } from "node:path";

/** Writes a file whole or not at all: a finished draft beside it takes its name in one step. */
export function replaceFile(path: string, content: string | Uint8Array): void {
  withDraft(path, content, renameSync);
}

/** Throws what `replaceFile` would, and changes nothing. Only a real write tells for sure, so it makes an empty draft. */
export function assertReplaceable(path: string): void {
  withDraft(path, "");
}

/** Sees through links and different spellings of a path. */
export function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return first !== undefined && first.dev === second?.dev && first.ino === second.ino;
}

function withDraft(path: string, content: string | Uint8Array, use?: (draft: string, target: string) => void): void {
  const existing = fileToReplace(path);
  const target = existing ? realpathSync(path) : path;
  const draft = join(dirname(target), `.linewright-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    writeFileSync(draft, content, { flag: "wx", flush: true, mode: existing?.mode });
    if (existing) copyPermissions(existing, draft);
    use?.(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** A new file is its maker's, and has only those permissions that the umask leaves. */
function copyPermissions({ uid, gid, mode }: Stats, path: string): void {
  for (const change of [() => chownSync(path, -1, gid), () => chownSync(path, uid, -1), () => chmodSync(path, mode)]) {
    try {
      change();
    } catch {
      // Only root may give a file away, and some disks keep no permissions.
    }
  }
}

function fileToReplace(path: string): Stats | undefined {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory() || path.endsWith(sep)) throw new Error("it is a folder");
  if (existing && !existing.isFile()) throw new Error("it is not an ordinary file");
  // Renaming would go straight through a file's write protection.
  if (existing) accessSync(path, constants.W_OK);
  return existing;
}
