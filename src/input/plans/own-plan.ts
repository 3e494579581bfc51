import { greatest, range } from "../../model/numbers";
import type { Itinerary, Violation } from "../../model/plan";
import type { Problem } from "../../model/problem";
import { quoted, refusal } from "../errors";
import { areaOfCell, whereIs, type Grid } from "../cells/grid";
import type { Input } from "../input";
import { keyOf } from "../cells/marks";
import { readRouteLines } from "./route-lines";
import { readStopRows } from "./stop-rows";
import { StopReader } from "./stops";
import { itinerariesOf, type WrittenDay } from "./trucks";

/** The user's routes, and what was wrong with them before pricing. */
export interface OwnPlan {
  readonly itineraries: readonly Itinerary[];
  readonly violations: readonly Violation[];
}

/** What a name in a route stands for. A split order has a stop for each load, and a place with no order has none. */
interface Place {
  readonly name: string;
  depot?: number;
  readonly stops: number[];
}

/** Reads routes laid out one a row, or with a row for each stop like our Routes table. */
export function readOwnPlan(grid: Grid, { problem, sources }: Input): OwnPlan {
  const places = placesOf(problem, sources.listed);
  const names = places.map(({ name }) => name);
  const reader = new StopReader(names, grid.origin.kind === "argument");
  const isDepot = (place: number): boolean => places[place].depot !== undefined;
  const lines = readStopRows(grid, reader, isDepot) ?? readRouteLines(grid, reader, problem.fleet);
  if (!lines.some((line) => line.stops.some(({ mention }) => typeof mention === "number"))) {
    const example = problem.stops.slice(0, 3).map(({ name }) => name);
    throw refusal(
      `No route was found. Write one a row, such as ${example.join("-")}, or copy a table from the Routes sheet.`,
      { grid, row: 0, column: 0 },
    );
  }

  const violations: Violation[] = [];
  const days = lines.flatMap(({ truck, truckType = "", stops }): WrittenDay[] => {
    const calls = stops.flatMap(({ mention, row, column, part, otherTruck }) => {
      const place: Place = typeof mention === "number" ? places[mention] : { name: mention.unknown, stops: [] };
      const where = (): string => whereIs(areaOfCell({ grid, row, column }));
      if (otherTruck !== undefined) {
        const message = `${quoted(place.name)} (${where()}) names ${otherTruck}, but its trip is driven by ${truck}. To move it, change its Trip.`;
        violations.push({ rule: "wrong truck", message });
      }
      const load = place.stops.find((stop) => problem.stops[stop].part?.number === part);
      if (part && load !== undefined) return [{ ...place, stops: [load] }];
      if (place.depot !== undefined || place.stops.length > 0) return [place];
      const fault = typeof mention === "number" ? "has no order" : "is not one of the places";
      const message = `${quoted(place.name)} (${where()}) ${fault}.`;
      violations.push({ rule: "unknown stop", message });
      return [];
    });
    const trips = tripsThrough(calls);
    const [from, to] = [calls.at(0)?.depot, calls.at(-1)?.depot];
    return trips.length > 0 ? [{ truck: String(truck), truckType: String(truckType), trips, from, to }] : [];
  });
  return { itineraries: itinerariesOf(problem, days), violations };
}

/** The listed places come first, so that each keeps its position. */
function placesOf({ locations, depots, stops }: Problem, listed: readonly number[]): Place[] {
  const places = range(0, greatest(listed) + 1).map((position): Place => ({ name: `#${position}`, stops: [] }));
  locations.forEach(({ name }, location) => (places[listed[location]] = { name, stops: [] }));
  const byName = new Map(places.map((place) => [keyOf(place.name), place]));
  const placeNamed = (name: string): Place => {
    if (!byName.has(keyOf(name))) byName.set(keyOf(name), places[places.push({ name, stops: [] }) - 1]);
    return byName.get(keyOf(name))!;
  };
  depots.forEach(({ name }, depot) => (placeNamed(name).depot = depot));
  stops.forEach(({ name }, stop) => placeNamed(name).stops.push(stop));
  const named = new Set([...depots, ...stops].map(({ name }) => keyOf(name)));
  stops.forEach(({ location }, stop) => {
    if (!named.has(keyOf(locations[location].name))) placeNamed(locations[location].name).stops.push(stop);
  });
  return places;
}

/** A depot between stops ends a trip. A split order's loads are handed out in turn, full ones to trips with nothing else. */
function tripsThrough(calls: readonly Place[]): number[][] {
  const legs: Place[][] = [[]];
  for (const call of calls) {
    if (call.depot === undefined) legs[legs.length - 1].push(call);
    else legs.push([]);
  }
  const nextLoad = ({ stops }: Place, alone: boolean): number =>
    stops.length === 1 ? stops[0] : (alone ? stops.shift() : stops.pop())!;
  return legs.filter((leg) => leg.length > 0).map((leg) => leg.map((place) => nextLoad(place, leg.length === 1)));
}
