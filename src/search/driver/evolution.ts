import { range } from "../../model/numbers";
import { costIn } from "../../model/objective";
import type { Incumbent } from "../kernel/best-so-far";
import { spareAfter } from "./best-plan";
import { coolWhole } from "./cooling";
import type { Driver } from "./driver";
import { Population, type Member } from "./population";
import { regionRoutes } from "./rework";
import { stopsOn, type AnnealingTask, type TaskResult } from "./task";

/** The share of the budget that one cooling takes if a population is to be bred; undefined if that would not pay. */
export function shareOfFounder({ meter, stops, workers, best, separable, tuning }: Driver): number | undefined {
  const perStop = tuning.foundingPerStop * (stops.length / 500) ** tuning.foundingGrowth;
  const needed = Math.max(perStop * stops.length, tuning.shortestFounding) / meter.total;
  const affordable = (workers * tuning.foundingShare) / needed;
  if (!separable || best.routes.length < tuning.fewestRoutesToBreed || affordable < tuning.fewestMembers) return;
  return Math.max(needed, (workers * tuning.foundingShare) / tuning.mostMembers);
}

/** A worker has its next task waiting while the driver takes in its last. */
const TASKS_PER_WORKER = 2;

interface Crossing {
  readonly place: number;
  readonly leastDistance: number;
  readonly result: Promise<TaskResult>;
}

/** Cools more plans, and crosses them with each other until they are alike, or `latest` of the budget is spent. */
export async function evolve(driver: Driver, first: readonly Incumbent[], latest: number): Promise<void> {
  const { problem, meter, workers, tuning } = driver;
  const founders = await found(driver, first);
  if (founders.length < 2) return;
  const population = new Population(problem.stops.length, founders);
  const [began, spread] = [meter.done, population.spread];
  // The tasks that are under way at the end must not overrun the budget.
  const longestTask = crossingLength(driver) + tuning.educationStages * tuning.stageLength;
  const until = Math.min(latest, 1 - ((TASKS_PER_WORKER + 1) * longestTask) / meter.total);

  function startCrossing(turn: number): Crossing {
    const along = (meter.done - began) / (until - began);
    const ranking = population.ranking();
    // The worst are left behind, so that the work goes more and more to the best.
    const living = Math.max(tuning.fewestLiving, Math.round(ranking.length ** (1 - along ** tuning.cullingPower)));
    const places = ranking.slice(0, living).sort((a, b) => a - b);
    const [place] = places.splice(turn % places.length, 1);
    const leastDistance = tuning.keptApart * spread * Math.max(0, 1 - along / tuning.keptApartUntil);
    const others = places.map((other) => population.members[other]);
    const task = crossingTask(driver, population.members[place], others, leastDistance);
    const result = driver.run(turn % workers, task);
    // If a worker fails, the first of its results to be awaited says so, and the others are never looked at.
    result.catch(() => undefined);
    return { place, leastDistance, result };
  }

  const waiting: Crossing[] = [];
  for (let turn = 0, barren = 0; ;) {
    while (waiting.length < TASKS_PER_WORKER * workers && meter.done < until && barren < founders.length) {
      waiting.push(startCrossing(turn++));
    }
    const crossing = waiting.shift();
    if (!crossing) return;
    const result = await crossing.result;
    barren = result.exhausted ? barren + 1 : 0;
    if (result.best) {
      population.offer(result.best, crossing.place, crossing.leastDistance);
      driver.offer(result.best);
    }
    driver.account([result]);
  }
}

async function found(driver: Driver, first: readonly Incumbent[]): Promise<Incumbent[]> {
  const { meter, tuning, best } = driver;
  if (!shareOfFounder(driver)) return [];
  const founders = [...first];
  for (let share = shareOfFounder(driver); share && meter.done + share / 2 < tuning.foundingShare;) {
    const until = meter.done + share;
    founders.push(...(await coolWhole(driver, { strict: false, regional: false, founding: true }, () => until)));
    share = shareOfFounder(driver);
  }
  return founders.filter(({ routes }) => best.servesAll(routes));
}

function crossingLength({ stops, tuning }: Driver): number {
  return Math.max(tuning.shortestCrossing, tuning.crossingPerStop * stops.length);
}

function crossingTask(driver: Driver, host: Member, others: Member[], leastDistance: number): AnnealingTask {
  const { problem, random, best, tuning } = driver;
  const donors = range(0, Math.min(others.length, Math.round(tuning.donorsInTask))).map(() => {
    const [{ routes, merit }] = others.splice(random.below(others.length), 1);
    return { routes, cost: costIn(merit) };
  });
  const region = { routes: host.routes, unassigned: best.without(stopsOn(host.routes)) };
  return {
    ...driver.taskOn(region, spareAfter(problem, host.routes), false, 0, crossingLength(driver)),
    weights: driver.weights.map((weight) => weight * tuning.educationMarkup),
    mating: { donors, routesDonated: tuning.donatedShare * regionRoutes(driver), leastDistance },
  };
}
