import { sum } from "../../model/numbers";
import { NEVER, positivePart } from "../kernel/arithmetic";
import { LOAD, ROAD, TIME } from "../kernel/evaluator";
import type { Kernel } from "../kernel/kernel";
import { NONE } from "../kernel/links";

/**
 * The places where one stop might go, each known by the node before it, with an estimate of what it would add there.
 * The estimate is exact if costs are additive, and else seldom above the truth.
 * The search spends most of its time here, so the loops avoid branches that the processor would mispredict.
 */
export interface Shortlist {
  /** The least estimate since `begin`, or the bound if none was below it. */
  least: number;
  /** Starts afresh. With `changeTrucks`, a route whose truck may not serve the stop is listed all the same. */
  begin(bound: number, changeTrucks: boolean): void;
  /** Lists a place, unless it has been listed since `begin`. */
  add(stop: number, before: number): void;
  addBesideNeighbours(stop: number, fromRank: number, toRank: number): void;
  /** Estimates the places added since the last call, and keeps those below the bound. */
  node: number; untilBlink: number; clear(): void;
  /** Takes off the place with the least estimate, which `least` then holds; or NONE if none is below the bound. */
  takeBest(): number;
  bound: number;
}

export function createShortlist({ instance, solution, evaluator, random }: Kernel): Shortlist {
  const { nodeCount, demand, pickup, capacity, dimensions, service, barred, vehicles, profiles, problem } = instance;
  const { sites, outward, inward, travel, travelIn, minutesPerUnit, closedLength } = instance.legs;
  const { perStop, sides, sideGaps, stops: neighbours } = instance.neighbours;
  const { restrictions, durations, pickups } = instance.features;
  const { spare, timeline } = solution;
  const { routeOf, tripOf, next, previous, site, legIn, legOut, load, collected, peak, length, busy, vehicle } =
    solution.links;
  const { weights, emphasis, leastRate, additive } = evaluator;
  const { unusedPenalty } = problem.rules;
  const addedWarp = timeline?.probes.addedWarp;
  const typeCount = problem.fleet.length;
  const typeOf = Int16Array.from(vehicles, ({ vehicleType }) => vehicleType);
  const anyClosed = !Number.isNaN(closedLength);
  const anySiblings = profiles.length < vehicles.length;
  const oneSize = vehicles.every((_, each) => capacity[each * dimensions] === capacity[0]);
  const room = Math.min(capacity[0], NEVER);
  /** By vehicle: the longest day of its profile. */
  const longestDay = Float64Array.from(
    profiles.flatMap((all) => {
      const longest = Math.max(...all.map((each) => instance.maxDuration[vehicles.indexOf(each)]));
      return all.map(() => Math.min(longest, NEVER));
    }),
  );
  /** By stop: the most that its load saves of the charge for empty room, for each unit of length. */
  const relief = Float64Array.from(instance.stops, (stop) => unusedPenalty * sum(stop.demand));

  const places = new Int16Array(2 * (nodeCount + perStop));
  const estimates = new Float64Array(places.length);
  const mayFall = unusedPenalty > 0;
  const plain = additive && !timeline && inward === outward && !restrictions && !instance.features.reloads;
  const { reach, fewestTried, blink } = instance.tuning;
  const list = { count: 0, bar: NaN, spareRoom: NaN };

  function begin(bound: number, changeTrucks: boolean): void {
    shortlist.least = shortlist.bound = bound;
    shortlist.node = NONE;
    if (restrictions) list.bar = changeTrucks ? 0 : NEVER;
    if (oneSize) return;
    list.spareRoom = 0;
    for (let each = 0; anySiblings && each < typeOf.length; each++) {
      if (spare[typeOf[each]] > 0) list.spareRoom = Math.max(list.spareRoom, capacity[each * dimensions]);
    }
  }

  function addBesideNeighbours(stop: number, fromRank: number, toRank: number): void {
    if (plain) return addPlainly(stop, fromRank >> 1, toRank >> 1);
    const first = 2 * stop * perStop;
    for (let rank = fromRank; rank < toRank; rank++) {
      if (rank >= fewestTried && sideGaps[first + rank] * leastRate > reach * shortlist.bound) break;
      const neighbour = sides[first + rank] >> 1;
      if (routeOf[neighbour] === NONE) continue;
      add(stop, neighbour ^ ((neighbour ^ previous[neighbour]) & -(sides[first + rank] & 1)));
    }
  }

  function addPlainly(stop: number, fromRank: number, toRank: number): void {
    const row = stop * sites;
    const first = stop * perStop;
    for (let rank = fromRank; rank < toRank; rank++) {
      const neighbour = neighbours[first + rank];
      const route = routeOf[neighbour];
      if (route === NONE) continue;
      const leg = outward[row + neighbour] * leastRate;
      if (2 * rank >= fewestTried && leg > reach * shortlist.bound) break;
      const over = load[route] - room;
      const base = leg + weights[LOAD] * emphasis[route] * (positivePart(over + demand[stop]) - positivePart(over));
      const behind = base + (outward[row + site[next[neighbour]]] - legOut[neighbour]) * leastRate;
      if (behind < shortlist.bound) keep(neighbour, behind);
      const ahead = base + (outward[row + site[previous[neighbour]]] - legIn[neighbour]) * leastRate;
      if (ahead < shortlist.bound) keep(previous[neighbour], ahead);
    }
  }

  function add(stop: number, before: number): void {
    const detour = inward[stop * sites + site[before]] + outward[stop * sites + site[next[before]]] - legOut[before];
    if (detour * leastRate < shortlist.bound || mayFall || (anyClosed && legOut[before] === closedLength)) estimate(stop, before);
  }

  function estimate(stop: number, before: number): void {
    const from = stop * sites + site[before];
    const to = stop * sites + site[next[before]];
    const route = routeOf[before];
    let penalty = weights[LOAD] * moreOverload(stop, tripOf[before] * dimensions, route);
    if (anyClosed) penalty += weights[ROAD] * (isClosed(inward[from]) + isClosed(outward[to]) - isClosed(legOut[before]));
    if (addedWarp) penalty += weights[TIME] * addedWarp(stop, before, next[before], travelIn[from] * minutesPerUnit, travel[to] * minutesPerUnit);
    if (durations) penalty += weights[TIME] * moreOvertime(stop, before, travelIn[from] + travel[to]);
    let added = leastRate * (inward[from] + outward[to] - legOut[before]) + emphasis[route] * penalty;
    if (restrictions) added += list.bar * barred[stop * typeCount + typeOf[vehicle[route]]];
    if (mayFall) added -= relief[stop] * length[route];
    if (added < shortlist.bound) keep(before, added);
  }

  const isClosed = (leg: number): number => +(leg === closedLength);

  function moreOverload(stop: number, trip: number, route: number): number {
    let holds = oneSize ? room : capacity[vehicle[route] * dimensions];
    if (!oneSize) holds += positivePart(list.spareRoom - holds);
    let aboard = load[trip] + demand[stop * dimensions];
    if (pickups) aboard += positivePart(collected[trip] + pickup[stop * dimensions] - aboard);
    const more = positivePart(aboard - holds) - positivePart(peak[trip] - holds);
    return pickups ? positivePart(more) : more;
  }

  function moreOvertime(stop: number, before: number, driven: number): number {
    const overtime = busy[routeOf[before]] - longestDay[vehicle[routeOf[before]]];
    const more = (driven - travel[site[before] * sites + site[next[before]]]) * minutesPerUnit + service[stop];
    return positivePart(overtime + more) - positivePart(overtime);
  }

  function keep(before: number, added: number): void {
    if (additive) {
      if (--shortlist.untilBlink === 0) { shortlist.untilBlink = 1 + random.below(2 / blink); return; }
      shortlist.bound = added;
      shortlist.node = before;
      return;
    }
    places[list.count] = before;
    estimates[list.count++] = added;
  }

  function takeBest(): number {
    let least = shortlist.bound;
    let best = NONE;
    for (let index = 0; index < list.count; index++) {
      if (estimates[index] < least) least = estimates[(best = index)];
    }
    shortlist.least = least;
    if (best === NONE) return ((list.count = 0), NONE);
    estimates[best] = Infinity;
    return places[best];
  }

  const shortlist: Shortlist = { least: NaN, bound: NaN, begin, add, addBesideNeighbours, takeBest, node: NONE, untilBlink: 1, clear: () => void (list.count = 0) };
  return shortlist;
}
