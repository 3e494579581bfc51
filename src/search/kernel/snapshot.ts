import type { Itinerary } from "../../model/plan";
import { RELOAD } from "../core/constants";
import type { Instance } from "../layout/instance";
import type { Arrays, Core } from "./exports";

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

/** A copy of the routes that is cheap enough to take at every new best. */
export class Snapshot {
  private readonly next: Int16Array;
  private readonly vehicle: Int16Array;
  private routesEnd = 0;

  constructor(
    private readonly instance: Instance,
    private readonly core: Core,
    private readonly arrays: Arrays,
  ) {
    this.next = arrays.next.slice();
    this.vehicle = arrays.vehicleOf.slice();
  }

  take(): this {
    this.next.set(this.arrays.next);
    this.vehicle.set(this.arrays.vehicleOf);
    this.routesEnd = this.core.routesEnd.value;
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
