import { range } from "../../model/numbers";
import { costIn } from "../../model/objective";
import type { Incumbent } from "../kernel/best-so-far";
import { spareAfter } from "./best-plan";
import { coolWhole } from "./cooling";
import type { Driver } from "./driver";
import { Population, type Member } from "./population";
import { regionRoutes } from "./rework";
import { stopsOn, type AnnealingTask } from "./task";

/** The share of the budget that one cooling takes if a population is to be bred; undefined if that would not pay. */
export function foundingShare({ meter, stops, workers, best, separable, tuning }: Driver): number | undefined {
  const needed = (tuning.foundingPerStop * stops.length) / meter.total;
  const affordable = (workers * tuning.foundingShare) / needed;
  if (!separable || best.routes.length < tuning.fewestRoutesToBreed || affordable < tuning.fewestMembers) return;
  return Math.max(needed, (workers * tuning.foundingShare) / tuning.mostMembers);
}

/** Cools more plans, and crosses them with each other until `until` of the budget is spent or they have become alike. */
export async function evolve(driver: Driver, first: readonly Incumbent[], until: number): Promise<void> {
  const { problem, meter, tuning } = driver;
  if (!foundingShare(driver)) return;
  const founders = await found(driver, first);
  if (founders.length < 2) return;
  const population = new Population(problem.stops.length, founders);
  const [began, spread] = [meter.done, population.spread];
  let turn = 0;
  for (let barren = 0; meter.done < until && barren < founders.length;) {
    const along = (meter.done - began) / (until - began);
    const ranking = population.ranking();
    // The worst are left behind, so that the work goes more and more to the best.
    const living = Math.max(2, driver.workers, Math.round(ranking.length ** (1 - along ** tuning.cullingPower)));
    const hosts = ranking.slice(0, living).sort((a, b) => a - b);
    const donors = ranking.slice(0, Math.max(living, tuning.fewestDonors));
    const leastDistance = tuning.keptApart * spread * Math.max(0, 1 - along / tuning.keptApartUntil);

    const places = range(0, driver.workers).map(() => hosts[turn++ % hosts.length]);
    const tasks = places.map((place) => {
      const others = donors.filter((other) => other !== place).map((other) => population.members[other]);
      return crossingTask(driver, population.members[place], others, leastDistance);
    });
    const results = await Promise.all(tasks.map((task, worker) => driver.run(worker, task)));
    results.forEach(({ best, exhausted }, index) => {
      barren = exhausted ? barren + 1 : 0;
      population.offer(best!, places[index], leastDistance);
      if (driver.best.isImprovedBy(best!.merit)) driver.best.consider(best!.routes);
    });
    driver.account(results);
  }
}

async function found(driver: Driver, first: readonly Incumbent[]): Promise<Incumbent[]> {
  const { meter, tuning, best } = driver;
  const founders = [...first];
  for (let share = foundingShare(driver); share && meter.done + share / 2 < tuning.foundingShare;) {
    const until = meter.done + share;
    founders.push(...(await coolWhole(driver, "founder", () => until)));
    share = foundingShare(driver);
  }
  return founders.filter(({ routes }) => best.servesAll(routes));
}

function crossingTask(driver: Driver, host: Member, others: Member[], leastDistance: number): AnnealingTask {
  const { problem, random, stops, best, tuning } = driver;
  const donors = range(0, Math.min(others.length, Math.round(tuning.donors))).map(() => {
    const [{ routes, merit }] = others.splice(random.below(others.length), 1);
    return { routes, cost: costIn(merit) };
  });
  const region = { routes: host.routes, unassigned: best.without(stopsOn(host.routes)) };
  const iterations = Math.max(tuning.shortestCrossing, tuning.crossingPerStop * stops.length);
  return {
    ...driver.taskOn(region, spareAfter(problem, host.routes), false, 0, iterations),
    weights: driver.weights.map((weight) => weight * tuning.educationMarkup),
    mating: { donors, routesDonated: tuning.donatedShare * regionRoutes(driver), leastDistance },
  };
}
