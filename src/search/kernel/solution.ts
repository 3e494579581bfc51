import type { Instance } from "../layout/instance";
import { createJournal, type Journal } from "./journal";
import { createLinks, NONE, type Links } from "./links";
import { createLoads, type Loads } from "./loads";
import { createTimeline, type Timeline } from "./timeline";

/** In a list of a route's stops: the truck reloads here. */
export const RELOAD = -2;

/** The plan being worked on, and the only ways to change it. */
export interface Solution {
  readonly links: Links;
  readonly journal: Journal;
  readonly loads: Loads;
  /** Only with windows. */
  readonly timeline?: Timeline;
  /** Routes from this node on are empty. Some before it may be too. */
  routesEnd: number;
  /** By vehicle type: how many trucks are not in use. */
  readonly spare: Float64Array;
  /** By profile: an empty route that stays so. */
  readonly blanks: Int16Array;

  /** Empties every route, and forgets the past. */
  clear(spare: readonly number[]): void;
  /** Leaves a route's stops unassigned. */
  empty(route: number): void;
  /** An empty route for this vehicle. */
  openRoute(vehicle: number): number;
  assignVehicle(route: number, vehicle: number): void;
  insert(stop: number, before: number): void;
  /** Takes `count` stops out of their trip, from `start` on, and lists them in `removed` from `offset` on. */
  removeString(start: number, count: number, removed: Int16Array, offset: number): void;
  /** Appends the stops and RELOADs from node `from` up to, but without, `until`, and returns the new count. */
  list(into: Int16Array, count: number, from: number, until: number, step: Int16Array): number;
  /** Makes a route visit the first `count` of this list, in place of its own. Trips without a stop are dropped. */
  rewrite(route: number, list: Int16Array, count: number): void;
  commit(): void;
  undo(): void;
}

