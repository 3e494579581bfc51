// The types of what `core/index.ts` exports. Each is explained where the core defines it.
import { LIMITS } from "../core/constants";
import type { ArrayType } from "../layout/heap";
import type { Instance } from "../layout/instance";

/** Of a list of nodes in the heap. */
export type Address = number;

/** The core answers yes with 1 and no with 0. */
type Answer = number;

interface Variable {
  readonly value: number;
}

export interface Core {
  // solution/
  readonly routesEnd: Variable;
  readonly changedCount: Variable;
  clear(): void;
  empty(route: number): void;
  openRoute(vehicle: number): number;
  assignVehicle(route: number, vehicle: number): void;
  rewrite(route: number, nodes: Address, count: number): void;

  // cost/
  readonly unassigned: Variable;
  readonly plannedCount: Variable;
  mayDrive(route: number, nodes: Address, count: number, evicted: number): Answer;
  setBalance(length: number, weight: number, rewardForTruck: number): void;
  reset(count: number, byCost: boolean): void;
  rise(keepVehicles: boolean): number;
  accept(): void;
  reject(): void;
  reprice(route: number): void;
  penalisedCost(): number;

  // annealing.ts and operators/
  begin(unassigned: Address, count: number, dearest: number): void;
  place(stops: Address, count: number): void;
  setCentreCount(count: number): void;
  anneal(iterations: number, temperature: number, pressed: boolean): void;

  // random.ts
  setState(state: number): void;
  fraction(): number;
}

/** The core's arrays, as seen from outside it. */
export interface Arrays {
  readonly handed: Int16Array;
  readonly next: Int16Array;
  readonly previous: Int16Array;
  readonly routeOf: Int16Array;
  readonly site: Int16Array;
  readonly vehicleOf: Int16Array;
  readonly routeStops: Int16Array;
  readonly length: Float64Array;
  readonly changed: Int16Array;
  readonly spare: Float64Array;
  readonly weights: Float64Array;
  readonly emphasis: Float64Array;
  readonly planned: Int16Array;
  readonly brokenLimits: Uint8Array;
  readonly routesBreaking: Int16Array;
  readonly touched: Uint8Array;
  readonly absenceCost: Float64Array;
  readonly centres: Int16Array;
}

export function arraysOf(core: Core, { stopCount, nodeCount, problem, legs }: Instance): Arrays {
  const view = <T>(name: keyof Arrays, Type: ArrayType<T>, length = nodeCount): T =>
    new Type(legs.heap.memory.buffer, (Reflect.get(core, name) as Variable).value, length);
  return {
    handed: view("handed", Int16Array, 4 * stopCount + 8),
    next: view("next", Int16Array),
    previous: view("previous", Int16Array),
    routeOf: view("routeOf", Int16Array),
    site: view("site", Int16Array),
    vehicleOf: view("vehicleOf", Int16Array),
    routeStops: view("routeStops", Int16Array),
    length: view("length", Float64Array),
    changed: view("changed", Int16Array),
    spare: view("spare", Float64Array, problem.fleet.length),
    weights: view("weights", Float64Array, LIMITS),
    emphasis: view("emphasis", Float64Array),
    planned: view("planned", Int16Array, stopCount),
    brokenLimits: view("brokenLimits", Uint8Array),
    routesBreaking: view("routesBreaking", Int16Array, LIMITS),
    touched: view("touched", Uint8Array),
    absenceCost: view("absenceCost", Float64Array, stopCount),
    centres: view("centres", Int16Array, 4 * stopCount),
  };
}
