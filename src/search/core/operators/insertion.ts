// Greedy insertion with blinks.
import { earlier, later } from "../arithmetic";
import { shorts } from "../arrays";
import { NONE, RELOAD } from "../constants";
import { loadCost } from "../cost/estimate";
import { chosenVehicle, priceInsertion, priceNewTrip, settle } from "../cost/evaluator";
import { plannedCount } from "../cost/state";
import { reward } from "../cost/weights";
import {
  additive,
  demand,
  dimensions,
  endOf,
  inward,
  leastFixedCost,
  leastRate,
  mostTrips,
  outward,
  plain,
  profileCount,
  reloads,
  restrictions,
  roomiest,
  sites,
  stopCount,
} from "../instance";
import { below, chance, fraction } from "../random";
import { changed, changedCount } from "../solution/journal";
import { aboard, next, nextTrip, previous, routeOf, routeStops, site, tripAfter, tripCount } from "../solution/links";
import * as solution from "../solution/solution";
import { blanks, list, routesEnd } from "../solution/solution";
import * as tuning from "../tuning";
import * as shortlist from "./shortlist";
import { best, offer, weigh } from "./shortlist";

/** How the best place so far is to be used. */
enum Use {
  AfterNode,
  NewTrip,
  NewRoute,
}

let use = Use.AfterNode;
const scratch = shorts(2 * stopCount + 2);

/**
 * Puts a stop where it adds least to the penalised cost, if that is below `bound`, and returns what it added; else
 * Infinity. A thorough insertion looks everywhere before it fails.
 */
export function insertBest(stop: i32, bound: f64, thorough: boolean): f64 {
  begin(bound, thorough);
  shortlist.offerNeighbours(stop);
  let everyRoute = fraction() * later(tuning.manyRoutes, routesEnd - stopCount) < tuning.allEnds * tuning.manyRoutes;
  for (let index = 0; index < triedCount(everyRoute); index++) offerEnds(stop, tried(everyRoute, index));
  weigh(stop);
  if (best.node === NONE && (thorough || chance(tuning.lastResort * earlier(1, 200.0 / plannedCount)))) {
    everyRoute = true;
    for (let route = stopCount; route < routesEnd; route++) offerWholeRoute(stop, route, thorough);
    weigh(stop);
  }
  for (let index = 0; reloads && index < triedCount(everyRoute); index++) tryNewTrips(stop, tried(everyRoute, index));
  for (let profile = 0; profile < profileCount; profile++) tryNewRoute(stop, profile);
  return takeBest(stop);
}

/** Of every route, or else of those that this iteration has changed. */
function triedCount(everyRoute: boolean): i32 {
  return everyRoute ? routesEnd - stopCount : changedCount;
}

function tried(everyRoute: boolean, index: i32): i32 {
  return everyRoute ? stopCount + index : changed[index];
}

/** The same, at the best place in one route. */
export function insertInto(route: i32, stop: i32, bound: f64): f64 {
  begin(bound, true);
  offerWholeRoute(stop, route, true);
  weigh(stop);
  if (reloads) tryNewTrips(stop, route);
  return best.node === NONE ? insertBest(stop, bound, false) : takeBest(stop);
}

/** Puts a stop on a new route from any depot, however dear that is. Without a truck for that, it returns Infinity. */
export function insertAlone(stop: i32): f64 {
  begin(Infinity, true);
  tryNewRoute(stop, below(profileCount));
  return takeBest(stop);
}

function begin(bound: f64, thorough: boolean): void {
  shortlist.begin(bound, restrictions && (thorough || chance(tuning.changeTruckChance)));
  use = Use.AfterNode;
}

function takeBest(stop: i32): f64 {
  if (best.node === NONE) return Infinity;
  if (additive && use === Use.AfterNode) solution.insert(stop, best.node);
  else place(stop);
  return best.added;
}

function place(stop: i32): void {
  const route = use === Use.NewRoute ? solution.openRoute(best.vehicle) : routeOf[best.node];
  solution.assignVehicle(route, best.vehicle);
  if (use === Use.NewTrip) {
    const boundary = best.node === route ? next[route] : best.node;
    let count = list(scratch, 0, next[route], boundary, next);
    scratch[count++] = RELOAD;
    scratch[count++] = stop;
    scratch[count++] = RELOAD;
    solution.rewrite(route, scratch, list(scratch, count, boundary, endOf(route), next));
  } else {
    solution.insert(stop, use === Use.NewRoute ? route : best.node);
  }
  settle(route, true);
}

/** The long legs from and to the depot pass stops that are no neighbours of their ends. */
function offerEnds(stop: i32, route: i32): void {
  if (routeStops[route] === 0) return;
  for (let trip = route; trip !== NONE; trip = tripAfter(trip)) {
    if (plain && loadCost(stop, trip, route) >= best.added) continue;
    offer(stop, trip);
    offer(stop, previous[tripAfter(trip) === NONE ? endOf(route) : tripAfter(trip)]);
  }
}

function offerWholeRoute(stop: i32, route: i32, overloadedToo: boolean): void {
  if (routeStops[route] === 0) return;
  for (let trip = route; trip !== NONE; trip = tripAfter(trip)) {
    if (!overloadedToo && aboard[trip * dimensions] + demand[stop * dimensions] > roomiest) continue;
    let before = trip;
    do offer(stop, before);
    while ((before = next[before]) < stopCount);
  }
}

function tryNewTrips(stop: i32, route: i32): void {
  if (routeStops[route] === 0 || f64(tripCount[route]) >= mostTrips) return;
  if (site[endOf(route)] === site[route] && roundTrip(stop, route) * leastRate >= best.added) return;
  // An additive insertion leaves its route unsettled.
  if (additive) settle(route, true);
  for (let trip = route; trip !== NONE; trip = nextTrip[trip]) tryNewTrip(stop, trip);
  tryNewTrip(stop, endOf(route));
}

function tryNewTrip(stop: i32, boundary: i32): void {
  if (!shortlist.blinks()) choose(Use.NewTrip, boundary, priceNewTrip(stop, boundary, best.added));
}

function tryNewRoute(stop: i32, profile: i32): void {
  const blank = blanks[profile];
  if (roundTrip(stop, blank) * leastRate + leastFixedCost[profile] - reward >= best.added) return;
  choose(Use.NewRoute, blank, priceInsertion(stop, blank, best.added));
}

/** From a route's start to the stop, and on to its end. */
function roundTrip(stop: i32, route: i32): f64 {
  return inward[stop * sites + site[route]] + outward[stop * sites + site[endOf(route)]];
}

function choose(how: Use, node: i32, added: f64): void {
  if (!(added < best.added)) return;
  use = how;
  best.node = node;
  best.vehicle = chosenVehicle;
  best.added = added;
}
