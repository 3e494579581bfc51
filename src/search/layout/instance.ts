import { mayServe, truckCount } from "../../model/fleet";
import { greatestCapacity, type Load, type Problem, type Stop } from "../../model/problem";
import type { Parameters } from "../parameters";
import { featuresOf, type Features } from "./features";
import { Heap } from "./heap";
import { ANYWHERE, layOutLegs, legReader, type Legs } from "./legs";
import { orderByLocality } from "./locality";
import { findNeighbours, type Neighbours } from "./neighbours";
import { lenient, profilesOf, type Vehicle } from "./vehicles";

/**
 * A problem laid out for the search's inner loops.
 *
 * Routes are lists of nodes. The stops come first, renumbered so that near ones lie together in memory; then a start
 * for each route, an end for each, and the reloads. A route is known by its start node, and a trip by the start or
 * reload that begins it. Each node stands at a site of `legs`: a stop at the one of its own number.
 */
export class Instance {
  readonly stopCount: number;
  /** By stop node: its number in the problem. And the other way. */
  readonly stopOf: readonly number[];
  readonly nodeOf: Int16Array;
  /** By stop node. */
  readonly stops: readonly Stop[];
  /** How many routes there can be. The last ones stay empty, one for each profile, to price new routes on. */
  readonly routeSlots: number;
  readonly firstReload: number;
  readonly nodeCount: number;

  readonly profiles: readonly (readonly Vehicle[])[];
  readonly vehicles: readonly Vehicle[];
  readonly features: Features;
  readonly legs: Legs;
  readonly neighbours: Neighbours;
  /** Visiting one more stop was never seen to shorten a route by much. */
  readonly metric: boolean;

  /** One for each product. Loads are shares of the greatest capacity, by `stop * dimensions + dimension`. */
  readonly dimensions: number;
  readonly demand: Float64Array;
  readonly pickup: Float64Array;
  /** By vehicle, then dimension. */
  readonly capacity: Float64Array;
  /** By stop: its largest share in any dimension. */
  readonly bulk: Float64Array;
  /** By `stop * fleet.length + vehicleType`: 1 if it may not be served so. Empty without restrictions. */
  readonly barred: Uint8Array;

  // By stop, in minutes.
  readonly opens: Float64Array;
  readonly closes: Float64Array;
  readonly service: Float64Array;
  readonly release: Float64Array;

  constructor(
    readonly problem: Problem,
    servable: readonly number[],
    readonly tuning: Parameters,
  ) {
    const { fleet, depots, timing } = problem;
    this.stopCount = servable.length;
    this.stopOf = orderByLocality(problem, servable);
    this.nodeOf = new Int16Array(problem.stops.length);
    this.stopOf.forEach((stop, node) => (this.nodeOf[stop] = node));
    const stops = (this.stops = this.stopOf.map((stop) => problem.stops[stop]));

    this.profiles = profilesOf(problem);
    this.vehicles = this.profiles.flat();
    this.features = featuresOf(problem, stops, this.vehicles);
    this.routeSlots = Math.min(stops.length, truckCount(fleet)) + this.profiles.length;
    this.firstReload = stops.length + 2 * this.routeSlots;
    this.nodeCount = this.firstReload + (this.features.reloads ? 2 * stops.length + 2 : 0);
    const locations = [...[...stops, ...depots].map(({ location }) => location), ANYWHERE];
    this.legs = layOutLegs(problem, locations, (bytes) => new Heap(bytes + this.bytesBesideLegs()));

    const units = greatestCapacity(fleet).map((capacity) => capacity || 1);
    const shares = (load: Load): number[] => load.map((amount, product) => amount / units[product]);
    this.dimensions = units.length;
    this.demand = Float64Array.from(stops.flatMap((stop) => shares(stop.demand)));
    this.pickup = Float64Array.from(stops.flatMap((stop) => shares(stop.pickup)));
    this.capacity = Float64Array.from(this.vehicles.flatMap(({ type }) => shares(type.capacity).map(lenient)));
    this.bulk = Float64Array.from(stops, (stop) => Math.max(...shares(stop.demand), ...shares(stop.pickup)));
    const restricted = this.features.restrictions ? this.stopOf : [];
    this.barred = Uint8Array.from(
      restricted.flatMap((stop) => fleet.map((_, type) => +!mayServe(problem, type, stop))),
    );

    this.opens = Float64Array.from(stops, (stop) => stop.earliest);
    this.closes = Float64Array.from(stops, (stop) => lenient(stop.latest));
    this.service = Float64Array.from(stops, (stop) => (timing ? stop.service : 0));
    this.release = Float64Array.from(stops, (stop) => (timing ? stop.release : 0));

    this.neighbours = findNeighbours(stops.length, this.legs, this.features.windows ? this : undefined, tuning);
    this.metric = this.seemsMetric();
  }

  /** A depot's site; without a depot, that of an open route's end. */
  siteOf(depot: number | undefined): number {
    return this.stopCount + (depot ?? this.problem.depots.length);
  }

  /** Ample for the core's arrays. Memory that is never touched costs nothing. */
  private bytesBesideLegs(): number {
    const { products, fleet } = this.problem;
    const byNode = 600 + 80 * products.length + 16 * this.tuning.neighbours + fleet.length;
    return 50_000 + this.nodeCount * byNode + this.vehicles.length * (200 + 8 * products.length);
  }

  private seemsMetric(): boolean {
    const { perStop, stops } = this.neighbours;
    const leg = legReader(this.legs);
    let direct = 0;
    let shortCuts = 0;
    for (let stop = 0; stop < this.stopCount; stop++) {
      for (let rank = 1; rank < Math.min(perStop, 8); rank++) {
        const [from, to] = stops.subarray(stop * perStop + rank - 1);
        if (leg(from, to) === this.legs.closedLength) continue;
        direct += leg(from, to);
        shortCuts += Math.max(0, leg(from, to) - leg(from, stop) - leg(stop, to));
      }
    }
    return shortCuts <= 0.02 * direct;
  }
}
