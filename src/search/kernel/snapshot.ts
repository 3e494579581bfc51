import type { Itinerary } from "../../model/plan";
import type { Instance } from "../layout/instance";
import { RELOAD, type Solution } from "./solution";

/** A route as a list of its stops and RELOADs. */
export interface ListedRoute {
  readonly vehicle: number;
  readonly nodes: readonly number[];
}

export function listed({ vehicles, nodeOf }: Instance, { vehicleType, start, trips }: Itinerary): ListedRoute {
  const nodes: number[] = [];
  for (const stops of trips) {
    if (nodes.length > 0) nodes.push(RELOAD);
    for (const stop of stops) nodes.push(nodeOf[stop]);
  }
  return { vehicle: vehicles.findIndex((each) => each.vehicleType === vehicleType && each.start === start), nodes };
}

/** Adds these trucks' days to a solution, as they are. */
export function addItineraries(instance: Instance, solution: Solution, days: readonly Itinerary[]): void {
  for (const day of days) {
    const { vehicle, nodes } = listed(instance, day);
    solution.rewrite(solution.openRoute(vehicle), new Int16Array(nodes), nodes.length);
  }
}

/** A copy of the routes that is cheap enough to take at every new best. */
export class Snapshot {
  private readonly next: Int16Array;
  private readonly vehicle: Int16Array;
  private routesEnd = 0;

  constructor(
    private readonly instance: Instance,
    private readonly solution: Solution,
  ) {
    this.next = solution.links.next.slice();
    this.vehicle = solution.links.vehicle.slice();
  }

  take(): this {
    this.next.set(this.solution.links.next);
    this.vehicle.set(this.solution.links.vehicle);
    this.routesEnd = this.solution.routesEnd;
    return this;
  }

  itineraries(): Itinerary[] {
    const { stopCount, routeSlots, stopOf, vehicles } = this.instance;
    const days: Itinerary[] = [];
    for (let route = stopCount; route < this.routesEnd; route++) {
      const trips: number[][] = [[]];
      for (let node = this.next[route]; node !== route + routeSlots; node = this.next[node]) {
        if (node < stopCount) trips[trips.length - 1].push(stopOf[node]);
        else trips.push([]);
      }
      const { vehicleType, start } = vehicles[this.vehicle[route]];
      if (trips[0].length > 0) days.push({ vehicleType, start, trips });
    }
    return days;
  }
}
