import { greatestCapacity } from "../../model/problem";
import type { Instance } from "../layout/instance";
import { lenient, type Vehicle } from "../layout/vehicles";
import { positivePart } from "./arithmetic";
import { NONE } from "./links";
import { RELOAD, type Solution } from "./solution";

// The limits that the search may break for a while, each under its own penalty weight.
export const LOAD = 0;
export const TIME = 1;
export const LENGTH = 2;
export const ROAD = 3;
export const LIMITS = 4;

/** How routes are pressed towards one length. */
export interface BalancePenalty {
  /** The length that routes should stay within, and the weight of each unit past it. */
  aim: number;
  weight: number;
  /** For each truck put to use. */
  reward: number;
}

export const NO_BALANCE: Readonly<BalancePenalty> = { aim: Infinity, weight: 0, reward: 0 };

/** Prices routes and insertions. It is the only part of the search that knows what the rules cost. */
export interface Evaluator {
  /** By limit: the penalty for one unit over it. */
  readonly weights: Float64Array;
  /** By route: a multiple on all its penalties. */
  readonly emphasis: Float64Array;
  readonly balance: BalancePenalty;
  /** An insertion costs exactly its detour, its overload and its time warp, so `insertion` need not be asked. */
  readonly additive: boolean;
  /** An insertion never lowers the penalised cost of a route without a closed leg. */
  readonly monotone: boolean;
  /** No truck costs less than this for a unit of distance. */
  readonly leastRate: number;

  // By route, as of its last `settle`.
  /** What the user would pay. */
  readonly cost: Float64Array;
  readonly penalised: Float64Array;
  readonly duration: Float64Array;
  /** A bit for each limit that the route breaks. */
  readonly broken: Uint8Array;
  /** The cheapest vehicle of the route's profile, as found by the last `insertion` or `newTrip`. */
  chosenVehicle: number;

  /** Brings a route's figures up to date, and gives it the cheapest vehicle of its profile unless it is to keep its own. */
  settle(route: number, keepVehicle: boolean): void;
  /** What it adds to the penalised cost to visit `stop` after `before`. It may give up once past `bound`. */
  insertion(stop: number, before: number, bound: number): number;
  /** The same for a trip to `stop` alone, before the trip `boundary` or before the route's end. */
  newTrip(stop: number, boundary: number, bound: number): number;
  /** Whether a vehicle may serve every stop of a route, but for so many that are to be evicted. */
  admits(vehicle: number, route: number, evicted: number): boolean;
  /** Whether a route's truck may drive the first `count` of this list, by the rules that the search never breaks, likewise. */
  mayDrive(route: number, list: Int16Array, count: number, evicted: number): boolean;
}

