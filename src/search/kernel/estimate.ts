import { sum } from "../../model/numbers";
import { NEVER, positivePart } from "./arithmetic";
import { LOAD, ROAD, TIME } from "./evaluator";
import type { Kernel } from "./kernel";

/**
 * A quick forecast of the evaluator's price for `stop` after `before`, so that only the likeliest places are priced in
 * full. It is exact if costs are additive, and else seldom above the truth.
 */
export type Estimate = (stop: number, before: number) => number;

export function createEstimate({ instance, solution, evaluator }: Kernel): Estimate {
  const { demand, pickup, capacity, dimensions, service, maxDuration, vehicles, profiles, problem } = instance;
  const { sites, outward, inward, travel, travelIn, minutesPerUnit, closedLength } = instance.legs;
  const { durations, pickups } = instance.features;
  const { spare } = solution;
  const { routeOf, tripOf, next, site, legOut, load, collected, peak, length, busy, vehicle } = solution.links;
  const { weights, emphasis } = evaluator;
  const { unusedPenalty } = problem.rules;
  const addedWarp = solution.timeline?.probes.addedWarp;
  const anyClosed = !Number.isNaN(closedLength);
  const typeOf = Int16Array.from(vehicles, ({ vehicleType }) => vehicleType);
  /** By vehicle. Only the first product is looked at. */
  const room = Float64Array.from(vehicles, (_, each) => Math.min(capacity[each * dimensions], NEVER));
  const rate = Float64Array.from(vehicles, ({ type }) => type.costPerDistance);
  const fixedCost = Float64Array.from(vehicles, ({ type }) => type.fixedCost);
  /** By vehicle: those of its profile that hold more. */
  const larger = profiles.flatMap((all) => {
    const siblings = all.map((each) => vehicles.indexOf(each));
    return siblings.map((own) => Int16Array.from(siblings.filter((other) => room[other] > room[own])));
  });
  const mayGrow = larger.some((others) => others.length > 0);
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

  function estimate(stop: number, before: number): number {
    const into = stop * sites + site[before];
    const out = stop * sites + site[next[before]];
    const route = routeOf[before];
    const detour = inward[into] + outward[out] - legOut[before];
    let penalty = 0;
    if (anyClosed)
      penalty += weights[ROAD] * (isClosed(inward[into]) + isClosed(outward[out]) - isClosed(legOut[before]));
    if (addedWarp)
      penalty += weights[TIME] * addedWarp(stop, before, travelIn[into] * minutesPerUnit, travel[out] * minutesPerUnit);
    if (durations) penalty += weights[TIME] * addedOvertime(stop, before, travelIn[into] + travel[out]);
    const carrying = loadCost(stop, tripOf[before] * dimensions, route, detour);
    const added = rate[vehicle[route]] * detour + carrying + emphasis[route] * penalty;
    return unusedPenalty > 0 ? added - relief[stop] * length[route] : added;
  }

  /** The penalty for the added overload, or the price of a larger truck if that is less. */
  function loadCost(stop: number, trip: number, route: number, detour: number): number {
    const own = vehicle[route];
    const weight = weights[LOAD] * emphasis[route];
    const over = positivePart(peak[trip] - room[own]);
    let aboard = load[trip] + demand[stop * dimensions];
    if (pickups) aboard = Math.max(aboard, collected[trip] + pickup[stop * dimensions], peak[trip]);
    let least = weight * (positivePart(aboard - room[own]) - over);
    for (let index = 0; mayGrow && least > 0 && index < larger[own].length; index++) {
      const other = larger[own][index];
      if (spare[typeOf[other]] <= 0) continue;
      const dearer = fixedCost[other] - fixedCost[own] + (rate[other] - rate[own]) * (length[route] + detour);
      const cost = dearer + weight * (positivePart(aboard - room[other]) - over);
      if (cost < least) least = cost;
    }
    return least;
  }

  /** As if the truck never waited. */
  function addedOvertime(stop: number, before: number, driven: number): number {
    const overtime = busy[routeOf[before]] - longestDay[vehicle[routeOf[before]]];
    const more = (driven - travel[site[before] * sites + site[next[before]]]) * minutesPerUnit + service[stop];
    return positivePart(overtime + more) - positivePart(overtime);
  }

  return estimate;
}
