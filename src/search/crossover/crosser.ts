import { compare } from "../../model/numbers";
import type { Itinerary } from "../../model/plan";
import type { Kernel } from "../kernel/kernel";
import type { Penalties } from "../kernel/penalties";
import type { Progress } from "../kernel/progress";
import { createEducation } from "./education";
import { createExchange } from "./exchange";
import { Parent } from "./parent";
import { createSelector, type Selection } from "./selection";

/** What a plan, the host, is to be crossed with. */
export interface Mating {
  readonly donors: readonly { readonly routes: readonly Itinerary[]; readonly cost: number }[];
  /** The usual number of routes to take from one at a time. */
  readonly routesDonated: number;
  /** The host may not come nearer than this, in broken pairs, to a donor that it does not beat. */
  readonly leastDistance: number;
}

export interface CrossingTask {
  readonly routes: readonly Itinerary[];
  readonly mating: Mating;
  readonly scale: number;
}

/** `load` makes the kernel start afresh from a plan. The kernel's best is then the result. */
export type Crosser = (
  task: CrossingTask,
  progress: Progress,
  load: (routes: readonly Itinerary[]) => void,
) => Generator<void>;

/** Selecting routes, and exchanging them and back, take about as long as so many iterations. */
const SELECTION_WORK = 4;
const EXCHANGE_WORK = 10;

/** After so many selections in a row that were all tried before, the donors have nothing more to give. */
const MOST_REPEATS = 40;

/** Tries one selection of the donors' routes after another on the host. An offspring that is better becomes the host. */
export function createCrosser(kernel: Kernel, penalties: Penalties): Crosser {
  const { instance, core, arrays, best, random, hand } = kernel;
  const { donatedSpread, mostDonatedShare, fewestDonatedAtMost } = instance.tuning;
  const select = createSelector(kernel);
  const exchange = createExchange(kernel);
  const educate = createEducation(kernel, penalties);

  function selectFrom(donor: Parent, host: Parent, unlike: readonly number[], usual: number): Selection {
    const drawn = Math.round(usual * donatedSpread ** (2 * random.fraction() - 1));
    // Taking all that differs would only make a copy of the donor.
    const most = Math.min(drawn, Math.max(fewestDonatedAtMost, mostDonatedShare * unlike.length));
    return select(host, donor, unlike[random.below(unlike.length)], Math.max(1, most));
  }

  function takeUpEdit(unassigned: readonly number[]): void {
    penalties.renewChanged();
    core.place(hand(unassigned), unassigned.length);
  }

  return function* cross({ routes, mating, scale }, progress, load) {
    const donors = mating.donors.map((donor) => new Parent(instance, donor.routes));
    const tried = new Set<string>();
    let host = new Parent(instance, routes);
    let unlike = donors.map((donor) => donor.routesUnlike(host));
    let cost = best.cost;

    const crowds = ({ pairs }: Parent): boolean =>
      donors.some(
        (donor, index) =>
          compare(mating.donors[index].cost, best.cost) <= 0 &&
          pairs.distanceTo(donor.pairs) < Math.min(mating.leastDistance, host.pairs.distanceTo(donor.pairs)),
      );

    for (let repeats = 0; repeats < MOST_REPEATS && progress.done() < 1; repeats++) {
      const index = random.below(donors.length);
      if (unlike[index].length === 0) continue;
      const selection = selectFrom(donors[index], host, unlike[index], mating.routesDonated);
      progress.iterations += SELECTION_WORK;
      const key = `${index}:${Int16Array.from(selection.donated).sort().join()}`;
      if (tried.has(key)) continue;
      tried.add(key);
      repeats = 0;

      arrays.touched.fill(0);
      takeUpEdit(exchange.apply(host, donors[index], selection));
      progress.iterations += EXCHANGE_WORK + educate(host, donors[index], cost, scale);
      if (compare(best.cost, cost) >= 0) {
        exchange.restore(host);
        takeUpEdit([]);
      } else {
        const found = best.incumbent!.routes;
        const offspring = new Parent(instance, found);
        if (!crowds(offspring)) [routes, host, cost] = [found, offspring, best.cost];
        unlike = donors.map((donor) => donor.routesUnlike(host));
        load(routes);
      }
      yield;
    }
  };
}
