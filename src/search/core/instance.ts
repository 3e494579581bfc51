// The problem, imported by name from `kernel/imports.ts`. `layout/` explains the nodes, legs, neighbours and features.
import { Bytes, Doubles, Lengths, Shorts, Singles, Times } from "./arrays";

export declare const stopCount: i32;
export declare const routeSlots: i32;
export declare const firstReload: i32;
export declare const nodeCount: i32;
export declare const dimensions: i32;
export declare const noise: f64;

// Features.
export declare const timed: boolean;
export declare const windows: boolean;
export declare const durations: boolean;
export declare const releases: boolean;
export declare const pickups: boolean;
export declare const reloads: boolean;
export declare const restrictions: boolean;
export declare const optionalStops: boolean;
export declare const priorities: boolean;
export declare const limitsLength: boolean;
export declare const limitsStops: boolean;
export declare const chargesEmptiness: boolean;
export declare const balanced: boolean;
export declare const metric: boolean;
/** An insertion costs exactly its estimate: its detour, its overload and its time warp. */
export declare const additive: boolean;
/** Only length and load count, and direction does not. */
export declare const plain: boolean;

// Legs.
export declare const sites: i32;
export declare const outward: Lengths;
export declare const inward: Lengths;
export declare const symmetric: boolean;
export declare const anyClosed: boolean;
export declare const closedLength: f64;
export declare const travel: Times;
export declare const travelIn: Times;
export declare const minutesPerUnit: f64;

// Neighbours.
export declare const perStop: i32;
export declare const neighbours: Shorts;
export declare const sides: Shorts;
export declare const gaps: Singles;

// Stops.
export declare const demand: Doubles;
export declare const pickup: Doubles;
export declare const barred: Bytes;
export declare const opens: Doubles;
export declare const closes: Doubles;
export declare const service: Doubles;
export declare const release: Doubles;
/** NaN for a stop that is not optional. */
export declare const skipCost: Doubles;
/** The most that its load saves of the charge for empty room, for each unit of length. */
export declare const relief: Doubles;
/** By dimension: that charge for a whole truck. */
export declare const emptyRate: Doubles;

// Orders of insertion: the keys by order and then stop, and each order as often as its odds.
export declare const orderKeys: Doubles;
export declare const orderDraws: Shorts;
export declare const orderDrawCount: i32;

// Vehicles.
export declare const typeCount: i32;
export declare const vehicleCount: i32;
export declare const profileCount: i32;
// By vehicle. Its siblings are those of its profile, itself included.
export declare const typeOf: Shorts;
export declare const firstSibling: Shorts;
export declare const siblingCount: Shorts;
export declare const startSite: Shorts;
export declare const endSite: Shorts;
export declare const capacity: Doubles;
/** Its capacity for the first product, never infinite. */
export declare const room: Doubles;
export declare const fixedCost: Doubles;
export declare const rate: Doubles;
export declare const minuteRate: Doubles;
export declare const maxLength: Doubles;
export declare const maxDuration: Doubles;
/** Among its siblings. */
export declare const longestDay: Doubles;
export declare const maxStops: Doubles;
export declare const maxTrips: Doubles;
export declare const depotOpens: Doubles;
export declare const depotCloses: Doubles;
export declare const loading: Doubles;
export declare const endsBy: Doubles;
// Over all vehicles: by dimension, by profile, and in all.
export declare const leastCapacity: Doubles;
export declare const leastFixedCost: Doubles;
export declare const leastRate: f64;
/** Its capacity for the first product, never infinite. */
export declare const roomiest: f64;
export declare const mostTrips: f64;

export function endOf(route: i32): i32 {
  return route + routeSlots;
}

export function isStart(node: i32): boolean {
  return u32(node - stopCount) < u32(routeSlots);
}

export function isEnd(node: i32): boolean {
  return isStart(node - routeSlots);
}

export function isBarred(stop: i32, vehicle: i32): boolean {
  return restrictions && barred[stop * typeCount + typeOf[vehicle]] !== 0;
}

export function isOptional(stop: i32): boolean {
  return optionalStops && skipCost[stop] >= 0;
}

/** 1 for the length that stands for a closed leg, and else 0. */
export function closedness(length: f64): i32 {
  return i32(anyClosed && length === closedLength);
}
