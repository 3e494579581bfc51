// The plan being worked on, and the only ways to change it.
import { later } from "../arithmetic";
import { doubles, Shorts, shorts } from "../arrays";
import { NONE, RELOAD } from "../constants";
import {
  anyClosed,
  closedness,
  depotCloses,
  depotOpens,
  endOf,
  endsBy,
  endSite,
  firstReload,
  firstSibling,
  loading,
  minutesPerUnit,
  outward,
  profileCount,
  release,
  releases,
  reloads,
  routeSlots,
  service,
  siblingCount,
  startSite,
  stopCount,
  timed,
  travel,
  typeCount,
  typeOf,
  windows,
} from "../instance";
import * as journal from "./journal";
import { noteNode, noteRoute } from "./journal";
import {
  busy,
  cell,
  closedLegs,
  legIn,
  legOut,
  length,
  next,
  nextTrip,
  previous,
  routeOf,
  routeStops,
  site,
  tripCount,
  tripOf,
  tripStops,
  vehicleOf,
} from "./links";
import * as loads from "./loads";
import * as timeline from "./timeline";
import { timesAt } from "./times";

/** Routes from this node on are empty. Some before it may be too. */
export let routesEnd = stopCount;
/** By vehicle type: how many trucks are not in use. */
export const spare = doubles(typeCount);
/** By profile: an empty route that stays so. */
export const blanks = shorts(profileCount);
const scratch = shorts(2 * stopCount);

for (let profile = 0, vehicle = 0; profile < profileCount; profile++, vehicle += siblingCount[vehicle]) {
  blanks[profile] = stopCount + routeSlots - 1 - profile;
  vehicleOf[blanks[profile]] = vehicle;
}
for (let route = stopCount; route < stopCount + routeSlots; route++) rewrite(route, scratch, 0);
commit();

/** The caller notes both nodes. */
function link(route: i32, from: i32, to: i32): void {
  const at = cell(from, to);
  next[from] = to;
  previous[to] = from;
  legOut[from] = outward[at];
  legIn[to] = legOut[from];
  countLeg(route, from, 1);
}

/** Counts the leg out of a node into its route's totals, or with a negative sign out. */
function countLeg(route: i32, from: i32, sign: i32): void {
  length[route] += sign * legOut[from];
  if (timed) busy[route] += sign * travel[cell(from, next[from])] * minutesPerUnit;
  if (anyClosed) closedLegs[route] += sign * closedness(legOut[from]);
}

function countStop(route: i32, trip: i32, stop: i32, sign: i32): void {
  loads.add(trip, stop, sign);
  tripStops[trip] += sign;
  if (reloads) routeStops[route] += sign;
  if (timed) busy[route] += sign * service[stop];
}

export function insert(stop: i32, before: i32): void {
  const route = routeOf[before];
  const trip = tripOf[before];
  const after = next[before];
  noteRoute(route);
  noteNode(before);
  noteNode(stop);
  noteNode(after);
  if (reloads) noteNode(trip);
  if (routeStops[route] === 0) spare[typeOf[vehicleOf[route]]] -= 1;
  countLeg(route, before, -1);
  link(route, before, stop);
  link(route, stop, after);
  tripOf[stop] = trip;
  routeOf[stop] = route;
  countStop(route, trip, stop, 1);
  loads.refresh(trip);
  if (windows) timeline.retime(before, after);
  if (releases && release[stop] > timesAt(trip).opens) retimeLoading(trip);
}

/** Takes `count` stops out of their trip, from `start` on, and lists them in `removed`. */
export function removeString(start: i32, count: i32, removed: Shorts): void {
  const route = routeOf[start];
  const trip = tripOf[start];
  const before = previous[start];
  noteRoute(route);
  noteNode(before);
  if (reloads) noteNode(trip);
  countLeg(route, before, -1);
  let stop = start;
  for (let index = 0; index < count; index++, stop = next[stop]) {
    removed[index] = stop;
    noteNode(stop);
    countLeg(route, stop, -1);
    routeOf[stop] = NONE;
    countStop(route, trip, stop, -1);
  }
  noteNode(stop);
  link(route, before, stop);
  if (routeStops[route] === 0) spare[typeOf[vehicleOf[route]]] += 1;
  loads.refresh(trip);
  if (windows) timeline.retime(before, stop);
  if (releases) retimeLoading(trip);
}

function retimeLoading(trip: i32): void {
  const was = timesAt(trip).opens;
  setLoading(trip);
  if (timesAt(trip).opens !== was) timeline.retime(trip, trip);
}

function setLoading(trip: i32): void {
  const vehicle = vehicleOf[routeOf[trip]];
  let ready = depotOpens[vehicle];
  for (let stop = next[trip]; releases && stop < stopCount; stop = next[stop]) ready = later(ready, release[stop]);
  timeline.setHours(trip, ready, depotCloses[vehicle], loading[vehicle]);
}

