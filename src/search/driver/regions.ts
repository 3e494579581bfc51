import { nearestOf } from "../../model/neighbours";
import { range, sum } from "../../model/numbers";
import type { Itinerary } from "../../model/plan";
import type { Problem } from "../../model/problem";
import type { Random } from "../kernel/random";
import { apart } from "../layout/locality";
import { stopsOn } from "./task";

/** Routes that are worked on together, and the unassigned stops that go with them. */
export interface Region {
  readonly routes: readonly Itinerary[];
  readonly unassigned: readonly number[];
}

export function stopCountOf(routes: readonly Itinerary[]): number {
  return sum(routes.map(({ trips }) => sum(trips.map((stops) => stops.length))));
}

function anyStopOf(routes: readonly Itinerary[], random: Random): number {
  const stops = stopsOn(routes);
  return stops[random.below(stops.length)];
}

/** Cuts a plan into regions of whole routes with about as many stops each, along a different line each time. */
export function splitIntoRegions(problem: Problem, whole: Region, count: number, random: Random): Region[] {
  const { routes, unassigned } = whole;
  if (count === 1 || routes.length < 2) return [whole];
  // With no coordinates to go by, a stop's side is whichever of two others it lies nearer.
  const [one, other] = [anyStopOf(routes, random), anyStopOf(routes, random)];
  const sideOf = (stop: number): number =>
    apart(problem, one, stop) - (one === other ? 0 : apart(problem, other, stop));
  const sides = new Map(routes.map((route) => [route, sum(stopsOn([route]).map(sideOf)) / stopCountOf([route])]));
  const sorted = [...routes].sort((a, b) => sides.get(a)! - sides.get(b)!);

  const firstCount = Math.floor(count / 2);
  const share = (stopCountOf(routes) * firstCount) / count;
  let cut = 1;
  let held = stopCountOf([sorted[0]]);
  while (cut < sorted.length - 1 && held + stopCountOf([sorted[cut]]) / 2 < share) held += stopCountOf([sorted[cut++]]);
  const line = (sides.get(sorted[cut - 1])! + sides.get(sorted[cut])!) / 2;
  const near = { routes: sorted.slice(0, cut), unassigned: unassigned.filter((stop) => sideOf(stop) < line) };
  const far = { routes: sorted.slice(cut), unassigned: unassigned.filter((stop) => sideOf(stop) >= line) };
  return [
    ...splitIntoRegions(problem, near, firstCount, random),
    ...splitIntoRegions(problem, far, count - firstCount, random),
  ];
}

/** So many routes that lie near a stop: mostly by their middle, partly by how close they pass. */
export function routesNear(problem: Problem, centre: number, routes: readonly Itinerary[], count: number): Itinerary[] {
  if (count >= routes.length) return [...routes];
  const remoteness = (index: number): number => {
    let [total, nearest, stops] = [0, Infinity, 0];
    for (const trip of routes[index].trips) {
      for (const stop of trip) {
        const length = apart(problem, centre, stop);
        total += length;
        nearest = Math.min(nearest, length);
      }
      stops += trip.length;
    }
    return (0.7 * total) / stops + 0.3 * nearest;
  };
  return nearestOf(range(0, routes.length), count, remoteness).map((index) => routes[index]);
}
