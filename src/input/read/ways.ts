import { buildMatrix, CLOSED, leg, type Matrix } from "../../model/matrix";
import { someRow, type Steps } from "../../model/steps";

/** The roads of a table that leaves legs out. One that is given one way only runs both ways. */
export function roadsOf(given: Matrix, zeroIsBlank: boolean): Matrix {
  const isGiven = (length: number): boolean => length > 0 || (length === 0 && !zeroIsBlank);
  return buildMatrix(given.size, (from, to) => [leg(given, from, to), leg(given, to, from)].find(isGiven) ?? CLOSED);
}

/** Each leg that has no road of its own becomes the shortest way along others, by Floyd and Warshall's method. */
export function* withWaysThrough(roads: Matrix): Steps<Matrix> {
  const { size } = roads;
  const ways = roads.values.slice();
  yield* someRow(size, size * size, (via) => {
    for (let from = 0; from < size; from++) {
      const toVia = ways[from * size + via];
      for (let to = 0; to < size && toVia !== CLOSED; to++)
        ways[from * size + to] = Math.min(ways[from * size + to], toVia + ways[via * size + to]);
    }
  });
  return buildMatrix(size, (from, to) =>
    leg(roads, from, to) === CLOSED ? ways[from * size + to] : leg(roads, from, to),
  );
}
