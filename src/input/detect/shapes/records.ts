import { range } from "../../../model/numbers";
import { areaOfCell, whereIs, type Grid, type Ref } from "../../cells/grid";
import { isEmpty, isLabel, isNoRoad, isValue, keyOf } from "../../cells/marks";
import { isNumeric } from "../../cells/numerals";
import { contentOf } from "../../cells/profile";
import { peek } from "../../cells/values";
import type { Findings } from "../../diagnostics/findings";
import { isUnitWord, mentionsTotal } from "../../headings/values";
import { fieldOf } from "../columns/fields";
import { someRow, type Steps } from "../../../model/steps";

const candidatesOf = new WeakMap<Grid, readonly number[]>();

/** The rows where a table might have its headings: those near the top, and those soon after a blank row. */
export function headerCandidates(grid: Grid): readonly number[] {
  if (candidatesOf.has(grid)) return candidatesOf.get(grid)!;
  const rows: number[] = [];
  candidatesOf.set(grid, rows);
  for (let row = 0, unbroken = 0; row < grid.height && rows.length < 200; row++) {
    unbroken = grid.rowLength(row) > 0 ? unbroken + 1 : 0;
    if (unbroken > 0 && (rows.length < 30 || unbroken <= 4)) rows.push(row);
  }
  return rows;
}

export const MOST_COLUMNS = 200;

/** The runs of columns that are in use at a row of headings: one for each table that stands there. */
export function runsOfColumns(grid: Grid, header: number): number[][] {
  const rows = range(header, header + 4);
  const runs: number[][] = [];
  for (const column of range(0, Math.min(MOST_COLUMNS, Math.max(...rows.map((row) => grid.rowLength(row)))))) {
    if (rows.every((row) => grid.cell(row, column) === "")) continue;
    if (runs.at(-1)?.at(-1) === column - 1) runs.at(-1)!.push(column);
    else runs.push([column]);
  }
  return runs.flatMap((run) => blocksOf(grid, header, run));
}

/** Tables with the same headings may stand side by side, with no gap. */
export function blocksOf(grid: Grid, header: number, run: number[]): number[][] {
  const headings = run.map((column) => grid.cell(header, column));
  const width = headings.indexOf(headings[0], 1);
  const repeats =
    width > 1 &&
    run.length % width === 0 &&
    headings.every((heading, at) => heading === headings[at % width] && (isLabel(heading) || isNoRoad(heading)));
  return repeats ? range(0, run.length / width).map((at) => run.slice(at * width, (at + 1) * width)) : [run];
}

export interface RecordLayout {
  readonly grid: Grid;
  /** The row of headings; the row above the first record if there are none. */
  readonly header: number;
  /** The columns that say which record this is. */
  readonly labels: readonly number[];
  /** The columns that every record fills with figures. */
  readonly values: readonly number[];
  /** Its records are places, or pairs of them, and one may be called Total. */
  readonly ofPlaces: boolean;
}

export interface Records {
  readonly rows: number[];
  /** Notes the rows that were passed over. */
  readonly report: (findings: Findings) => void;
}

/** The rows of a table with a line for each record, without blank rows, totals, repeated headings or a footnote. */
export function* findRecords({ grid, header, labels, values, ofPlaces }: RecordLayout): Steps<Records> {
  const rows: number[] = [];
  const remarks: ["totals-left-out" | "subheading" | "table-ends", Ref][] = [];
  const used = [...labels, ...values];
  const isFigure = (row: number, column: number): boolean =>
    isValue(grid.cell(row, column)) || contentOf(grid.cell(row, column)) !== "text";
  const hasFigure = (row: number): boolean => values.some((column) => isFigure(row, column));
  const filled = (row: number): number => grid.row(row).filter((cell) => cell !== "").length;
  let [afterGap, total] = [false, 0];

  const sumsUp = (written: number): boolean =>
    Math.abs(total - written) <= 1e-6 * Math.abs(total) ||
    Math.abs(total - written * rows.length) <= 1e-6 * Math.abs(total);
  const visit = (row: number): boolean => {
    if (used.every((column) => grid.cell(row, column) === "")) {
      afterGap = rows.length > 0;
      return false;
    }
    const isWhole = values.every((column) => isFigure(row, column));
    const first = peek(grid, row, values[0] ?? -1);
    const mayBeTotal = !ofPlaces || values.length === 0 || !hasFigure(row) || sumsUp(first);
    const totalIn = mayBeTotal ? used.find((column) => mentionsTotal(grid.cell(row, column))) : undefined;
    const at = { grid, row, column: totalIn ?? used[0] };
    if (totalIn !== undefined) remarks.push(["totals-left-out", at]);
    else if (!isWhole && values.every((column) => keyOf(grid.cell(row, column)) === keyOf(grid.cell(header, column))))
      return false;
    else if (rows.length === 0 && isUnitsRow(grid, row, labels, values)) return false;
    else if (afterGap && filled(row) === 1 && hasFigure(row + 1)) remarks.push(["subheading", at]);
    else if (afterGap && !isWhole && !isLike(grid, row, rows[0], values)) {
      if (range(row, Math.min(row + 50, grid.height)).some(hasFigure)) remarks.push(["table-ends", at]);
      return true;
    } else {
      rows.push(row);
      total += first || 0;
    }
    afterGap = false;
    return false;
  };
  yield* someRow(grid.height - header - 1, 100, (index) => visit(header + 1 + index));

  // A template numbers more lines than it holds.
  const isSpare = (row: number): boolean =>
    filled(row) === 1 && labels.some((column) => isNumeric(grid.cell(row, column)));
  while (values.length > 0 && rows.length > 0 && isSpare(rows.at(-1)!)) rows.pop();
  // Settings, or the likes of EOF, may follow a table with no gap.
  const isFootnote = (row: number): boolean => {
    const lead = grid.row(row).findIndex((cell) => cell !== "");
    const isOdd =
      rows.slice(0, 3).every((other) => isNumeric(grid.cell(other, lead))) ||
      fieldOf(grid.cell(row, lead)) === "capacity";
    return (
      filled(row) <= 2 && isLabel(grid.cell(row, lead)) && isOdd && !values.every((column) => isFigure(row, column))
    );
  };
  let end = rows.length;
  while (end > 3 && isFootnote(rows[end - 1])) end--;
  if (end < rows.length) remarks.push(["table-ends", { grid, row: rows.splice(end)[0], column: used[0] }]);
  return {
    rows,
    report: (findings) => remarks.forEach(([code, at]) => findings.note(code, { where: whereIs(areaOfCell(at)) }, at)),
  };
}

/** The row has no figure, and under the headings of figures it has their units, dashes, or words and no label. */
export function isUnitsRow(grid: Grid, row: number, labels: readonly number[], values: readonly number[]): boolean {
  const cells = grid.row(row);
  const isWord = (column: number): boolean => isLabel(grid.cell(row, column));
  const isUnlabelled = values.length > 0 && values.every(isWord) && labels.every((column) => !isWord(column));
  if (cells.every(isEmpty)) return true;
  return (
    cells.every((cell) => contentOf(cell) === "text" || isUnitWord(cell)) &&
    (isUnlabelled || cells.some((cell, column) => !labels.includes(column) && isUnitWord(cell)))
  );
}

/** A record that lacks its values, and not another table's headings: it has a number where the first record has one. */
function isLike(grid: Grid, row: number, first: number, values: readonly number[]): boolean {
  return grid
    .row(row)
    .some((cell, column) => !values.includes(column) && isNumeric(cell) && isNumeric(grid.cell(first, column)));
}
