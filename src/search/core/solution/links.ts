// Routes as doubly linked lists of nodes, with the totals that are kept up as they change.
import { doubles, shorts } from "../arrays";
import { NONE } from "../constants";
import { dimensions, nodeCount, outward, pickups, reloads, sites } from "../instance";

// By node.
export const next = shorts(nodeCount);
export const previous = shorts(nodeCount);
/** NONE for a stop that is unassigned, or a reload that is not in use. */
export const routeOf = shorts(nodeCount, NONE);
export const tripOf = reloads ? shorts(nodeCount) : routeOf;
export const site = shorts(nodeCount);
export const legOut = doubles(nodeCount);
export const legIn = doubles(nodeCount);

// By trip.
export const nextTrip = shorts(nodeCount, NONE);
export const tripStops = shorts(nodeCount);
/** By trip, then dimension: what leaves the depot, what comes back, and the most on any leg. */
export const aboard = doubles(nodeCount * dimensions);
export const collected = doubles(pickups ? nodeCount * dimensions : 0);
export const peak = pickups ? doubles(nodeCount * dimensions) : aboard;

// By route.
/** An empty route keeps its vehicle, but takes up no truck. */
export const vehicleOf = shorts(nodeCount);
export const routeStops = reloads ? shorts(nodeCount) : tripStops;
export const tripCount = shorts(nodeCount, 1);
export const closedLegs = shorts(nodeCount);
export const length = doubles(nodeCount);
/** Minutes of driving, loading and service. */
export const busy = doubles(nodeCount);

for (let node = 0; node < nodeCount; node++) site[node] = node;

/** Where the leg between two nodes stands in a matrix. */
export function cell(from: i32, to: i32): i32 {
  return site[from] * sites + site[to];
}

export function leg(from: i32, to: i32): f64 {
  return outward[cell(from, to)];
}

/** The route's trip after this one, or NONE. */
export function tripAfter(trip: i32): i32 {
  return reloads ? nextTrip[trip] : NONE;
}
