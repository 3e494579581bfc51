import { range } from "../../model/numbers";
import { SHORTEST_POLISHED } from "../tour/polisher";
import { spareAfter } from "./best-plan";
import type { Driver } from "./driver";
import { splitIntoRegions, stopCountOf } from "./regions";

const ROUNDS = 5;

/** The share of the budget that goes to reordering long trips: nearly all when there is nothing else to decide. */
export function polishingShare(driver: Driver): number {
  const { best, tuning } = driver;
  const trips = best.routes.flatMap((route) => route.trips);
  const meanStops = stopCountOf(best.routes) / trips.length;
  if (!(meanStops >= SHORTEST_POLISHED) || !driver.polishable) return 0;
  if (trips.length === 1 && best.unassigned.length === 0) return tuning.polishShareOfTour;
  return meanStops >= tuning.longTrip ? tuning.polishShare : 0;
}

/** Spends the rest of the budget on the order within each trip. Workers share the routes, or compete for a lone one. */
export async function polishTrips(driver: Driver): Promise<void> {
  const { problem, meter, best, workers, random } = driver;
  for (let left = ROUNDS; meter.done < 1; left = Math.max(1, left - 1)) {
    const regions = splitIntoRegions(problem, { routes: best.routes, unassigned: [] }, workers, random);
    const iterations = ((1 - meter.done) * meter.total) / left;
    const tasks = range(0, workers).map((worker) => ({
      ...driver.taskOn(regions[worker % regions.length], spareAfter(problem, best.routes), true, 0, iterations),
      polish: true,
    }));
    const results = await Promise.all(tasks.map((task, worker) => driver.run(worker, task)));
    const before = best.routes;
    results.forEach(
      (result, worker) => result.best && best.considerInPlaceOf(tasks[worker].routes, result.best.routes, before),
    );
    driver.account(results);
  }
}
