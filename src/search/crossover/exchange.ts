import { RELOAD } from "../core/constants";
import type { Kernel } from "../kernel/kernel";
import type { Parent } from "./parent";
import type { Selection } from "./selection";

/** Edits a solution that holds the host, with its routes in their order. */
export interface Exchange {
  /** Puts the donated routes in place of those they overlap, and returns the stops that this leaves on no route. */
  apply(host: Parent, donor: Parent, selection: Selection): number[];
  /** Makes every route that is marked as touched the host's again. */
  restore(host: Parent): void;
}

/** Selective route exchange (SREX). */
export function createExchange({ instance, core, arrays, random, hand }: Kernel): Exchange {
  const { stopCount, vehicles } = instance;
  const { touched, spare } = arrays;
  const isDonated = new Uint8Array(stopCount);

  function apply(host: Parent, donor: Parent, { donated, overlap }: Selection): number[] {
    const unassigned: number[] = [];
    isDonated.fill(0);
    for (let route = 0; route < host.routes.length; route++) if (overlap[route] > 0) core.empty(stopCount + route);
    for (const route of donated) {
      for (const stop of donor.stops[route]) isDonated[stop] = 1;
      const { vehicle, nodes } = donor.routes[route];
      if (!drive(vehicle, nodes)) unassigned.push(...donor.stops[route]);
    }
    for (let route = 0; route < host.routes.length; route++) {
      if (overlap[route] === 0) continue;
      const { vehicle, nodes } = host.routes[route];
      const rest = nodes.filter((node) => node === RELOAD || !isDonated[node]);
      // A route that has lost about half its stops, or more, is broken up.
      const survives = 2 * overlap[route] + random.fraction() - 0.5 < host.stops[route].length;
      if (!survives || !drive(vehicle, rest)) unassigned.push(...rest.filter((node) => node !== RELOAD));
    }
    return unassigned;
  }

  /** With that vehicle if it is spare, and else with any that may. It returns whether there was one. */
  function drive(wanted: number, nodes: readonly number[]): boolean {
    const address = hand(nodes);
    for (let turn = 0; turn < vehicles.length; turn++) {
      const vehicle = (wanted + turn) % vehicles.length;
      if (spare[vehicles[vehicle].vehicleType] <= 0) continue;
      const route = core.openRoute(vehicle);
      if (turn > 0 && !core.mayDrive(route, address, nodes.length, 0)) continue;
      core.rewrite(route, address, nodes.length);
      return true;
    }
    return false;
  }

  function restore({ routes }: Parent): void {
    for (let route = stopCount, end = core.routesEnd.value; route < end; route++) if (touched[route]) core.empty(route);
    for (let route = stopCount; route < stopCount + routes.length; route++) {
      if (!touched[route]) continue;
      const { vehicle, nodes } = routes[route - stopCount];
      core.assignVehicle(route, vehicle);
      core.rewrite(route, hand(nodes), nodes.length);
    }
  }

  return { apply, restore };
}
