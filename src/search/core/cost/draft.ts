// The route being weighed, and what it would cost with each vehicle. Only this file knows what the rules cost.
import { positivePart } from "../arithmetic";
import { doubles } from "../arrays";
import { NONE } from "../constants";
import {
  capacity,
  chargesEmptiness,
  demand,
  dimensions,
  durations,
  emptyRate,
  fixedCost,
  limitsLength,
  limitsStops,
  maxDuration,
  maxLength,
  maxStops,
  minuteRate,
  rate,
  reloads,
  stopCount,
} from "../instance";
import { aboard, legOut, length, next, nextTrip, peak, tripAfter } from "../solution/links";

export class draft {
  /** Any stop that is to join the route: on `trip`, or with NONE on a trip of its own. */
  static stop: i32 = NONE;
  static trip: i32 = NONE;
  static stops: i32 = 0;
  static trips: i32 = 0;
  static length: f64 = 0;
  static duration: f64 = 0;
  /** What a new last trip adds to the one before it. */
  static wayHome: f64 = 0;
}

/** By dimension: the peak of the trip that `draft.stop` is on. */
export const draftPeak = doubles(dimensions);

export function costOf(vehicle: i32, route: i32): f64 {
  const paid =
    fixedCost[vehicle] + rate[vehicle] * draft.length + (durations ? minuteRate[vehicle] * draft.duration : 0);
  return chargesEmptiness ? paid + emptiness(vehicle, route) : paid;
}

/** Each trip's length, times the rate for the capacity that leaves the depot empty. */
function emptiness(vehicle: i32, route: i32): f64 {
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

function unusedRate(vehicle: i32, trip: i32, stop: i32): f64 {
  let total = 0.0;
  for (let at = 0; at < dimensions; at++) {
    const carried =
      (trip === NONE ? 0.0 : aboard[trip * dimensions + at]) + (stop === NONE ? 0.0 : demand[stop * dimensions + at]);
    total += emptyRate[at] * positivePart(capacity[vehicle * dimensions + at] - carried);
  }
  return total;
}

/** Over all trips and dimensions. Stops beyond the limit count here too. */
export function overload(vehicle: i32, route: i32): f64 {
  let excess = limitsStops && f64(draft.stops) > maxStops[vehicle] ? f64(draft.stops) / maxStops[vehicle] - 1 : 0;
  for (let at = 0; at < dimensions; at++) {
    const holds = capacity[vehicle * dimensions + at];
    if (draft.stop !== NONE) excess += positivePart(draftPeak[at] - holds);
    for (let trip = route; trip !== NONE; trip = tripAfter(trip)) {
      if (trip !== draft.trip) excess += positivePart(peak[trip * dimensions + at] - holds);
    }
  }
  return excess;
}

export function overDuration(vehicle: i32): f64 {
  return durations && draft.duration > maxDuration[vehicle] ? draft.duration - maxDuration[vehicle] : 0;
}

export function overLength(vehicle: i32): f64 {
  return limitsLength && draft.length > maxLength[vehicle] ? draft.length - maxLength[vehicle] : 0;
}
