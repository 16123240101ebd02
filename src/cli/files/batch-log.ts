import { type FileHandle, open, truncate } from "node:fs/promises";
import { refusal } from "../../model/input-error.js";
import { beginsLikeRecord, parseRecord, type RunKey, type RunRecord } from "../study/run-record.js";
import { reasonFor } from "./reason.js";

const NEWLINE = 10;

/** A file with one JSON line for each finished run, which is only ever added to. */
export class BatchLog {
  private constructor(
    private readonly path: string,
    private readonly handle: FileHandle,
    private readonly done: ReadonlyMap<string, RunRecord>,
  ) {}

  /** Opens or creates the file. A last line that a kill cut short is dropped; any other stray content is refused. */
  static async open(path: string): Promise<BatchLog> {
    const handle = await open(path, "a+").catch((error: unknown) => unwritable(path, error));
    const records: RunRecord[] = [];
    let [wholeBytes, lines] = [0, 0];
    let rest = Buffer.alloc(0);
    const chunks = (await handle.stat()).isFile() ? handle.createReadStream({ start: 0, autoClose: false }) : [];
    for await (const chunk of chunks) {
      rest = Buffer.concat([rest, chunk as Buffer]);
      for (let end; (end = rest.indexOf(NEWLINE)) >= 0; rest = rest.subarray(end + 1)) {
        const line = rest.toString("utf8", 0, end).trim();
        [wholeBytes, lines] = [wholeBytes + end + 1, lines + 1];
        if (line) records.push(parseRecord(line) ?? notOurs(path, lines));
      }
    }
    if (rest.length > 0) {
      const line = rest.toString();
      const record = parseRecord(line);
      if (!record && !beginsLikeRecord(line)) notOurs(path, lines + 1);
      if (record) records.push(record);
      // Windows does not let a handle that appends shorten its file, so that is done by the file's name.
      const mending = record ? handle.write("\n") : truncate(path, wholeBytes);
      await mending.catch((error: unknown) => unwritable(path, error));
    }
    return new BatchLog(path, handle, new Map(records.map((record) => [textOf(record), record])));
  }

  /** How many different runs the file had when it was opened. */
  get size(): number {
    return this.done.size;
  }

  /** A run that the file had when it was opened. */
  find(key: RunKey): RunRecord | undefined {
    return this.done.get(textOf(key));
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

function notOurs(path: string, line: number): never {
  throw refusal(
    `${path}, line ${line}`,
    "is not a result of linewright batch; give --out a new file, or one that batch wrote",
  );
}

function unwritable(path: string, error: unknown): never {
  throw refusal(path, `cannot be written: ${reasonFor(error)}`);
}
