import { sum } from "../../model/numbers";
import { NEVER, positivePart } from "./arithmetic";
import { LOAD, ROAD, TIME } from "./evaluator";
import type { Kernel } from "./kernel";

/** A quick forecast of the evaluator's price for an insertion, so that only the likeliest places are priced in full. */
export interface Estimator {
  /** To be called when the spare trucks may have changed. */
  refresh(): void;
  /** Exact if costs are additive, and else seldom above the truth. */
  estimate(stop: number, before: number): number;
}

export function createEstimator({ instance, solution, evaluator }: Kernel): Estimator {
  const { demand, pickup, capacity, dimensions, service, maxDuration, vehicles, profiles, problem } = instance;
  const { sites, outward, inward, travel, travelIn, minutesPerUnit, closedLength } = instance.legs;
  const { durations, pickups } = instance.features;
  const { spare } = solution;
  const { routeOf, tripOf, next, site, legOut, load, collected, peak, length, busy, vehicle } = solution.links;
  const { weights, emphasis, leastRate } = evaluator;
  const { unusedPenalty } = problem.rules;
  const addedWarp = solution.timeline?.probes.addedWarp;
  const anyClosed = !Number.isNaN(closedLength);
  const typeOf = Int16Array.from(vehicles, ({ vehicleType }) => vehicleType);
  /** By vehicle. Only the first product is looked at. */
  const room = Float64Array.from(vehicles, (_, each) => Math.min(capacity[each * dimensions], NEVER));
  const mayGrow = profiles.length < vehicles.length && room.some((each) => each !== room[0]);
  const largestSpare = { room: NaN };
  /** By vehicle: the longest day of its profile. */
  const longestDay = Float64Array.from(
    profiles.flatMap((all) => {
      const longest = Math.max(...all.map((each) => maxDuration[vehicles.indexOf(each)]));
      return all.map(() => Math.min(longest, NEVER));
    }),
  );
  /** By stop: the most that its load saves of the charge for empty room, for each unit of length. */
  const relief = Float64Array.from(instance.stops, (stop) => unusedPenalty * sum(stop.demand));

  const isClosed = (leg: number): number => +(leg === closedLength);

  function refresh(): void {
    if (!mayGrow) return;
    largestSpare.room = 0;
    for (let each = 0; each < room.length; each++) {
      if (spare[typeOf[each]] > 0 && room[each] > largestSpare.room) largestSpare.room = room[each];
    }
  }

  function estimate(stop: number, before: number): number {
    const into = stop * sites + site[before];
    const out = stop * sites + site[next[before]];
    const route = routeOf[before];
    let penalty = weights[LOAD] * addedOverload(stop, tripOf[before] * dimensions, route);
    if (anyClosed)
      penalty += weights[ROAD] * (isClosed(inward[into]) + isClosed(outward[out]) - isClosed(legOut[before]));
    if (addedWarp)
      penalty += weights[TIME] * addedWarp(stop, before, travelIn[into] * minutesPerUnit, travel[out] * minutesPerUnit);
    if (durations) penalty += weights[TIME] * addedOvertime(stop, before, travelIn[into] + travel[out]);
    const added = leastRate * (inward[into] + outward[out] - legOut[before]) + emphasis[route] * penalty;
    return unusedPenalty > 0 ? added - relief[stop] * length[route] : added;
  }

  function addedOverload(stop: number, trip: number, route: number): number {
    let holds = room[vehicle[route]];
    if (mayGrow) holds += positivePart(largestSpare.room - holds);
    let aboard = load[trip] + demand[stop * dimensions];
    if (pickups) aboard += positivePart(collected[trip] + pickup[stop * dimensions] - aboard);
    const more = positivePart(aboard - holds) - positivePart(peak[trip] - holds);
    return pickups ? positivePart(more) : more;
  }

  /** As if the truck never waited. */
  function addedOvertime(stop: number, before: number, driven: number): number {
    const overtime = busy[routeOf[before]] - longestDay[vehicle[routeOf[before]]];
    const more = (driven - travel[site[before] * sites + site[next[before]]]) * minutesPerUnit + service[stop];
    return positivePart(overtime + more) - positivePart(overtime);
  }

  return { refresh, estimate };
}
