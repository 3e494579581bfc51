import type { Problem, Stop } from "../../model/problem";
import type { Vehicle } from "./vehicles";

/** The rules that a problem uses. The core spends nothing on the others. */
export interface Features {
  readonly timed: boolean;
  /** When a route is driven matters, and not only how long it takes. */
  readonly windows: boolean;
  /** A route's minutes are limited or paid for. */
  readonly durations: boolean;
  /** Some stop's goods are not ready from the start. */
  readonly releases: boolean;
  readonly pickups: boolean;
  readonly reloads: boolean;
  /** Some stop cannot be served by some vehicle type. */
  readonly restrictions: boolean;
  readonly optionalStops: boolean;
  readonly priorities: boolean;
  readonly limitsLength: boolean;
  readonly limitsStops: boolean;
  readonly chargesEmptiness: boolean;
  readonly balanced: boolean;
}

export function featuresOf(
  { timing, fleet, rules }: Problem,
  stops: readonly Stop[],
  vehicles: readonly Vehicle[],
): Features {
  const timed = timing !== undefined;
  const reloads = fleet.some((type) => type.maxTrips > 1);
  // Where only the depots and shifts have hours, they come to a limit on the duration.
  const windows =
    timed &&
    (stops.some((stop) => stop.earliest > 0 || stop.latest < Infinity || stop.release > 0) ||
      vehicles.some(({ closes, endsBy }) => closes < endsBy));
  const limited = ({ type, endsBy }: Vehicle): boolean =>
    type.maxDuration < Infinity || (!windows && endsBy < Infinity);
  return {
    timed,
    windows,
    durations: timed && vehicles.some((vehicle) => limited(vehicle) || vehicle.type.costPerHour > 0),
    releases: timed && stops.some((stop) => stop.release > 0),
    pickups: stops.some((stop) => stop.pickup.some((amount) => amount > 0)),
    reloads,
    restrictions: stops.some((stop) => stop.needs.length > 0 || stop.vehicleTypes !== undefined),
    optionalStops: stops.some((stop) => stop.skipCost !== undefined),
    priorities: stops.some((stop) => stop.priority !== stops[0].priority),
    limitsLength: fleet.some((type) => type.maxDistance < Infinity),
    limitsStops: fleet.some((type) => type.maxStops < stops.length),
    chargesEmptiness: rules.unusedPenalty > 0,
    balanced: rules.balance,
  };
}