export function createEvaluator(instance: Instance, solution: Solution): Evaluator {
  const { stopCount, nodeCount, routeSlots, dimensions, capacity, demand, pickup, barred, service, maxDuration } =
    instance;
  const { vehicles, profiles, problem } = instance;
  const { sites, outward, travel, minutesPerUnit, closedLength } = instance.legs;
  const { durations, releases, pickups, reloads, restrictions } = instance.features;
  const { spare, timeline, loads } = solution;
  const { next, previous, site, routeOf, tripOf, nextTrip, legOut, load, peak } = solution.links;
  const { vehicle: vehicleOf, routeStops, tripCount, closedLegs, length, busy } = solution.links;

  const byVehicle = (figure: (vehicle: Vehicle) => number): Float64Array => Float64Array.from(vehicles, figure);
  const typeOf = Int16Array.from(vehicles, ({ vehicleType }) => vehicleType);
  const fixedCost = byVehicle(({ type }) => type.fixedCost);
  const rate = byVehicle(({ type }) => type.costPerDistance);
  const minuteRate = byVehicle(({ type }) => type.costPerHour / 60);
  const maxLength = byVehicle(({ type }) => lenient(type.maxDistance));
  const maxStops = byVehicle(({ type }) => type.maxStops);
  const maxTrips = byVehicle(({ type }) => type.maxTrips);
  // By vehicle: where its profile starts and ends in the list of vehicles.
  const firstSibling = Int16Array.from(profiles.flatMap((all) => all.map(() => vehicles.indexOf(all[0]))));
  const siblingCount = Int16Array.from(profiles.flatMap((all) => all.map(() => all.length)));
  const emptyRate = Float64Array.from(
    greatestCapacity(problem.fleet),
    (unit) => problem.rules.unusedPenalty * (unit || 1),
  );

  const typeCount = problem.fleet.length;
  const timed = problem.timing !== undefined;
  const anyClosed = !Number.isNaN(closedLength);
  const anySiblings = profiles.length < vehicles.length;
  const limitsLength = maxLength.some(Number.isFinite);
  const limitsStops = maxStops.some((most) => most < stopCount);
  const chargesEmptiness = problem.rules.unusedPenalty > 0;
  const mayBalance = problem.rules.balance;
  const leastRate = Math.min(...rate);
  const additive =
    !(anySiblings || dimensions > 1 || pickups || durations || anyClosed || limitsLength || limitsStops) &&
    !(chargesEmptiness || mayBalance || releases) &&
    vehicles.every((_, each) => rate[each] === leastRate && capacity[each] === capacity[0]);

  const weights = new Float64Array(LIMITS);
  const emphasis = new Float64Array(nodeCount).fill(1);
  const balance = { ...NO_BALANCE };
  const [cost, penalised, duration] = [0, 0, 0].map(() => new Float64Array(nodeCount));
  const broken = new Uint8Array(nodeCount);

  /** The route being weighed, with any `stop` that is to join it: on `trip`, or with NONE on a trip of its own. */
  const draft = { stop: NONE, trip: NONE, stops: 0, trips: 0, length: NaN, duration: NaN, wayHome: NaN };
  /** By dimension: the peak of the trip that `draft.stop` is on. */
  const draftPeak = new Float64Array(dimensions);

  function settle(route: number, keepVehicle: boolean): void {
    if (routeStops[route] === 0) {
      penalised[route] = cost[route] = duration[route] = broken[route] = 0;
      return;
    }
    draft.stop = draft.trip = NONE;
    draft.stops = routeStops[route];
    draft.trips = tripCount[route];
    draft.length = length[route];
    if (timed) draft.duration = duration[route] = timeline ? timeline.duration(route, busy[route]) : busy[route];
    if (anySiblings && !keepVehicle && cheapestSibling(route) < Infinity) {
      solution.assignVehicle(route, evaluator.chosenVehicle);
    }

    const vehicle = vehicleOf[route];
    const excess = overload(vehicle, route);
    const overtime = (timeline ? timeline.timeWarp(route) : 0) + overDuration(vehicle);
    const overlength = overLength(vehicle);
    const closed = anyClosed ? closedLegs[route] : 0;
    const penalty =
      weights[LOAD] * excess + weights[TIME] * overtime + weights[LENGTH] * overlength + weights[ROAD] * closed;
    cost[route] = costOf(vehicle, route);
    penalised[route] = cost[route] + emphasis[route] * penalty + imbalance();
    broken[route] =
      (+(excess > 0) << LOAD) | (+(overtime > 0) << TIME) | (+(overlength > 0) << LENGTH) | (+(closed > 0) << ROAD);
  }

  function insertion(stop: number, before: number, bound: number): number {
    const route = routeOf[before];
    const into = cell(before, stop);
    const out = cell(stop, next[before]);
    const direct = cell(before, next[before]);
    const detour = outward[into] + outward[out] - outward[direct];
    const closed = anyClosed ? isClosed(into) + isClosed(out) - isClosed(direct) : 0;
    const shared = sharedPenalty(route, timeline ? timeline.probes.warpWith(stop, before) : 0, closed, detour, bound);
    if (shared === Infinity) return Infinity;

    draft.trip = tripOf[before];
    draft.trips = tripCount[route];
    for (let dimension = 0; dimension < dimensions; dimension++)
      draftPeak[dimension] = loads.peakWith(stop, before, dimension);
    return (
      shared + weighWith(stop, route, durations ? (travel[into] + travel[out] - travel[direct]) * minutesPerUnit : 0)
    );
  }

  function newTrip(stop: number, boundary: number, bound: number): number {
    const route = routeOf[boundary];
    const { opens, loading } = vehicles[vehicleOf[route]];
    // Between two trips, the leg that is replaced is the same as the one that comes in its place.
    const last = boundary === route + routeSlots ? previous[boundary] : route;
    const [home, into, out] = [cell(last, route), cell(route, stop), cell(stop, boundary)];
    const direct = cell(last, boundary);
    const detour = outward[home] + outward[into] + outward[out] - outward[direct];
    const closed = anyClosed ? isClosed(home) + isClosed(into) + isClosed(out) - isClosed(direct) : 0;
    const shared = sharedPenalty(
      route,
      timeline ? timeline.probes.warpWithTrip(stop, boundary, opens) : 0,
      closed,
      detour,
      bound,
    );
    if (shared === Infinity) return Infinity;

    draft.trip = NONE;
    draft.trips = tripCount[route] + 1;
    draft.wayHome = last === route ? 0 : outward[home] - outward[direct];
    for (let at = 0; at < dimensions; at++)
      draftPeak[at] = Math.max(demand[stop * dimensions + at], pickup[stop * dimensions + at]);
    const driving = (travel[home] + travel[into] + travel[out] - travel[direct]) * minutesPerUnit;
    return shared + weighWith(stop, route, driving + loading);
  }

  function cell(from: number, to: number): number {
    return site[from] * sites + site[to];
  }

  function isClosed(at: number): number {
    return +(outward[at] === closedLength);
  }

  /** What the longer route is charged whichever vehicle drives it, less what it is charged now; Infinity if hopeless. */
  function sharedPenalty(route: number, timeWarp: number, moreClosed: number, detour: number, bound: number): number {
    draft.length = length[route] + detour;
    const penalty = weights[TIME] * timeWarp + (anyClosed ? weights[ROAD] * (closedLegs[route] + moreClosed) : 0);
    const shared = emphasis[route] * penalty + imbalance() - penalised[route];
    return shared + draft.length * leastRate < bound ? shared : Infinity;
  }

  function weighWith(stop: number, route: number, moreMinutes: number): number {
    draft.stop = stop;
    draft.stops = routeStops[route] + 1;
    if (durations) {
      const working = busy[route] + moreMinutes + service[stop];
      draft.duration = timeline ? timeline.probes.probedDuration(working) : working;
    }
    return cheapestSibling(route);
  }

  /** Finds the cheapest vehicle for the draft among the route's own and the spare ones, and returns its charge. */
  function cheapestSibling(route: number): number {
    const own = vehicleOf[route];
    const held = routeStops[route] > 0 ? own : NONE;
    let least = Infinity;
    // Its own comes first, since that mostly wins, and wins a tie.
    for (let turn = 0; turn < siblingCount[own]; turn++) {
      const vehicle = turn === 0 ? own : firstSibling[own] + turn - +(firstSibling[own] + turn <= own);
      if (spare[typeOf[vehicle]] <= 0 && vehicle !== held) continue;
      if (reloads && draft.trips > maxTrips[vehicle]) continue;
      if (restrictions && draft.stop !== NONE && barred[draft.stop * typeCount + typeOf[vehicle]]) continue;
      const penalty =
        weights[LOAD] * overload(vehicle, route) +
        weights[TIME] * overDuration(vehicle) +
        weights[LENGTH] * overLength(vehicle);
      const asked = costOf(vehicle, route) + emphasis[route] * penalty;
      if (asked >= least) continue;
      if (restrictions && vehicle !== own && !admits(vehicle, route, 0)) continue;
      least = asked;
      evaluator.chosenVehicle = vehicle;
    }
    return least;
  }

  function admits(vehicle: number, route: number, evicted: number): boolean {
    for (let node = next[route]; restrictions && node !== route + routeSlots; node = next[node]) {
      if (node < stopCount && barred[node * typeCount + typeOf[vehicle]] && --evicted < 0) return false;
    }
    return true;
  }

  function mayDrive(route: number, list: Int16Array, count: number, evicted: number): boolean {
    let trips = 1;
    for (let index = 0; (restrictions || reloads) && index < count; index++) {
      if (list[index] === RELOAD) trips++;
      else if (restrictions && barred[list[index] * typeCount + typeOf[vehicleOf[route]]] && --evicted < 0)
        return false;
    }
    return trips <= maxTrips[vehicleOf[route]];
  }

  function costOf(vehicle: number, route: number): number {
    const paid =
      fixedCost[vehicle] + rate[vehicle] * draft.length + (durations ? minuteRate[vehicle] * draft.duration : 0);
    return chargesEmptiness ? paid + emptiness(vehicle, route) : paid;
  }

  /** Each trip's length, times the rate for the capacity that leaves the depot empty. */
  function emptiness(vehicle: number, route: number): number {
    const detour = draft.length - length[route];
    const alone = draft.stop !== NONE && draft.trip === NONE;
    let total = alone ? (detour - draft.wayHome) * unusedRate(vehicle, NONE, draft.stop) : 0;
    for (let trip = route; trip !== NONE; trip = nextTrip[trip]) {
      let driven = reloads ? legOut[trip] : length[route];
      for (let stop = next[trip]; reloads && stop < stopCount; stop = next[stop]) driven += legOut[stop];
      // A trip that is no longer the last ends where the truck reloads.
      if (alone && nextTrip[trip] === NONE) driven += draft.wayHome;
      const joined = trip === draft.trip;
      total += (joined ? driven + detour : driven) * unusedRate(vehicle, trip, joined ? draft.stop : NONE);
    }
    return total;
  }

  function unusedRate(vehicle: number, trip: number, stop: number): number {
    let total = 0;
    for (let at = 0; at < dimensions; at++) {
      const carried =
        (trip === NONE ? 0 : load[trip * dimensions + at]) + (stop === NONE ? 0 : demand[stop * dimensions + at]);
      total += emptyRate[at] * positivePart(capacity[vehicle * dimensions + at] - carried);
    }
    return total;
  }

  /** Over all trips and dimensions. Stops beyond the limit count here too. */
  function overload(vehicle: number, route: number): number {
    let excess = limitsStops && draft.stops > maxStops[vehicle] ? draft.stops / maxStops[vehicle] - 1 : 0;
    for (let at = 0; at < dimensions; at++) {
      const holds = capacity[vehicle * dimensions + at];
      if (draft.stop !== NONE) excess += positivePart(draftPeak[at] - holds);
      for (let trip = route; trip !== NONE; trip = reloads ? nextTrip[trip] : NONE) {
        if (trip !== draft.trip) excess += positivePart(peak[trip * dimensions + at] - holds);
      }
    }
    return excess;
  }

  function overDuration(vehicle: number): number {
    return durations && draft.duration > maxDuration[vehicle] ? draft.duration - maxDuration[vehicle] : 0;
  }

  function overLength(vehicle: number): number {
    return limitsLength && draft.length > maxLength[vehicle] ? draft.length - maxLength[vehicle] : 0;
  }

  function imbalance(): number {
    if (!mayBalance) return 0;
    return (draft.length > balance.aim ? balance.weight * (draft.length - balance.aim) : 0) - balance.reward;
  }

  const evaluator: Evaluator = {
    weights,
    emphasis,
    balance,
    additive,
    monotone: instance.metric && !mayBalance && !chargesEmptiness,
    leastRate,
    cost,
    penalised,
    duration,
    broken,
    chosenVehicle: 0,
    settle,
    insertion,
    newTrip,
    admits,
    mayDrive,
  };
  return evaluator;
}
