import type { Kernel } from "../kernel/kernel";
import { NONE } from "../kernel/links";
import { RELOAD } from "../kernel/solution";
import type { Ruin } from "./string-removal";

/** The moves that concern whole trips, for trucks that reload. */
export interface TripMoves {
  /** At a gap of the ruin: splits its trip, joins it to the next, does both, or moves it to another place in any day. */
  rearrange(): void;
  /** A truck does not reload for a trip that has lost all its stops. */
  dropEmptyTrips(): void;
}

export function createTripMoves({ instance, solution, random }: Kernel, ruin: Ruin): TripMoves | undefined {
  const { stopCount, routeSlots, vehicles, barred, problem } = instance;
  const { wholeTripMove, halfReloadMove } = instance.tuning;
  const { journal, spare, list } = solution;
  const { next, routeOf, tripOf, nextTrip, tripStops, tripCount, routeStops, vehicle } = solution.links;
  if (!instance.features.reloads) return undefined;
  const one = new Int16Array(4 * stopCount + 8);
  const other = new Int16Array(4 * stopCount + 8);

  const endOf = (trip: number): number => (nextTrip[trip] === NONE ? routeOf[trip] + routeSlots : nextTrip[trip]);

  function rearrange(): void {
    if (ruin.gapCount === 0) return;
    const before = ruin.gapBefore[random.below(ruin.gapCount)];
    if (routeOf[before] === NONE || tripStops[tripOf[before]] === 0) return;
    const trip = tripOf[before];
    if (random.chance(wholeTripMove)) return moveTrip(trip);
    const dropped = random.chance(halfReloadMove) ? NONE : random.chance(0.5) ? trip : nextTrip[trip];
    moveReload(routeOf[before], dropped, random.chance(halfReloadMove) ? NONE : before);
  }

  function moveReload(route: number, dropped: number, addedAfter: number): void {
    let count = 0;
    let trips = 1;
    for (let node = next[route]; node !== route + routeSlots; node = next[node]) {
      if (node < stopCount) one[count++] = node;
      if (node < stopCount ? node !== addedAfter : node === dropped) continue;
      one[count++] = RELOAD;
      trips++;
    }
    if (trips <= vehicles[vehicle[route]].type.maxTrips) solution.rewrite(route, one, count);
  }

  function moveTrip(trip: number): void {
    const source = routeOf[trip];
    const pick = stopCount + random.below(solution.routesEnd - stopCount + 1);
    const used = pick < solution.routesEnd && routeStops[pick] > 0;
    const given = used ? vehicle[pick] : random.below(vehicles.length);
    const { vehicleType, type } = vehicles[given];
    if (used ? pick !== source && tripCount[pick] >= type.maxTrips : spare[vehicleType] <= 0) return;
    for (let stop = next[trip]; stop < stopCount; stop = next[stop])
      if (barred[stop * problem.fleet.length + vehicleType]) return;

    // An emptied route is given up first, so that there is a slot for a new one.
    if (!used && tripCount[source] === 1) return;
    const target = used ? pick : solution.openRoute(given);
    const count = listWith(one, target, trip, placeFor(trip, target));
    if (target !== source) solution.rewrite(source, other, listWith(other, source, trip, NONE));
    solution.rewrite(target, one, count);
  }

  /** The trip, or the route's end, that a moved trip is to come before: at random, or where it is least late. */
  function placeFor(trip: number, route: number): number {
    const { timeline } = solution;
    let chosen = route;
    let least = Infinity;
    for (let boundary = route; ; boundary = endOf(boundary)) {
      const ready = timeline ? timeline.opens(trip) : 0;
      const warp = timeline ? timeline.probes.warpWithTrip(next[trip], boundary, ready) : 0;
      const score = boundary === trip || boundary === endOf(trip) ? Infinity : warp + random.fraction();
      if (score < least) [chosen, least] = [boundary, score];
      if (boundary === route + routeSlots) return chosen;
    }
  }

  /** Lists a route without `moved`, and with it again before `boundary`. */
  function listWith(into: Int16Array, route: number, moved: number, boundary: number): number {
    let count = 0;
    for (let trip = route; ; trip = endOf(trip)) {
      into[count++] = RELOAD;
      if (trip === boundary) count = list(into, count, next[moved], endOf(moved), next);
      if (trip === route + routeSlots) return count;
      into[count++] = RELOAD;
      if (trip !== moved) count = list(into, count, next[trip], endOf(trip), next);
    }
  }

  function dropEmptyTrips(): void {
    for (let index = 0; index < journal.changedCount; index++) {
      const route = journal.changed[index];
      let trip = route;
      while (trip !== NONE && tripStops[trip] > 0) trip = nextTrip[trip];
      if (trip !== NONE && tripCount[route] > 1)
        solution.rewrite(route, one, list(one, 0, next[route], route + routeSlots, next));
    }
  }

  return { rearrange, dropEmptyTrips };
}
