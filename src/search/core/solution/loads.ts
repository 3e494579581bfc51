// What each trip carries.
import { demand, dimensions, leastCapacity, pickup, pickups, stopCount } from "../instance";
import { aboard, collected, next, peak, tripOf } from "./links";

export function empty(trip: i32): void {
  for (let dimension = 0; dimension < dimensions; dimension++) {
    aboard[trip * dimensions + dimension] = 0;
    if (pickups) collected[trip * dimensions + dimension] = 0;
  }
}

/** Counts a stop in, or with a negative sign out. The caller then refreshes the trip. */
export function add(trip: i32, stop: i32, sign: f64): void {
  for (let dimension = 0; dimension < dimensions; dimension++) {
    aboard[trip * dimensions + dimension] += sign * demand[stop * dimensions + dimension];
    if (pickups) collected[trip * dimensions + dimension] += sign * pickup[stop * dimensions + dimension];
  }
}

/** Finds the trip's peak again, which with pickups depends on the order of its stops. */
export function refresh(trip: i32): void {
  for (let dimension = 0; pickups && dimension < dimensions; dimension++) {
    peak[trip * dimensions + dimension] = walk(trip, dimension, trip, 0, 0);
  }
}

/** The trip's peak in one dimension, if `stop` came straight after `before`. */
export function peakWith(stop: i32, before: i32, dimension: i32): f64 {
  const at = stop * dimensions + dimension;
  if (!pickups) return aboard[tripOf[before] * dimensions + dimension] + demand[at];
  return walk(tripOf[before], dimension, before, demand[at], pickup[at]);
}

/** The most on any leg, with one more delivery and pickup after `before`. */
function walk(trip: i32, dimension: i32, before: i32, delivered: f64, pickedUp: f64): f64 {
  let carried = aboard[trip * dimensions + dimension] + delivered;
  const back = collected[trip * dimensions + dimension] + pickedUp;
  // A load that fits every truck need not be known exactly.
  if (carried + back <= leastCapacity[dimension]) return carried + back;
  let most = carried;
  let node = trip;
  while (true) {
    if (node === before) carried += pickedUp - delivered;
    if (carried > most) most = carried;
    node = next[node];
    if (node >= stopCount) return most;
    carried += pickup[node * dimensions + dimension] - demand[node * dimensions + dimension];
    if (carried > most) most = carried;
  }
}
