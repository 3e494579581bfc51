import { sum } from "../../model/numbers";
import { NEVER, positivePart } from "./arithmetic";
import { LOAD, ROAD, TIME } from "./evaluator";
import type { Kernel } from "./kernel";

/** Quick forecasts of the evaluator's prices, so that only the likeliest places are priced in full. */
export interface Estimator {
  /** By vehicle: its cost for a unit of length. */
  readonly rate: Float64Array;
  /** Of `stop` after `before`. It is exact if costs are additive, and else seldom above the truth. */
  estimate(stop: number, before: number): number;
  /** A part of that: the penalty for the added overload, or the price of a larger truck if that is less. */
  loadCost(stop: number, trip: number, route: number): number;
}

export function createEstimator({ instance, solution, evaluator }: Kernel): Estimator {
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
  const largerByVehicle = profiles.flatMap((all) => {
    const siblings = all.map((each) => vehicles.indexOf(each));
    return siblings.map((own) => siblings.filter((other) => room[other] > room[own]));
  });
  /** For each vehicle in turn, from its `firstLarger` on: those of its profile that hold more. */
  const larger = Int16Array.from(largerByVehicle.flat());
  const firstLarger = new Int32Array(vehicles.length + 1);
  largerByVehicle.forEach((others, own) => (firstLarger[own + 1] = firstLarger[own] + others.length));
  const mayGrow = larger.length > 0;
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
    const carrying = loadCost(stop, tripOf[before], route);
    const added = rate[vehicle[route]] * detour + carrying + emphasis[route] * penalty;
    return unusedPenalty > 0 ? added - relief[stop] * length[route] : added;
  }

  function loadCost(stop: number, trip: number, route: number): number {
    const holds = room[vehicle[route]];
    const aboard = pickups ? peakAtLeast(stop, trip) : load[trip * dimensions] + demand[stop * dimensions];
    const more = positivePart(aboard - holds) - positivePart(peak[trip * dimensions] - holds);
    const penalty = weights[LOAD] * emphasis[route] * more;
    return mayGrow && more > 0 ? penalty - savedByLarger(route, aboard) : penalty;
  }

  function peakAtLeast(stop: number, trip: number): number {
    const at = trip * dimensions;
    return Math.max(load[at] + demand[stop * dimensions], collected[at] + pickup[stop * dimensions], peak[at]);
  }

  /** The most that a larger spare truck would save on a route with so much aboard. */
  function savedByLarger(route: number, aboard: number): number {
    const own = vehicle[route];
    const weight = weights[LOAD] * emphasis[route];
    let most = 0;
    for (let index = firstLarger[own]; index < firstLarger[own + 1]; index++) {
      const other = larger[index];
      if (spare[typeOf[other]] <= 0) continue;
      const dearer = fixedCost[other] - fixedCost[own] + (rate[other] - rate[own]) * length[route];
      const saved = weight * (aboard - room[own] - positivePart(aboard - room[other])) - dearer;
      if (saved > most) most = saved;
    }
    return most;
  }

  /** As if the truck never waited. */
  function addedOvertime(stop: number, before: number, driven: number): number {
    const overtime = busy[routeOf[before]] - longestDay[vehicle[routeOf[before]]];
    const more = (driven - travel[site[before] * sites + site[next[before]]]) * minutesPerUnit + service[stop];
    return positivePart(overtime + more) - positivePart(overtime);
  }

  return { rate, estimate, loadCost };
}
