import { LOAD } from "../kernel/evaluator";
import type { Kernel } from "../kernel/kernel";
import { NONE } from "../kernel/links";
import { createEjectionChain } from "./ejection-chain";
import { createInsertion } from "./insertion";
import { createOrdering } from "./ordering";
import { createRuin } from "./string-removal";
import { createSwapStar } from "./swap-star";
import { createTripMoves } from "./trip-moves";
import { createTwoOpt } from "./two-opt";
import { createVehicleSwap } from "./vehicle-swap";

/** How often one stop may be listed as a centre. */
const MOST_DRAWS = 4;

/** One iteration of the search: ruin a part of the solution and recreate it. */
export interface RuinAndRecreate {
  /** By stop: what it is charged for being on no route. For an optional stop that is near its skip cost. */
  readonly absenceCost: Float64Array;
  /** A stop that is not optional goes on a route if that costs less than this. */
  dearest: number;
  /** A solution that breaks no limit is wanted soon, so it works mostly where one is broken. */
  pressed: boolean;
  /** The stops from which the centre of each ruin is drawn: at first, all that are being planned. */
  readonly centres: { readonly stops: Int16Array; count: number };
  /** Takes up the kernel's solution, and places the unassigned stops. */
  begin(unassigned: readonly number[]): void;
  /** Puts in as many of these stops as will go, and accepts the solution, whatever was done to it. */
  place(unassigned: readonly number[]): void;
  /** True if the penalised cost rose by less than `allowance`. The caller then accepts or rejects the change. */
  attempt(allowance: number): boolean;
  /** So many attempts, each accepted or rejected as in simulated annealing. */
  anneal(iterations: number, temperature: number): void;
}

