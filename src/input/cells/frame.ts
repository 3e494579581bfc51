import { range } from "../../model/numbers";
import { columnName } from "./address";
import { areaAround, cellAt, type Area, type Cell, type Grid, type Ref } from "./grid";

/** A grid, read down its columns or across its rows alike. Read down, a line is a column and a position is a row. */
export interface View {
  readonly grid: Grid;
  readonly across: boolean;
}

/** Where a table lies: a line for each thing that it says, and a position for each record. */
export interface Frame extends View {
  /** The position of the headings, or the one before the first record if there are none. */
  readonly header: number;
  readonly records: readonly number[];
  readonly lines: readonly number[];
}

export function viewsOf(grid: Grid): [down: View, across: View] {
  return [
    { grid, across: false },
    { grid, across: true },
  ];
}

export function refIn({ grid, across }: View, line: number, position: number): Ref {
  return across ? { grid, row: line, column: position } : { grid, row: position, column: line };
}

export function cellIn({ grid, across }: View, line: number, position: number): Cell {
  return across ? grid.cell(line, position) : grid.cell(position, line);
}

export function linesOf({ grid, across }: View, most: number): number[] {
  return range(0, Math.min(most, across ? grid.height : grid.width));
}

export function lengthOf({ grid, across }: View): number {
  return across ? grid.width : grid.height;
}

/** A line's letter on its sheet, or its number if it is a row. */
export function letterOf({ grid: { origin }, across }: View, line: number): string {
  return across ? String(line + (origin.top ?? 0) + 1) : columnName(line + (origin.left ?? 0));
}

/** The cell to point at for a whole line: its heading, or else its first record. */
export function headOf(frame: Frame, line: number): Ref {
  const heading = refIn(frame, line, frame.header);
  return cellAt(heading) === "" ? refIn(frame, line, frame.records[0] ?? 0) : heading;
}

/** Some of a frame's lines, with their headings. */
export function areaOf(frame: Frame, lines = frame.lines): Area {
  const last = frame.records.at(-1) ?? Math.max(0, frame.header);
  const headed = lines.find((line) => cellIn(frame, line, frame.header) !== "") ?? lines[0];
  const ends = [Math.min(...lines), Math.max(...lines)].map((line) => refIn(frame, line, last));
  return areaAround([headOf(frame, headed), ...ends]);
}
