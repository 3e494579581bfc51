import { NOISE } from "../../model/numbers";
import { positivePart } from "../kernel/arithmetic";
import { createEstimator } from "../kernel/estimate";
import type { Kernel } from "../kernel/kernel";
import { NONE } from "../kernel/links";
import type { Sides } from "../layout/neighbours";

const NO_SIDES: Sides = { sides: new Int16Array(), gaps: new Float32Array() };

/** Finds the best of the places offered for one stop. A place is known by the node before it. */
export interface Shortlist {
  /** The best place so far, or NONE; the vehicle for its route; and what it adds, or else the bound. */
  readonly best: { node: number; vehicle: number; added: number };
  /** With `changeTrucks`, a route whose truck may not serve the stop is tried all the same. */
  begin(bound: number, changeTrucks: boolean): void;
  offer(stop: number, before: number): void;
  /** The search spends more of its time here than anywhere else. */
  offerNeighbours(stop: number): void;
  /** Brings `best` up to date with all that has been offered. */
  weigh(stop: number): void;
  /** Overlooking a good place now and then keeps the search from rebuilding the same routes. */
  blinks(): boolean;
  /** Draws the next blink afresh. */
  reset(): void;
}

export function createShortlist(kernel: Kernel): Shortlist {
  const { instance, solution, evaluator, random } = kernel;
  const { nodeCount, barred, vehicles, problem, tuning } = instance;
  const { sites, outward, inward, closedLength } = instance.legs;
  const { perStop, stops: neighbours, listSides } = instance.neighbours;
  const { restrictions, reloads, windows, durations } = instance.features;
  const { routeOf, next, previous, site, legIn, legOut, vehicle } = solution.links;
  const { leastRate, additive } = evaluator;
  const { rate, estimate, loadCost } = createEstimator(kernel);
  const { reach, blink } = tuning;
  const most = Math.min(Math.round(tuning.mostTried), 2 * perStop);
  const fewest = Math.min(Math.round(tuning.fewestTried), most);
  const firstWeighed = Math.min(Math.round(tuning.firstWeighed), most);
  const typeCount = problem.fleet.length;
  const typeOf = Int16Array.from(vehicles, ({ vehicleType }) => vehicleType);
  const anyClosed = !Number.isNaN(closedLength);
  const detourMayPay = problem.rules.unusedPenalty > 0;
  const mixed = vehicles.length > 1;
  const plain = inward === outward && !(windows || durations || restrictions || reloads || anyClosed || detourMayPay);
  const { sides, gaps } = plain ? NO_SIDES : listSides();

  const places = new Int16Array(2 * (nodeCount + perStop));
  const estimates = new Float64Array(places.length);
  const list = { count: 0, changeTrucks: false, untilBlink: 1 };
  const best = { node: NONE, vehicle: NONE, added: NaN };
  const offerRanks = plain ? offerPlainly : offerSides;

  function begin(bound: number, changeTrucks: boolean): void {
    best.node = NONE;
    best.added = bound;
    list.changeTrucks = changeTrucks;
  }

  function offerNeighbours(stop: number): void {
    if (additive) return offerRanks(stop, 0, most);
    // A true price from the first few spares most of the others their estimate.
    offerRanks(stop, 0, firstWeighed);
    weigh(stop);
    offerRanks(stop, firstWeighed, most);
  }

  function offerSides(stop: number, fromRank: number, toRank: number): void {
    const first = 2 * stop * perStop;
    for (let rank = fromRank; rank < toRank; rank++) {
      if (rank >= fewest && gaps[first + rank] * leastRate > reach * best.added) break;
      const neighbour = sides[first + rank] >> 1;
      if (routeOf[neighbour] === NONE) continue;
      // The neighbour or the node before it, without a branch for the processor to mispredict.
      offer(stop, neighbour + (sides[first + rank] & 1) * (previous[neighbour] - neighbour));
    }
  }

  /** Where only length and load count, both sides of a neighbour share most of the work. */
  function offerPlainly(stop: number, fromRank: number, toRank: number): void {
    const row = stop * sites;
    for (let rank = fromRank >> 1; rank < toRank >> 1; rank++) {
      const neighbour = neighbours[stop * perStop + rank];
      const route = routeOf[neighbour];
      if (route === NONE) continue;
      const leg = outward[row + neighbour];
      if (2 * rank >= fewest && leg * leastRate > reach * best.added) break;
      const behind = leg + outward[row + site[next[neighbour]]] - legOut[neighbour];
      const ahead = leg + outward[row + site[previous[neighbour]]] - legIn[neighbour];
      // The shorter of the two, without a branch for the processor to mispredict.
      const driving = (behind - positivePart(behind - ahead)) * (additive ? leastRate : rate[vehicle[route]]);
      if (mixed && driving >= best.added) continue;
      const added = driving + loadCost(stop, route, route);
      if (added < best.added) keep(ahead < behind ? previous[neighbour] : neighbour, added);
    }
  }

  function offer(stop: number, before: number): void {
    const detour = inward[stop * sites + site[before]] + outward[stop * sites + site[next[before]]] - legOut[before];
    if (detour * leastRate < best.added || detourMayPay || (anyClosed && legOut[before] === closedLength))
      consider(stop, before);
  }

  function consider(stop: number, before: number): void {
    if (restrictions && !list.changeTrucks && barred[stop * typeCount + typeOf[vehicle[routeOf[before]]]]) return;
    const added = estimate(stop, before);
    if (added < best.added) keep(before, added);
  }

  function keep(before: number, added: number): void {
    if (!additive) {
      places[list.count] = before;
      estimates[list.count++] = added;
    } else if (!blinks()) {
      best.node = before;
      best.added = added;
    }
  }

  /** Prices the listed places in full, the likeliest first, until no estimate is below the best price. */
  function weigh(stop: number): void {
    if (additive) return;
    for (let index = likeliest(); index !== NONE; index = likeliest()) {
      const expected = estimates[index];
      estimates[index] = Infinity;
      const added = blinks() ? Infinity : evaluator.insertion(stop, places[index], best.added);
      if (added >= best.added) continue;
      best.node = places[index];
      best.vehicle = evaluator.chosenVehicle;
      best.added = added;
      if (added - expected <= NOISE * Math.abs(added)) break;
    }
    list.count = 0;
  }

  function likeliest(): number {
    let least = best.added;
    let found = NONE;
    for (let index = 0; index < list.count; index++) if (estimates[index] < least) least = estimates[(found = index)];
    return found;
  }

  function blinks(): boolean {
    if (--list.untilBlink !== 0) return false;
    reset();
    return true;
  }

  function reset(): void {
    list.untilBlink = 1 + random.below(Math.min(2 / blink, 1e9));
  }

  return { best, begin, offer, offerNeighbours, weigh, blinks, reset };
}
