// One iteration of the search ruins a part of the solution and recreates it. Simulated annealing decides whether that stays.
import { earlier, later } from "./arithmetic";
import { Shorts, shorts } from "./arrays";
import { LOAD, NONE } from "./constants";
import * as state from "./cost/state";
import { brokenLimits, planned, plannedCount } from "./cost/state";
import {
  anyClosed,
  balanced,
  chargesEmptiness,
  metric,
  optionalStops,
  reloads,
  restrictions,
  stopCount,
  vehicleCount,
} from "./instance";
import { ejectionChain } from "./operators/ejection-chain";
import { order } from "./operators/ordering";
import {
  gatherSkipped,
  gatherUnassigned,
  place,
  prepare,
  recreateCrosswise,
  recreateWhole,
  recreateWithin,
} from "./operators/recreate";
import { drawBlink } from "./operators/shortlist";
import * as ruin from "./operators/string-removal";
import { swapStar } from "./operators/swap-star";
import { dropEmptyTrips, rearrangeTrips } from "./operators/trip-moves";
import { twoOpt } from "./operators/two-opt";
import { swapVehicles } from "./operators/vehicle-swap";
import { below, chance, fraction } from "./random";
import { changed, changedCount } from "./solution/journal";
import { closedLegs, routeOf, routeStops, tripCount } from "./solution/links";
import { routesEnd } from "./solution/solution";
import * as tuning from "./tuning";

/** The stops from which the centre of each ruin is drawn. One may be listed up to four times. */
export const centres = shorts(4 * stopCount);
let centreCount = 0;
/** One call of `anneal` keeps to so many in a row, whose legs then stay in the processor's cache. */
const NEAR_CENTRES = 128;
let firstNear = 0;

/** Takes up the solution, with every planned stop as a centre, and places these stops. See `recreate.ts` for `dearest`. */
export function begin(unassigned: Shorts, count: i32, dearest: f64): void {
  prepare(dearest);
  for (let index = 0; index < plannedCount; index++) centres[index] = planned[index];
  centreCount = plannedCount;
  // So that a task does not depend on what its worker did before.
  drawBlink();
  place(unassigned, count);

  let trips = 0;
  let routed = 0.0;
  for (let route = stopCount; route < routesEnd; route++) {
    trips += tripCount[route];
    routed += routeStops[route];
  }
  ruin.suit(routed / later(1, trips), trips);
}

export function setCentreCount(count: i32): void {
  centreCount = count;
}

/** `pressed`: a solution that breaks no limit is wanted soon, so it works mostly where one is broken. */
export function anneal(iterations: i32, temperature: f64, pressed: boolean): void {
  firstNear = centreCount > NEAR_CENTRES ? below(centreCount) : 0;
  for (let iteration = 0; iteration < iterations; iteration++) {
    if (attempt(-temperature * Math.log(fraction()), pressed)) state.accept();
    else state.reject();
  }
}

/** True if the penalised cost rose by less than `allowance`. The caller then accepts or rejects the change. */
export function attempt(allowance: f64, pressed: boolean): boolean {
  const centre = pickCentre(pressed);
  let done: boolean;
  if (chance(chainChance(pressed))) {
    done = ejectionChain(centre, allowance);
  } else if (isOverloaded(centre) && chance(swapStarChance(pressed))) {
    done = swapStar(centre, allowance) && recreateCrosswise();
  } else {
    const swapped = ruinAround(centre);
    const spent = state.rise(vehicleCount === 1 || swapped);
    if (optionalStops) gatherSkipped(centre);
    if (state.unassigned > 0) gatherUnassigned();
    order(ruin.removed, ruin.removedCount);
    // Greedy insertion seldom opens a route, since its first stop has to pay for the whole way out and back.
    const opening = chance(tuning.newRouteChance);
    if (opening || swapped || insertionMayGain()) return recreateWhole(allowance, opening);
    done = recreateWithin(allowance - spent);
  }
  return done && state.rise(vehicleCount === 1) < allowance;
}

/** It returns whether a route has changed its vehicle. */
function ruinAround(centre: i32): boolean {
  ruin.around(centre);
  if (reloads && chance(tuning.tripMoveChance)) rearrangeTrips();
  else if (chance(tuning.twoOptChance)) twoOpt();
  const swapped = vehicleCount > 1 && chance(tuning.vehicleSwapChance) && swapVehicles();
  if (restrictions) ruin.evict();
  if (reloads) dropEmptyTrips();
  return swapped;
}

/** If not, the cost can only rise as stops go back, and a hopeless iteration can be dropped half way. */
function insertionMayGain(): boolean {
  if (!metric || balanced || chargesEmptiness || optionalStops || state.unassigned > 0) return true;
  for (let index = 0; anyClosed && index < changedCount; index++) if (closedLegs[changed[index]] > 0) return true;
  return false;
}

function chainChance(pressed: boolean): f64 {
  if (pressed && (!metric || anyClosed)) return tuning.chainChanceWhenPressed;
  return metric ? tuning.chainChance : tuning.chainChanceWithDetours;
}

/** It looks at every stop, so among many it has to be rarer. */
function swapStarChance(pressed: boolean): f64 {
  return pressed ? tuning.swapStarChanceWhenPressed : tuning.swapStarChance * earlier(1, 100.0 / plannedCount);
}

function isOverloaded(stop: i32): boolean {
  return routeOf[stop] !== NONE && ((brokenLimits[routeOf[stop]] >> LOAD) & 1) === 1;
}

function pickCentre(pressed: boolean): i32 {
  const seeking = state.brokenRoutes > 0 && chance(pressed ? tuning.seekBrokenWhenPressed : tuning.seekBroken);
  const near = firstNear + below(min(centreCount, NEAR_CENTRES));
  let stop = centres[near < centreCount ? near : near - centreCount];
  for (
    let tries = seeking ? 20 : 0;
    tries > 0 && routeOf[stop] !== NONE && brokenLimits[routeOf[stop]] === 0;
    tries--
  ) {
    stop = centres[below(centreCount)];
  }
  return stop;
}
