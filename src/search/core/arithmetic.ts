/** max(0, value), without a branch for the processor to mispredict. The value must be finite. */
export function positivePart(value: f64): f64 {
  return 0.5 * (value + abs(value));
}

// The built-in max and min are slower, since they must heed NaN and -0.
export function later(a: f64, b: f64): f64 {
  return a > b ? a : b;
}

export function earlier(a: f64, b: f64): f64 {
  return a < b ? a : b;
}
