import { greatest, range } from "../../model/numbers";
import type { Cell, Grid } from "../cells/grid";
import { isNumeric } from "../cells/numerals";
import { matchHeading } from "../headings/match";
import type { Roles } from "../headings/roles";
import { isTotal } from "../headings/values";
import { wordsOf } from "../headings/words";
import { keyOf } from "../cells/marks";
import type { RouteLine, StopReader, WrittenStop } from "./stops";

/** The columns of a table with a row for each stop; -1 for those that it lacks. */
interface Layout {
  readonly header: number;
  readonly trip: number;
  readonly truck: number;
  readonly truckType: number;
  readonly sequence: number;
  readonly stop: number;
  readonly part: number;
  /** It is from a Routes sheet, of this release or an earlier one. */
  readonly ours: boolean;
}

interface Row extends WrittenStop {
  readonly trip: Cell;
  readonly truck: Cell;
  readonly truckType: Cell;
  readonly sequence: Cell;
  /** The trip of the last Start row above it. */
  readonly under?: Cell;
}

const OUR_HEADINGS = /^Trip\|Truck\|(Sequence|Order)\|Stop\|.*\|Leg\b/;
const START = "Start";
const SAMPLE_ROWS = 20;

/** Reads the first table that has a row for each stop, if there is one. */
export function readStopRows(
  grid: Grid,
  reader: StopReader,
  isDepot: (place: number) => boolean,
): RouteLine[] | undefined {
  // On a Routes sheet, tables of trips and of days stand above that of the stops.
  const ours = range(0, grid.height).find((row) => isOurHeader(grid, row));
  for (let header = ours ?? 0; header < grid.height; header++) {
    const layout = layoutAt(grid, header, reader);
    if (!layout) continue;
    const rows = rowsOf(grid, layout, reader);
    return layout.ours ? editedTrips(rows, isDepot) : writtenTrips(rows);
  }
  return undefined;
}

function isOurHeader(grid: Grid, row: number): boolean {
  return grid.cell(row, 0) === "Trip" && OUR_HEADINGS.test(grid.row(row).join("|"));
}

export function planRoleOf(heading: Cell): Roles["plan"] | undefined {
  return matchHeading(heading, "plan").at(0)?.role;
}

function layoutAt(grid: Grid, header: number, reader: StopReader): Layout | undefined {
  const headings = grid.row(header);
  const roles = headings.map((cell) => (reader.place(cell) === undefined ? planRoleOf(cell) : undefined));
  const headed = (...wanted: Roles["plan"][]): number[] =>
    roles.flatMap((role, column) => (role && wanted.includes(role) ? [column] : []));
  const [[trip = -1], [truck = -1], [truckType = -1]] = [headed("trip"), headed("truck"), headed("truckType")];
  const named = headed("stop", "id");
  const repeats = new Set(
    named.map((column) =>
      wordsOf(headings[column])
        .filter((word) => !/\d/.test(word))
        .join(),
    ),
  );
  if (named.length === 0 || repeats.size < named.length || Math.max(trip, truck, truckType) < 0) return undefined;

  const below = (column: number): Cell[] => range(1, SAMPLE_ROWS).map((step) => grid.cell(header + step, column));
  const isRoute = (cell: Cell): boolean => reader.route([cell]).filter((each) => typeof each === "number").length > 1;
  const ours = isOurHeader(grid, header);
  if (!ours && headed("stop", "trip").some((column) => below(column).some(isRoute))) return undefined;

  // A number names a place by chance too easily, so a column of names wins.
  const worth = (cell: Cell): number => (reader.place(cell) === undefined ? 0 : isNumeric(cell) ? 1 : SAMPLE_ROWS);
  const worths = named.map((column) => below(column).reduce((total: number, cell) => total + worth(cell), 0));
  const isCounter = (column: number): boolean => wordsOf(headings[column])[0] === "stop";
  const candidates = named.filter((_, at) => worths[at] === greatest(worths));
  const stop = ours ? 3 : (candidates.find((column) => !isCounter(column)) ?? candidates[0]);
  // Beside a column of names, "Stop" is the number in the sequence.
  const [sequence = -1] = [...headed("sequence"), ...named.filter((column) => column !== stop && isCounter(column))];
  return { header, trip, truck, truckType, sequence, stop, part: ours ? headings.indexOf("Part") : -1, ours };
}

