import { type FileHandle, open, truncate } from "node:fs/promises";
import { refusal } from "../../model/input-error.js";
import { fieldOf } from "../../model/unchecked.js";
import { reasonFor } from "./reason.js";

const NEWLINE = 10;
const LINE_START = '{"file":';

/** What tells one run from another. */
export interface RunKey {
  readonly file: string;
  readonly seed: number;
  /** Of the file's content, so that a corrected file is run again. Absent if it could not be read. */
  readonly sha256?: string;
  readonly options: object;
}

/** A file with one JSON line for each finished run, which is only ever added to. */
export class BatchLog {
  private constructor(
    private readonly path: string,
    private readonly handle: FileHandle,
    private readonly done: Set<string>,
  ) {}

  /** Opens or creates the file. A last line that a kill cut short is dropped; any other stray content is refused. */
  static async open(path: string): Promise<BatchLog> {
    const handle = await open(path, "a+").catch((error: unknown) => unwritable(path, error));
    const done = new Set<string>();
    let [wholeBytes, lines] = [0, 0];
    let rest = Buffer.alloc(0);
    const chunks = (await handle.stat()).isFile() ? handle.createReadStream({ start: 0, autoClose: false }) : [];
    for await (const chunk of chunks) {
      rest = Buffer.concat([rest, chunk as Buffer]);
      for (let end; (end = rest.indexOf(NEWLINE)) >= 0; rest = rest.subarray(end + 1)) {
        const line = rest.toString("utf8", 0, end).trim();
        [wholeBytes, lines] = [wholeBytes + end + 1, lines + 1];
        if (line) done.add(keyIn(line) ?? notOurs(path, lines));
      }
    }
    if (rest.length > 0) {
      const line = rest.toString();
      const key = keyIn(line);
      if (key === undefined && !LINE_START.startsWith(line.slice(0, LINE_START.length))) notOurs(path, lines + 1);
      if (key !== undefined) done.add(key);
      // Windows does not let a handle that appends shorten its file, so that is done by the file's name.
      const mending = key === undefined ? truncate(path, wholeBytes) : handle.write("\n");
      await mending.catch((error: unknown) => unwritable(path, error));
    }
    return new BatchLog(path, handle, done);
  }

  has(key: RunKey): boolean {
    return this.done.has(textOf(key));
  }

  async append(line: string): Promise<void> {
    await this.handle.appendFile(line).catch((error: unknown) => unwritable(this.path, error));
  }

  close(): Promise<void> {
    return this.handle.close();
  }
}

function textOf({ file, seed, sha256, options }: RunKey): string {
  return JSON.stringify([file, seed, sha256, options]);
}

function keyIn(line: string): string | undefined {
  try {
    const record: unknown = JSON.parse(line);
    return typeof fieldOf(record, "file") === "string" && typeof fieldOf(record, "seed") === "number"
      ? textOf(record as RunKey)
      : undefined;
  } catch {
    return undefined;
  }
}

function notOurs(path: string, line: number): never {
  throw refusal(
    `${path}, line ${line}`,
    "is not a result of linewright batch; give --out a new file, or one that batch wrote",
  );
}

function unwritable(path: string, error: unknown): never {
  throw refusal(path, `cannot be written: ${reasonFor(error)}`);
}
