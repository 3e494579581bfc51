// A xorshift generator.

let bits: u32 = 1;

/** The state may be anything but 0. */
export function setState(state: u32): void {
  bits = state;
}

/** Above 0 and below 1. */
export function fraction(): f64 {
  let next = bits ^ (bits << 13);
  next ^= next >>> 17;
  bits = next ^= next << 5;
  return f64(next) / 4294967296;
}

/** A whole number from 0 up to, but without, `count`. */
export function below(count: f64): i32 {
  return i32(fraction() * count);
}

export function chance(probability: f64): boolean {
  return fraction() < probability;
}
