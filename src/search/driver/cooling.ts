import { range, sum } from "../../model/numbers";
import { compareMerit } from "../../model/objective";
import type { Itinerary } from "../../model/plan";
import type { Incumbent } from "../kernel/best-so-far";
import { spareAfter } from "./best-plan";
import { meanWeights, type Driver } from "./driver";
import { splitIntoRegions } from "./regions";
import { stopsOn, type AnnealingTask, type TaskResult } from "./task";

/** The workers wait while a new best plan is checked, so a plan that is merely cheaper is offered only this often. */
const ROUNDS_PER_OFFER = 4;

/** Where one cooling stands. */
interface Chain {
  readonly routes: readonly Itinerary[];
  readonly weights: readonly number[];
  readonly best?: Incumbent;
}

/** How a cooling is run. */
export interface Recipe {
  /** It breaks no limit, and leaves stops out instead. */
  readonly strict: boolean;
  /** The workers share one plan by regions. Otherwise each cools a copy of its own. */
  readonly regional: boolean;
  /** It is one of many, for a population. */
  readonly founding: boolean;
}

/** Where one round stands in its cooling. */
interface Round {
  readonly cooling: AnnealingTask["cooling"];
  /** For each worker: in this round, and in the whole cooling. */
  readonly iterations: number;
  readonly whole: number;
}

export function isRegional({ stops, best, workers, complete, separable, tuning }: Driver): boolean {
  return stops.length >= tuning.regionalStops && best.routes.length >= 2 * workers && complete && separable;
}

/**
 * Anneals the whole plan from hot to cold, until a share of the budget is spent, which may be revised on the way.
 * It returns the best of each copy.
 */
export async function coolWhole(driver: Driver, recipe: Recipe, until: () => number): Promise<Incumbent[]> {
  const { meter, workers, stops, tuning, best } = driver;
  const { strict, regional, founding } = recipe;
  const began = meter.done;
  let chains: Chain[] = range(0, regional ? 1 : workers).map(() => ({ routes: best.routes, weights: driver.weights }));

  const offerBest = (): void => chains.forEach((chain) => chain.best && driver.offer(chain.best));

  for (let cooled = 0, count = 1; cooled < 1 && meter.done < until(); count++) {
    const [left, whole] = [meter.done, began].map((from) => (until() - from) * meter.total);
    const even = whole / (founding ? tuning.foundingRounds : tuning.rounds);
    const usual = Math.max(tuning.shortestRound, Math.min(even, tuning.longestRound), 2 * stops.length);
    const from = cooled;
    cooled = usual >= left ? 1 : from + ((1 - from) * usual) / left;
    const round: Round = { cooling: [from, cooled], iterations: Math.min(usual, left), whole };

    const tasks = chains.flatMap((chain) => tasksFor(driver, chain, recipe, round));
    const results = await Promise.all(tasks.map((task, worker) => driver.run(worker, task)));
    // The best of the hot half is forgotten, since it may be the plan that the cooling started from.
    const records = chains.map((chain) => (from < 0.5 ? undefined : chain.best));
    chains = (regional ? [results] : results.map((result) => [result])).map((parts, index) =>
      joined(parts, records[index]),
    );
    // Near the end, weights are driven up to force a valid plan, and are no guide.
    if (!strict && cooled < tuning.weightsTellUntil) driver.weights = meanWeights(chains.map(({ weights }) => weights));
    if (count % ROUNDS_PER_OFFER === 0 || !driver.complete || !driver.separable) offerBest();
    driver.account(results, results.length);
  }
  offerBest();
  return chains.flatMap((chain) => chain.best ?? []);
}

function tasksFor(driver: Driver, { routes, weights }: Chain, recipe: Recipe, round: Round): AnnealingTask[] {
  const { problem, random, workers, stops, roomForAll, tuning, best } = driver;
  const { strict, regional, founding } = recipe;
  const { cooling, iterations, whole } = round;
  const [from] = cooling;
  const sharers = regional ? workers : 1;
  const leisure = Math.min(1, (whole * sharers) / stops.length / tuning.unhurried);
  const heat = founding ? tuning.foundingHeat : tuning.heat;
  const plan = { routes, unassigned: best.without(stopsOn(routes)) };
  return splitIntoRegions(problem, plan, sharers, random).map((region, index, all) => {
    const spare = spareAfter(problem, routes).map((trucks) => Math.floor((trucks + index) / all.length));
    return {
      ...driver.taskOn(region, spare, strict, heat, iterations),
      ...(!strict && { weights, weightFolds: Math.max(tuning.leastFolds, whole / tuning.iterationsPerFold) }),
      cooling,
      tolerance: founding ? tuning.foundingTolerance : tuning.tolerance * leisure ** 2,
      // If all might fit, the stops left out should be small and easy to place. If not, large, to make room for more.
      absenceBias: strict && from < tuning.absenceBiasUntil ? (roomForAll ? 1 : -1) * tuning.absenceBias : 0,
      // A long route of optional stops pays only once it is whole, so at first they are all worth more.
      skipMarkup: tuning.skipMarkup ** Math.max(0, 1 - from / tuning.skipMarkupUntil),
      balance: driver.balancePenalty(tuning.firstSqueeze * Math.max(0, 1 - from / tuning.squeezeUntil)),
    };
  });
}

/** Puts the regions of one plan together again, and their best plans too. */
function joined(parts: readonly TaskResult[], record?: Incumbent): Chain {
  const found = parts.flatMap((part) => part.best ?? []);
  if (found.length === parts.length) {
    // Every figure of a plan that can be cut into regions is the sum of theirs.
    const merit = found[0].merit.map((_, at) => sum(found.map((each) => each.merit[at])));
    if (!record || compareMerit(merit, record.merit) < 0)
      record = { routes: found.flatMap(({ routes }) => routes), merit };
  }
  return {
    routes: parts.flatMap(({ routes }) => routes),
    weights: meanWeights(parts.map(({ weights }) => weights)),
    best: record,
  };
}
