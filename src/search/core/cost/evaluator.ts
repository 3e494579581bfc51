// Prices routes and insertions, penalties included.
import { later } from "../arithmetic";
import { bytes, doubles, Shorts } from "../arrays";
import { LENGTH, LOAD, NONE, RELOAD, ROAD, TIME } from "../constants";
import {
  anyClosed,
  closedness,
  demand,
  depotOpens,
  dimensions,
  durations,
  endOf,
  firstSibling,
  isBarred,
  leastRate,
  limitsLength,
  loading,
  maxTrips,
  minutesPerUnit,
  nodeCount,
  outward,
  pickup,
  profileCount,
  reloads,
  restrictions,
  service,
  siblingCount,
  stopCount,
  timed,
  travel,
  typeOf,
  vehicleCount,
  windows,
} from "../instance";
import {
  busy,
  cell,
  closedLegs,
  length,
  next,
  previous,
  routeOf,
  routeStops,
  tripCount,
  tripOf,
  vehicleOf,
} from "../solution/links";
import { peakWith } from "../solution/loads";
import { probedDuration, warpWith, warpWithTrip } from "../solution/probes";
import { assignVehicle, spare } from "../solution/solution";
import { durationOf, timeWarp } from "../solution/timeline";
import { costOf, draft, draftPeak, overDuration, overLength, overload } from "./draft";
import { emphasis, imbalance, weights } from "./weights";

// By route, as of its last `settle`.
/** What the user would pay. */
export const cost = doubles(nodeCount);
export const penalised = doubles(nodeCount);
export const duration = doubles(nodeCount);
/** A bit for each limit that the route breaks. */
export const broken = bytes(nodeCount);

/** The cheapest vehicle of the route's profile, as found by the last `priceInsertion` or `priceNewTrip`. */
export let chosenVehicle = 0;

/** Brings a route's figures up to date, and gives it the cheapest vehicle of its profile unless it is to keep its own. */
export function settle(route: i32, keepVehicle: boolean): void {
  if (routeStops[route] === 0) {
    penalised[route] = cost[route] = duration[route] = 0;
    broken[route] = 0;
    return;
  }
  draft.stop = draft.trip = NONE;
  draft.stops = routeStops[route];
  draft.trips = tripCount[route];
  draft.length = length[route];
  if (timed) duration[route] = draft.duration = durationOf(route, busy[route]);
  const anySiblings = profileCount < vehicleCount;
  if (anySiblings && !keepVehicle && cheapestSibling(route) < Infinity) assignVehicle(route, chosenVehicle);

  const vehicle = vehicleOf[route];
  const excess = overload(vehicle, route);
  const overtime = timeWarp(route) + overDuration(vehicle);
  const overlength = overLength(vehicle);
  const closed = anyClosed ? closedLegs[route] : 0;
  const penalty =
    weights[LOAD] * excess + weights[TIME] * overtime + weights[LENGTH] * overlength + weights[ROAD] * closed;
  cost[route] = costOf(vehicle, route);
  penalised[route] = cost[route] + emphasis[route] * penalty + imbalance(draft.length);
  broken[route] =
    (i32(excess > 0) << LOAD) |
    (i32(overtime > 0) << TIME) |
    (i32(overlength > 0) << LENGTH) |
    (i32(closed > 0) << ROAD);
}

/** What it adds to the penalised cost to visit `stop` after `before`. It may give up once past `bound`. */
export function priceInsertion(stop: i32, before: i32, bound: f64): f64 {
  const route = routeOf[before];
  const into = cell(before, stop);
  const out = cell(stop, next[before]);
  const direct = cell(before, next[before]);
  const detour = outward[into] + outward[out] - outward[direct];
  const closed = isClosed(into) + isClosed(out) - isClosed(direct);
  const shared = sharedPenalty(route, windows ? warpWith(stop, before) : 0, closed, detour, bound);
  if (shared === Infinity) return Infinity;

  draft.trip = tripOf[before];
  draft.trips = tripCount[route];
  for (let at = 0; at < dimensions; at++) draftPeak[at] = peakWith(stop, before, at);
  const driving = durations ? (travel[into] + travel[out] - travel[direct]) * minutesPerUnit : 0;
  return shared + weighWith(stop, route, driving);
}

