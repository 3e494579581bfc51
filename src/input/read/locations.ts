import { CLOSED, createMatrix, type Matrix } from "../../model/matrix";
import { range } from "../../model/numbers";
import type { Location } from "../../model/problem";
import { headOf } from "../cells/frame";
import type { Findings } from "../diagnostics/findings";
import { columnOf, isOnGlobe, type Mapping } from "../mapping/mapping";
import type { Request } from "../request";
import type { Unit } from "../mapping/roles";
import { sourceAt, type Geometry, type Source, type Sources } from "../sources";
import { someRow, type Steps } from "../../model/steps";
import { isAsymmetric } from "./blanks";
import { doubtSpots, flattened, measure, spotReader, type Spot } from "./coordinates";
import { withDepotLegs } from "./depot-legs";
import { minutesPer } from "./figures";
import { readLegs } from "./legs";
import type { Visits } from "./visits";

export interface Distances {
  readonly locations: Location[];
  readonly matrix: Matrix;
  readonly unit?: Unit;
  readonly sourceOf: Sources["distance"];
}

/** Where each of today's places is, as far as the tables say. `findings` hears of faulty coordinates, if it is given. */
export function spotsOf(
  { places, depots: { given }, tables }: Mapping,
  visits: Visits,
  findings?: Findings,
): (Spot | undefined)[] {
  const onGlobe =
    tables.some(isOnGlobe) || !tables.some((table) => columnOf(table, "x") ?? columnOf(table, "coordinates"));
  const spotOf = spotReader(tables, findings);
  return visits.places.map((place) => {
    if (place !== given?.place) return spotOf(visits.linesOf(place), places[place].name);
    const [x, y] = onGlobe ? [given.at[1], given.at[0]] : given.at;
    if (onGlobe && (Math.abs(x) > 180 || Math.abs(y) > 90)) findings?.fault("depot-at", { text: given.at.join(", ") });
    return { x, y, onGlobe, sources: [{ cells: [] }, { cells: [] }] };
  });
}

export function* readDistances(
  mapping: Mapping,
  visits: Visits,
  request: Request,
  findings: Findings,
): Steps<Distances> {
  const { distances: table } = mapping;
  const names = visits.places.map((place) => mapping.places[place].name);
  const spots = spotsOf(mapping, visits, table ? undefined : findings);
  const locations = locationsAt(names, spots);
  yield;
  if (table) {
    const figures = columnOf(table, "distance") ?? columnOf(table, "time")!;
    const places = visits.places.filter((place) => place < table.names.length);
    const legs = yield* readLegs({ table, figures, places, keepHuge: request.choices?.keepHuge }, findings);
    if (yield* isAsymmetric(legs.matrix)) findings.note("asymmetric", {});
    if (legs.hasClosed) findings.note("closed-legs", {});
    const sourceOf = (from: number, to: number): Source => {
      const cell = legs.cellOf(from, to);
      return cell ? sourceAt(cell, figures.role === "time" ? minutesPer(cell, figures.unit) : 1) : { cells: [] };
    };
    const given = { matrix: legs.matrix, unit: figures.role === "time" ? undefined : figures.unit, sourceOf };
    const lacksDepot = places.length < visits.places.length;
    return { locations, ...(lacksDepot ? withDepotLegs(given, mapping, visits, findings) : given) };
  }
  const known = spots as Spot[];
  const geometry: Geometry = known[0].onGlobe ? "great-circle" : request.rounded ? "rounded" : "straight";
  findings.note("straight-lines", { geometry });
  const depots = new Set(visits.depots.map(({ place }) => visits.places.indexOf(place)));
  if (!request.rounded && known.every(({ x, y }) => Number.isFinite(x + y))) doubtSpots(known, names, depots, findings);
  yield;
  const sourceOf: Sources["distance"] = (from, to) => ({ geometry, from: known[from].sources, to: known[to].sources });
  const [x, y] = (["x", "y"] as const).map(
    (axis) => mapping.tables.map((each) => columnOf(each, axis)).find(Boolean)?.unit,
  );
  const unit = known[0].onGlobe ? "km" : x === y ? x : undefined;
  return { locations, matrix: yield* measure(known, geometry), unit, sourceOf };
}

function locationsAt(names: readonly string[], spots: readonly (Spot | undefined)[]): Location[] {
  const isDrawn = spots.every((spot) => spot && spot.onGlobe === spots[0]!.onGlobe);
  const points = !isDrawn ? [] : spots[0]!.onGlobe ? flattened(spots as Spot[]) : spots;
  return names.map((name, at) => {
    const point = points[at];
    const spot = spots[at];
    return {
      name,
      ...(point && { point: { x: point.x, y: point.y } }),
      ...(spot?.onGlobe && { position: { latitude: spot.y, longitude: spot.x } }),
    };
  });
}

export interface TravelTimes {
  readonly matrix: Matrix;
  readonly sourceOf: (from: number, to: number) => Source;
}

/** Reads them in the order of the locations, and closes each leg of the distances that has no travel time. */
export function* readTravelTimes(
  mapping: Mapping,
  visits: Visits,
  distances: Matrix,
  request: Request,
  findings: Findings,
): Steps<TravelTimes> {
  const { table, places } = mapping.times!;
  const lacking = visits.places.filter((place) => places[place] < 0).map((place) => mapping.places[place].name);
  if (lacking.length > 0) findings.stop("times-lack", { names: lacking }, headOf(table, table.lines[0]));
  const wanted = visits.places.map((place) => places[place]);
  const inOrder = [...new Set(wanted)].sort((a, b) => a - b);
  const positions = new Map(inOrder.map((place, at) => [place, at]));
  const order = wanted.map((place) => positions.get(place)!);
  const figures = columnOf(table, "time")!;
  const legs = yield* readLegs({ table, figures, places: inOrder, keepHuge: request.choices?.keepHuge }, findings);

  const { size } = distances;
  const matrix = range(0, size).every((at) => order[at] === at) ? legs.matrix : createMatrix(size);
  yield* someRow(size, size, (from) => {
    for (let to = 0; to < size; to++) {
      const minutes = legs.matrix.values[order[from] * inOrder.length + order[to]];
      matrix.values[from * size + to] = minutes;
      if (minutes === CLOSED) distances.values[from * size + to] = CLOSED;
    }
  });
  const sourceOf = (from: number, to: number): Source => {
    const cell = legs.cellOf(order[from], order[to]);
    return cell ? sourceAt(cell, minutesPer(cell, figures.unit)) : { cells: [] };
  };
  return { matrix, sourceOf };
}
