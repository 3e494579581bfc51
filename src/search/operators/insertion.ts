import type { Kernel } from "../kernel/kernel";
import { NONE } from "../kernel/links";
import { RELOAD } from "../kernel/solution";
import { createShortlist } from "./shortlist";

/** Greedy insertion with blinks. */
export interface Insertion {
  /**
   * Puts a stop where it adds least to the penalised cost, if that is below `bound`, and returns what it added; else
   * Infinity. A thorough insertion looks everywhere before it fails.
   */
  insert(stop: number, bound: number, thorough: boolean): number;
  /** The same, at the best place in one route. */
  insertInto(route: number, stop: number, bound: number): number;
  /** Puts a stop on a new route from any depot, however dear that is. Without a truck for that, it returns Infinity. */
  insertAlone(stop: number): number;
  /** Forgets the past, so that a task does not depend on which worker runs it. */
  reset(): void;
}

// How the best place so far is to be used.
const AFTER_NODE = 0;
const NEW_TRIP = 1;
const NEW_ROUTE = 2;

export function createInsertion(kernel: Kernel): Insertion {
  const { instance, solution, evaluator, random } = kernel;
  const { stopCount, routeSlots, profiles, demand, dimensions, tuning } = instance;
  const { sites, outward, inward } = instance.legs;
  const { reloads, restrictions } = instance.features;
  const { journal, blanks } = solution;
  const { changed } = journal;
  const { routeOf, next, previous, site, nextTrip, routeStops, tripCount, load } = solution.links;
  const { additive, leastRate } = evaluator;
  const { allEnds, manyRoutes, lastResort, changeTruckChance } = tuning;
  const roomiest = Math.max(...instance.capacity.filter((_, at) => at % dimensions === 0));
  const mostTrips = Math.max(...instance.vehicles.map(({ type }) => type.maxTrips));
  const leastFixedCost = Float64Array.from(profiles, (vehicles) =>
    Math.min(...vehicles.map(({ type }) => type.fixedCost)),
  );
  const shortlist = createShortlist(kernel);
  const { best, offer, weigh, blinks } = shortlist;
  const scratch = new Int16Array(2 * stopCount + 2);
  const chosen = { use: AFTER_NODE };

  function insert(stop: number, bound: number, thorough: boolean): number {
    begin(bound, thorough);
    shortlist.offerNeighbours(stop);
    let everyRoute = random.fraction() * Math.max(manyRoutes, solution.routesEnd - stopCount) < allEnds * manyRoutes;
    if (everyRoute) for (let route = stopCount; route < solution.routesEnd; route++) offerEnds(stop, route);
    else for (let index = 0; index < journal.changedCount; index++) offerEnds(stop, changed[index]);
    weigh(stop);
    if (best.node === NONE && (thorough || random.chance(lastResort))) {
      everyRoute = true;
      for (let route = stopCount; route < solution.routesEnd; route++) offerWholeRoute(stop, route, thorough);
      weigh(stop);
    }
    if (reloads) {
      if (everyRoute) for (let route = stopCount; route < solution.routesEnd; route++) tryNewTrips(stop, route);
      else for (let index = 0; index < journal.changedCount; index++) tryNewTrips(stop, changed[index]);
    }
    for (let profile = 0; profile < blanks.length; profile++) tryNewRoute(stop, profile);
    return takeBest(stop);
  }

  function insertInto(route: number, stop: number, bound: number): number {
    begin(bound, true);
    offerWholeRoute(stop, route, true);
    weigh(stop);
    if (reloads) tryNewTrips(stop, route);
    return best.node === NONE ? insert(stop, bound, false) : takeBest(stop);
  }

  function insertAlone(stop: number): number {
    begin(Infinity, true);
    tryNewRoute(stop, random.below(blanks.length));
    return takeBest(stop);
  }

  function begin(bound: number, thorough: boolean): void {
    shortlist.begin(bound, restrictions && (thorough || random.chance(changeTruckChance)));
    chosen.use = AFTER_NODE;
  }

  function takeBest(stop: number): number {
    if (best.node === NONE) return Infinity;
    if (additive && chosen.use === AFTER_NODE) solution.insert(stop, best.node);
    else place(stop);
    return best.added;
  }

  function place(stop: number): void {
    const route = chosen.use === NEW_ROUTE ? solution.openRoute(best.vehicle) : routeOf[best.node];
    solution.assignVehicle(route, best.vehicle);
    if (chosen.use === NEW_TRIP) {
      const boundary = best.node === route ? next[route] : best.node;
      let count = solution.list(scratch, 0, next[route], boundary, next);
      scratch[count++] = RELOAD;
      scratch[count++] = stop;
      scratch[count++] = RELOAD;
      solution.rewrite(route, scratch, solution.list(scratch, count, boundary, route + routeSlots, next));
    } else {
      solution.insert(stop, chosen.use === NEW_ROUTE ? route : best.node);
    }
    evaluator.settle(route, true);
  }

  /** The long legs from and to the depot pass stops that are no neighbours of their ends. */
  function offerEnds(stop: number, route: number): void {
    if (routeStops[route] === 0) return;
    for (let trip = route; trip !== NONE; trip = reloads ? nextTrip[trip] : NONE) {
      offer(stop, trip);
      offer(stop, previous[reloads && nextTrip[trip] !== NONE ? nextTrip[trip] : route + routeSlots]);
    }
  }

  function offerWholeRoute(stop: number, route: number, overloadedToo: boolean): void {
    if (routeStops[route] === 0) return;
    for (let trip = route; trip !== NONE; trip = reloads ? nextTrip[trip] : NONE) {
      if (!overloadedToo && load[trip * dimensions] + demand[stop * dimensions] > roomiest) continue;
      offer(stop, trip);
      for (let before = next[trip]; before < stopCount; before = next[before]) offer(stop, before);
    }
  }

  function tryNewTrips(stop: number, route: number): void {
    if (routeStops[route] === 0 || tripCount[route] >= mostTrips) return;
    const end = route + routeSlots;
    const out = inward[stop * sites + site[route]];
    if (site[end] === site[route] && (out + outward[stop * sites + site[route]]) * leastRate >= best.added) return;
    // An additive insertion leaves its route unsettled.
    if (additive) evaluator.settle(route, true);
    for (let trip = route; trip !== NONE; trip = nextTrip[trip]) tryNewTrip(stop, trip);
    tryNewTrip(stop, end);
  }

  function tryNewTrip(stop: number, boundary: number): void {
    if (blinks()) return;
    const added = evaluator.newTrip(stop, boundary, best.added);
    if (added < best.added) choose(NEW_TRIP, boundary, added);
  }

  function tryNewRoute(stop: number, profile: number): void {
    const blank = blanks[profile];
    const roundTrip = inward[stop * sites + site[blank]] + outward[stop * sites + site[blank + routeSlots]];
    if (roundTrip * leastRate + leastFixedCost[profile] - evaluator.balance.reward >= best.added) return;
    const added = evaluator.insertion(stop, blank, best.added);
    if (added < best.added) choose(NEW_ROUTE, blank, added);
  }

  function choose(use: number, node: number, added: number): void {
    chosen.use = use;
    best.node = node;
    best.vehicle = evaluator.chosenVehicle;
    best.added = added;
  }

  return { insert, insertInto, insertAlone, reset: shortlist.reset };
}
