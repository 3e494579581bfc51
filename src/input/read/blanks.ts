import { CLOSED, type Matrix } from "../../model/matrix";
import { compare } from "../../model/numbers";
import { someRow, type Steps } from "../../model/steps";

// What the blanks, zeros and huge numbers of a matrix mean.

/** While it is being read, a matrix holds this for a blank. */
export const MISSING = -1;

/** Whether some pair of places passes a test of the legs to the later one and back. */
function somePair(
  { size, values }: Matrix,
  test: (there: number, back: number, earlier: number, later: number) => boolean,
): Steps<boolean> {
  return someRow(size, size, (earlier) => {
    for (let later = earlier + 1; later < size; later++) {
      if (test(values[earlier * size + later], values[later * size + earlier], earlier, later)) return true;
    }
    return false;
  });
}

/** Rows are taken in bands, so that the way back is read along rows too, which is several times faster. */
export function isAsymmetric({ size, values }: Matrix): Steps<boolean> {
  const BAND = 16;
  return someRow(Math.ceil(size / BAND), (BAND * size) / 2, (band) =>
    differsInBand(values, size, band * BAND, Math.min(size, (band + 1) * BAND)),
  );
}

function differsInBand(values: Float64Array, size: number, start: number, end: number): boolean {
  for (let to = 0; to < end; to++) {
    for (let from = start; from < end; from++) if (values[from * size + to] !== values[to * size + from]) return true;
  }
  return false;
}

/**
 * A triangle that is all blanks and zeros, or all crosses, is filler. Returns which one it was.
 * `listed` counts the table's places, of which the matrix may hold only some.
 */
export function* clearUnusedHalf(matrix: Matrix, listed: number): Steps<"upper" | "lower" | undefined> {
  const { size, values } = matrix;
  function* isFiller(half: "upper" | "lower"): Steps<boolean> {
    const some = (test: (value: number) => boolean): Steps<boolean> =>
      somePair(matrix, (there, back) => test(half === "upper" ? there : back));
    if (!(yield* some((value) => value !== MISSING && (value !== 0 || listed < 3)))) return true;
    return size > 3 && !(yield* some((value) => value !== CLOSED));
  }
  const [upper, lower] = [yield* isFiller("upper"), yield* isFiller("lower")];
  if (upper === lower) return undefined;
  yield* someRow(size, size, (from) => {
    values.fill(MISSING, from * size + (upper ? from + 1 : 0), from * size + (upper ? size : from));
  });
  return upper ? "upper" : "lower";
}

/** A function gets a blank as 0. So a zero is real only between places that have the same distances to all others. */
export function clearFalseZeros({ size, values }: Matrix): void {
  const known = (from: number, to: number): number =>
    values[from * size + to] > 0 ? values[from * size + to] : Math.max(0, values[to * size + from]);
  const areTwins = (a: number, b: number): boolean => {
    for (let other = 0; other < size; other++) {
      if (compare(known(a, other), known(b, other)) !== 0 || compare(known(other, a), known(other, b)) !== 0)
        return false;
    }
    return true;
  };
  for (let cell = values.indexOf(0); cell >= 0; cell = values.indexOf(0, cell + 1)) {
    const [from, to] = [Math.floor(cell / size), cell % size];
    if (from !== to && !areTwins(from, to)) values[cell] = MISSING;
  }
}

export function* findLopsidedPair(matrix: Matrix): Steps<number[] | undefined> {
  let pair: number[] | undefined;
  yield* somePair(matrix, (there, back, earlier, later) => {
    if (there >= 0 && back >= 0 && there !== back && compare(there, back) !== 0) pair = [earlier, later];
    return pair !== undefined;
  });
  return pair;
}

/** Closes the legs that hold the greatest number, if that is the likes of 9999 and dwarfs all others. Gives the first such cell. */
export function* closeHugeLegs({ size, values }: Matrix, greatest: number): Steps<number | undefined> {
  const digits = String(Math.round(greatest));
  const ratio = /^9{3,}$/.test(digits) ? 4 : /^\d0{3,}$/.test(digits) && Number.isInteger(greatest) ? 20 : 1000;
  let others = 0;
  const isRivalled = yield* someRow(size, size, (from) => {
    for (let cell = from * size; cell < (from + 1) * size; cell++) {
      if (values[cell] > 0 && values[cell] < greatest) others = Math.max(others, values[cell]);
    }
    return others * ratio > greatest;
  });
  if (isRivalled || others === 0 || greatest < 999) return undefined;
  const first = values.indexOf(greatest);
  yield* someRow(size, size, (from) => {
    for (let cell = from * size; cell < (from + 1) * size; cell++) if (values[cell] === greatest) values[cell] = CLOSED;
  });
  return first;
}

/** A list that joins each place to two others or more, but lacks over a fifth of all pairs, lists the roads that there are. */
export function isNetwork({ size }: Matrix, isListed: (from: number, to: number) => boolean): boolean {
  let joins = 0;
  for (let from = 0; from < size; from++) {
    let own = 0;
    for (let to = 0; to < size; to++) if (to !== from && (isListed(from, to) || isListed(to, from))) own++;
    if (own < 2) return false;
    joins += own;
  }
  return joins < 0.8 * size * (size - 1);
}

/** Gives how many legs it closed. */
export function* closeUnlisted(
  { size, values }: Matrix,
  isUnlisted: (from: number, to: number) => boolean,
): Steps<number> {
  let count = 0;
  yield* someRow(size, 4 * size, (from) => {
    for (let to = 0; to < size; to++) {
      if (to === from || !isUnlisted(from, to)) continue;
      values[from * size + to] = CLOSED;
      count++;
    }
  });
  return count;
}
