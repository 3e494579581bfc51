/** Math.max(0, value), without a branch for the processor to mispredict. The value must be finite. */
export function positivePart(value: number): number {
  return 0.5 * (value + Math.abs(value));
}

// Math.max and Math.min are slower, since they must heed NaN and -0.
export function later(a: number, b: number): number {
  return a > b ? a : b;
}

export function earlier(a: number, b: number): number {
  return a < b ? a : b;
}

/** A limit that is never reached. Unlike Infinity, it can go through `positivePart`. */
export const NEVER = 1e300;
