// Finds the best of the places offered for one stop. A place is known by the node before it.
import { earlier, positivePart } from "../arithmetic";
import { doubles, shorts } from "../arrays";
import { NONE } from "../constants";
import { estimate, loadCost } from "../cost/estimate";
import { chosenVehicle, priceInsertion } from "../cost/evaluator";
import {
  additive,
  chargesEmptiness,
  closedness,
  gaps,
  inward,
  isBarred,
  leastRate,
  neighbours,
  nodeCount,
  noise,
  outward,
  perStop,
  plain,
  rate,
  restrictions,
  sides,
  sites,
  vehicleCount,
} from "../instance";
import { below } from "../random";
import { legIn, legOut, next, previous, routeOf, site, vehicleOf } from "../solution/links";
import * as tuning from "../tuning";

/** The best place so far, or NONE; the vehicle for its route; and what it adds, or else the bound. */
export class best {
  static node: i32 = NONE;
  static vehicle: i32 = NONE;
  static added: f64 = 0;
}

const mostTried = min(i32(Math.round(tuning.mostTried)), 2 * perStop);
const fewestTried = min(i32(Math.round(tuning.fewestTried)), mostTried);
const firstWeighed = min(i32(Math.round(tuning.firstWeighed)), mostTried);

const places = shorts(2 * (nodeCount + perStop));
const estimates = doubles(2 * (nodeCount + perStop));
let placeCount = 0;
let mayChangeTrucks = false;
let untilBlink = 1;

/** With `changeTrucks`, a route whose truck may not serve the stop is tried all the same. */
export function begin(bound: f64, changeTrucks: boolean): void {
  best.node = NONE;
  best.added = bound;
  mayChangeTrucks = changeTrucks;
}

/** The search spends more of its time here than anywhere else. */
export function offerNeighbours(stop: i32): void {
  // Where prices take work, a true one from the first few places spares most of the others their estimate.
  for (let from = 0, to = additive ? mostTried : firstWeighed; ; from = to, to = mostTried) {
    if (plain) offerPlainly(stop, from, to);
    else offerSides(stop, from, to);
    if (to === mostTried) return;
    weigh(stop);
  }
}

function offerSides(stop: i32, fromRank: i32, toRank: i32): void {
  const first = 2 * stop * perStop;
  for (let rank = fromRank; rank < toRank; rank++) {
    if (rank >= fewestTried && gaps[first + rank] * leastRate > tuning.reach * best.added) break;
    const neighbour = sides[first + rank] >> 1;
    if (routeOf[neighbour] !== NONE) offer(stop, select(previous[neighbour], neighbour, sides[first + rank] & 1));
  }
}

/** Where only length and load count, the two sides of a neighbour share most of the work. */
function offerPlainly(stop: i32, fromRank: i32, toRank: i32): void {
  const row = stop * sites;
  for (let rank = fromRank >> 1; rank < toRank >> 1; rank++) {
    const neighbour = neighbours[stop * perStop + rank];
    const route = routeOf[neighbour];
    if (route === NONE) continue;
    const leg = outward[row + neighbour];
    if (2 * rank >= fewestTried && leg * leastRate > tuning.reach * best.added) break;
    const behind = leg + outward[row + site[next[neighbour]]] - legOut[neighbour];
    const ahead = leg + outward[row + site[previous[neighbour]]] - legIn[neighbour];
    // The shorter of the two, without a branch for the processor to mispredict.
    const driving = (behind - positivePart(behind - ahead)) * (additive ? leastRate : rate[vehicleOf[route]]);
    if (vehicleCount > 1 && driving >= best.added) continue;
    const added = driving + loadCost(stop, route, route);
    if (added < best.added) keep(select(previous[neighbour], neighbour, ahead < behind), added);
  }
}

export function offer(stop: i32, before: i32): void {
  const detour = inward[stop * sites + site[before]] + outward[stop * sites + site[next[before]]] - legOut[before];
  if (detour * leastRate < best.added || chargesEmptiness || closedness(legOut[before]) > 0) consider(stop, before);
}

function consider(stop: i32, before: i32): void {
  if (restrictions && !mayChangeTrucks && isBarred(stop, vehicleOf[routeOf[before]])) return;
  const added = estimate(stop, before);
  if (added < best.added) keep(before, added);
}

function keep(before: i32, added: f64): void {
  if (!additive) {
    places[placeCount] = before;
    estimates[placeCount++] = added;
  } else if (!blinks()) {
    best.node = before;
    best.added = added;
  }
}

/** Prices the listed places in full, the likeliest first, until no estimate is below the best price. */
export function weigh(stop: i32): void {
  if (additive) return;
  for (let index = likeliest(); index !== NONE; index = likeliest()) {
    const expected = estimates[index];
    estimates[index] = Infinity;
    const added = blinks() ? Infinity : priceInsertion(stop, places[index], best.added);
    if (added >= best.added) continue;
    best.node = places[index];
    best.vehicle = chosenVehicle;
    best.added = added;
    if (added - expected <= noise * abs(added)) break;
  }
  placeCount = 0;
}

function likeliest(): i32 {
  let least = best.added;
  let found = NONE;
  for (let index = 0; index < placeCount; index++) {
    if (estimates[index] >= least) continue;
    least = estimates[index];
    found = index;
  }
  return found;
}

/** Overlooking a good place now and then keeps the search from rebuilding the same routes. */
export function blinks(): boolean {
  if (--untilBlink !== 0) return false;
  drawBlink();
  return true;
}

export function drawBlink(): void {
  untilBlink = 1 + below(earlier(2 / tuning.blink, 1e9));
}
