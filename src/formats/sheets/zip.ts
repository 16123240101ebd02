// fflate's own readers will not do here. One trusts the sizes that an archive states, and the other scans for
// signatures, which a picture or an embedded document can hold too.
import { Inflate } from "fflate";

const SIGNATURES = { entry: 0x02014b50, end: 0x06054b50, zip64Locator: 0x07064b50 };
const END_BYTES = 22;
const STORED = 0;

/** In a field of 32 bits, this says that the value is among the Zip64 fields. */
const SEE_ZIP64 = 0xffffffff;

/** Deflate packs at most about 1,000 to 1, so one step overshoots the limit by 16 MB at worst. */
const STEP_BYTES = 16 * 1024;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

interface Entry {
  readonly method: number;
  readonly crc: number;
  readonly packedSize: number;
  readonly offset: number;
}

/** Thrown when the files taken from an archive pass its limit. Any other error means damage. */
export class TooLarge extends Error {}

/** A zip archive, read by its central directory. Files are unpacked only when they are asked for. */
export class Zip {
  private readonly view: DataView;
  private readonly entries = new Map<string, Entry>();

  constructor(
    private readonly bytes: Uint8Array,
    private bytesLeft: number,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    for (let at = this.findDirectory(); this.u32(at) === SIGNATURES.entry;) at = this.readEntry(at);
  }

  file(path: string): Uint8Array | undefined {
    const entry = this.entries.get(keyOf(path));
    if (!entry) return undefined;
    const start = entry.offset + 30 + this.u16(entry.offset + 26) + this.u16(entry.offset + 28);
    const content = this.unpack(this.bytes.subarray(start, start + entry.packedSize), entry.method);
    if (crcOf(content) !== entry.crc) throw new Error(`${path} fails its checksum`);
    return content;
  }

  private findDirectory(): number {
    let end = this.bytes.length - END_BYTES;
    while (this.u32(end) !== SIGNATURES.end) end--;
    const hasZip64 = end >= 20 && this.u32(end - 20) === SIGNATURES.zip64Locator;
    const offset = hasZip64 ? this.u64(this.u64(end - 12) + 48) : this.u32(end + 16);
    // In an archive that was cut short, the end that was found may be that of an embedded one.
    if (this.u32(offset) !== SIGNATURES.entry) throw new Error("no directory");
    return offset;
  }

  /** Returns where the next entry starts. */
  private readEntry(at: number): number {
    const extras = at + 46 + this.u16(at + 28);
    const comment = extras + this.u16(at + 30);
    let zip64 = extras;
    while (zip64 < comment && this.u16(zip64) !== 1) zip64 += 4 + this.u16(zip64 + 2);
    let widened = 0;
    const [, packedSize, offset] = [24, 20, 42]
      .map((field) => this.u32(at + field))
      .map((value) => (value === SEE_ZIP64 ? this.u64(zip64 + 4 + 8 * widened++) : value));
    const path = new TextDecoder().decode(this.bytes.subarray(at + 46, extras));
    this.entries.set(keyOf(path), { method: this.u16(at + 10), crc: this.u32(at + 16), packedSize, offset });
    return comment + this.u16(at + 32);
  }

  private unpack(packed: Uint8Array, method: number): Uint8Array {
    const chunks: Uint8Array[] = [];
    const keep = (chunk: Uint8Array): void => {
      if ((this.bytesLeft -= chunk.length) < 0) throw new TooLarge();
      chunks.push(chunk);
    };
    if (method === STORED) keep(packed);
    else {
      const inflater = new Inflate(keep);
      for (let at = 0; at < packed.length; at += STEP_BYTES) {
        inflater.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
      }
    }
    const content = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
    chunks.reduce((at, chunk) => (content.set(chunk, at), at + chunk.length), 0);
    return content;
  }

  private u16(at: number): number {
    return this.view.getUint16(at, true);
  }

  private u32(at: number): number {
    return this.view.getUint32(at, true);
  }

  private u64(at: number): number {
    return Number(this.view.getBigUint64(at, true));
  }
}

/** The parts of a workbook are named without regard to case, and some programs write Windows paths. */
function keyOf(path: string): string {
  return path.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();
}

function crcOf(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}
