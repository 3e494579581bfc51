import { greatest, sum } from "../../model/numbers";
import type { Trip } from "../../model/plan";
import type { Point, Problem } from "../../model/problem";
import type { Steps } from "../../model/steps";
import { scaleToPlane } from "./scaling";

/**
 * The first six are Okabe and Ito's, which people with any common colour blindness can tell apart; their yellow is too
 * pale for a line. All twelve show on white and on a dark pane.
 */
export const ROUTE_COLOURS = [
  ...["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9"],
  ...["#8E5BD0", "#86A01E", "#E0315B", "#14B8B8", "#A56B46", "#7A8CA6"],
];

/** Up to this many places, a map names them all, if their names are short. */
export const MOST_LABELS = 30;

/** Past this many, the legs from and to the depot are drawn faintly, as they would hide the rest. */
export const CROWDED = 80;

export const SCHEMATIC = "Schematic: places are laid out from the distances, so this is not a true map.";

export interface PlaceMap {
  /** By location. */
  readonly points: readonly Point[];
  /** The points were worked out from the matrix. */
  readonly schematic: boolean;
}

export function* layOutMap({ locations, distances }: Problem): Steps<PlaceMap> {
  const points = locations.flatMap(({ point }) => point ?? []);
  const schematic = points.length < locations.length;
  return { points: schematic ? yield* scaleToPlane(distances) : points, schematic };
}

/** For each trip, a position in ROUTE_COLOURS. With more trips than colours, they go round each depot so that neighbours differ. */
export function colourTrips(problem: Problem, { points }: PlaceMap, trips: readonly Trip[]): number[] {
  const colours = trips.map((_, trip) => trip);
  if (trips.length <= ROUTE_COLOURS.length) return colours;
  const bearings = trips.map(({ stops, from }) => {
    const depot = points[problem.depots[from].location];
    const offset = (axis: keyof Point): number =>
      sum(stops.map((stop) => points[problem.stops[stop].location][axis] - depot[axis]));
    return Math.atan2(offset("y"), offset("x"));
  });
  [...colours]
    .sort((a, b) => trips[a].from - trips[b].from || bearings[a] - bearings[b])
    .forEach((trip, turn) => (colours[trip] = turn % ROUTE_COLOURS.length));
  return colours;
}

export interface Bounds {
  readonly x: readonly [number, number];
  readonly y: readonly [number, number];
}

/** What to show in a frame of the given width over height, so that all points fit and both axes have one scale. */
export function boundsOf(points: readonly Point[], aspect: number, margin: number): Bounds {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [left, right, bottom, top] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const halfHeight = (greatest([top - bottom, (right - left) / aspect]) || 1) * (0.5 + margin);
  const [x, y] = [(left + right) / 2, (bottom + top) / 2];
  return { x: [x - halfHeight * aspect, x + halfHeight * aspect], y: [y - halfHeight, y + halfHeight] };
}
