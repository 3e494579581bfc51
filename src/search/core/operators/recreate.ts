// The ways of putting back the stops of a ruin.
import { bytes, doubles, Shorts } from "../arrays";
import { NONE } from "../constants";
import * as state from "../cost/state";
import { planned, plannedCount } from "../cost/state";
import {
  isOptional,
  leastRate,
  neighbours,
  optionalStops,
  outward,
  perStop,
  reloads,
  sites,
  skipCost,
  stopCount,
  vehicleCount,
} from "../instance";
import { below, chance, fraction } from "../random";
import { keptLegIn, keptLegOut, keptNext, keptPrevious, keptRouteOf, keptSite } from "../solution/journal";
import { routeOf } from "../solution/links";
import * as tuning from "../tuning";
import { insertAlone, insertBest, insertInto } from "./insertion";
import { order } from "./ordering";
import { include, removed, removedCount } from "./string-removal";
import { dropEmptyTrips } from "./trip-moves";

/** By stop: what it is charged for being on no route. For an optional stop that is near its skip cost. */
export const absenceCost = doubles(stopCount);
/** A stop that is not optional goes on a route if that costs less than this. */
let dearest = Infinity;
const isPlanned = bytes(stopCount);
const reserve = doubles(stopCount);

/** Takes note of the stops being planned. */
export function prepare(dearestInsertion: f64): void {
  dearest = dearestInsertion;
  for (let stop = 0; stop < stopCount; stop++) isPlanned[stop] = 0;
  for (let index = 0; index < plannedCount; index++) isPlanned[planned[index]] = 1;
}

/** Puts in as many of these stops as will go, and accepts the solution, whatever was done to it. */
export function place(stops: Shorts, count: i32): void {
  state.rise(true);
  order(stops, count);
  for (let index = 0; index < count; index++) insertIfWorthIt(stops[index], 1);
  let unassigned = 0;
  let skipped = 0.0;
  for (let index = 0; index < plannedCount; index++) {
    const stop = planned[index];
    if (routeOf[stop] !== NONE) continue;
    if (isOptional(stop)) skipped += skipCost[stop];
    else unassigned++;
  }
  state.setAbsences(unassigned, skipped);
  state.rise(true);
  state.accept();
}

function insertIfWorthIt(stop: i32, eagerness: f64): boolean {
  const optional = isOptional(stop);
  return insertBest(stop, optional ? eagerness * absenceCost[stop] : dearest, !optional) < Infinity;
}

/** Gives up as soon as the stops put back, and those still to come, look like costing more than is left. */
export function recreateWithin(left: f64): boolean {
  for (let index = 0; index < removedCount; index++) {
    const stop = removed[index];
    const direct = outward[keptSite[keptPrevious[stop]] * sites + keptSite[keptNext[stop]]];
    reserve[index] = tuning.reservedShare * leastRate * (keptLegIn[stop] + keptLegOut[stop] - direct);
    left -= reserve[index];
  }
  for (let index = 0; index < removedCount; index++) {
    left += reserve[index];
    left -= insertBest(removed[index], left, false);
    if (left <= 0) return false;
  }
  return true;
}

/** Tries every stop, and leaves out those that fit nowhere or are not worth their detour. With `opening`, the first opens a route. */
export function recreateWhole(allowance: f64, opening: boolean): boolean {
  let unassigned = state.unassigned;
  let skipped = state.skipped;
  // Summed apart from the routes' costs, which are far smaller.
  let absences = 0.0;
  // Optional stops that lie together may be worth a detour that none is worth alone.
  const eagerness = optionalStops && chance(tuning.eagerChance) ? 1 + tuning.eagerness * fraction() : 1;
  for (let index = 0; index < removedCount; index++) {
    const stop = removed[index];
    const placed = (opening && index === 0 && insertAlone(stop) < Infinity) || insertIfWorthIt(stop, eagerness);
    const change = i32(!placed) - i32(keptRouteOf[stop] === NONE);
    if (isOptional(stop)) {
      skipped += change * skipCost[stop];
      allowance -= change * absenceCost[stop];
    } else {
      unassigned += change;
      absences += change * absenceCost[stop];
    }
  }
  const rise = state.rise(vehicleCount === 1);
  if (rise >= dearest || rise >= allowance - absences) return false;
  state.setAbsences(unassigned, skipped);
  return true;
}

/** Each stop that was removed goes to the other of the two ruined routes. */
export function recreateCrosswise(): boolean {
  if (reloads) dropEmptyTrips();
  state.rise(true);
  const both = keptRouteOf[removed[0]] + keptRouteOf[removed[removedCount - 1]];
  for (let index = 0; index < removedCount; index++) {
    const stop = removed[index];
    if (insertInto(both - keptRouteOf[stop], stop, Infinity) === Infinity) return false;
  }
  return true;
}

/** Adds to the ruin some of the optional stops near its centre that are being skipped. */
export function gatherSkipped(centre: i32): void {
  const most = removedCount + 1 + below(tuning.mostGathered);
  for (let rank = -1; rank < perStop && removedCount < most; rank++) {
    const stop = rank < 0 ? centre : neighbours[centre * perStop + rank];
    if (keptRouteOf[stop] === NONE && isPlanned[stop] !== 0 && isOptional(stop)) include(stop);
  }
}

/** And some of the other stops that are on no route, from anywhere. */
export function gatherUnassigned(): void {
  const most = removedCount + min(i32(tuning.mostRetried), state.unassigned);
  for (let tried = 0, at = below(plannedCount); tried < plannedCount && removedCount < most; tried++) {
    const stop = planned[(at + tried) % plannedCount];
    if (keptRouteOf[stop] === NONE && !isOptional(stop)) include(stop);
  }
}
