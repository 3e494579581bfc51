import { range, sum } from "../../../model/numbers";
import { areaOfCell, whereIs, type Cell, type Grid } from "../../cells/grid";
import { isEmpty, isLabel, isNoRoad, isValue, keyOf } from "../../cells/marks";
import { isNumeric } from "../../cells/numerals";
import { peek } from "../../cells/values";
import type { Findings } from "../../diagnostics/findings";
import { readNames } from "../../mapping/directory";
import { isTotal } from "../../headings/values";
import { fieldOf } from "../columns/fields";
import { shareLikeDistances, type MatrixLayout } from "./matrix-layout";
import { headerCandidates } from "./records";

/** A row of headings and a column of labels that name the same places. */
interface Sides {
  readonly header: number;
  readonly labels: number;
  /** The rows whose label is among the headings, and those headings' columns. */
  readonly rows: number[];
  readonly columns: number[];
  /** Rows full of values whose label is not. */
  readonly strays: number[];
}

/** A matrix that has been found but not yet checked. */
export interface NamedMatrix {
  readonly layout: MatrixLayout;
  /** Reports what is wrong with its names, and gives the layout without totals and spare labels. */
  check(findings: Findings): MatrixLayout;
}

/** Finds the matrices with names along both sides. Columns are matched to rows by name. */
export function* findNamedMatrices(grid: Grid): Generator<NamedMatrix> {
  let end = 0;
  for (const header of headerCandidates(grid)) {
    if (header < end || grid.rowLength(header) < 2) continue;
    const headings = grid.row(header).map(keyOf);
    for (const labels of labelCandidates(grid, header, new Set(headings))) {
      const sides = traceSides(grid, header, labels, headings);
      if (!isMatrix(grid, sides)) continue;
      end = sides.rows[sides.rows.length - 1] + 1;
      const check = (findings: Findings): MatrixLayout => {
        pairNamesakes(sides, headings);
        dropTotals(grid, sides, findings);
        dropSpareLabels(grid, sides, findings);
        completeTriangle(grid, sides);
        checkBothSides(grid, sides, headings, findings);
        return { ...sides, namesIn: "rows" };
      };
      yield { layout: { ...sides, namesIn: "rows" }, check };
    }
  }
}

/** The second row of a name goes with the second column of that name. */
function pairNamesakes({ labels, columns }: Sides, headings: readonly string[]): void {
  const latest = new Map<number, number>();
  columns.forEach((first, place) => {
    const next = latest.has(first) ? headings.indexOf(headings[first], latest.get(first)! + 1) : first;
    if (next >= 0 && next !== labels) columns[place] = next;
    latest.set(first, columns[place]);
  });
}

/** A triangle may leave out its empty row and its empty column. Those two places then get the row or the column -1. */
function completeTriangle(grid: Grid, { header, labels, rows, columns, strays }: Sides): void {
  const last = rows.length - 1;
  const isBlank = (row: number, column: number): boolean => isEmpty(grid.cell(row, column));
  const isName = (column: number): boolean =>
    column !== labels && grid.cell(header, column) !== "" && !fieldOf(grid.cell(header, column));
  if (strays.length !== 1 || !rows.every((row, place) => isBlank(row, columns[place]))) return;
  if (strays[0] > rows[last] && isName(columns[0] - 1) && isBlank(rows[0], columns[last])) {
    rows.unshift(-1);
    columns.unshift(columns[0] - 1);
    rows.push(strays.pop()!);
    columns.push(-1);
  } else if (strays[0] < rows[0] && isName(columns[last] + 1) && isBlank(rows[last], columns[0])) {
    rows.push(-1);
    columns.push(columns[last] + 1);
    rows.unshift(strays.pop()!);
    columns.unshift(-1);
  }
}

function labelCandidates(grid: Grid, header: number, headings: ReadonlySet<string>): number[] {
  const mayBeNumbered = !followsFigures(grid, header);
  if (!mayBeNumbered && grid.row(header).filter(isLabel).length < 2) return [];
  const below = range(header + 1, header + 5).filter((row) => grid.rowLength(row) > 0);
  const named: number[] = [];
  let left = Infinity;
  for (const row of below) {
    for (let column = 0; column < grid.rowLength(row) && named.length < 8; column++) {
      const cell = grid.cell(row, column);
      if (cell !== "") left = Math.min(left, column);
      if (isLabel(cell) && headings.has(keyOf(cell))) named.push(column);
    }
  }
  // Names that are numbers show themselves only by standing at the left.
  return [...new Set([...named, ...(mayBeNumbered && below.length > 0 ? range(left, left + 3) : [])])];
}

