import type { Matrix } from "../model/matrix";
import { range } from "../model/numbers";
import type { Position } from "../model/problem";
import { cellAt, type Grid, type Ref } from "./cells/grid";
import { isLabel } from "./cells/marks";
import type { ColumnChoice } from "./mapping/choices";
import { detectAround } from "./detect/detect";
import { findBase } from "./detect/distances";
import { findFleetIn, isOneTruckPerLine } from "./detect/fleet";
import { Search } from "./detect/search";
import { findCoordinateTables } from "./detect/shapes/coordinates";
import { Findings } from "./diagnostics/findings";
import { refusal } from "./errors";
import type { FleetInput } from "./fleet";
import { columnOf, columnsOf, coordinatesOf, recordsByPlace } from "./mapping/mapping";
import { measure, spotReader } from "./read/coordinates";
import { numberAt } from "./read/figures";
import { readFleetTable } from "./read/fleet";
import { readLegs } from "./read/legs";
import { Lines } from "./read/lines";
import { spotsOf } from "./read/locations";
import { listVisits } from "./read/visits";
import type { Request } from "./request";
import type { Role } from "./mapping/roles";
import type { Geometry } from "./sources";
import { complete, type Steps } from "../model/steps";

// Parts of an input, each read alone. All throw an InputError.

export { likelyDepot } from "./detect/depots/depots";
export { DIAGONAL } from "./read/legs";

export interface NamedMatrix {
  readonly names: readonly string[];
  /** False when the names are our own P0, P1 and so on. */
  readonly named: boolean;
  readonly matrix: Matrix;
}

/** The distances between all of a table's places, whatever its shape. Every number stands as it is. */
export function readMatrix(grid: Grid): NamedMatrix {
  return matrixIn({ grids: [grid] });
}

/** Distances between coordinates. Without headings, they are the last two columns, and latitude comes first as on maps. */
export function readCoordinates(grid: Grid, geometry?: Geometry): NamedMatrix {
  const headed = complete(findCoordinateTables(grid, "stops", [])).find(({ table }) =>
    coordinatesOf(table)!.every(({ basis }) => basis !== "guessed"),
  );
  if (!headed && grid.width !== 2 && grid.width !== 3)
    throw refusal(
      "Give two columns of coordinates, with names to their left if you like, or a table headed X and Y or Latitude and Longitude.",
    );
  const axes = headed && coordinatesOf(headed.table)!;
  const onGlobe = geometry === "great-circle";
  const roles: Role[] = onGlobe ? ["longitude", "latitude"] : ["x", "y"];
  const unheaded = (["name", ...(onGlobe ? roles.reverse() : roles)] as const).slice(-grid.width);
  const columns: ColumnChoice[] = axes
    ? axes.flatMap(({ key }, axis) =>
        geometry && axes.length === 2
          ? [{ column: key, role: (onGlobe ? (["longitude", "latitude"] as const) : (["x", "y"] as const))[axis] }]
          : [],
      )
    : unheaded.map((role, column) => ({
        column:
          isLabel(grid.cell(0, grid.width - 1)) && grid.cell(0, column) !== ""
            ? String(grid.cell(0, column))
            : "ABC"[column],
        role,
      }));
  return matrixIn({ grids: [grid], choices: { columns } });
}

function matrixIn(request: Request): NamedMatrix {
  const findings = new Findings();
  const { places, named, distances: table, list } = complete(findBase(new Search(request, findings)));
  const names = places.map(({ name }) => name);
  let matrix: Matrix;
  if (table) {
    const figures = columnOf(table, "distance") ?? columnOf(table, "time")!;
    matrix = complete(readLegs({ table, figures, places: range(0, names.length), keepHuge: true }, findings)).matrix;
  } else {
    const spotOf = spotReader([list!], findings);
    const spots = recordsByPlace(list!, names.length).map((records, place) =>
      spotOf(new Lines([{ table: list!, records }]), names[place])!,
    );
    findings.requirePlaces(names.length, places[0].cell);
    matrix = complete(measure(spots, spots[0].onGlobe ? "great-circle" : "straight"));
  }
  findings.throwIfFaulty();
  return { names, named, matrix };
}

/** A fleet table's trucks, without their hours and depots. */
export function readFleet(grid: Grid): FleetInput {
  const findings = new Findings();
  const search = new Search({ grids: [] }, findings);
  const table = findFleetIn(grid, search);
  const lines = readFleetTable(table, { defaults: {}, oneTruckPerLine: isOneTruckPerLine(table, search) }, findings);
  findings.throwIfFaulty();
  return { fleet: lines.map(({ type }) => type), products: columnsOf(table, "capacity").map(({ heading }) => heading) };
}

/** The number in a cell that holds the capacity, say, of a truck. */
export function readNumber(ref: Ref, role: Role, of: string): number {
  const findings = new Findings();
  const number = numberAt(ref, { role, of }, findings);
  findings.throwIfFaulty();
  return number;
}

export interface PlaceToFind {
  /** What a row of a matrix, or a line of a list, must be called to be matched to it. */
  readonly name: string;
  readonly position?: Position;
  readonly address?: string;
  readonly cell?: Ref;
}

/** Today's depots and stops, even if they have only addresses, or the distances lack some of them. */
export function* readingPlaces(request: Request): Steps<PlaceToFind[]> {
  const findings = new Findings();
  const { demands } = request;
  const isList = demands && (yield* findCoordinateTables(demands, "stops", request.choices?.columns ?? [])).length > 0;
  const search = new Search(isList ? { ...request, grids: [demands], demands: undefined } : request, findings);
  const mapping = yield* detectAround(yield* findBase(search, true), search);
  yield;
  const visits = listVisits(mapping, request.choices ?? {}, findings);
  const spots = spotsOf(mapping, visits);
  yield;
  return visits.places.map((place, at) => {
    const { name, cell } = mapping.places[place];
    const parts = visits
      .linesOf(place)
      .all("address")
      .map(({ ref }) => String(cellAt(ref)).trim());
    const spot = spots[at];
    const position = spot?.onGlobe ? { latitude: spot.y, longitude: spot.x } : undefined;
    return { name, position, address: [...new Set(parts)].join(", ") || undefined, cell };
  });
}
