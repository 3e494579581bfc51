import { compareMerit, type Merit, type Objective } from "../../model/objective";
import type { Itinerary } from "../../model/plan";
import type { Instance } from "../layout/instance";
import { LIMITS, type Evaluator } from "./evaluator";
import { NONE } from "./links";
import { Snapshot } from "./snapshot";
import type { Solution } from "./solution";

/** The best solution seen that broke no limit. */
export interface Incumbent {
  readonly routes: readonly Itinerary[];
  readonly merit: Merit;
}

/** The figures of the solution as last accepted, and the best so far. */
export interface SolutionState {
  /** The stops being planned, on a route or not. */
  readonly stops: Int16Array;
  stopCount: number;
  /** How many of them are on no route, though they are not optional. */
  unassigned: number;
  /** What the optional ones on no route cost. */
  skipCost: number;
  /** By route: a bit for each limit that it breaks. */
  readonly broken: Uint8Array;
  /** By limit: how many routes break it. */
  readonly routesBreaking: Int32Array;
  brokenRoutes: number;
  /** By route: set when a change to it is accepted, for whoever wants to know to clear. */
  readonly touched: Uint8Array;
  /** Whether any solution since `reset` broke no limit. */
  hasBest: boolean;
  /** `byCost`: among solutions that serve every stop, the objective looks first at cost. */
  reset(stops: readonly number[], objective: Objective, byCost: boolean): void;
  /** Settles the changed routes, and returns how much their penalised cost has risen since they were last accepted. */
  rise(keepVehicles: boolean): number;
  accept(): void;
  reject(): void;
  /** Settles a route afresh, after the penalty weights have moved. */
  reprice(route: number): void;
  /** With skip costs. */
  penalisedCost(): number;
  best(): Incumbent | undefined;
  bestCost(): number;
}

export function createState(instance: Instance, solution: Solution, evaluator: Evaluator): SolutionState {
  const { nodeCount, stopOf } = instance;
  const { journal } = solution;
  const { changed } = journal;
  const { routeOf, routeStops, length } = solution.links;
  const [penalised, cost, duration] = [0, 0, 0].map(() => new Float64Array(nodeCount));
  const broken = new Uint8Array(nodeCount);
  const touched = new Uint8Array(nodeCount);
  const routesBreaking = new Int32Array(LIMITS);
  const total = { cost: NaN, duration: NaN };
  const record = { cost: NaN, duration: NaN, unassigned: 0, byCost: true };
  const snapshot = new Snapshot(instance, solution);
  let objective: Objective;
  let bestMerit: Merit;

  function reset(stops: readonly number[], given: Objective, byCost: boolean): void {
    for (const field of [penalised, cost, duration, broken, routesBreaking, evaluator.penalised]) field.fill(0);
    state.stops.set(stops);
    state.stopCount = stops.length;
    total.cost = total.duration = state.unassigned = state.skipCost = state.brokenRoutes = 0;
    state.hasBest = false;
    record.byCost = byCost;
    objective = given;
  }

  function rise(keepVehicles: boolean): number {
    let more = 0;
    for (let index = 0; index < journal.changedCount; index++) {
      const route = changed[index];
      evaluator.settle(route, keepVehicles);
      more += evaluator.penalised[route] - penalised[route];
    }
    return more;
  }

  function accept(): void {
    for (let index = 0; index < journal.changedCount; index++) {
      const route = changed[index];
      if (broken[route] !== evaluator.broken[route]) recount(route);
      total.cost += evaluator.cost[route] - cost[route];
      total.duration += evaluator.duration[route] - duration[route];
      penalised[route] = evaluator.penalised[route];
      cost[route] = evaluator.cost[route];
      duration[route] = evaluator.duration[route];
      touched[route] = 1;
    }
    solution.commit();
    if (state.brokenRoutes === 0 && mayBeBest()) keepIfBest();
  }

  function recount(route: number): void {
    const was = broken[route];
    const now = evaluator.broken[route];
    for (let limit = 0; limit < LIMITS; limit++) routesBreaking[limit] += ((now >> limit) & 1) - ((was >> limit) & 1);
    state.brokenRoutes += +(now > 0) - +(was > 0);
    broken[route] = now;
  }

  function reject(): void {
    for (let index = 0; index < journal.changedCount; index++) {
      evaluator.penalised[changed[index]] = penalised[changed[index]];
    }
    solution.undo();
  }

  function reprice(route: number): void {
    evaluator.settle(route, true);
    penalised[route] = evaluator.penalised[route];
  }

  function penalisedCost(): number {
    let sum = state.skipCost;
    for (let route = instance.stopCount; route < solution.routesEnd; route++) sum += penalised[route];
    return sum;
  }

  /** Spares nearly every accepted solution the full comparison. */
  function mayBeBest(): boolean {
    if (!state.hasBest) return true;
    if (!instance.features.priorities && state.unassigned !== record.unassigned)
      return state.unassigned < record.unassigned;
    if (!record.byCost || (instance.features.priorities && state.unassigned + record.unassigned > 0)) return true;
    const gain = record.cost - total.cost - state.skipCost;
    const noise = 1e-10 * record.cost;
    return gain > noise || (gain >= -noise && total.duration < record.duration * (1 - 1e-10));
  }

  function keepIfBest(): void {
    const unserved: number[] = [];
    for (let index = 0; unserved.length < state.unassigned; index++) {
      const stop = state.stops[index];
      if (routeOf[stop] === NONE && instance.stops[stop].skipCost === undefined) unserved.push(stopOf[stop]);
    }
    let trucks = 0;
    let longest = 0;
    for (let route = instance.stopCount; !record.byCost && route < solution.routesEnd; route++) {
      if (routeStops[route] === 0) continue;
      trucks++;
      longest = Math.max(longest, length[route]);
    }
    const merit = objective.merit({
      unserved,
      trucks,
      longest,
      cost: total.cost + state.skipCost,
      duration: total.duration,
    });
    if (state.hasBest && compareMerit(merit, bestMerit) >= 0) return;
    bestMerit = merit;
    state.hasBest = true;
    record.cost = total.cost + state.skipCost;
    record.duration = total.duration;
    record.unassigned = state.unassigned;
    snapshot.take();
  }

  const state: SolutionState = {
    stops: new Int16Array(instance.stopCount),
    stopCount: 0,
    unassigned: 0,
    skipCost: NaN,
    broken,
    routesBreaking,
    brokenRoutes: 0,
    touched,
    hasBest: false,
    reset,
    rise,
    accept,
    reject,
    reprice,
    penalisedCost,
    bestCost: () => record.cost,
    best: () => (state.hasBest ? { routes: snapshot.itineraries(), merit: bestMerit } : undefined),
  };
  return state;
}
