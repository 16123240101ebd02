/** A share to a tenth of a percent, rounded up: a gap is a promise of "at most", and only a proof may read 0.0%. */
export function percentAtMost(share: number): string {
  return `${(Math.ceil(perMille(share)) / 10).toFixed(1)}%`;
}

/** A share to a tenth of a percent, rounded down, so that only the whole reads 100.0%. */
export function percentAtLeast(share: number): string {
  return `${(Math.floor(perMille(share)) / 10).toFixed(1)}%`;
}

/** Drops floating-point dust, which would otherwise tip an exact share over to the next tenth. */
function perMille(share: number): number {
  return Number((share * 1000).toPrecision(12));
}
