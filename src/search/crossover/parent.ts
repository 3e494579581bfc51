import { range } from "../../model/numbers";
import type { Itinerary } from "../../model/plan";
import { NONE, RELOAD } from "../core/constants";
import { listed, type ListedRoute } from "../kernel/snapshot";
import type { Instance } from "../layout/instance";
import { Pairs } from "./pairs";

/** A plan in the kernel's nodes, laid out to be compared with another. Its routes are numbered from 0. */
export class Parent {
  readonly routes: readonly ListedRoute[];
  /** By route: its stops without the reloads. */
  readonly stops: readonly (readonly number[])[];
  /** By stop; NONE if it is skipped. */
  readonly routeOf: Int16Array;
  readonly pairs: Pairs;

  constructor(instance: Instance, days: readonly Itinerary[]) {
    this.routes = days.map((day) => listed(instance, day));
    this.stops = this.routes.map(({ nodes }) => nodes.filter((node) => node !== RELOAD));
    this.routeOf = new Int16Array(instance.stopCount).fill(NONE);
    this.stops.forEach((stops, route) => {
      for (const stop of stops) this.routeOf[stop] = route;
    });
    this.pairs = new Pairs(instance.stopCount, days, instance.nodeOf);
  }

  /** The routes that the other plan lacks. Trips that are only turned round or reordered count as the same. */
  routesUnlike(other: Parent): number[] {
    const { next, previous } = this.pairs;
    const isShared = (stop: number): boolean =>
      other.pairs.has(stop, next[stop]) && other.pairs.has(stop, previous[stop]);
    return range(0, this.routes.length).filter((route) => {
      const stops = this.stops[route];
      return !stops.every(isShared) || other.routes[other.routeOf[stops[0]]]?.vehicle !== this.routes[route].vehicle;
    });
  }
}
