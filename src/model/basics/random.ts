/** A small, fast, seeded generator (a Weyl sequence through an integer mixer). */
export class Random {
  private readonly state = new Int32Array(1);

  /** Different `stream`s of one seed are independent. */
  constructor(seed: number, stream = 0) {
    this.state[0] = mix(mix(seed | 0) ^ mix(Math.floor(seed / 2 ** 32) + 7919 * stream + 1));
  }

  /** 32 random bits. */
  bits(): number {
    return mix((this.state[0] += 0x9e3779b9 | 0) | 0);
  }

  /** In [0, 1). */
  next(): number {
    return (this.bits() >>> 2) / 2 ** 30;
  }

  /** A whole number in [0, count). */
  below(count: number): number {
    return (this.next() * count) | 0;
  }

  between(low: number, high: number): number {
    return low + (high - low) * this.next();
  }

  /** From the standard normal distribution, by the Box–Muller transform. */
  normal(): number {
    return Math.sqrt(-2 * Math.log(1 - this.next())) * Math.cos(2 * Math.PI * this.next());
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }
}

/** Scatters the bits of an integer. */
export function mix(x: number): number {
  x = Math.imul(x ^ (x >>> 16), 0x21f0aaad);
  x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
  return x ^ (x >>> 15);
}
