import type { View } from "./frame";
import type { Grid } from "./grid";
import { numeralsIn, type DecimalMark, type Numeral } from "./numerals";
import { parseDuration, parseLength } from "./quantities";

export const MINUTES_PER_DAY = 1440;

/** Stands for a formula that a program saved without its result, which must not pass for a blank. */
export const UNSAVED = "#UNSAVED!";

const decimalMarks = new WeakMap<Grid, DecimalMark | undefined>();

/** The decimal mark that a grid's unambiguous cells agree on, or else its file's usual one. */
function decimalMarkOf(grid: Grid): DecimalMark | undefined {
  if (!decimalMarks.has(grid)) {
    const seen = new Set<DecimalMark>();
    for (const text of grid.texts) {
      const readings = /[.,]/.test(text) ? numeralsIn(parseLength(text)?.numeral ?? text) : [];
      if (readings.length === 1) seen.add(readings[0].decimalMark);
    }
    decimalMarks.set(grid, seen.size === 0 ? grid.origin.usualDecimalMark : seen.size === 1 ? [...seen][0] : undefined);
  }
  return decimalMarks.get(grid);
}

/** How a cell's text reads as a number, if there is one way only. */
export function numeralAt(grid: Grid, text: string): Numeral | undefined {
  const readings = numeralsIn(text);
  return readings.length < 2 ? readings[0] : readings.find(({ decimalMark }) => decimalMark === decimalMarkOf(grid));
}

/** A cell's number, for judging what it is; NaN if it has none. */
export function peek(grid: Grid, row: number, column: number): number {
  const cell = grid.cell(row, column);
  if (typeof cell === "number") return cell;
  const numeral = numeralAt(grid, cell) ?? numeralAt(grid, parseLength(cell)?.numeral ?? "");
  return numeral?.value ?? parseDuration(cell) ?? NaN;
}

export function peekIn({ grid, across }: View, line: number, position: number): number {
  return across ? peek(grid, line, position) : peek(grid, position, line);
}
