// The figures of the solution as last accepted, and of the best so far.
import { bytes, doubles, shorts } from "../arrays";
import { LIMITS } from "../constants";
import { nodeCount, priorities, routeSlots, stopCount } from "../instance";
import { changed, changedCount } from "../solution/journal";
import { commit, routesEnd, undo } from "../solution/solution";
import * as evaluator from "./evaluator";

/** Asks whether the solution, which breaks no limit, is the best by the objective. If so, it has been copied. */
declare function keepIfBest(cost: f64, duration: f64): boolean;

/** The stops being planned, on a route or not. */
export const planned = shorts(stopCount);
export let plannedCount = 0;
/** How many of them are on no route, though they are not optional; and what the optional ones on no route cost. */
export let unassigned = 0;
export let skipped = 0.0;
/** By route: a bit for each limit that it breaks. */
export const brokenLimits = bytes(nodeCount);
/** By limit: how many routes break it. */
export const routesBreaking = shorts(LIMITS);
export let brokenRoutes = 0;
/** By route: set when a change to it is accepted, for whoever wants to know to clear. */
export const touched = bytes(nodeCount);

const penalised = doubles(nodeCount);
const cost = doubles(nodeCount);
const duration = doubles(nodeCount);
let totalCost = 0.0;
let totalDuration = 0.0;

class record {
  static exists: boolean = false;
  static byCost: boolean = true;
  static cost: f64 = 0;
  static duration: f64 = 0;
  static unassigned: i32 = 0;
}

/** For the first `count` of `planned`. `byCost`: among solutions that serve every stop, the objective looks first at cost. */
export function reset(count: i32, byCost: boolean): void {
  for (let route = stopCount; route < stopCount + routeSlots; route++) {
    penalised[route] = cost[route] = duration[route] = evaluator.penalised[route] = 0;
    brokenLimits[route] = 0;
  }
  for (let limit = 0; limit < LIMITS; limit++) routesBreaking[limit] = 0;
  plannedCount = count;
  totalCost = totalDuration = skipped = 0;
  unassigned = brokenRoutes = 0;
  record.exists = false;
  record.byCost = byCost;
}

export function setAbsences(required: i32, costOfOptional: f64): void {
  unassigned = required;
  skipped = costOfOptional;
}

/** Settles the changed routes, and returns how much their penalised cost has risen since they were last accepted. */
export function rise(keepVehicles: boolean): f64 {
  let more = 0.0;
  for (let index = 0; index < changedCount; index++) {
    const route = changed[index];
    evaluator.settle(route, keepVehicles);
    more += evaluator.penalised[route] - penalised[route];
  }
  return more;
}

export function accept(): void {
  for (let index = 0; index < changedCount; index++) {
    const route = changed[index];
    if (brokenLimits[route] !== evaluator.broken[route]) recount(route);
    totalCost += evaluator.cost[route] - cost[route];
    totalDuration += evaluator.duration[route] - duration[route];
    penalised[route] = evaluator.penalised[route];
    cost[route] = evaluator.cost[route];
    duration[route] = evaluator.duration[route];
    touched[route] = 1;
  }
  commit();
  if (brokenRoutes > 0 || !mayBeBest() || !keepIfBest(totalCost + skipped, totalDuration)) return;
  record.exists = true;
  record.cost = totalCost + skipped;
  record.duration = totalDuration;
  record.unassigned = unassigned;
}

function recount(route: i32): void {
  const was = brokenLimits[route];
  const now = evaluator.broken[route];
  for (let limit = 0; limit < LIMITS; limit++) routesBreaking[limit] += ((now >> limit) & 1) - ((was >> limit) & 1);
  brokenRoutes += i32(now > 0) - i32(was > 0);
  brokenLimits[route] = now;
}

export function reject(): void {
  for (let index = 0; index < changedCount; index++) evaluator.penalised[changed[index]] = penalised[changed[index]];
  undo();
}

/** Settles a route afresh, after the penalty weights have moved. */
export function reprice(route: i32): void {
  evaluator.settle(route, true);
  penalised[route] = evaluator.penalised[route];
}

/** With skip costs. */
export function penalisedCost(): f64 {
  let sum = skipped;
  for (let route = stopCount; route < routesEnd; route++) sum += penalised[route];
  return sum;
}

/** Spares nearly every accepted solution the full comparison. */
function mayBeBest(): boolean {
  if (!record.exists) return true;
  if (!priorities && unassigned !== record.unassigned) return unassigned < record.unassigned;
  if (!record.byCost || (priorities && unassigned + record.unassigned > 0)) return true;
  const gain = record.cost - totalCost - skipped;
  const noise = 1e-10 * record.cost;
  return gain > noise || (gain >= -noise && totalDuration < record.duration * (1 - 1e-10));
}