export function createSolution(instance: Instance): Solution {
  const { stopCount, routeSlots, firstReload, vehicles, profiles, release, service } = instance;
  const { sites, outward, closedLength, travel, minutesPerUnit } = instance.legs;
  const { reloads, windows, releases } = instance.features;
  const timed = instance.problem.timing !== undefined;
  const anyClosed = !Number.isNaN(closedLength);
  const links = createLinks(instance);
  const { next, previous, routeOf, tripOf, site, legOut, legIn, nextTrip, tripStops } = links;
  const { vehicle, routeStops, tripCount, closedLegs, length, busy } = links;
  const journal = createJournal(instance, links);
  const { noteNode, noteRoute, changed, kept } = journal;
  const loads = createLoads(instance, links);
  const timeline = windows ? createTimeline(instance, links) : undefined;
  const typeOf = Int16Array.from(vehicles, ({ vehicleType }) => vehicleType);
  const profileOf = Int16Array.from(profiles.flatMap((members, profile) => members.map(() => profile)));
  const spare = new Float64Array(instance.problem.fleet.length);
  const blanks = Int16Array.from(profiles, (_, profile) => stopCount + routeSlots - 1 - profile);
  const scratch = new Int16Array(2 * stopCount);

  /** The caller notes both nodes. */
  function link(route: number, from: number, to: number): void {
    const cell = site[from] * sites + site[to];
    next[from] = to;
    previous[to] = from;
    legOut[from] = legIn[to] = outward[cell];
    count(route, cell, 1);
  }

  function unlink(route: number, from: number): void {
    count(route, site[from] * sites + site[next[from]], -1);
  }

  function count(route: number, cell: number, sign: number): void {
    length[route] += sign * outward[cell];
    if (timed) busy[route] += sign * travel[cell] * minutesPerUnit;
    if (anyClosed && outward[cell] === closedLength) closedLegs[route] += sign;
  }

  function carry(route: number, trip: number, stop: number, sign: number): void {
    loads.add(trip, stop, sign);
    tripStops[trip] += sign;
    if (reloads) routeStops[route] += sign;
    if (timed) busy[route] += sign * service[stop];
  }

  function insert(stop: number, before: number): void {
    const route = routeOf[before];
    const trip = tripOf[before];
    const after = next[before];
    noteRoute(route);
    noteNode(before);
    noteNode(stop);
    noteNode(after);
    if (reloads) noteNode((tripOf[stop] = trip));
    if (routeStops[route] === 0) spare[typeOf[vehicle[route]]]--;
    unlink(route, before);
    link(route, before, stop);
    link(route, stop, after);
    routeOf[stop] = route;
    carry(route, trip, stop, 1);
    loads.refresh(trip);
    timeline?.retime(before, after);
    if (releases && release[stop] > timeline!.opens(trip)) retimeLoading(trip);
  }

  function removeString(start: number, taken: number, removed: Int16Array, offset: number): void {
    const route = routeOf[start];
    const trip = tripOf[start];
    const before = previous[start];
    noteRoute(route);
    noteNode(before);
    if (reloads) noteNode(trip);
    unlink(route, before);
    let stop = start;
    for (let index = 0; index < taken; index++, stop = next[stop]) {
      removed[offset + index] = stop;
      noteNode(stop);
      unlink(route, stop);
      routeOf[stop] = NONE;
      carry(route, trip, stop, -1);
    }
    noteNode(stop);
    link(route, before, stop);
    if (routeStops[route] === 0) spare[typeOf[vehicle[route]]]++;
    loads.refresh(trip);
    timeline?.retime(before, stop);
    if (releases) retimeLoading(trip);
  }

  function retimeLoading(trip: number): void {
    const was = timeline!.opens(trip);
    setLoading(trip);
    if (timeline!.opens(trip) !== was) timeline!.retime(trip, trip);
  }

  function setLoading(trip: number): void {
    const { opens, closes, loading } = vehicles[vehicle[routeOf[trip]]];
    let ready = opens;
    for (let stop = next[trip]; releases && stop < stopCount; stop = next[stop]) ready = Math.max(ready, release[stop]);
    timeline!.setHours(trip, ready, closes, loading);
  }

  function list(into: Int16Array, listed: number, from: number, until: number, step: Int16Array): number {
    for (let node = from; node !== until; node = step[node]) into[listed++] = node < stopCount ? node : RELOAD;
    return listed;
  }

  function rewrite(route: number, nodes: Int16Array, listed: number): void {
    const { start, end, loading, endsBy } = vehicles[vehicle[route]];
    const last = route + routeSlots;
    noteRoute(route);
    if (routeStops[route] > 0) spare[typeOf[vehicle[route]]]++;
    for (let trip = nextTrip[route]; trip !== NONE; trip = nextTrip[trip]) {
      noteNode(trip);
      routeOf[trip] = NONE;
    }
    length[route] = busy[route] = closedLegs[route] = routeStops[route] = tripCount[route] = 0;

    let trip = beginTrip(route, route, start, loading);
    let before = route;
    for (let index = 0; index < listed; index++) {
      const stop = nodes[index];
      if (stop === RELOAD) continue;
      if (before !== route && nodes[index - 1] === RELOAD) {
        trip = nextTrip[trip] = beginTrip(route, routeOf.indexOf(NONE, firstReload), start, loading);
        link(route, before, trip);
        before = trip;
      }
      noteNode(stop);
      tripOf[stop] = trip;
      routeOf[stop] = route;
      link(route, before, stop);
      carry(route, trip, stop, 1);
      before = stop;
    }
    noteNode(last);
    routeOf[last] = route;
    site[last] = instance.siteOf(end);
    link(route, before, last);
    if (routeStops[route] > 0) spare[typeOf[vehicle[route]]]--;

    for (trip = route; trip !== NONE; trip = nextTrip[trip]) {
      loads.refresh(trip);
      if (timeline) setLoading(trip);
    }
    timeline?.setHours(last, 0, endsBy, 0);
    timeline?.retime(route, last);
  }

  function beginTrip(route: number, trip: number, depot: number, loading: number): number {
    noteNode(trip);
    tripOf[trip] = trip;
    routeOf[trip] = route;
    site[trip] = instance.siteOf(depot);
    nextTrip[trip] = NONE;
    tripStops[trip] = 0;
    loads.empty(trip);
    tripCount[route]++;
    busy[route] += loading;
    return trip;
  }

  function assignVehicle(route: number, other: number): void {
    const own = vehicle[route];
    if (own === other) return;
    noteRoute(route);
    if (routeStops[route] > 0) {
      spare[typeOf[own]]++;
      spare[typeOf[other]]--;
    }
    vehicle[route] = other;
    if (profileOf[own] !== profileOf[other])
      rewrite(route, scratch, list(scratch, 0, next[route], route + routeSlots, next));
  }

  function openRoute(given: number): number {
    let route = stopCount;
    while (route < solution.routesEnd && routeStops[route] > 0) route++;
    if (route === solution.routesEnd) solution.routesEnd++;
    assignVehicle(route, given);
    // This also drops what rounding has left in its totals.
    rewrite(route, scratch, 0);
    return route;
  }

  function empty(route: number): void {
    for (let node = next[route]; node !== route + routeSlots; node = next[node]) {
      noteNode(node);
      routeOf[node] = NONE;
    }
    rewrite(route, scratch, 0);
  }

  function clear(trucks: readonly number[]): void {
    for (let route = stopCount; route < solution.routesEnd; route++) {
      vehicle[route] = 0;
      empty(route);
    }
    solution.routesEnd = stopCount;
    spare.set(trucks);
    commit();
  }

  function commit(): void {
    journal.commit();
    timeline?.commit();
  }

  function undo(): void {
    for (let index = 0; index < journal.changedCount; index++) {
      const route = changed[index];
      if (routeStops[route] > 0) spare[typeOf[vehicle[route]]]++;
      if (kept.routeStops[route] > 0) spare[typeOf[kept.vehicle[route]]]--;
    }
    journal.undo();
    timeline?.undo();
  }

  blanks.forEach((route, profile) => (vehicle[route] = vehicles.indexOf(profiles[profile][0])));
  for (let route = stopCount; route < stopCount + routeSlots; route++) rewrite(route, scratch, 0);
  commit();

  const solution: Solution = {
    links,
    journal,
    loads,
    timeline,
    routesEnd: stopCount,
    spare,
    blanks,
    clear,
    empty,
    openRoute,
    assignVehicle,
    insert,
    removeString,
    list,
    rewrite,
    commit,
    undo,
  };
  return solution;
}
