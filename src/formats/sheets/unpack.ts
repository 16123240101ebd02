import { strFromU8, Unzip, UnzipInflate, unzipSync } from "fflate";
import { refusal } from "../text.js";
import { TABLE_LIMITS } from "./limits.js";

/** Deflate packs at most about 1,000 to 1, so one step overshoots the limit by 16 MB at worst. */
const STEP_BYTES = 16 * 1024;

/** The XML parts of a workbook, by path. @throws InputError if it unpacks to more than the limit. */
export function unpackXml(bytes: Uint8Array, fileName: string | undefined): Map<string, string> {
  if (statedSize(bytes) > TABLE_LIMITS.unpackedBytes || reallyExceedsLimit(bytes)) {
    const limit = `${TABLE_LIMITS.unpackedBytes / 2 ** 20} MB`;
    throw refusal(fileName, `unpacks to more than the limit of ${limit}; copy the tasks to a new workbook`);
  }
  const parts = unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/.test(name) });
  return new Map(Object.entries(parts).map(([path, part]) => [path, strFromU8(part)]));
}

function statedSize(bytes: Uint8Array): number {
  let total = 0;
  unzipSync(bytes, {
    filter: ({ originalSize }) => {
      total += originalSize;
      return false;
    },
  });
  return total;
}

/** The sizes that an archive states may be wrong, so this unpacks it step by step and keeps nothing. */
function reallyExceedsLimit(bytes: Uint8Array): boolean {
  let total = 0;
  const archive = new Unzip((part) => {
    part.ondata = (error, chunk) => {
      if (error) throw error;
      total += chunk.length;
    };
    part.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length && total <= TABLE_LIMITS.unpackedBytes; at += STEP_BYTES) {
    archive.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
  }
  return total > TABLE_LIMITS.unpackedBytes;
}
