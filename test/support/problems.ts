import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseCapacity, parseTruckList } from "../../src/input/fleet";
import { Grid } from "../../src/input/cells/grid";
import { readInput } from "../../src/input/input";
import { decodeLegacy } from "../../src/input/formats/code-pages";
import { parseDelimited } from "../../src/input/formats/text-file";
import { plainVehicleType } from "../../src/model/fleet";
import { buildMatrix } from "../../src/model/matrix";
import { range } from "../../src/model/numbers";
import { tripsOf } from "../../src/model/plan";
import { NO_RULES, plainDepot, plainStop } from "../../src/model/problem";
import { createRandom } from "../../src/search/kernel/random";
import { createEngine } from "../../src/solve/engine";
import { DEFAULT_SETTINGS } from "../../src/solve/outcome";
import { solve } from "../../src/solve/solve";

export const ROOT = join(__dirname, "../..");
export const INPUTS = join(ROOT, "test/inputs");

export function sampleGrid(file) {
  const bytes = readFileSync(join(INPUTS, file));
  const text = isUtf8(bytes) ? new TextDecoder().decode(bytes) : decodeLegacy(bytes).text;
  return parseDelimited(text.replaceAll("\r", ""), file, "Data");
}

/** A sample file's cells, as Excel would hold them after opening it. */
export function sampleRows(file) {
  const grid = sampleGrid(file);
  const typed = (cell) => (/^-?(0|[1-9]\d*)\.\d+$/.test(cell) ? Number(cell) : cell);
  return range(0, grid.height).map((row) => range(0, grid.width).map((column) => typed(grid.cell(row, column))));
}

export function sheetGrid(rows, sheet = "Data") {
  return Grid.of(rows, { kind: "sheet", sheet });
}

/** "6000" is any number of like trucks; "6200x2,6000" a limited fleet. */
export function fleetOf(text) {
  return /[x,]/.test(text) ? parseTruckList(text) : parseCapacity(text);
}

export function readRows(rows, request = {}) {
  return readInput({ grids: [sheetGrid(rows)], fleet: fleetOf("6000"), ...request });
}

export function paper(trucks = "6000", rules = {}) {
  return readRows(sampleRows("paper.csv"), { fleet: fleetOf(trucks), rules }).problem;
}

/**
 * A problem from a table of distances: the depot P0, then the stops P1, P2 and so on, with a demand of 1 each.
 * `stops`, `depots` and `fleet` list, for each in turn, only what differs from a plain one. Depots take the first rows.
 */
export function problemOf(distances, { stops = [], depots = [{}], fleet = [{}], rules = {}, ...changes } = {}) {
  const starts = range(0, depots.length);
  return {
    locations: distances.map((_, location) => ({ name: `P${location}` })),
    distances: buildMatrix(distances.length, (from, to) => distances[from][to]),
    products: ["Demand"],
    depots: depots.map((depot, location) => ({ ...plainDepot(`P${location}`, location), ...depot })),
    stops: range(depots.length, distances.length).map((location, stop) => ({
      ...plainStop(`P${location}`, location, stops[stop]?.demand ?? [1]),
      ...stops[stop],
    })),
    fleet: fleet.map((type) => ({ ...plainVehicleType(type.capacity ?? [distances.length]), starts, ...type })),
    rules: { ...NO_RULES, ...rules },
    ...changes,
  };
}

/** The distances among a depot and three stops, at the corners of a square whose sides are the only roads. */
export const SQUARE = [
  [0, 10, 20, 10],
  [10, 0, 10, 20],
  [20, 10, 0, 10],
  [10, 20, 10, 0],
];

/** Stops at 1, 2, 3 and so on along a road from the depot. Each is its demand, or what differs from a plain stop. */
export function alongRoad(stops, fleet = {}, changes = {}) {
  const places = range(0, stops.length + 1);
  return problemOf(
    places.map((from) => places.map((to) => Math.abs(from - to))),
    {
      stops: stops.map((stop) => (typeof stop === "number" ? { demand: [stop] } : stop)),
      fleet: [fleet].flat(),
      ...changes,
    },
  );
}

/** Name, X, Y and Demand for a depot in the middle of so many random stops. */
export function scatteredRows(stops, seed = 1) {
  const random = createRandom(seed);
  const rows = range(1, stops + 1).map((stop) => [
    `S${stop}`,
    random.below(1000),
    random.below(1000),
    1 + random.below(20),
  ]);
  return [["Name", "X", "Y", "Demand"], ["Depot", 500, 500, 0], ...rows];
}

/** The same places as a matrix of whole distances. */
export function scatteredMatrix(stops, seed = 1) {
  const places = scatteredRows(stops, seed).slice(1);
  const lines = places.map(([name, x, y, demand]) => [
    name,
    ...places.map((other) => Math.round(Math.hypot(x - other[1], y - other[2]))),
    demand,
  ]);
  return [["", ...places.map(([name]) => name), "Demand"], ...lines];
}

export function scattered(stops, trucks = "100", rules = {}) {
  return readRows(scatteredRows(stops), { fleet: fleetOf(trucks), rules }).problem;
}

export const workerHere = async () => ({
  engine: createEngine(),
  lost: new Promise(() => undefined),
  terminate: () => undefined,
});

export function solveHere(problem, settings = {}, job = {}) {
  return solve(
    { problem, settings: { ...DEFAULT_SETTINGS, work: { iterations: 3000 }, ...settings }, ...job },
    workerHere,
  );
}

/** Each trip of a plan, as "P4-P3-P2". */
export function tripNames({ stops }, plan) {
  return tripsOf(plan).map((trip) => trip.stops.map((stop) => stops[stop].name).join("-"));
}