export function createRuinAndRecreate(kernel: Kernel): RuinAndRecreate {
  const { instance, solution, evaluator, state, random } = kernel;
  const { stopCount, tuning } = instance;
  const { sites, outward, closedLength } = instance.legs;
  const { perStop, stops: neighbours } = instance.neighbours;
  const { optionalStops, restrictions } = instance.features;
  const { twoOptChance, vehicleSwapChance, tripMoveChance, reservedShare, mostRetried, mostGathered } = tuning;
  const { journal } = solution;
  const { changed, kept } = journal;
  const { routeOf, closedLegs, tripCount } = solution.links;
  const { stops, broken } = state;
  const { monotone, leastRate } = evaluator;
  const ruin = createRuin(kernel);
  const { removed } = ruin;
  const twoOpt = createTwoOpt(kernel, ruin);
  const swapVehicles = createVehicleSwap(kernel);
  const tripMoves = createTripMoves(kernel, ruin);
  const ejectionChain = createEjectionChain(kernel);
  const roundabout = !instance.metric || !Number.isNaN(closedLength);
  const chainChance = instance.metric ? tuning.chainChance : tuning.chainChanceWithDetours;
  const pressedChainChance = roundabout ? tuning.chainChanceWhenPressed : tuning.chainChance;
  const swapStar = createSwapStar(kernel, ruin);
  const order = createOrdering(kernel);
  const insertion = createInsertion(kernel);
  const anyClosed = !Number.isNaN(closedLength);
  const oneVehicle = !swapVehicles;
  const skipCost = Float64Array.from(instance.stops, (stop) => stop.skipCost ?? NaN);
  const absenceCost = new Float64Array(stopCount);
  const isPlanned = new Uint8Array(stopCount);
  const centres = { stops: new Int16Array(MOST_DRAWS * stopCount), count: 0 };
  const reserve = new Float64Array(stopCount);

  const isOptional = (stop: number): boolean => optionalStops && skipCost[stop] >= 0;

  function begin(unassigned: readonly number[]): void {
    isPlanned.fill(0);
    for (const stop of stops.subarray(0, state.stopCount)) isPlanned[stop] = 1;
    centres.stops.set(stops);
    centres.count = state.stopCount;
    insertion.reset();
    place(unassigned);

    let [trips, routed] = [0, 0];
    for (let route = stopCount; route < solution.routesEnd; route++) {
      trips += tripCount[route];
      routed += solution.links.routeStops[route];
    }
    ruin.suit(routed / Math.max(1, trips), trips);
  }

  function place(unassigned: readonly number[]): void {
    state.rise(true);
    removed.set(unassigned);
    order(removed, unassigned.length);
    for (let index = 0; index < unassigned.length; index++) {
      const stop = removed[index];
      const optional = isOptional(stop);
      insertion.insert(stop, optional ? absenceCost[stop] : step.dearest, !optional);
    }
    countAbsences();
    state.rise(true);
    state.accept();
  }

  function countAbsences(): void {
    state.unassigned = state.skipCost = 0;
    for (let index = 0; index < state.stopCount; index++) {
      const stop = stops[index];
      if (routeOf[stop] !== NONE) continue;
      if (isOptional(stop)) state.skipCost += skipCost[stop];
      else state.unassigned++;
    }
  }

  function anneal(iterations: number, temperature: number): void {
    for (let iteration = 0; iteration < iterations; iteration++) {
      if (attempt(-temperature * Math.log(random.fraction()))) state.accept();
      else state.reject();
    }
  }

  function attempt(allowance: number): boolean {
    const centre = pickCentre();
    if (random.chance(step.pressed ? pressedChainChance : chainChance))
      return ejectionChain(centre, allowance) && state.rise(oneVehicle) < allowance;
    if (isOverloaded(centre) && random.chance(swapStarChance())) {
      return swapStar(centre, allowance) && insertCrosswise() && state.rise(oneVehicle) < allowance;
    }
    ruin.around(centre);
    if (tripMoves && random.chance(tripMoveChance)) tripMoves.rearrange();
    else if (random.chance(twoOptChance)) twoOpt();
    const swapped = swapVehicles !== undefined && random.chance(vehicleSwapChance) && swapVehicles();
    if (restrictions) ruin.evict();
    tripMoves?.dropEmptyTrips();
    const spent = state.rise(oneVehicle || swapped);
    if (optionalStops) gatherSkipped(centre);
    if (state.unassigned > 0) retryUnassigned();
    order(removed, ruin.removedCount);

    // Greedy insertion seldom opens a route, since its first stop has to pay for the whole way out and back.
    const opening = random.chance(tuning.newRouteChance);
    const mayFall = !monotone || swapped || optionalStops || state.unassigned > 0 || (anyClosed && leftClosedLeg());
    if (mayFall || opening) return recreateWhole(allowance, opening);
    return recreateWithin(allowance - spent) && state.rise(oneVehicle) < allowance;
  }

  /** It looks at every stop, so among many it has to be rarer. */
  function swapStarChance(): number {
    return step.pressed ? tuning.swapStarChanceWhenPressed : tuning.swapStarChance * Math.min(1, 100 / state.stopCount);
  }

  function isOverloaded(stop: number): boolean {
    return routeOf[stop] !== NONE && ((broken[routeOf[stop]] >> LOAD) & 1) === 1;
  }

  /** Each stop that was removed goes to the other of the two ruined routes. */
  function insertCrosswise(): boolean {
    tripMoves?.dropEmptyTrips();
    state.rise(true);
    const both = kept.routeOf[removed[0]] + kept.routeOf[removed[ruin.removedCount - 1]];
    for (let index = 0; index < ruin.removedCount; index++) {
      const stop = removed[index];
      if (insertion.insertInto(both - kept.routeOf[stop], stop, Infinity) === Infinity) return false;
    }
    return true;
  }

  function leftClosedLeg(): boolean {
    for (let index = 0; index < journal.changedCount; index++) if (closedLegs[changed[index]] > 0) return true;
    return false;
  }

  /** Gives up as soon as the stops put back, and those still to come, look like costing more than is left. */
  function recreateWithin(left: number): boolean {
    for (let index = 0; index < ruin.removedCount; index++) {
      const stop = removed[index];
      const direct = outward[kept.site[kept.previous[stop]] * sites + kept.site[kept.next[stop]]];
      reserve[index] = reservedShare * leastRate * (kept.legIn[stop] + kept.legOut[stop] - direct);
      left -= reserve[index];
    }
    for (let index = 0; index < ruin.removedCount; index++) {
      left += reserve[index];
      left -= insertion.insert(removed[index], left, false);
      if (left <= 0) return false;
    }
    return true;
  }

  /** Tries every stop, and leaves out those that fit nowhere or are not worth their detour. */
  function recreateWhole(allowance: number, opening: boolean): boolean {
    let unassigned = state.unassigned;
    let skipped = state.skipCost;
    // Summed apart from the routes' costs, which are far smaller.
    let absences = 0;
    // Optional stops that lie together may be worth a detour that none is worth alone.
    const eagerness = optionalStops && random.chance(tuning.eagerChance) ? 1 + tuning.eagerness * random.fraction() : 1;
    for (let index = 0; index < ruin.removedCount; index++) {
      const stop = removed[index];
      const optional = isOptional(stop);
      const placed =
        (opening && index === 0 && insertion.insertAlone(stop) < Infinity) ||
        insertion.insert(stop, optional ? eagerness * absenceCost[stop] : step.dearest, !optional) < Infinity;
      const change = +!placed - +(kept.routeOf[stop] === NONE);
      if (optional) {
        skipped += change * skipCost[stop];
        allowance -= change * absenceCost[stop];
      } else {
        unassigned += change;
        absences += change * absenceCost[stop];
      }
    }
    const rise = state.rise(oneVehicle);
    if (rise >= step.dearest || rise >= allowance - absences) return false;
    state.unassigned = unassigned;
    state.skipCost = skipped;
    return true;
  }

  function gatherSkipped(centre: number): void {
    const most = ruin.removedCount + 1 + random.below(mostGathered);
    for (let rank = -1; rank < perStop && ruin.removedCount < most; rank++) {
      const stop = rank < 0 ? centre : neighbours[centre * perStop + rank];
      if (kept.routeOf[stop] === NONE && isPlanned[stop] && isOptional(stop)) removed[ruin.removedCount++] = stop;
    }
  }

  function retryUnassigned(): void {
    const most = ruin.removedCount + Math.min(mostRetried, state.unassigned);
    for (
      let tried = 0, at = random.below(state.stopCount);
      tried < state.stopCount && ruin.removedCount < most;
      tried++
    ) {
      const stop = stops[(at + tried) % state.stopCount];
      if (kept.routeOf[stop] === NONE && !isOptional(stop)) removed[ruin.removedCount++] = stop;
    }
  }

  function pickCentre(): number {
    const seeking =
      state.brokenRoutes > 0 && random.chance(step.pressed ? tuning.seekBrokenWhenPressed : tuning.seekBroken);
    for (let tries = seeking ? 20 : 0; ; tries--) {
      const stop = centres.stops[random.below(centres.count)];
      if (tries === 0 || routeOf[stop] === NONE || broken[routeOf[stop]]) return stop;
    }
  }

  const step: RuinAndRecreate = { absenceCost, dearest: Infinity, pressed: false, centres, begin, place, attempt, anneal };
  return step;
}
