import { mix } from "../model/basics/random.js";

/**
 * A hash table from keys of a fixed number of 32-bit words to a fixed number of doubles. Keys are stored whole, since a
 * proof must not rest on the luck of a hash. It grows up to a limit of memory, and then takes no new keys.
 */
export class SetTable {
  /** `fields` doubles an entry, all 0 at first. The array is replaced as the table grows. */
  values: Float64Array;
  count = 0;
  readonly bytesAnEntry: number;
  private keys: Int32Array;
  /** Pairs of a key's hash and its entry + 1, at most half of them in use. */
  private slots: Int32Array;
  private readonly mostEntries: number;

  constructor(
    private readonly words: number,
    private readonly fields: number,
    bytes: number,
  ) {
    this.bytesAnEntry = 4 * words + 8 * fields + 32;
    this.mostEntries = Math.floor(bytes / this.bytesAnEntry);
    this.keys = new Int32Array(0);
    this.values = new Float64Array(0);
    this.slots = new Int32Array(64);
  }

  /** The entry of the key that starts at `at`, or −1. */
  find(key: Int32Array, at = 0): number {
    return this.slots[this.slotOf(key, at, this.hash(key, at)) + 1] - 1;
  }

  /** The key's entry, made if need be, or −1 if the table is full. */
  add(key: Int32Array, at = 0): number {
    const { words, fields } = this;
    const hash = this.hash(key, at);
    const slot = this.slotOf(key, at, hash);
    if (this.slots[slot + 1] > 0) return this.slots[slot + 1] - 1;
    if (this.count >= this.mostEntries) return -1;

    const entry = this.count++;
    if (this.count * words > this.keys.length) this.growEntries();
    for (let word = 0; word < words; word++) this.keys[entry * words + word] = key[at + word];
    for (let field = 0; field < fields; field++) this.values[entry * fields + field] = 0;
    this.slots[slot] = hash;
    this.slots[slot + 1] = entry + 1;
    if (4 * this.count > this.slots.length) this.growSlots();
    return entry;
  }

  clear(): void {
    if (this.count === 0) return;
    this.count = 0;
    if (this.slots.length > 1024) this.slots = new Int32Array(1024);
    else this.slots.fill(0);
  }

  private hash(key: Int32Array, at: number): number {
    let hash = 0;
    for (let word = 0; word < this.words; word++) {
      hash = Math.imul(hash ^ key[at + word], 0x2c1b3c6d);
      hash ^= hash >>> 15;
    }
    return mix(hash);
  }

  private slotOf(key: Int32Array, at: number, hash: number): number {
    const { slots, keys, words } = this;
    const mask = slots.length - 2;
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      if (slots[slot + 1] === 0) return slot;
      if (slots[slot] !== hash) continue;
      const stored = (slots[slot + 1] - 1) * words;
      let word = 0;
      while (word < words && keys[stored + word] === key[at + word]) word++;
      if (word === words) return slot;
    }
  }

  private growEntries(): void {
    const entries = Math.min(this.mostEntries, Math.max(16, 2 * this.count));
    const [keys, values] = [new Int32Array(entries * this.words), new Float64Array(entries * this.fields)];
    keys.set(this.keys);
    values.set(this.values);
    [this.keys, this.values] = [keys, values];
  }

  private growSlots(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}