/** Numbers just above a row of numbers show that it is one of a table's records. */
function followsFigures(grid: Grid, header: number): boolean {
  return grid.row(header - 1).filter(isNumeric).length > 1;
}

function traceSides(grid: Grid, header: number, labels: number, headings: readonly string[]): Sides {
  const columnOf = new Map<string, number>();
  headings.forEach((key, column) => key !== "" && column !== labels && !columnOf.has(key) && columnOf.set(key, column));
  const sides: Sides = { header, labels, rows: [], columns: [], strays: [] };
  const seen = new Set<number>();
  const sample = [...columnOf.values()].slice(0, 12);

  for (let row = header + 1, afterGap = false; row < grid.height && sides.strays.length < 50 + seen.size; row++) {
    // In a list, the same few names come again and again, or far apart.
    if (sides.rows.length > 2 * seen.size + 50 || row > (sides.rows.at(-1) ?? header) + 100) break;
    const label = grid.cell(row, labels);
    const column = columnOf.get(keyOf(label));
    const filled = sample.filter((other) => isValue(grid.cell(row, other))).length;
    // Another table below, of demands or travel times, names the places again.
    if (column !== undefined && (seen.has(column) ? afterGap : seen.size === 0 && sides.strays.length > 3)) break;
    if (seen.size === 0 && sides.strays.length > 0 && filled === 0) break;
    if (column !== undefined && seen.has(column) && filled === 0) break;
    if (column !== undefined) {
      sides.rows.push(row);
      sides.columns.push(column);
      seen.add(column);
    } else if (filled >= sample.length / 2 && !fieldOf(label) && !isTotal(label) && keyOf(label) !== "q") {
      if (!afterGap || label !== "") sides.strays.push(row);
    }
    afterGap = column === undefined && seen.size > 0 && (afterGap || filled === 0);
  }
  return sides;
}

function isMatrix(grid: Grid, sides: Sides): boolean {
  const { header, labels, rows, columns, strays } = sides;
  const matched = new Set(columns).size;
  if (matched < 2 || matched < strays.length / 2 || matched < rows.length / 2) return false;
  const body = rows
    .slice(0, 12)
    .flatMap((row) => [...new Set(columns)].slice(0, 12).map((column) => grid.cell(row, column)));
  if (body.filter(isLabel).length > body.length / 2) return false;
  // Names beyond an empty column belong to a table at the side.
  const nearest = columns.reduce((best, column) =>
    Math.abs(column - labels) < Math.abs(best - labels) ? column : best,
  );
  const isSpacer = (column: number): boolean =>
    [header, ...rows.slice(0, 5)].every((row) => grid.cell(row, column) === "");
  if (range(Math.min(labels, nearest) + 1, Math.max(labels, nearest)).some(isSpacer)) return false;
  if (rows.filter((row) => isLabel(grid.cell(row, labels))).length >= matched / 2) return true;

  // The first row and column of a symmetric matrix match too, so numbers must show that they are names.
  const names = rows.map((row) => grid.cell(row, labels));
  const widelyMatched = matched >= 0.75 * (rows.length + strays.length) && Math.min(...columns) > labels;
  if (!widelyMatched || followsFigures(grid, header) || names.some(isNoRoad)) return false;
  if (names.some(isLabel)) return true;
  if (range(0, labels).some((column) => rows.every((row) => isLabel(grid.cell(row, column))))) return false;

  const corner = grid.cell(header, labels);
  const diagonal = grid.cell(rows[0], columns[0]);
  if (corner !== diagonal) return isLabel(corner) || isEmpty(corner) || (corner === 0 && typeof diagonal === "string");
  const numbers = rows.map((row) => peek(grid, row, labels));
  const rising = numbers.every(
    (number, place) => Number.isInteger(number) && (place === 0 || number > numbers[place - 1]),
  );
  const counting = numbers.every((number, place) => number === numbers[0] + place);
  const likeness = shareLikeDistances(grid, sides, numbers);
  return rising && matched > 2 && (counting ? likeness < (numbers[0] === 0 ? 1 : 0.9) : likeness < 0.4);
}