/** Appends the stops and RELOADs from node `from` up to, but without, `until`, and returns the new count. */
export function list(into: Shorts, count: i32, from: i32, until: i32, step: Shorts): i32 {
  for (let node = from; node !== until; node = step[node]) into[count++] = node < stopCount ? node : RELOAD;
  return count;
}

/** Makes a route visit the first `count` of this list, in place of its own. Trips without a stop are dropped. */
export function rewrite(route: i32, nodes: Shorts, count: i32): void {
  const vehicle = vehicleOf[route];
  const end = endOf(route);
  forgetTrips(route);
  let trip = beginTrip(route, route);
  let before = route;
  for (let index = 0; index < count; index++) {
    const stop = nodes[index];
    if (stop === RELOAD) continue;
    if (reloads && before !== route && nodes[index - 1] === RELOAD) {
      const reload = beginTrip(route, unusedReload());
      nextTrip[trip] = reload;
      link(route, before, reload);
      before = trip = reload;
    }
    noteNode(stop);
    tripOf[stop] = trip;
    routeOf[stop] = route;
    link(route, before, stop);
    countStop(route, trip, stop, 1);
    before = stop;
  }
  noteNode(end);
  routeOf[end] = route;
  site[end] = endSite[vehicle];
  link(route, before, end);
  if (routeStops[route] > 0) spare[typeOf[vehicle]] -= 1;

  for (trip = route; trip !== NONE; trip = nextTrip[trip]) {
    loads.refresh(trip);
    if (windows) setLoading(trip);
  }
  if (!windows) return;
  timeline.setHours(end, 0, endsBy[vehicle], 0);
  timeline.retime(route, end);
}

function forgetTrips(route: i32): void {
  noteRoute(route);
  if (routeStops[route] > 0) spare[typeOf[vehicleOf[route]]] += 1;
  for (let trip = nextTrip[route]; trip !== NONE; trip = nextTrip[trip]) {
    noteNode(trip);
    routeOf[trip] = NONE;
  }
  length[route] = busy[route] = 0;
  closedLegs[route] = routeStops[route] = tripCount[route] = 0;
}

function unusedReload(): i32 {
  let reload = firstReload;
  while (routeOf[reload] !== NONE) reload++;
  return reload;
}

function beginTrip(route: i32, trip: i32): i32 {
  noteNode(trip);
  tripOf[trip] = trip;
  routeOf[trip] = route;
  site[trip] = startSite[vehicleOf[route]];
  nextTrip[trip] = NONE;
  tripStops[trip] = 0;
  loads.empty(trip);
  tripCount[route] += 1;
  busy[route] += loading[vehicleOf[route]];
  return trip;
}

/** Rewrites a route as it is. */
export function refresh(route: i32): void {
  rewrite(route, scratch, list(scratch, 0, next[route], endOf(route), next));
}

export function assignVehicle(route: i32, other: i32): void {
  const own = vehicleOf[route];
  if (own === other) return;
  noteRoute(route);
  if (routeStops[route] > 0) {
    spare[typeOf[own]] += 1;
    spare[typeOf[other]] -= 1;
  }
  vehicleOf[route] = other;
  if (firstSibling[own] !== firstSibling[other]) refresh(route);
}

/** An empty route for this vehicle. */
export function openRoute(vehicle: i32): i32 {
  let route = stopCount;
  while (route < routesEnd && routeStops[route] > 0) route++;
  if (route === routesEnd) routesEnd++;
  assignVehicle(route, vehicle);
  // This also drops what rounding has left in its totals.
  rewrite(route, scratch, 0);
  return route;
}

/** Leaves a route's stops unassigned. */
export function empty(route: i32): void {
  for (let node = next[route]; node !== endOf(route); node = next[node]) {
    noteNode(node);
    routeOf[node] = NONE;
  }
  rewrite(route, scratch, 0);
}

/** Empties every route, and forgets the past. The caller then says how many trucks are spare. */
export function clear(): void {
  for (let route = stopCount; route < routesEnd; route++) {
    vehicleOf[route] = 0;
    empty(route);
  }
  routesEnd = stopCount;
  commit();
}

export function commit(): void {
  journal.close(true);
  if (windows) timeline.close(true);
}

export function undo(): void {
  for (let index = 0; index < journal.changedCount; index++) {
    const route = journal.changed[index];
    if (routeStops[route] > 0) spare[typeOf[vehicleOf[route]]] += 1;
    if (journal.keptRouteStops[route] > 0) spare[typeOf[journal.keptVehicle[route]]] -= 1;
  }
  journal.close(false);
  if (windows) timeline.close(false);
}
