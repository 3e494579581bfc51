// Removes strings of consecutive stops from trips that pass near one stop (Christiaens and Vanden Berghe, 2020).
import { earlier, later } from "../arithmetic";
import { shorts } from "../arrays";
import { NONE } from "../constants";
import { endOf, isBarred, neighbours, perStop, stopCount } from "../instance";
import { below, chance } from "../random";
import { changed, changedCount } from "../solution/journal";
import { next, previous, routeOf, tripOf, tripStops, vehicleOf } from "../solution/links";
import { removeString } from "../solution/solution";
import * as tuning from "../tuning";

export const removed = shorts(stopCount);
export let removedCount = 0;
/** For each string: its trip, and the node before it. */
const gapTrip = shorts(stopCount);
export const gapBefore = shorts(stopCount);
export let gapCount = 0;

let mostStrings = 0.0;
let longestString = 0.0;
let sameTripChance = 0.0;

/** Short trips can lose only short strings, so they lose more of them. */
export function suit(stopsPerTrip: f64, trips: i32): void {
  longestString = later(1, earlier(tuning.longestString, stopsPerTrip));
  mostStrings = (4 * tuning.meanRemoved) / (1 + longestString) - 1;
  sameTripChance = trips < 4 ? tuning.sameTripAmongFew : tuning.sameTrip;
}

export function around(centre: i32): void {
  const strings = (chance(tuning.secondString) ? 2 : 1) + below(mostStrings - tuning.secondString);
  const twicePerTrip = chance(sameTripChance);
  begin();
  for (let rank = -1; rank < perStop && gapCount < strings; rank++) {
    const stop = rank < 0 ? centre : neighbours[centre * perStop + rank];
    if (routeOf[stop] !== NONE && (twicePerTrip || !isRuined(tripOf[stop]))) removeStringAt(stop, tripOf[stop]);
  }
}

/** For a ruin of the caller's own choosing, who then calls `take`. */
export function begin(): void {
  removedCount = gapCount = 0;
}

/** Takes out so many stops from `start` on. */
export function take(start: i32, count: i32): void {
  removeString(start, count, removed.from(removedCount));
  removedCount += count;
}

/** Lists a stop that is on no route with those to be put back. */
export function include(stop: i32): void {
  removed[removedCount++] = stop;
}

function isRuined(trip: i32): boolean {
  let hits = 0;
  for (let gap = 0; gap < gapCount; gap++) hits |= i32(gapTrip[gap] === trip);
  return hits === 1;
}

function removeStringAt(stop: i32, trip: i32): void {
  const held = tripStops[trip];
  let count = 1 + below(earlier(held, longestString));
  if (gapCount === 0 && f64(held) <= tuning.longestWholeTrip && chance(tuning.wholeTrip)) count = held;

  // A split string spares a few stops in its middle.
  let spared = 0;
  if (count > 1 && count < held && chance(tuning.splitString)) {
    do spared++;
    while (count + spared < held && !chance(tuning.lastSpared));
  }

  // Grow a window over the stop, which slides back if it meets the end of the trip.
  let start = stop;
  let width = 1;
  for (let end = stop, ahead = below(count + spared); ahead > 0 && next[end] < stopCount; ahead--, width++) {
    end = next[end];
  }
  for (; width < count + spared && previous[start] < stopCount; width++) start = previous[start];

  gapTrip[gapCount] = trip;
  gapBefore[gapCount++] = previous[start];
  const front = spared > 0 ? 1 + below(count - 1) : count;
  take(start, front);
  if (spared === 0) return;
  start = removed[removedCount - 1];
  for (let step = 0; step <= spared; step++) start = next[start];
  take(start, count - front);
}

/** Takes out the stops that a move has left with a truck that may not serve them. */
export function evict(): void {
  for (let index = 0; index < changedCount; index++) {
    const route = changed[index];
    // A node that is taken out still knows the one that came after it.
    for (let node = next[route]; node !== endOf(route); node = next[node]) {
      if (node < stopCount && isBarred(node, vehicleOf[route])) take(node, 1);
    }
  }
}
