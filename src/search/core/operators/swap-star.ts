import { positivePart } from "../arithmetic";
import { LOAD, NONE } from "../constants";
import { planned, plannedCount } from "../cost/state";
import { emphasis, weights } from "../cost/weights";
import { capacity, demand, dimensions, inward, leastRate, outward, sites, stopCount } from "../instance";
import { below, chance } from "../random";
import {
  aboard,
  leg,
  legIn,
  legOut,
  next,
  previous,
  routeOf,
  site,
  tripOf,
  tripStops,
  vehicleOf,
} from "../solution/links";
import * as tuning from "../tuning";
import * as ruin from "./string-removal";

/**
 * SWAP* (Vidal, 2022) as a ruin. It takes a stop or two off an overloaded trip, and the stop or two from any other trip
 * that are best swapped for them, each going to its best place in the other's trip. So it finds room that lies far off.
 * It returns whether any swap looked worth trying.
 */
export function swapStar(own: i32, allowance: f64): boolean {
  // A stop that is swapped alone is its own partner.
  const ownPartner = chance(tuning.swapPairs) ? ahead(own, below(tripStops[tripOf[own]])) : own;
  const apart = chance(tuning.swapPairs) ? 1 + below(3) : 0;
  const ownSaving = saving(own, ownPartner);
  let least = allowance;
  let chosen = NONE;
  for (let index = 0; index < plannedCount; index++) {
    const other = planned[index];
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
  const chosenPartner = ahead(chosen, apart);
  ruin.begin();
  takeOut(own, ownPartner);
  takeOut(chosen, chosenPartner);
  return true;
}

function takeOut(stop: i32, partner: i32): void {
  ruin.take(stop, 1);
  if (partner !== stop) ruin.take(partner, 1);
}

/** The stop so many places on, going round its trip. */
function ahead(stop: i32, places: i32): i32 {
  for (; places > 0; places--) stop = next[next[stop] < stopCount ? stop : tripOf[stop]];
  return stop;
}

function penaltyChange(own: i32, ownPartner: i32, other: i32, partner: i32): f64 {
  let change = 0.0;
  for (let dimension = 0; dimension < dimensions; dimension++) {
    const gained = amount(other, partner, dimension) - amount(own, ownPartner, dimension);
    change += overloadChange(own, dimension, gained) + overloadChange(other, dimension, -gained);
  }
  return weights[LOAD] * change;
}

function amount(stop: i32, partner: i32, dimension: i32): f64 {
  return demand[stop * dimensions + dimension] + (partner === stop ? 0 : demand[partner * dimensions + dimension]);
}

function overloadChange(stop: i32, dimension: i32, gained: f64): f64 {
  const route = routeOf[stop];
  const over = aboard[tripOf[stop] * dimensions + dimension] - capacity[vehicleOf[route] * dimensions + dimension];
  return emphasis[route] * (positivePart(over + gained) - positivePart(over));
}

function saving(stop: i32, partner: i32): f64 {
  const own = legIn[stop] + legOut[stop] - leg(previous[stop], next[stop]);
  return partner === stop ? own : own + saving(partner, partner);
}

/** At the best places in the trip that `gone` has left. */
function detour(stop: i32, partner: i32, gone: i32): f64 {
  let least = Infinity;
  let before = tripOf[gone];
  do {
    const after = next[before] === gone ? next[gone] : next[before];
    const added = inward[stop * sites + site[before]] + outward[stop * sites + site[after]] - leg(before, after);
    if (added < least) least = added;
    before = after;
  } while (before < stopCount);
  return partner === stop ? least : least + detour(partner, partner, gone);
}
