import { greatest } from "../../../model/numbers";
import { holdsDegrees, isDistinct } from "../../cells/profile";
import { parsePair } from "../../cells/positions";
import { matchHeading } from "../../headings/match";
import { depotLikeness } from "../../headings/values";
import { wordsOf } from "../../headings/words";
import { columnOf, columnsOf, coordinatesOf, type Column } from "../../mapping/mapping";
import type { Unit } from "../../mapping/roles";
import { isUnknown, assign } from "./unsettled";
import { guessTimes } from "./guessed-times";

/** Fills in, from the values alone, what the headings of a table of places have left open. */
export function guessFromValues(columns: readonly Column[]): void {
  guessMergedPairs(columns);
  guessTimes(columns);
  if (!coordinatesOf({ columns })) guessDegrees(columns);
  const both = columnOf({ columns }, "coordinates");
  if (both) both.unit ??= orderOfPair(both);
  guessMicrodegrees(columns);
  guessSwappedDegrees(columns);
  guessName(columns);
  guessType(columns);
}

/** A heading that is merged across two columns of numbers, or stands over both: Coordinates, or Time window. */
function guessMergedPairs(columns: readonly Column[]): void {
  columns.slice(1).forEach((second, at) => {
    const first = columns[at];
    const isSpare = ({ role, choice, values }: Column): boolean =>
      role === "ignore" && !choice && (values.holds === "number" || values.holds === "clock");
    if (!["", first.heading].includes(second.heading) || second.line !== first.line + 1 || !isSpare(second)) return;
    const field = matchHeading(first.heading, "stops").at(0)?.role;
    if (field === "window" && first.role === "earliest" && !columnOf({ columns }, "latest"))
      assign([second], ["latest"]);
    if (!isSpare(first)) return;
    if (field === "window" && columnsOf({ columns }, "earliest", "latest").length === 0)
      assign([first, second], ["earliest", "latest"]);
    else if (field === "window") [first.resembles, second.resembles] = ["earliest", "latest"];
    if (field === "coordinates" && !holdsDegrees(first.values, 180, 2)) assign([first, second], ["x", "y"]);
    else if (field === "coordinates") assignDegrees([first, second]);
  });
}

function guessDegrees(columns: readonly Column[]): void {
  const unknown = columns.filter(isUnknown);
  const both = unknown.find(
    ({ values }) => values.holds === "pair" && values.cells.some((cell) => /\d[.,]\d{3}/.test(String(cell))),
  );
  if (both) return assign([both], ["coordinates"]);
  const degrees = unknown.filter(({ values }) => holdsDegrees(values, 180, 2));
  const at = degrees.findIndex(({ line }, index) => degrees[index + 1]?.line === line + 1);
  if (at >= 0) assignDegrees(degrees.slice(at, at + 2));
}

/** Latitude comes first, as on maps, unless it cannot. */
function assignDegrees(pair: readonly Column[]): void {
  const latitude = pair.find(({ values }) => greatest(values.numbers.map(Math.abs)) <= 90);
  if (latitude) assign(pair, latitude === pair[0] ? ["latitude", "longitude"] : ["longitude", "latitude"]);
}

/** Devices export degrees so, and a sheet makes them of 41.013529 where a point parts thousands. */
function guessMicrodegrees(columns: readonly Column[]): void {
  const axes = [columnOf({ columns }, "latitude"), columnOf({ columns }, "longitude")];
  const isMicro = (column: Column | undefined, axis: number): column is Column => {
    const most = greatest(column?.values.numbers.map(Math.abs) ?? []);
    return most > 1e6 && most <= (axis === 0 ? 90e6 : 180e6) && column!.values.numbers.every(Number.isInteger);
  };
  if (axes.every(isMicro)) for (const axis of axes) axis.unit = "microdegrees";
}

/** Under Latitude, every number is too large for one, and under Longitude none is. */
function guessSwappedDegrees(columns: readonly Column[]): void {
  const [latitude, longitude] = [columnOf({ columns }, "latitude"), columnOf({ columns }, "longitude")];
  if (!latitude || !longitude || latitude.choice || longitude.choice) return;
  const lieWithin = ({ values }: Column, least: number, most: number): boolean =>
    values.numbers.length > 0 &&
    values.numbers.every((number) => Math.abs(number) >= least && Math.abs(number) <= most);
  if (lieWithin(latitude, 90, 180) && lieWithin(longitude, 0, 90))
    assign([latitude, longitude], ["longitude", "latitude"]);
}

