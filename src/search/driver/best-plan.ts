import { checkPlan } from "../../model/check";
import { greatest, sum } from "../../model/numbers";
import { compareMerit, objectiveOf, type Merit, type Objective, type Totals } from "../../model/objective";
import type { Itinerary, Plan, Route, Unserved } from "../../model/plan";
import type { Problem } from "../../model/problem";
import { priceRoute } from "../../model/route";
import { routeViolations } from "../../model/violations";
import { stopsOn } from "./task";

/** The best plan so far. Each route passes the model's checker before it gets in, and is checked only that once. */
export class BestPlan {
  routes: readonly Itinerary[] = [];
  /** The stops that could be served, and are on none of those routes. */
  unassigned: readonly number[];
  private merit: Merit;
  private checked?: Plan;
  private readonly objective: Objective;
  private readonly priced = new WeakMap<Itinerary, Route>();

  constructor(
    private readonly problem: Problem,
    private readonly stops: readonly number[],
    private readonly impossible: readonly Unserved[],
  ) {
    this.objective = objectiveOf(problem);
    this.unassigned = stops;
    this.merit = this.meritOf([], stops);
  }

  get plan(): Plan {
    return (this.checked ??= checkPlan(this.problem, "search", this.routes, this.impossible));
  }

  /** The stops left out that are not optional. */
  get missing(): number[] {
    return this.requiredAmong(this.unassigned);
  }

  servesAll(routes: readonly Itinerary[]): boolean {
    return this.requiredAmong(this.without(stopsOn(routes))).length === 0;
  }

  get longest(): number {
    return this.totalsOf(this.routes, []).longest;
  }

  /** Of any routes that keep the rules, with these stops left out. */
  meritOf(routes: readonly Itinerary[], unassigned: readonly number[]): Merit {
    return this.objective.merit(this.totalsOf(routes, unassigned));
  }

  isImprovedBy(merit: Merit): boolean {
    return compareMerit(merit, this.merit) < 0;
  }

  /**
   * Takes these routes if they are better. Tasks that ran side by side may have taken the same stop or spare truck,
   * and then it declines. A route that breaks a rule is a fault of the search, and it throws.
   */
  consider(routes: readonly Itinerary[]): boolean {
    const routed = stopsOn(routes);
    const unassigned = this.without(routed);
    if (routed.length + unassigned.length > this.stops.length) return false;
    if (spareAfter(this.problem, routes).some((spare) => spare < 0)) return false;
    const merit = this.meritOf(routes, unassigned);
    if (!this.isImprovedBy(merit)) return false;
    Object.assign(this, { routes, unassigned, merit, checked: undefined });
    return true;
  }

  /** Offers new routes for some of `before`. If another task has changed those meanwhile, it offers them in place of that. */
  considerInPlaceOf(old: readonly Itinerary[], routes: readonly Itinerary[], before: readonly Itinerary[]): void {
    const intact = old.every((route) => this.routes.includes(route));
    this.consider([...(intact ? this.routes : before).filter((route) => !old.includes(route)), ...routes]);
  }

  /** The stops that could be served, less these. */
  without(routed: readonly number[]): number[] {
    const isRouted = new Uint8Array(this.problem.stops.length);
    for (const stop of routed) isRouted[stop] = 1;
    return this.stops.filter((stop) => !isRouted[stop]);
  }

  private requiredAmong(stops: readonly number[]): number[] {
    return stops.filter((stop) => this.problem.stops[stop].skipCost === undefined);
  }

  private totalsOf(days: readonly Itinerary[], unserved: readonly number[]): Totals {
    const routes = days.map((day) => this.price(day));
    const skipCost = sum(unserved.map((stop) => this.problem.stops[stop].skipCost ?? 0));
    return {
      unserved,
      trucks: routes.length,
      longest: greatest(routes.map((route) => route.distance)),
      cost: sum(routes.map((route) => route.cost)) + skipCost,
      duration: sum(routes.map((route) => route.duration)),
    };
  }

  private price(day: Itinerary): Route {
    let route = this.priced.get(day);
    if (route) return route;
    this.priced.set(day, (route = priceRoute(this.problem, day)));
    const [violation] = routeViolations(this.problem, route);
    if (violation) throw new Error(`The search made a route that breaks a rule. ${violation.message}`);
    return route;
  }
}

/** By vehicle type: the trucks that these routes leave unused. */
export function spareAfter({ fleet }: Problem, routes: readonly Itinerary[]): number[] {
  const spare = fleet.map((type) => type.count);
  for (const { vehicleType } of routes) spare[vehicleType]--;
  return spare;
}
