import { nearestOf } from "../../model/neighbours";
import { range } from "../../model/numbers";
import { compareMerit } from "../../model/objective";
import type { Itinerary } from "../../model/plan";
import { apart } from "../layout/locality";
import { spareAfter } from "./best-plan";
import type { Driver } from "./driver";
import { routesNear, stopCountOf, type Region } from "./regions";
import { typicalStep } from "./scales";
import { stopsOn, type AnnealingTask, type TaskResult } from "./task";

/** The usual number of routes in a region: rather fewer when they are long. */
export function regionRoutes({ best, separable, tuning }: Driver): number {
  return separable
    ? tuning.regionRoutes * ((12 * best.routes.length) / stopCountOf(best.routes) || 1) ** tuning.regionGrowth
    : Infinity;
}

/**
 * Until the budget is spent, each worker melts a few neighbouring routes and cools them again; what comes out better
 * is kept. A long cooling freezes some regions badly, and this gives each many more chances without losing what is good.
 */
export async function reworkRegions(driver: Driver, enough = (): boolean => false): Promise<void> {
  const { meter, workers, tuning, random } = driver;
  while (meter.done < 1 && !enough()) {
    const forcing = !driver.complete && random.chance(tuning.forcingChance);
    const usual = Math.max(
      3,
      Math.round(regionRoutes(driver) * (1 + tuning.regionSpread * (2 * random.fraction() - 1))),
    );
    const size = forcing && driver.stops.length <= tuning.forcedWhole ? Infinity : usual;
    const regions: Region[] = [];
    while (regions.length < workers) regions.push(pickRegion(driver, size, regions));
    const stops = stopCountOf(regions.flatMap(({ routes }) => routes)) / workers;
    const iterations = Math.max(300, tuning.reworkPerStop * (stops + Math.min(regions[0].unassigned.length, 20)));
    const longer = forcing ? tuning.longestForcing ** random.fraction() : 1;
    const tasks = regions.map((region) => (forcing ? forcingTask : usualTask)(driver, region, longer * iterations));
    const results = await Promise.all(range(0, workers).map((worker) => driver.run(worker, tasks[worker])));
    const before = driver.best.routes;
    results.forEach((result, index) => digest(driver, tasks[index], result, before));
    driver.account(results);
  }
}

/** Apart from those being worked on, where the plan is large enough. */
function pickRegion({ problem, best, random, stops, tuning }: Driver, size: number, taken: readonly Region[]): Region {
  const busy = new Set(taken.flatMap(({ routes }) => routes));
  const free = best.routes.filter((route) => !busy.has(route));
  const pool = free.length < 0.8 * size ? best.routes : free;
  const { missing, unassigned } = best;
  const centres =
    missing.length > 0 && random.chance(tuning.aroundMissing) ? missing : pool.length > 0 ? stopsOn(pool) : stops;
  const centre = centres[random.below(centres.length)];
  const routes = routesNear(problem, centre, pool, size);
  const skipped = unassigned.filter((stop) => problem.stops[stop].skipCost !== undefined);
  const share = Math.ceil(skipped.length * Math.min(1, (2 * size) / best.routes.length));
  return { routes, unassigned: [...missing, ...nearestOf(skipped, share, (stop) => apart(problem, centre, stop))] };
}

/** With stops left out, a task keeps every limit and chooses whom to serve. Balance can outweigh any penalty, too. */
function isStrict({ complete, separable, random }: Driver): boolean {
  return !complete || (!separable && random.chance(0.5));
}

function usualTask(driver: Driver, region: Region, iterations: number, strict = isStrict(driver)): AnnealingTask {
  const { problem, random, scales, best, tuning } = driver;
  const heat = tuning.reworkHeat * tuning.reworkHeatSpread ** (2 * random.fraction() - 1);
  const task = driver.taskOn(region, spareAfter(problem, best.routes), strict, heat, iterations);
  // A region of close stops wants less heat than the plan as a whole.
  const closeness = (typicalStep(problem, region.routes) / scales.step || 1) ** tuning.heatByCloseness;
  return {
    ...task,
    scale: task.scale * closeness,
    weightFolds: tuning.reworkFolds,
    balance: driver.balancePenalty(random.chance(0.5) ? 0 : tuning.reworkSqueeze * random.fraction()),
  };
}

/**
 * Forces stops in, and works the excess off under rising penalties. In some problems the cheap plans lead to a valid
 * one, and in others they lead away, so each task draws how far the heat is to drown out the cost.
 */
function forcingTask(driver: Driver, region: Region, iterations: number): AnnealingTask {
  const { random, scales, tuning } = driver;
  const task = usualTask(driver, { ...region, unassigned: forced(driver, region.unassigned) }, iterations, false);
  const markup = tuning.forcingMarkup ** (random.fraction() ** 1.3);
  const hotter = random.chance(0.5) ? 1 : tuning.hottestForcing ** random.fraction();
  return {
    ...task,
    forcing: true,
    heat: tuning.heat,
    scale: task.scale * hotter,
    weights: scales.weights.map((weight) => weight * hotter * markup),
    weightFolds: tuning.forcingFolds * (0.3 + 0.7 * random.fraction()),
    tolerance: 0,
  };
}

/** Which of the stops left out a task is to force in: all, if they might fit, or else one or two. */
function forced(
  { problem, random, roomForAll, best, tuning }: Driver,
  unassigned: readonly number[],
): readonly number[] {
  if (roomForAll && random.chance(tuning.forceAllChance)) return unassigned;
  const chance = Math.min(0.7, 1.5 / best.missing.length);
  return unassigned.filter((stop) => problem.stops[stop].skipCost !== undefined || random.chance(chance));
}

function digest(driver: Driver, task: AnnealingTask, result: TaskResult, before: readonly Itinerary[]): void {
  const { best, separable, complete, tuning } = driver;
  if (complete) {
    const blend = (weight: number, limit: number): number =>
      weight * (result.weights[limit] / weight) ** tuning.weightMemory;
    if (task.weights && !task.forcing) driver.weights = driver.weights.map(blend);
  }
  if (!result.best) return;
  if (separable && compareMerit(result.best.merit, best.meritOf(task.routes, task.unassigned)) >= 0) return;
  best.considerInPlaceOf(task.routes, result.best.routes, before);
}