/** A blank trip or truck repeats the one above. The table ends where another begins, as on a Routes sheet. */
function rowsOf(grid: Grid, layout: Layout, reader: StopReader): Row[] {
  const { header, stop } = layout;
  const key = [layout.trip, layout.truck, layout.truckType].find((column) => column >= 0)!;
  const rows: Row[] = [];
  let [trip, truck, truckType]: Cell[] = ["", "", ""];
  let under: Cell | undefined;
  for (let row = header + 1; row < grid.height && grid.cell(row, key) !== grid.cell(header, key); row++) {
    const cell = (column: number, above: Cell = ""): Cell =>
      grid.cell(row, column) === "" ? above : grid.cell(row, column);
    [trip, truck, truckType] = [cell(layout.trip, trip), cell(layout.truck, truck), cell(layout.truckType, truckType)];
    const name = cell(stop);
    if (name === "" || (isTotal(name) && reader.place(name) === undefined)) continue;
    const mention = reader.place(name) ?? { unknown: String(name) };
    const part = parseInt(String(cell(layout.part))) || undefined;
    const sequence = cell(layout.sequence);
    if (sequence === START) under = trip;
    rows.push({ mention, row, column: stop, part, trip, truck, truckType, sequence, under });
  }
  return rows;
}

function groupedBy<Item>(items: readonly Item[], keyFor: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    if (!groups.has(keyFor(item))) groups.set(keyFor(item), []);
    groups.get(keyFor(item))!.push(item);
  }
  return [...groups.values()];
}

const numberOf = (cell: Cell): number => parseFloat(String(cell).replace(",", "."));

/** Each truck may number its own trips. The sequence decides where it is complete; otherwise the rows do. */
function writtenTrips(rows: readonly Row[]): RouteLine[] {
  const trips = groupedBy(rows, ({ truck, truckType, trip }) => [truck, truckType, trip].map(keyOf).join("\n"));
  return inOrder(trips, (trip) => numberOf(trip[0].trip)).map((stops) => ({
    truck: stops[0].truck,
    truckType: stops[0].truckType,
    stops: inOrder(stops, ({ sequence }) => numberOf(sequence)),
  }));
}

function inOrder<Item>(items: Item[], rankOf: (item: Item) => number): Item[] {
  return items.map(rankOf).includes(NaN) ? items : items.sort((a, b) => rankOf(a) - rankOf(b));
}

/**
 * Our trips are numbered through the plan, so a row's Trip alone says where it goes: whoever changes it leaves the
 * Truck beside it as it was. A row that was moved takes its Sequence from the row that had it. One that stands where
 * it stood, but names another truck, had only its Truck changed.
 */
function editedTrips(rows: readonly Row[], isDepot: (place: number) => boolean): RouteLine[] {
  const atDepot = ({ mention }: Row): boolean => typeof mention === "number" && isDepot(mention);
  const trips = groupedBy(rows, ({ trip }) => keyOf(trip));
  const anchors = trips.map((trip) => trip.find(({ sequence }) => sequence === START) ?? trip.find(atDepot));
  const anchored = new Set(anchors.map((anchor) => anchor?.truck));
  const lines = trips.map((trip, at) => {
    const anchor =
      anchors[at] ?? groupedBy(trip, ({ truck }) => keyOf(truck)).sort((a, b) => b.length - a.length)[0][0];
    const rankOf = (row: Row): number =>
      row.sequence === START ? -1 : atDepot(row) ? Number.MAX_VALUE : numberOf(row.sequence) || lastBefore(row) + 0.5;
    const lastBefore = ({ row }: Row): number =>
      numberOf(trip.filter((other) => other.row < row && numberOf(other.sequence)).at(-1)?.sequence ?? 0);
    const stayed = (row: Row): number => Number(row.truck === anchor.truck && (row.under ?? row.trip) === row.trip);
    const stops = [...trip].sort((a, b) => rankOf(a) - rankOf(b) || stayed(a) - stayed(b) || b.row - a.row);
    // The rows of a new trip still name the truck that they left.
    const left = !anchors[at] && anchored.has(anchor.truck);
    const isInPlace = (row: Row): boolean =>
      row.under === row.trip &&
      trip.filter(({ sequence }) => sequence === row.sequence).length === 1 &&
      numberOf(row.sequence) === (lastBefore(row) || 0) + 1;
    // Where only the Start row differs, the whole trip was given to another truck.
    const isKept = anchors[at] && trip.some((row) => row !== anchor && row.truck === anchor.truck);
    const strays = isKept ? trip.filter((row) => keyOf(row.truck) !== keyOf(anchor.truck) && isInPlace(row)) : [];
    return {
      truck: left ? "" : anchor.truck,
      truckType: left ? "" : anchor.truckType,
      stops: stops.map((row) => (strays.includes(row) ? { ...row, otherTruck: String(row.truck) } : row)),
    };
  });
  return inOrder(lines, ({ stops }) => numberOf(stops[0].trip));
}
