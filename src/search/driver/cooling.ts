import { range } from "../../model/numbers";
import type { Itinerary } from "../../model/plan";
import { spareAfter } from "./best-plan";
import { meanWeights, type Driver } from "./driver";
import { splitIntoRegions } from "./regions";
import { stopsOn, type AnnealingTask, type TaskResult } from "./task";

/** Where one cooling stands. */
interface Chain {
  readonly routes: readonly Itinerary[];
  readonly weights: readonly number[];
}

export function isRegional({ stops, best, workers, complete, separable, tuning }: Driver): boolean {
  return stops.length >= tuning.regionalStops && best.routes.length >= 2 * workers && complete && separable;
}

/** Anneals the whole plan once, from hot to cold, until a share of the budget is spent. The share may be revised on the way. */
export async function coolWhole(driver: Driver, strict: boolean, until: () => number): Promise<void> {
  const { problem, meter, random, workers, stops, roomForAll, tuning, best } = driver;
  const regional = isRegional(driver);
  const began = meter.done;
  let chains: Chain[] = range(0, regional ? 1 : workers).map(() => ({ routes: best.routes, weights: driver.weights }));

  for (let cooled = 0; cooled < 1 && meter.done < until();) {
    const [left, whole] = [meter.done, began].map((from) => (until() - from) * meter.total);
    const usual = Math.max(
      tuning.shortestRound,
      Math.min(whole / tuning.rounds, tuning.longestRound),
      2 * stops.length,
    );
    const perStop = (whole * (regional ? workers : 1)) / stops.length;
    const from = cooled;
    cooled = usual >= left ? 1 : from + ((1 - from) * usual) / left;

    const tasks = chains.flatMap(({ routes, weights }) => {
      const plan = { routes, unassigned: best.without(stopsOn(routes)) };
      return splitIntoRegions(problem, plan, regional ? workers : 1, random).map(
        (region, index, all): AnnealingTask => {
          const spare = spareAfter(problem, routes).map((trucks) => Math.floor((trucks + index) / all.length));
          return {
            ...driver.taskOn(region, spare, strict, tuning.heat, Math.min(usual, left)),
            ...(!strict && { weights, weightFolds: Math.max(tuning.leastFolds, whole / tuning.iterationsPerFold) }),
            cooling: [from, cooled],
            tolerance: tuning.tolerance * Math.min(1, perStop / tuning.unhurried) ** 2,
            // If all might fit, the stops left out should be small and easy to place. If not, large, to make room for more.
            absenceBias: strict && from < tuning.absenceBiasUntil ? (roomForAll ? 1 : -1) * tuning.absenceBias : 0,
            // A long route of optional stops pays only once it is whole, so at first they are all worth more.
            skipMarkup: tuning.skipMarkup ** Math.max(0, 1 - from / tuning.skipMarkupUntil),
            balance: driver.balancePenalty(tuning.firstSqueeze * Math.max(0, 1 - from / tuning.squeezeUntil)),
          };
        },
      );
    });
    const results = await Promise.all(tasks.map((task, worker) => driver.run(worker, task)));
    chains = (regional ? [results] : results.map((result) => [result])).map((parts) => joined(driver, parts));
    // Near the end, weights are driven up to force a valid plan, and are no guide.
    if (!strict && from < tuning.weightsTellUntil) driver.weights = meanWeights(chains.map(({ weights }) => weights));
    driver.account(results, results.length);
  }
}

/** Puts the regions of one plan together again, and offers their best as the best plan. */
function joined({ best, separable }: Driver, parts: readonly TaskResult[]): Chain {
  const found = parts.flatMap((part) => part.best ?? []);
  if (found.length === parts.length) {
    // Every figure of a plan that can be cut into regions is the sum of theirs.
    const merit = found[0].merit.map((_, at) => found.reduce((total, each) => total + each.merit[at], 0));
    if (!separable || best.isImprovedBy(merit)) best.consider(found.flatMap(({ routes }) => routes));
  }
  return { routes: parts.flatMap(({ routes }) => routes), weights: meanWeights(parts.map(({ weights }) => weights)) };
}
