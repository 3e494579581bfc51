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
  const { stopCount, routeSlots, profiles, tuning } = instance;
  const { sites, outward, inward } = instance.legs;
  const { perStop } = instance.neighbours;
  const { reloads, restrictions } = instance.features;
  const { journal, blanks } = solution;
  const { changed } = journal;
  const { routeOf, next, previous, site, nextTrip, routeStops, tripCount } = solution.links;
  const { additive, leastRate } = evaluator;
  const { allEnds, lastResort, blink, changeTruckChance, manyRoutes } = tuning;
  const fewest = Math.min(Math.round(tuning.fewestTried), 2 * perStop);
  const first = Math.min(Math.round(tuning.firstTried), fewest);
  const most = Math.min(Math.round(tuning.mostTried), 2 * perStop);
  const mostTrips = Math.max(...instance.vehicles.map(({ type }) => type.maxTrips));
  const leastFixedCost = Float64Array.from(profiles, (vehicles) =>
    Math.min(...vehicles.map(({ type }) => type.fixedCost)),
  );
  const shortlist = createShortlist(kernel);
  const scratch = new Int16Array(2 * stopCount + 2);
  const best = { use: AFTER_NODE, node: NONE, vehicle: NONE };
  let untilBlink = 1;

  function insert(stop: number, bound: number, thorough: boolean): number {
    begin(bound, thorough);
    shortlist.addBesideNeighbours(stop, 0, additive ? most : first);
    if (!additive) {
      weighShortlist(stop);
      shortlist.addBesideNeighbours(stop, first, most);
    }
    const everyRoute = random.chance(allEnds * Math.min(1, manyRoutes / (solution.routesEnd - stopCount)));
    if (everyRoute) for (let route = stopCount; route < solution.routesEnd; route++) listEnds(stop, route);
    else for (let index = 0; index < journal.changedCount; index++) listEnds(stop, changed[index]);
    weighShortlist(stop);
    const everywhere = best.node === NONE && (thorough || random.chance(lastResort));
    if (everywhere) {
      for (let route = stopCount; route < solution.routesEnd; route++) if (thorough || solution.links.load[route * instance.dimensions] + instance.demand[stop * instance.dimensions] <= 1 || reloads) listWholeRoute(stop, route);
      weighShortlist(stop);
    }
    if (reloads) {
      if (everyRoute || everywhere) for (let route = stopCount; route < solution.routesEnd; route++) tryNewTrips(stop, route);
      else for (let index = 0; index < journal.changedCount; index++) tryNewTrips(stop, changed[index]);
    }
    for (let profile = 0; profile < blanks.length; profile++) tryNewRoute(stop, profile);
    return takeBest(stop);
  }

  function insertInto(route: number, stop: number, bound: number): number {
    begin(bound, true);
    listWholeRoute(stop, route);
    weighShortlist(stop);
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
    best.node = NONE;
  }

  function takeBest(stop: number): number {
    if (best.node === NONE) return Infinity;
    if (additive && best.use === AFTER_NODE) solution.insert(stop, best.node);
    else place(stop);
    return shortlist.bound;
  }

  function place(stop: number): void {
    const route = best.use === NEW_ROUTE ? solution.openRoute(best.vehicle) : routeOf[best.node];
    solution.assignVehicle(route, best.vehicle);
    if (best.use === NEW_TRIP) {
      const boundary = best.node === route ? next[route] : best.node;
      let count = solution.list(scratch, 0, next[route], boundary, next);
      scratch[count++] = RELOAD;
      scratch[count++] = stop;
      scratch[count++] = RELOAD;
      solution.rewrite(route, scratch, solution.list(scratch, count, boundary, route + routeSlots, next));
    } else {
      solution.insert(stop, best.use === NEW_ROUTE ? route : best.node);
    }
    evaluator.settle(route, true);
  }

  /** The long legs from and to the depot pass stops that are no neighbours of their ends. */
  function listEnds(stop: number, route: number): void {
    if (routeStops[route] === 0) return;
    for (let trip = route; trip !== NONE; trip = reloads ? nextTrip[trip] : NONE) {
      shortlist.add(stop, trip);
      shortlist.add(stop, previous[reloads && nextTrip[trip] !== NONE ? nextTrip[trip] : route + routeSlots]);
    }
  }

  function listWholeRoute(stop: number, route: number): void {
    if (routeStops[route] === 0) return;
    for (let node = route; node !== route + routeSlots; node = next[node]) shortlist.add(stop, node);
  }

  /** Prices the places in full, the likeliest first, until no estimate is below the best price. */
  function weighShortlist(stop: number): void {
    if (additive) {
      best.use = AFTER_NODE;
      best.node = shortlist.node;
      return;
    }
    for (let before = shortlist.takeBest(); before !== NONE; before = shortlist.takeBest()) {
      if (blinks()) continue;
      const estimate = shortlist.least;
      const added = additive ? estimate : evaluator.insertion(stop, before, shortlist.bound);
      if (added >= shortlist.bound) continue;
      choose(AFTER_NODE, before, added);
      if (added - estimate <= 1e-9 * Math.abs(added)) return shortlist.clear();
    }
  }

  function tryNewTrips(stop: number, route: number): void {
    if (routeStops[route] === 0 || tripCount[route] >= mostTrips) return;
    const end = route + routeSlots;
    const out = inward[stop * sites + site[route]];
    if (site[end] === site[route] && (out + outward[stop * sites + site[route]]) * leastRate >= shortlist.bound) return;
    // An additive insertion leaves its route unsettled.
    if (additive) evaluator.settle(route, true);
    for (let trip = route; trip !== NONE; trip = nextTrip[trip]) tryNewTrip(stop, trip);
    tryNewTrip(stop, end);
  }

  function tryNewTrip(stop: number, boundary: number): void {
    if (blinks()) return;
    const added = evaluator.newTrip(stop, boundary, shortlist.bound);
    if (added < shortlist.bound) choose(NEW_TRIP, boundary, added);
  }

  function tryNewRoute(stop: number, profile: number): void {
    const blank = blanks[profile];
    const roundTrip = inward[stop * sites + site[blank]] + outward[stop * sites + site[blank + routeSlots]];
    if (roundTrip * leastRate + leastFixedCost[profile] - evaluator.balance.reward >= shortlist.bound) return;
    const added = evaluator.insertion(stop, blank, shortlist.bound);
    if (added < shortlist.bound) choose(NEW_ROUTE, blank, added);
  }

  function choose(use: number, node: number, added: number): void {
    best.use = use;
    best.node = node;
    best.vehicle = evaluator.chosenVehicle;
    shortlist.bound = added;
  }

  /** Overlooking a good place now and then keeps the search from rebuilding the same routes. */
  function blinks(): boolean {
    if (--untilBlink !== 0) return false;
    reset();
    return true;
  }

  function reset(): void {
    shortlist.untilBlink = untilBlink = 1 + random.below(2 / blink);
  }

  return { insert, insertInto, insertAlone, reset };
}