/** A last row and column both called Total are sums, unless their figures say otherwise. */
function dropTotals(grid: Grid, { labels, rows, columns }: Sides, findings: Findings): void {
  const row = rows[rows.length - 1];
  if (rows.length < 3 || !isTotal(grid.cell(row, labels))) return;
  const total = sum(rows.slice(0, -1).map((other) => peek(grid, other, columns[0]) || 0));
  const written = peek(grid, row, columns[0]);
  if (written && ![total, total / (rows.length - 1)].some((value) => written >= value * 0.999)) return;
  if (written && written < total * 0.999 && !/average|mean/i.test(String(grid.cell(row, labels)))) return;
  rows.pop();
  columns.pop();
  findings.note("totals-left-out", { where: whereIs(areaOfCell({ grid, row, column: labels })) });
}

/** A template has labels for more places than it holds. Their rows and columns are empty. */
function dropSpareLabels(grid: Grid, { labels, rows, columns }: Sides, findings: Findings): void {
  const isSpare = (place: number): boolean =>
    grid.row(rows[place]).every((cell, column) => column === labels || isEmpty(cell)) &&
    rows.every((row) => isEmpty(grid.cell(row, columns[place])));
  const names: string[] = [];
  while (rows.length > 2 && isSpare(rows.length - 1)) {
    names.unshift(String(grid.cell(rows.pop()!, labels)));
    columns.pop();
  }
  if (names.length > 0) findings.note("spare-labels", { names });
}

/** Every row must have its column, and every column of distances its row. */
function checkBothSides(grid: Grid, sides: Sides, headings: readonly string[], findings: Findings): void {
  const { header, labels, rows, columns, strays } = sides;
  for (const row of strays) {
    const label = grid.cell(row, labels);
    const at = { grid, row, column: labels };
    if (label === "") findings.fault("row-unnamed", {}, at);
    else findings.fault("row-without-column", { name: label }, at);
  }
  const used = new Set(columns);
  const [left, right] = [Math.min(...columns.filter((column) => column >= 0)), Math.max(...columns)];
  const placeKeys = new Set(columns.flatMap((column) => headings[column] ?? []));
  const patternOf = (key: string): string => key.replace(/\d+/g, "#");
  const patterns = new Set([...placeKeys].map(patternOf));
  const isBlankIn = (column: number): boolean => rows.every((row) => !peek(grid, row, column));
  // Named like the places; or full of what could be distances; or the empty last column of a triangle.
  const isLikePlace = (heading: Cell, figures: readonly number[], next: boolean): boolean =>
    patterns.has(patternOf(keyOf(heading))) ||
    (rows.length > 4 &&
      // The depot's demand may be blank, but a distance from it is not.
      !figures.includes(0) &&
      !(Number.isNaN(figures[0]) && figures.slice(1).every(Boolean)) &&
      figures.some((value) => value !== figures[0]) &&
      shareLikeDistances(grid, sides, figures) > 0.85) ||
    (next && isBlankIn(right) && rows.every((row) => isEmpty(grid.cell(row, right + 1))));
  for (const column of range(left - 2, right + 3)) {
    const heading = grid.cell(header, column);
    if (used.has(column) || column === labels || heading === "" || fieldOf(heading) || isTotal(heading)) continue;
    const at = { grid, row: header, column };
    const figures = rows.map((row) => peek(grid, row, column));
    const isSpare = rows.every((row) => isEmpty(grid.cell(row, column))) && !(column === right + 1 && isBlankIn(right));
    if (isSpare) continue;
    if (placeKeys.has(keyOf(heading)) && (column > left || grid.cell(header, column + 1) !== "")) {
      const twin = { grid, row: header, column: headings.indexOf(keyOf(heading)) };
      if (used.size === columns.length) readNames([twin, at], findings);
    } else if (
      column > left && column < right ? figures.some(Boolean) : isLikePlace(heading, figures, column === right + 1)
    ) {
      findings.fault("column-without-row", { name: heading }, at);
    }
  }
}
