/** Relative differences below this are floating-point noise: 0.8 + 0.4 + 0.2 + 0.1 fits a truck of 1.5. */
export const NOISE = 1e-11;

export function exceeds(value: number, limit: number): boolean {
  return value > limit + NOISE * Math.abs(limit);
}

/** Orders two numbers, and calls them equal when only noise parts them. */
export function compare(a: number, b: number): number {
  return exceeds(a, b) ? 1 : exceeds(b, a) ? -1 : 0;
}

/** Drops the noise from a figure that people will see. */
export function tidy(value: number): number {
  return Number(value.toPrecision(14));
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** The greatest value, or 0 if none is positive. Unlike a spread into Math.max, it takes any number of them. */
export function greatest(values: Iterable<number>): number {
  let most = 0;
  for (const value of values) if (value > most) most = value;
  return most;
}

/** The whole numbers from `start` up to, but without, `end`. */
export function range(start: number, end: number): number[] {
  const numbers: number[] = [];
  for (let number = start; number + 1 <= end; number++) numbers.push(number);
  return numbers;
}