/** The same for a trip to `stop` alone, before the trip `boundary` or before the route's end. */
export function priceNewTrip(stop: i32, boundary: i32, bound: f64): f64 {
  const route = routeOf[boundary];
  // Between two trips, the leg that is replaced is the same as the one that comes in its place.
  const last = boundary === endOf(route) ? previous[boundary] : route;
  const home = cell(last, route);
  const into = cell(route, stop);
  const out = cell(stop, boundary);
  const direct = cell(last, boundary);
  const detour = outward[home] + outward[into] + outward[out] - outward[direct];
  const closed = isClosed(home) + isClosed(into) + isClosed(out) - isClosed(direct);
  const warp = windows ? warpWithTrip(stop, boundary, depotOpens[vehicleOf[route]]) : 0;
  const shared = sharedPenalty(route, warp, closed, detour, bound);
  if (shared === Infinity) return Infinity;

  draft.trip = NONE;
  draft.trips = tripCount[route] + 1;
  draft.wayHome = last === route ? 0 : outward[home] - outward[direct];
  for (let at = 0; at < dimensions; at++)
    draftPeak[at] = later(demand[stop * dimensions + at], pickup[stop * dimensions + at]);
  const driving = (travel[home] + travel[into] + travel[out] - travel[direct]) * minutesPerUnit;
  return shared + weighWith(stop, route, driving + loading[vehicleOf[route]]);
}

function isClosed(at: i32): i32 {
  return anyClosed ? closedness(outward[at]) : 0;
}

/** What the longer route is charged whichever vehicle drives it, less what it is charged now; Infinity if hopeless. */
function sharedPenalty(route: i32, warp: f64, moreClosed: i32, detour: f64, bound: f64): f64 {
  draft.length = length[route] + detour;
  const penalty = weights[TIME] * warp + (anyClosed ? weights[ROAD] * (closedLegs[route] + moreClosed) : 0);
  const shared = emphasis[route] * penalty + imbalance(draft.length) - penalised[route];
  return shared + draft.length * leastRate < bound ? shared : Infinity;
}

function weighWith(stop: i32, route: i32, moreMinutes: f64): f64 {
  draft.stop = stop;
  draft.stops = routeStops[route] + 1;
  if (durations) {
    const working = busy[route] + moreMinutes + service[stop];
    draft.duration = windows ? probedDuration(working) : working;
  }
  return cheapestSibling(route);
}

/** Finds the cheapest vehicle for the draft among the route's own and the spare ones, and returns its charge. */
function cheapestSibling(route: i32): f64 {
  const own = vehicleOf[route];
  const held = routeStops[route] > 0 ? own : NONE;
  let least = Infinity;
  // Its own comes first, since that mostly wins, and wins a tie.
  for (let turn = 0; turn < siblingCount[own]; turn++) {
    const vehicle = turn === 0 ? own : firstSibling[own] + turn - i32(firstSibling[own] + turn <= own);
    if (spare[typeOf[vehicle]] <= 0 && vehicle !== held) continue;
    if (reloads && f64(draft.trips) > maxTrips[vehicle]) continue;
    if (draft.stop !== NONE && isBarred(draft.stop, vehicle)) continue;
    let penalty = weights[LOAD] * overload(vehicle, route);
    if (durations) penalty += weights[TIME] * overDuration(vehicle);
    if (limitsLength) penalty += weights[LENGTH] * overLength(vehicle);
    const asked = costOf(vehicle, route) + emphasis[route] * penalty;
    if (asked >= least) continue;
    if (restrictions && vehicle !== own && !admits(vehicle, route, 0)) continue;
    least = asked;
    chosenVehicle = vehicle;
  }
  return least;
}

/** Whether a vehicle may serve every stop of a route, but for so many that are to be evicted. */
export function admits(vehicle: i32, route: i32, evicted: i32): boolean {
  for (let node = next[route]; restrictions && node !== endOf(route); node = next[node]) {
    if (node < stopCount && isBarred(node, vehicle) && --evicted < 0) return false;
  }
  return true;
}

/** Whether a route's truck may drive the first `count` of this list, by the rules that the search never breaks, likewise. */
export function mayDrive(route: i32, nodes: Shorts, count: i32, evicted: i32): boolean {
  let trips = 1.0;
  for (let index = 0; (restrictions || reloads) && index < count; index++) {
    if (nodes[index] === RELOAD) trips++;
    else if (isBarred(nodes[index], vehicleOf[route]) && --evicted < 0) return false;
  }
  return trips <= maxTrips[vehicleOf[route]];
}
