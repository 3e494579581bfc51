import { range } from "../../model/numbers";
import { compareMerit } from "../../model/objective";
import type { Itinerary } from "../../model/plan";
import type { Incumbent } from "../kernel/best-so-far";
import { spareAfter } from "./best-plan";
import { meanWeights, type Driver } from "./driver";
import { splitIntoRegions } from "./regions";
import { stopsOn, type AnnealingTask, type TaskResult } from "./task";

/** Where one cooling stands. */
interface Chain {
  readonly routes: readonly Itinerary[];
  readonly weights: readonly number[];
  readonly best?: Incumbent;
}

/** A strict cooling breaks no limit, and leaves stops out instead. Those for founders find the weights already suited. */
type Purpose = "first" | "strict" | "founder";

export function isRegional({ stops, best, workers, complete, separable, tuning }: Driver): boolean {
  return stops.length >= tuning.regionalStops && best.routes.length >= 2 * workers && complete && separable;
}

/**
 * Anneals the whole plan from hot to cold, until a share of the budget is spent, which may be revised on the way.
 * The workers share one plan by regions, or each cools its own. It returns the best of each plan.
 */
export async function coolWhole(driver: Driver, purpose: Purpose, until: () => number): Promise<Incumbent[]> {
  const { problem, meter, random, workers, stops, roomForAll, tuning, best } = driver;
  const [strict, founder] = [purpose === "strict", purpose === "founder"];
  const regional = !founder && isRegional(driver);
  const began = meter.done;
  let chains: Chain[] = range(0, regional ? 1 : workers).map(() => ({ routes: best.routes, weights: driver.weights }));

  for (let cooled = 0; cooled < 1 && meter.done < until();) {
    const [left, whole] = [meter.done, began].map((from) => (until() - from) * meter.total);
    const usual = Math.max(
      tuning.shortestRound,
      Math.min(whole / (founder ? tuning.founderRounds : tuning.rounds), tuning.longestRound),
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
            ...driver.taskOn(
              region,
              spare,
              strict,
              tuning.heat * (founder ? tuning.founderHeat : 1),
              Math.min(usual, left),
            ),
            ...(!strict && { weights, weightFolds: Math.max(tuning.leastFolds, whole / tuning.iterationsPerFold) }),
            cooling: [from, cooled],
            tolerance: tuning.tolerance * (founder ? tuning.founderTol : Math.min(1, perStop / tuning.unhurried) ** 2),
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
    chains = (regional ? [results] : results.map((result) => [result])).map((parts, index) =>
      joined(driver, parts, from, chains[index].best),
    );
    // Near the end, weights are driven up to force a valid plan, and are no guide.
    if (!strict && from < tuning.weightsTellUntil) driver.weights = meanWeights(chains.map(({ weights }) => weights));
    driver.account(results, results.length);
  }
  return chains.flatMap((chain) => chain.best ?? []);
}

/** Puts the regions of one plan together again, and offers their best as the best plan. */
function joined({ best, separable }: Driver, parts: readonly TaskResult[], cooled: number, record?: Incumbent): Chain {
  const found = parts.flatMap((part) => part.best ?? []);
  if (found.length === parts.length) {
    // Every figure of a plan that can be cut into regions is the sum of theirs.
    const merit = found[0].merit.map((_, at) => found.reduce((total, each) => total + each.merit[at], 0));
    const plan = { routes: found.flatMap(({ routes }) => routes), merit };
    if (!separable || best.isImprovedBy(merit)) best.consider(plan.routes);
    // Until it has moved, a cooling's best is the plan that it started from.
    if (cooled > 0.5 && (!record || compareMerit(merit, record.merit) < 0)) record = plan;
  }
  return {
    routes: parts.flatMap(({ routes }) => routes),
    weights: meanWeights(parts.map(({ weights }) => weights)),
    best: record,
  };
}
