// Lists what changes in the links, so that keeping or undoing a change costs only as much as the change did.
import { bytes, Doubles, doubles, Shorts, shorts } from "../arrays";
import { NONE } from "../constants";
import { anyClosed, dimensions, endOf, nodeCount, pickups, reloads, stopCount, timed } from "../instance";
import * as links from "./links";

// The links as of the last commit.
export const keptNext = shorts(nodeCount);
export const keptPrevious = shorts(nodeCount);
export const keptRouteOf = shorts(nodeCount, NONE);
export const keptSite = shorts(nodeCount);
export const keptLegOut = doubles(nodeCount);
export const keptLegIn = doubles(nodeCount);
export const keptVehicle = shorts(nodeCount);
export const keptLength = doubles(nodeCount);
const keptTripOf = shorts(nodeCount);
const keptNextTrip = shorts(nodeCount, NONE);
const keptTripStops = shorts(nodeCount);
export const keptRouteStops = reloads ? shorts(nodeCount) : keptTripStops;
const keptAboard = doubles(nodeCount * dimensions);
const keptCollected = doubles(pickups ? nodeCount * dimensions : 0);
const keptPeak = doubles(pickups ? nodeCount * dimensions : 0);
const keptTripCount = shorts(nodeCount, 1);
const keptClosedLegs = shorts(nodeCount);
const keptBusy = doubles(nodeCount);
for (let node = 0; node < nodeCount; node++) keptSite[node] = node;

/** The routes changed since then. */
export const changed = shorts(nodeCount);
export let changedCount = 0;
const isChanged = bytes(nodeCount);
// One slot to spare, for the write that `noteNode` makes whether or not it counts.
const noted = shorts(nodeCount + 1);
let notedCount = 0;
const isNoted = bytes(nodeCount);

/** Without a branch, which the processor would often mispredict. */
export function noteNode(node: i32): void {
  noted[notedCount] = node;
  notedCount += 1 - isNoted[node];
  isNoted[node] = 1;
}

export function noteRoute(route: i32): void {
  changed[changedCount] = route;
  changedCount += 1 - isChanged[route];
  isChanged[route] = 1;
}

/** Commits what has been noted, or undoes it. */
export function close(keep: boolean): void {
  for (let index = 0; index < notedCount; index++) closeNode(noted[index], keep);
  for (let index = 0; index < changedCount; index++) closeRoute(changed[index], keep);
  notedCount = changedCount = 0;
}

function closeNode(node: i32, keep: boolean): void {
  isNoted[node] = 0;
  copy(links.next, keptNext, node, keep);
  copy(links.previous, keptPrevious, node, keep);
  copy(links.routeOf, keptRouteOf, node, keep);
  copyFigure(links.legOut, keptLegOut, node, keep);
  copyFigure(links.legIn, keptLegIn, node, keep);
  if (!reloads) return;
  copy(links.tripOf, keptTripOf, node, keep);
  if (node < stopCount) return;
  copy(links.site, keptSite, node, keep);
  copy(links.nextTrip, keptNextTrip, node, keep);
  closeTrip(node, keep);
}

function closeTrip(trip: i32, keep: boolean): void {
  copy(links.tripStops, keptTripStops, trip, keep);
  for (let dimension = 0; dimension < dimensions; dimension++) {
    const at = trip * dimensions + dimension;
    copyFigure(links.aboard, keptAboard, at, keep);
    if (!pickups) continue;
    copyFigure(links.collected, keptCollected, at, keep);
    copyFigure(links.peak, keptPeak, at, keep);
  }
}

function closeRoute(route: i32, keep: boolean): void {
  isChanged[route] = 0;
  copyFigure(links.length, keptLength, route, keep);
  if (timed) copyFigure(links.busy, keptBusy, route, keep);
  if (anyClosed) copy(links.closedLegs, keptClosedLegs, route, keep);
  if (reloads) {
    copy(links.routeStops, keptRouteStops, route, keep);
    copy(links.tripCount, keptTripCount, route, keep);
  } else closeTrip(route, keep);
  copy(links.vehicleOf, keptVehicle, route, keep);
  copy(links.site, keptSite, route, keep);
  copy(links.site, keptSite, endOf(route), keep);
}

function copy(working: Shorts, kept: Shorts, at: i32, keep: boolean): void {
  if (keep) kept[at] = working[at];
  else working[at] = kept[at];
}

function copyFigure(working: Doubles, kept: Doubles, at: i32, keep: boolean): void {
  if (keep) kept[at] = working[at];
  else working[at] = kept[at];
}
