import { positivePart } from "../kernel/arithmetic";
import { LOAD } from "../kernel/evaluator";
import type { Kernel } from "../kernel/kernel";
import { NONE } from "../kernel/links";
import type { Ruin } from "./string-removal";

/** It returns whether any swap looked worth trying. */
export type SwapStar = (centre: number, allowance: number) => boolean;

/**
 * SWAP* (Vidal, 2022) as a ruin. It takes a stop or two off an overloaded trip, and the stop or two from any other trip
 * that are best swapped for them, each going to its best place in the other's trip. So it finds room that lies far off.
 */
export function createSwapStar({ instance, solution, evaluator, state, random }: Kernel, ruin: Ruin): SwapStar {
  const { stopCount, dimensions, demand, capacity } = instance;
  const { sites, outward, inward } = instance.legs;
  const { swapPairs } = instance.tuning;
  const { next, previous, site, routeOf, tripOf, tripStops, load, legIn, legOut, vehicle } = solution.links;
  const { weights, emphasis, leastRate } = evaluator;
  const { stops } = state;

  // A stop that is swapped alone is its own partner.
  function swap(own: number, allowance: number): boolean {
    const ownPartner = random.chance(swapPairs) ? ahead(own, random.below(tripStops[tripOf[own]])) : own;
    const apart = random.chance(swapPairs) ? 1 + random.below(3) : 0;
    const ownSaving = saving(own, ownPartner);
    let least = allowance;
    let chosen = NONE;
    for (let index = 0; index < state.stopCount; index++) {
      const other = stops[index];
      if (routeOf[other] === NONE || tripOf[other] === tripOf[own]) continue;
      const partner = ahead(other, apart);
      const penalty = penaltyChange(own, ownPartner, other, partner);
      if (penalty >= 0) continue;
      let change = penalty - leastRate * (ownSaving + saving(other, partner));
      if (change < least) change += leastRate * detour(other, partner, own);
      if (change < least) change += leastRate * detour(own, ownPartner, other);
      if (change >= least) continue;
      least = change;
      chosen = other;
    }
    if (chosen === NONE) return false;
    const partner = ahead(chosen, apart);
    ruin.begin();
    takeOut(own, ownPartner);
    takeOut(chosen, partner);
    return true;
  }

  function takeOut(stop: number, partner: number): void {
    ruin.take(stop, 1);
    if (partner !== stop) ruin.take(partner, 1);
  }

  /** The stop so many places on, going round its trip. */
  function ahead(stop: number, places: number): number {
    for (; places > 0; places--) stop = next[next[stop] < stopCount ? stop : tripOf[stop]];
    return stop;
  }

  function penaltyChange(own: number, ownPartner: number, other: number, partner: number): number {
    let change = 0;
    for (let dimension = 0; dimension < dimensions; dimension++) {
      const gained = amount(other, partner, dimension) - amount(own, ownPartner, dimension);
      change += overloadChange(own, dimension, gained) + overloadChange(other, dimension, -gained);
    }
    return weights[LOAD] * change;
  }

  function amount(stop: number, partner: number, dimension: number): number {
    return demand[stop * dimensions + dimension] + (partner === stop ? 0 : demand[partner * dimensions + dimension]);
  }

  function overloadChange(stop: number, dimension: number, gained: number): number {
    const route = routeOf[stop];
    const over = load[tripOf[stop] * dimensions + dimension] - capacity[vehicle[route] * dimensions + dimension];
    return emphasis[route] * (positivePart(over + gained) - positivePart(over));
  }

  function saving(stop: number, partner: number): number {
    const own = legIn[stop] + legOut[stop] - outward[site[previous[stop]] * sites + site[next[stop]]];
    return partner === stop ? own : own + saving(partner, partner);
  }

  /** At the best places in the trip that `gone` has left. */
  function detour(stop: number, partner: number, gone: number): number {
    let least = Infinity;
    let before = tripOf[gone];
    do {
      const after = next[before] === gone ? next[gone] : next[before];
      const direct = outward[site[before] * sites + site[after]];
      const added = inward[stop * sites + site[before]] + outward[stop * sites + site[after]] - direct;
      if (added < least) least = added;
      before = after;
    } while (before < stopCount);
    return partner === stop ? least : least + detour(partner, partner, gone);
  }

  return swap;
}
