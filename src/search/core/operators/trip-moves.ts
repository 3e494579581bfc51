// The moves that concern whole trips, for trucks that reload.
import { Shorts, shorts } from "../arrays";
import { NONE, RELOAD } from "../constants";
import { endOf, isBarred, maxTrips, stopCount, typeOf, vehicleCount, windows } from "../instance";
import { below, chance, fraction } from "../random";
import { changed, changedCount } from "../solution/journal";
import { next, nextTrip, routeOf, routeStops, tripCount, tripOf, tripStops, vehicleOf } from "../solution/links";
import { warpWithTrip } from "../solution/probes";
import { list, openRoute, refresh, rewrite, routesEnd, spare } from "../solution/solution";
import { timesAt } from "../solution/times";
import * as tuning from "../tuning";
import { gapBefore, gapCount } from "./string-removal";

const one = shorts(4 * stopCount + 8);
const other = shorts(4 * stopCount + 8);

/** At a gap of the ruin: splits its trip, joins it to the next, does both, or moves it to another place in any day. */
export function rearrangeTrips(): void {
  if (gapCount === 0) return;
  const before = gapBefore[below(gapCount)];
  if (routeOf[before] === NONE || tripStops[tripOf[before]] === 0) return;
  const trip = tripOf[before];
  if (chance(tuning.wholeTripMove)) return moveTrip(trip);
  const dropped = chance(tuning.halfReloadMove) ? NONE : chance(0.5) ? trip : nextTrip[trip];
  moveReload(routeOf[before], dropped, chance(tuning.halfReloadMove) ? NONE : before);
}

/** The next trip, or the route's end. */
function boundaryAfter(trip: i32): i32 {
  return nextTrip[trip] === NONE ? endOf(routeOf[trip]) : nextTrip[trip];
}

function moveReload(route: i32, dropped: i32, addedAfter: i32): void {
  let count = 0;
  let trips = 1.0;
  for (let node = next[route]; node !== endOf(route); node = next[node]) {
    if (node < stopCount) one[count++] = node;
    if (node < stopCount ? node !== addedAfter : node === dropped) continue;
    one[count++] = RELOAD;
    trips++;
  }
  if (trips <= maxTrips[vehicleOf[route]]) rewrite(route, one, count);
}

function moveTrip(trip: i32): void {
  const source = routeOf[trip];
  const pick = stopCount + below(routesEnd - stopCount + 1);
  const used = pick < routesEnd && routeStops[pick] > 0;
  const vehicle = used ? vehicleOf[pick] : below(vehicleCount);
  if (used ? pick !== source && f64(tripCount[pick]) >= maxTrips[vehicle] : spare[typeOf[vehicle]] <= 0) return;
  for (let stop = next[trip]; stop < stopCount; stop = next[stop]) if (isBarred(stop, vehicle)) return;

  // An emptied route is given up first, so that there is a slot for a new one.
  if (!used && tripCount[source] === 1) return;
  const target = used ? pick : openRoute(vehicle);
  const count = listWith(one, target, trip, placeFor(trip, target));
  if (target !== source) rewrite(source, other, listWith(other, source, trip, NONE));
  rewrite(target, one, count);
}

/** The trip, or the route's end, that a moved trip is to come before: at random, or where it is least late. */
function placeFor(trip: i32, route: i32): i32 {
  let chosen = route;
  let least = Infinity;
  for (let boundary = route; ; boundary = boundaryAfter(boundary)) {
    const warp = windows ? warpWithTrip(next[trip], boundary, timesAt(trip).opens) : 0;
    const score = boundary === trip || boundary === boundaryAfter(trip) ? Infinity : warp + fraction();
    if (score < least) {
      chosen = boundary;
      least = score;
    }
    if (boundary === endOf(route)) break;
  }
  return chosen;
}

/** Lists a route without `moved`, and with it again before `boundary`. */
function listWith(into: Shorts, route: i32, moved: i32, boundary: i32): i32 {
  let count = 0;
  for (let trip = route; ; trip = boundaryAfter(trip)) {
    into[count++] = RELOAD;
    if (trip === boundary) count = list(into, count, next[moved], boundaryAfter(moved), next);
    if (trip === endOf(route)) break;
    into[count++] = RELOAD;
    if (trip !== moved) count = list(into, count, next[trip], boundaryAfter(trip), next);
  }
  return count;
}

/** A truck does not reload for a trip that has lost all its stops. */
export function dropEmptyTrips(): void {
  for (let index = 0; index < changedCount; index++) {
    const route = changed[index];
    let trip = route;
    while (trip !== NONE && tripStops[trip] > 0) trip = nextTrip[trip];
    if (trip !== NONE && tripCount[route] > 1) refresh(route);
  }
}
