// Quick forecasts of the evaluator's prices, so that only the likeliest places are priced in full.
import { later, positivePart } from "../arithmetic";
import { LOAD, ROAD, TIME } from "../constants";
import {
  anyClosed,
  chargesEmptiness,
  closedness,
  demand,
  dimensions,
  durations,
  firstSibling,
  fixedCost,
  inward,
  longestDay,
  minutesPerUnit,
  outward,
  pickup,
  pickups,
  profileCount,
  rate,
  relief,
  room,
  service,
  siblingCount,
  sites,
  travel,
  travelIn,
  typeOf,
  vehicleCount,
  windows,
} from "../instance";
import {
  aboard,
  busy,
  cell,
  collected,
  legOut,
  length,
  next,
  peak,
  routeOf,
  site,
  tripOf,
  vehicleOf,
} from "../solution/links";
import { addedWarp } from "../solution/probes";
import { spare } from "../solution/solution";
import { emphasis, weights } from "./weights";

/** Of `stop` after `before`. It is exact if costs are additive, and else seldom above the truth. */
export function estimate(stop: i32, before: i32): f64 {
  const into = stop * sites + site[before];
  const out = stop * sites + site[next[before]];
  const route = routeOf[before];
  const detour = inward[into] + outward[out] - legOut[before];
  let penalty = 0.0;
  if (anyClosed)
    penalty += weights[ROAD] * (closedness(inward[into]) + closedness(outward[out]) - closedness(legOut[before]));
  if (windows)
    penalty += weights[TIME] * addedWarp(stop, before, travelIn[into] * minutesPerUnit, travel[out] * minutesPerUnit);
  if (durations) penalty += weights[TIME] * addedOvertime(stop, before, travelIn[into] + travel[out]);
  const added = rate[vehicleOf[route]] * detour + loadCost(stop, tripOf[before], route) + emphasis[route] * penalty;
  return chargesEmptiness ? added - relief[stop] * length[route] : added;
}

/** A part of that: the penalty for the added overload of the first product, or the price of a larger truck if that is less. */
export function loadCost(stop: i32, trip: i32, route: i32): f64 {
  const holds = room[vehicleCount > 1 ? vehicleOf[route] : 0];
  const carried = pickups ? peakAtLeast(stop, trip) : aboard[trip * dimensions] + demand[stop * dimensions];
  const more = positivePart(carried - holds) - positivePart(peak[trip * dimensions] - holds);
  const penalty = weights[LOAD] * emphasis[route] * more;
  return profileCount < vehicleCount && more > 0 ? penalty - savedByLarger(route, carried) : penalty;
}

function peakAtLeast(stop: i32, trip: i32): f64 {
  const at = trip * dimensions;
  return later(later(aboard[at] + demand[stop * dimensions], collected[at] + pickup[stop * dimensions]), peak[at]);
}

/** The most that a larger spare truck would save on a route that carries so much. */
function savedByLarger(route: i32, carried: f64): f64 {
  const own = vehicleOf[route];
  const weight = weights[LOAD] * emphasis[route];
  let most = 0.0;
  for (let other = firstSibling[own]; other < firstSibling[own] + siblingCount[own]; other++) {
    if (room[other] <= room[own] || spare[typeOf[other]] <= 0) continue;
    const dearer = fixedCost[other] - fixedCost[own] + (rate[other] - rate[own]) * length[route];
    most = later(most, weight * (carried - room[own] - positivePart(carried - room[other])) - dearer);
  }
  return most;
}

/** As if the truck never waited. */
function addedOvertime(stop: i32, before: i32, driven: f64): f64 {
  const overtime = busy[routeOf[before]] - longestDay[vehicleOf[routeOf[before]]];
  const more = (driven - travel[cell(before, next[before])]) * minutesPerUnit + service[stop];
  return positivePart(overtime + more) - positivePart(overtime);
}
