import type { Itinerary, Plan } from "../../model/plan";
import { priceRoute } from "../../model/route";
import { routeViolations } from "../../model/violations";
import type { Incumbent } from "../kernel/best-so-far";
import { spareAfter } from "./best-plan";
import type { Budget } from "./budget";
import { coolWhole, isRegional } from "./cooling";
import { Driver, type Search } from "./driver";
import { evolve, shareOfFounder } from "./evolution";
import { polishingShare, polishTrips } from "./polishing";
import { stopCountOf } from "./regions";
import { regionRoutes, reworkRegions } from "./rework";

/** The best plan found within the budget. It breaks no rule. */
export async function search(given: Search): Promise<Plan> {
  const driver = new Driver(given);
  const { meter, stops, best, tuning } = driver;
  if (stops.length === 0) return best.plan;
  await given.pause?.();
  await repair(driver, given.start);
  await given.pause?.();

  const mainShare = 1 - polishingShare(driver);
  if (!given.resumed || !isReworkable(driver)) {
    const cooled = await coolFirst(driver, mainShare);
    if (driver.complete) await evolve(driver, cooled, Math.min(mainShare, tuning.evolutionUntil));
  }
  await reworkRegions(driver, () => meter.done >= mainShare && polishingShare(driver) > 0);
  await polishTrips(driver);
  await workOvertime(driver, given.budget);
  return best.plan;
}

function isReworkable(driver: Driver): boolean {
  const { routes } = driver.best;
  const count = Math.max(1, routes.length);
  return (stopCountOf(routes) / count) * Math.min(count, regionRoutes(driver)) <= driver.tuning.largestRegion;
}

/** It is short if it only founds a population, and takes all the time if nothing can follow it. */
async function coolFirst(driver: Driver, mainShare: number): Promise<Incumbent[]> {
  const { meter, stops, workers, tuning } = driver;
  const regional = isRegional(driver);
  const sharers = regional ? workers : 1;
  const reworkable = isReworkable(driver);
  const share = (): number => {
    const founding = shareOfFounder(driver);
    if (founding) return founding / sharers;
    const wanted = (tuning.firstCoolingPerStop * stops.length) / sharers / meter.total;
    return reworkable ? Math.max(tuning.firstCoolingShare, wanted) : 1;
  };
  // Breaking limits for a while is the surest way to fit every stop in. If it fails, time must be left to serve most.
  const until = (): number => Math.min(share(), mainShare, driver.complete ? 1 : 0.5);
  const cooled = driver.roomForAll ? await coolWhole(driver, { strict: false, regional, founding: false }, until) : [];
  if (driver.complete) return cooled;
  const spent = meter.done;
  return coolWhole(driver, { strict: true, regional: false, founding: false }, () =>
    Math.min(mainShare, spent + share()),
  );
}

/** Serving every stop matters more than a short wait. A plan that does so at last is then worth making cheap. */
async function workOvertime(driver: Driver, { overtime, iterations }: Budget): Promise<void> {
  if (!overtime || driver.complete || !driver.roomForAll) return;
  driver.meter.extend(overtime);
  await reworkRegions(driver, () => driver.complete);
  if (!driver.complete) return;
  driver.meter.extend(Math.min(iterations, overtime));
  await reworkRegions(driver);
}

/** Makes the first valid plan: what is sound of the start, with as many of the other stops as will go in. */
async function repair(driver: Driver, start: Plan): Promise<void> {
  const { problem, meter, stops, best } = driver;
  best.consider(soundPart(driver, start));
  if (driver.complete) return;
  const iterations = Math.min(meter.total / 50, 20 * stops.length);
  const region = { routes: best.routes, unassigned: best.unassigned };
  const task = driver.taskOn(region, spareAfter(problem, best.routes), true, 1, iterations);
  const result = await driver.run(0, { ...task, cooling: [1, 1] });
  if (result.best) best.consider(result.best.routes);
  driver.account([result], 1);
}

/** What is left of a plan when repeated stops are dropped, and each route is cut short until it breaks no rule. */
function soundPart({ problem, stops: servable }: Driver, { routes }: Plan): Itinerary[] {
  const wanted = new Set(servable);
  const left = problem.fleet.map((type) => type.count);
  return routes.flatMap(({ vehicleType, start, trips: given }) => {
    const all = given.map((trip) => trip.stops.filter((stop) => wanted.delete(stop)));
    for (let count = all.flat().length; count > 0; count = Math.floor(count * 0.9)) {
      let room = count;
      const trips = all.map((trip) => trip.filter(() => room-- > 0)).filter((trip) => trip.length > 0);
      const day = { vehicleType, start, trips };
      if (routeViolations(problem, priceRoute(problem, day)).length === 0) return left[vehicleType]-- > 0 ? [day] : [];
    }
    return [];
  });
}