/** With no headings, numbers come as in the textbooks: perhaps a serial number, then x, y and demand, then a window. */
export function guessTextbookOrder(columns: readonly Column[]): void {
  const numeric = columns.filter((column) => isUnknown(column) && column.values.holds === "number");
  const [first] = numeric;
  const isSerial = first?.values.numbers.every((number, at, all) => all[0] <= 1 && number === all[0] + at);
  if (isSerial && numeric.length > 2 && !columnOf({ columns }, "id")) assign(numeric.splice(0, 1), ["id"]);
  if (!coordinatesOf({ columns })) {
    if (numeric.length < 2 || numeric.length > 6) return;
    assign(numeric.splice(0, 2), ["x", "y"]);
  }
  const opensFirst =
    numeric.length > 2 && numeric[1].values.numbers.every((opens, at) => opens <= numeric[2].values.numbers[at]);
  if (opensFirst) assign(numeric, (["demand", "earliest", "latest", "service"] as const).slice(0, numeric.length));
}

function orderOfPair({ heading, values: { cells } }: Column): Unit {
  const pairs = cells.flatMap((cell) => [parsePair(String(cell)) ?? []]).filter((pair) => pair.length > 0);
  const [first, second] = [0, 1].map((axis) => greatest(pairs.map((pair) => Math.abs(pair[axis]))));
  const named = wordsOf(heading).flatMap((word) => matchHeading(word, "stops").at(0)?.role ?? []);
  const lead = named.find((role) => role === "latitude" || role === "longitude");
  const areFine = pairs.flat().some((number) => !Number.isInteger(number * 10));
  if (Math.max(first, second) > 180 || Math.min(first, second) > 90 || (!lead && (!areFine || named.includes("x"))))
    return "x-y";
  if (first > 90 || second > 90) return first > 90 ? "lon-lat" : "lat-lon";
  return lead === "longitude" || /^\s*POINT/i.test(String(cells[0])) ? "lon-lat" : "lat-lon";
}

/** The first column of text that tells the records apart; before the coordinates, if there is an id to fall back on. */
function guessName(columns: readonly Column[]): void {
  if (columnOf({ columns }, "name")) return;
  const isSpare = ({ role, resembles }: Column): boolean => role === "ignore" && !resembles;
  const isOtherwiseUsed = ({ role, resembles, values }: Column): boolean =>
    (role === "notes" || role === "type" || resembles === "start") && isDistinct(values) && values.distinct > 2;
  const texts = columns.filter(
    (column) => !column.choice && column.values.holds === "text" && (isSpare(column) || isOtherwiseUsed(column)),
  );
  const edge = coordinatesOf({ columns })?.[0].line ?? Infinity;
  const id = columnOf({ columns }, "id");
  const leading = texts.filter(
    (column) => column.line < edge && matchHeading(column.heading, "stops").at(0)?.role !== "unrelated",
  );
  const isFull = ({ values }: Column): boolean =>
    values.cells.length >= greatest(columns.map((other) => other.values.cells.length)) - 1;
  const isApt = (column: Column): boolean => isDistinct(column.values) && isFull(column);
  const mostlyDistinct = ({ values }: Column): boolean => values.distinct > values.cells.length / 2;
  const name =
    leading.find((column) => isApt(column) && !(id?.values.holds === "text" && id.line < column.line)) ??
    (id && id.line < edge ? undefined : (texts.find(isApt) ?? leading.find(mostlyDistinct)));
  if (name) Object.assign(name, { role: "name", resembles: undefined });
}

function guessType(columns: readonly Column[]): void {
  if (columnOf({ columns }, "type")) return;
  const type = columns.find((column) => {
    const { cells, holds, distinct } = column.values;
    const isSpare =
      column.role === "ignore" && !column.choice && !column.resembles && holds === "text" && distinct <= 20;
    return isSpare && depotLikeness(column.heading) === 0 && cells.some((cell) => depotLikeness(cell) === 2);
  });
  if (type) type.role = "type";
}
