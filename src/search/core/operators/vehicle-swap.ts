import { admits } from "../cost/evaluator";
import { maxTrips, stopCount, typeOf, vehicleCount } from "../instance";
import { below, chance } from "../random";
import { changed, changedCount } from "../solution/journal";
import { routeStops, tripCount, vehicleOf } from "../solution/links";
import { assignVehicle, routesEnd, spare } from "../solution/solution";
import * as tuning from "../tuning";

/** Lets a ruined route trade vehicles with any other, or take a spare one. It returns whether it did. */
export function swapVehicles(): boolean {
  if (changedCount === 0) return false;
  const one = changed[below(changedCount)];
  if (routeStops[one] === 0) return false;
  if (chance(tuning.spareChance)) return takeSpare(one, below(vehicleCount));
  return trade(
    one,
    chance(tuning.nearTradeChance) ? changed[below(changedCount)] : stopCount + below(routesEnd - stopCount),
  );
}

function trade(one: i32, other: i32): boolean {
  const own = vehicleOf[one];
  const theirs = vehicleOf[other];
  if (routeStops[other] === 0 || own === theirs || !suits(theirs, one) || !suits(own, other)) return false;
  assignVehicle(one, theirs);
  assignVehicle(other, own);
  return true;
}

function takeSpare(route: i32, vehicle: i32): boolean {
  const available = spare[typeOf[vehicle]] > 0 || typeOf[vehicle] === typeOf[vehicleOf[route]];
  if (vehicle === vehicleOf[route] || !available || !suits(vehicle, route)) return false;
  assignVehicle(route, vehicle);
  return true;
}

function suits(vehicle: i32, route: i32): boolean {
  return f64(tripCount[route]) <= maxTrips[vehicle] && admits(vehicle, route, i32(tuning.mostEvictedBySwap));
}
