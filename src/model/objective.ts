import { compare, greatest, sum } from "./numbers";
import type { Plan, Unserved } from "./plan";
import type { Problem } from "./problem";

/** The figures that rank a plan, the weightiest first. In each, less is better. */
export type Merit = readonly number[];

/** What the objective asks of a plan. */
export interface Totals {
  /** The stops on no route, optional ones too. */
  readonly unserved: Iterable<number>;
  readonly trucks: number;
  /** The distance of the longest route. */
  readonly longest: number;
  /** Skip costs included. */
  readonly cost: number;
  /** Working minutes, over all trucks. */
  readonly duration: number;
}

/** The one ranking of plans, for every method. */
export interface Objective {
  /** By stop: the rank of its priority, 0 for the highest; undefined if it is optional. Surplus loads rank just below. */
  readonly tierOf: readonly (number | undefined)[];
  readonly tiers: number;
  merit(totals: Totals): Merit;
}

/** Fewest unserved at each priority in turn; under balance, most trucks and then the longest route; cost; working time. */
export function objectiveOf({ stops, rules }: Pick<Problem, "stops" | "rules">): Objective {
  const priorities = [...new Set(stops.map((stop) => stop.priority))].sort((a, b) => b - a);
  const placeOf = new Map(priorities.map((priority, place) => [priority, place]));
  const ranks = stops.map(({ priority, part, skipCost }) =>
    skipCost === undefined ? 2 * placeOf.get(priority)! + (part?.surplus ? 1 : 0) : undefined,
  );
  const tiers = [...new Set(ranks)].filter((rank) => rank !== undefined).sort((a, b) => a - b);
  const tierByRank = new Map<number | undefined, number>(tiers.map((rank, tier) => [rank, tier]));
  const tierOf = ranks.map((rank) => tierByRank.get(rank));

  function merit({ unserved, trucks, longest, cost, duration }: Totals): Merit {
    const left = tiers.map(() => 0);
    for (const stop of unserved) if (tierOf[stop] !== undefined) left[tierOf[stop]]++;
    return [...left, ...(rules.balance ? [-trucks, longest] : []), cost, duration];
  }
  return { tierOf, tiers: tiers.length, merit };
}

export function costIn(merit: Merit): number {
  return merit[merit.length - 2];
}

export function totalsOf({ routes, unserved, cost }: Plan): Totals {
  return {
    unserved: unserved.map(({ stop }) => stop),
    trucks: routes.length,
    longest: greatest(routes.map((route) => route.distance)),
    cost,
    duration: sum(routes.map((route) => route.duration)),
  };
}

/** Negative when `a` is the better. */
export function compareMerit(a: Merit, b: Merit): number {
  for (let index = 0; index < a.length; index++) {
    const order = compare(a[index], b[index]);
    if (order !== 0) return order;
  }
  return 0;
}

/** Negative when `a` is the better. It does not ask whether they keep the rules. */
export function comparePlans(problem: Problem, a: Plan, b: Plan): number {
  const { merit } = objectiveOf(problem);
  return compareMerit(merit(totalsOf(a)), merit(totalsOf(b)));
}

/** The plan to drive: the best that breaks no rule, and the earlier on a tie. */
export function bestPlan(problem: Problem, plans: readonly Plan[]): Plan | undefined {
  return plans.filter((plan) => plan.violations.length === 0).sort((a, b) => comparePlans(problem, a, b))[0];
}

/** The unserved stops that are a failure. Skipping an optional one is not. */
export function shortfallOf({ stops }: Problem, { unserved }: Plan): Unserved[] {
  return unserved.filter(({ stop }) => stops[stop].skipCost === undefined);
}
