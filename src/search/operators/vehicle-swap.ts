import type { Kernel } from "../kernel/kernel";

/** Lets a ruined route trade vehicles with any other, or take a spare one. The move returns whether it did. */
export function createVehicleSwap({ instance, solution, evaluator, random }: Kernel): (() => boolean) | undefined {
  const { stopCount, vehicles } = instance;
  const { mostEvictedBySwap, spareChance, nearTradeChance } = instance.tuning;
  const { journal, spare } = solution;
  const { changed } = journal;
  const { vehicle, routeStops, tripCount } = solution.links;
  if (vehicles.length === 1) return undefined;

  const suits = (given: number, route: number): boolean =>
    tripCount[route] <= vehicles[given].type.maxTrips && evaluator.admits(given, route, mostEvictedBySwap);

  function trade(one: number, other: number): boolean {
    const [own, theirs] = [vehicle[one], vehicle[other]];
    if (routeStops[other] === 0 || own === theirs || !suits(theirs, one) || !suits(own, other)) return false;
    solution.assignVehicle(one, theirs);
    solution.assignVehicle(other, own);
    return true;
  }

  function takeSpare(route: number, given: number): boolean {
    const { vehicleType } = vehicles[given];
    const available = spare[vehicleType] > 0 || vehicleType === vehicles[vehicle[route]].vehicleType;
    if (given === vehicle[route] || !available || !suits(given, route)) return false;
    solution.assignVehicle(route, given);
    return true;
  }

  return () => {
    if (journal.changedCount === 0) return false;
    const one = changed[random.below(journal.changedCount)];
    if (routeStops[one] === 0) return false;
    if (random.chance(spareChance)) return takeSpare(one, random.below(vehicles.length));
    const near = random.chance(nearTradeChance);
    return trade(
      one,
      near ? changed[random.below(journal.changedCount)] : stopCount + random.below(solution.routesEnd - stopCount),
    );
  };
}
