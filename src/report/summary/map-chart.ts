import { sum } from "../../model/numbers";
import { tripsOf, type NumberedTrip, type Plan } from "../../model/plan";
import type { Problem } from "../../model/problem";
import { callsOf } from "../../model/route";
import { counted, listed } from "../../model/words";
import { boundsOf, colourTrips, CROWDED, MOST_LABELS, ROUTE_COLOURS, type PlaceMap } from "../map/map";
import type { Draft } from "../sheet/draft";
import { blockOfSpan, num, text, type Entry, type Span } from "../sheet/entry";
import { shortened, textWidth } from "../sheet/measure";
import { columnPoints, ROW_HEIGHT, type Series } from "../sheet/sheet";
import { mapInSteps, type Steps } from "../../model/steps";

/** A series as paths of locations, before its points have cells. */
type Plot = Omit<Series, "points"> & { readonly paths: readonly (readonly number[])[] };

/** Each label is a series of its own, and more than these would hide the map. */
const MOST_TRIP_LABELS = 40;
const LABEL_WIDTH = 18;

/** In digits' width, for all stops together. A chart does not move labels apart, so more would lie on one another. */
const MOST_NAMES_WIDTH = 200;
const MAP_ROWS = 24;

/** Draws a plan over the draft's next rows. The chart's points go among its workings. */
export function* addMap(draft: Draft, columns: number, problem: Problem, map: PlaceMap, plan: Plan): Steps {
  const trips = tripsOf(plan);
  const crowded = problem.stops.length > CROWDED;
  const size = problem.stops.length > 400 ? 2 : crowded ? 4 : 7;
  const unserved = plan.unserved.map(({ stop }) => problem.stops[stop].location);
  const plots: Plot[] = [
    ...tripPlots(problem, map, trips, size),
    { name: "Unserved", paths: [unserved], colour: "#8A8886", lineWidth: 0, marker: { shape: "square", size } },
    ...labelPlots(problem, map, trips),
  ];

  yield;
  draft.workings.push([text("Map x", "quiet"), text("Map y", "quiet")]);
  const series: (Omit<Series, "points"> & { points: Span })[] = [];
  for (const { paths, ...look } of plots.filter((plot) => plot.paths.some((path) => path.length > 0))) {
    const pointOf = (location: number): Entry[] =>
      [map.points[location].x, map.points[location].y].map((at) => num(at, "0.00", undefined, "quiet"));
    const byPath = yield* mapInSteps(paths, (path) => path.map(pointOf));
    for (const lines of byPath) {
      for (const line of lines) draft.workings.push(line);
      draft.workings.push([]);
    }
    series.push({ ...look, points: { from: byPath[0][0][0], to: byPath.at(-1)!.at(-1)![1] } });
  }

  const over = draft.block(draft.row, 0, MAP_ROWS, columns);
  draft.row += over.height;
  draft.chart = (widths) => ({
    description: `Map of ${counted(trips.length, "trip")} from ${listed(problem.depots.map(({ name }) => name))}. The Routes sheet lists them.`,
    over,
    ...boundsOf(
      map.points,
      sum(widths.slice(0, columns).map(columnPoints)) / (over.height * ROW_HEIGHT),
      crowded ? 0.05 : 0.1,
    ),
    series: series.map((each) => ({ ...each, points: blockOfSpan(each.points) })),
  });
}

/** A series for each colour. On a crowded map the legs from and to depots are drawn faintly. */
function tripPlots(problem: Problem, map: PlaceMap, trips: readonly NumberedTrip[], size: number): Plot[] {
  const crowded = problem.stops.length > CROWDED;
  const colours = colourTrips(problem, map, trips);
  const wholePath = (trip: NumberedTrip): number[] => callsOf(problem, trip).map(({ location }) => location);
  const amongStops = ({ stops }: NumberedTrip): number[] => stops.map((stop) => problem.stops[stop].location);
  const spokesOf = (trip: NumberedTrip): number[][] => [
    wholePath(trip).slice(0, 2),
    ...(trip.to === undefined ? [] : [wholePath(trip).slice(-2)]),
  ];
  return [
    { name: "From and to the depot", paths: crowded ? trips.flatMap(spokesOf) : [], colour: "#D0D7DE", lineWidth: 0.5 },
    ...ROUTE_COLOURS.map((colour, index): Plot => {
      const own = trips.filter((_, trip) => colours[trip] === index);
      const name = `${own.length === 1 ? "Trip" : "Trips"} ${listed(
        own.map(({ number }) => String(number)),
        20,
      )}`;
      return {
        name,
        paths: own.map(crowded ? amongStops : wholePath),
        colour,
        lineWidth: crowded ? 1 : 2,
        marker: { shape: "circle", size },
      };
    }),
  ];
}

/** Depots by name, stops by name if there is room, and each trip's number at its farthest stop. */
function labelPlots({ stops, depots }: Problem, { points }: PlaceMap, trips: readonly NumberedTrip[]): Plot[] {
  const names = stops
    .slice(0, MOST_LABELS + 1)
    .map(({ location, name }) => [location, shortened(name, LABEL_WIDTH)] as const);
  const fit = names.length <= MOST_LABELS && sum(names.map(([, name]) => textWidth(name))) <= MOST_NAMES_WIDTH;
  const labels = new Map(fit ? names : []);
  for (const trip of trips.length <= MOST_TRIP_LABELS ? trips : []) {
    const home = points[depots[trip.from].location];
    const away = (location: number): number => Math.hypot(points[location].x - home.x, points[location].y - home.y);
    const farthest = trip.stops.map((stop) => stops[stop].location).reduce((a, b) => (away(b) > away(a) ? b : a));
    labels.set(
      farthest,
      labels.has(farthest) ? `${labels.get(farthest)} (trip ${trip.number})` : `Trip ${trip.number}`,
    );
  }
  // A label is its series' name. The space in front keeps a name such as =1+1 from being taken for a formula.
  const label = (location: number, words: string): Plot => ({
    name: ` ${words}`,
    paths: [[location]],
    colour: "#000000",
    lineWidth: 0,
    labelled: true,
  });
  const marker = { shape: "square", size: 10 } as const;
  return [
    ...Array.from(labels, ([location, words]) => label(location, words)),
    ...(depots.length <= MOST_LABELS
      ? depots.map(({ location, name }) => ({ ...label(location, shortened(name, LABEL_WIDTH)), marker }))
      : [{ name: "Depots", paths: [depots.map(({ location }) => location)], colour: "#000000", lineWidth: 0, marker }]),
  ];
}
