import { NONE } from "../core/constants";
import type { Kernel } from "../kernel/kernel";
import type { Parent } from "./parent";

/** Some routes of a donor that cover nearly the same stops as some routes of a host. */
export interface Selection {
  readonly donated: readonly number[];
  /** By route of the host: how many of its stops are on those. */
  readonly overlap: Int16Array;
}

/** The selection holds the donor's route `first`, and at most `most` routes. It is good until the next is made. */
export type Selector = (host: Parent, donor: Parent, first: number, most: number) => Selection;

/**
 * A host's route that is covered in part has to be cut short or broken up, and its misfit is the number of stops that
 * this disturbs. The selection grows by the route that adds least misfit, and is then cut back to where it fitted best.
 */
export function createSelector({ instance, random }: Kernel): Selector {
  const { selectionNoise, misfitPower } = instance.tuning;
  const donated: number[] = [];
  const overlap = new Int16Array(instance.routeSlots);
  /** The donor's routes that share a stop with an overlapped route. */
  const candidates: number[] = [];
  const wasCandidate = new Uint8Array(instance.routeSlots);

  function select(host: Parent, donor: Parent, first: number, most: number): Selection {
    overlap.fill(0);
    wasCandidate.fill(0);
    donated.length = candidates.length = 0;
    addCandidate(first);
    let [misfit, stops, leastScore, bestCount] = [0, 0, Infinity, 0];
    while (candidates.length > 0 && donated.length < most) {
      const route = takeBestCandidate(host, donor);
      donated.push(route);
      for (const stop of donor.stops[route]) {
        const own = host.routeOf[stop];
        if (own !== NONE && overlap[own] === 0) for (const mate of host.stops[own]) addCandidate(donor.routeOf[mate]);
        misfit += cover(host, stop, 1);
      }
      stops += donor.stops[route].length;
      const score = misfit / stops ** misfitPower;
      if (score >= leastScore) continue;
      leastScore = score;
      bestCount = donated.length;
    }
    while (donated.length > bestCount) for (const stop of donor.stops[donated.pop()!]) cover(host, stop, -1);
    return { donated, overlap };
  }

  function addCandidate(route: number): void {
    if (route === NONE || wasCandidate[route]) return;
    wasCandidate[route] = 1;
    candidates.push(route);
  }

  function takeBestCandidate(host: Parent, donor: Parent): number {
    let least = Infinity;
    let best = 0;
    for (let index = 0; index < candidates.length; index++) {
      const stops = donor.stops[candidates[index]];
      let misfit = 0;
      for (let at = 0; at < stops.length; at++) misfit += cover(host, stops[at], 1);
      for (let at = 0; at < stops.length; at++) cover(host, stops[at], -1);
      const score = misfit / stops.length + selectionNoise * random.fraction();
      if (score >= least) continue;
      least = score;
      best = index;
    }
    const route = candidates[best];
    candidates[best] = candidates[candidates.length - 1];
    candidates.pop();
    return route;
  }

  /** Counts a stop into the overlap, or with a negative sign out, and returns the change in misfit. */
  function cover(host: Parent, stop: number, sign: number): number {
    const route = host.routeOf[stop];
    if (route === NONE) return 0;
    const size = host.stops[route].length;
    const before = Math.min(overlap[route], size - overlap[route]);
    overlap[route] += sign;
    return Math.min(overlap[route], size - overlap[route]) - before;
  }

  return select;
}
