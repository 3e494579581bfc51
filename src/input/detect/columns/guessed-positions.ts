import { greatest } from "../../../model/numbers";
import { parsePair } from "../../cells/positions";
import { hasDecimals, holdsDegrees } from "../../cells/profile";
import { matchHeading } from "../../headings/match";
import { wordsOf } from "../../headings/words";
import { columnOf, columnsOf, coordinatesOf, type Column } from "../../mapping/mapping";
import type { Unit } from "../../mapping/roles";
import { assign, fieldUnder, isSpareFigure, isUnknown, neighboursIn } from "./unsettled";

// Coordinates whose headings say too little, or the wrong thing.

export function guessPositions(columns: readonly Column[]): void {
  for (const guess of [guessByHeadings, guessOtherAxis, guessDegrees]) if (!coordinatesOf({ columns })) guess(columns);
  const both = columnOf({ columns }, "coordinates");
  if (both) both.unit ??= orderOfPair(both);
  guessMicrodegrees(columns);
  guessSwappedDegrees(columns);
}

/** Two columns of numbers under Coordinates, or under the likes of Xc and Yc, or X1 and X2. */
function guessByHeadings(columns: readonly Column[]): void {
  const pair = neighboursIn(columns).find(([first, second]) => {
    const [a, b] = [first.heading.toLowerCase(), second.heading.toLowerCase()];
    const areAxes = (/^x|x$/.test(a) && a.replace(/^x|x$/, "y") === b) || /^x_?1 x_?2$/.test(`${a} ${b}`);
    const areUnderOne = fieldUnder(first) === "coordinates" && (b === "" || fieldUnder(second) === "coordinates");
    return isSpareFigure(second) && (isSpareFigure(first) || first.role === "x") && (areAxes || areUnderOne);
  });
  if (!pair) return;
  if (fieldUnder(pair[0]) === "coordinates" && holdsDegrees(pair[0].values, 180, 2)) assignDegrees(pair);
  else assign(pair, ["x", "y"]);
}

function guessDegrees(columns: readonly Column[]): void {
  const unknown = columns.filter(isUnknown);
  const both = unknown.find(
    ({ values }) => values.holds === "pair" && values.cells.some((cell) => /\d[.,]\d{3}.+\d[.,]\d/.test(String(cell))),
  );
  if (both) return assign([both], ["coordinates"]);
  const degrees = unknown.filter(({ values }) => holdsDegrees(values, 180, 2));
  const at = degrees.findIndex(({ line }, index) => degrees[index + 1]?.line === line + 1);
  // Rates and shares lie close together too, but no one delivers in the sea around 0, 0.
  const pair = at >= 0 ? degrees.slice(at, at + 2) : [];
  if (pair.some(({ values }) => values.numbers.some((number) => Math.abs(number) > 4))) assignDegrees(pair);
}

const OTHER_AXES = { latitude: "longitude", longitude: "latitude", x: "y", y: "x" } as const;

/** One axis is headed so, and the column beside it, under a heading that is misspelt or unknown, holds the like. */
function guessOtherAxis(columns: readonly Column[]): void {
  const [axis, ...more] = columnsOf({ columns }, "latitude", "longitude", "x", "y");
  if (!axis || more.length > 0 || axis.values.holds !== "number") return;
  const role = OTHER_AXES[axis.role as keyof typeof OTHER_AXES];
  const areDegrees = ({ values }: Column): boolean =>
    values.numbers.every((number) => Math.abs(number) <= 180) && hasDecimals(values, 2);
  const beside = (role === "x" ? [-1] : role === "y" ? [1] : [1, -1]).flatMap((step) =>
    columns.filter((column) => column.line === axis.line + step && !column.choice && column.values.holds === "number"),
  );
  const other = beside.find((column) =>
    areDegrees(axis)
      ? areDegrees(column) && (column.role === "ignore" || hasDecimals(column.values, 4))
      : role.length === 1 && isUnknown(column) && column.heading !== "" && !column.values.countsUp,
  );
  if (other) assign([other], [role]);
}

/** No town lies farther south. */
const SOUTHERNMOST = -56;

/** Latitude comes first, as on maps, unless it cannot. */
function assignDegrees(pair: readonly Column[]): void {
  const latitude = pair.find(({ values }) => values.numbers.every((number) => number >= SOUTHERNMOST && number <= 90));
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
