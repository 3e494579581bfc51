import { accessSync, closeSync, constants, openSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { refusal } from "../../input/errors";
import type { Grid } from "../../input/cells/grid";
import type { Input } from "../../input/input";
import { gridsOf } from "../../input/sources";
import { greatest, range } from "../../model/numbers";
import { CLOCK } from "../../report/sheet/formats";
import { checkSheetSize } from "../../report/sheet/limits";
import { textWidth } from "../../report/sheet/measure";
import type { Sheet, SheetCell } from "../../report/sheet/sheet";
import { troubleWithFile } from "./files";
import type { StreamedSheet } from "../xlsx/worksheet";
import { writeXlsx } from "../xlsx/write";

const ROWS_MEASURED = 100;

/** In digits' width. */
const COLUMN = { narrowest: 9, widest: 45 };

/** Refuses a report's path before any time is spent on solving. */
export function checkDestination(path: string, inputs: readonly string[]): void {
  let existing;
  try {
    accessSync(dirname(path), constants.W_OK);
    existing = statSync(path, { throwIfNoEntry: false, bigint: true });
  } catch (error) {
    throw refusal(`${path} cannot be written: ${troubleWithFile(error)}.`);
  }
  // Compared by identity, so that a link or another spelling of the path is caught too.
  if (
    inputs
      .map((input) => statSync(input, { bigint: true }))
      .some(({ dev, ino }) => dev === existing?.dev && ino === existing.ino)
  ) {
    throw refusal(`--out ${path} is one of the inputs, and would be overwritten. Give the report another name.`);
  }
  if (!/\.xlsx$/i.test(path) || existing?.isDirectory())
    throw refusal(`--out ${path} is not a workbook's name. Give one that ends in .xlsx.`);
}

/** Refuses, before any time is spent on solving, an input whose copy no sheet of the report could hold. */
export function checkCopies(input: Input): void {
  for (const { origin, height, width } of gridsOf(input.sources)) {
    const remedy = "Give the distances as a matrix, with a row and a column for each place, or leave out --out.";
    checkSheetSize(
      `The report's copy of ${origin.sheet}`,
      (origin.top ?? 0) + height,
      (origin.left ?? 0) + width,
      remedy,
    );
  }
}

/** Saves a report with a copy of the input, for its formulas to refer to. */
export function saveReport(path: string, report: readonly Sheet[], input: Input): void {
  saveSheets(path, [...report, ...copiesOf(input)]);
}

/** An earlier file is replaced whole or not at all. */
export function saveSheets(path: string, sheets: readonly StreamedSheet[]): void {
  const draft = `${path}.${process.pid}.part`;
  try {
    const file = openSync(draft, "wx");
    try {
      writeXlsx(sheets, (bytes) => writeFileSync(file, bytes));
    } finally {
      closeSync(file);
    }
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error instanceof Error && "syscall" in error
      ? refusal(`${path} cannot be written: ${troubleWithFile(error)}.`)
      : error;
  }
}

function copiesOf(input: Input): StreamedSheet[] {
  const grids = gridsOf(input.sources);
  return [...new Set(grids.map(({ origin }) => origin.sheet))].map((name) => {
    const parts = grids.filter(({ origin }) => origin.sheet === name);
    return {
      name,
      rows: { [Symbol.iterator]: () => rowsOf(parts) },
      widths: widthsOf(parts),
      heights: new Map(),
      merges: [],
      frozen: { rows: 1, columns: 1 },
      gridlines: true,
      circles: [],
      tables: [],
      pictures: [],
      anchors: [],
      print: { landscape: true, scale: 100, breaks: [] },
    };
  });
}

/** Each column fits its text in the first rows. */
function widthsOf(parts: readonly Grid[]): number[] {
  const widths: (number | undefined)[] = [];
  for (const grid of parts) {
    const { left = 0 } = grid.origin;
    for (const row of range(0, Math.min(grid.height, ROWS_MEASURED))) {
      grid.row(row).forEach((value, column) => {
        if (typeof value === "string") widths[left + column] = Math.max(widths[left + column] ?? 0, textWidth(value));
      });
    }
  }
  return Array.from(widths, (width = 0) => Math.min(COLUMN.widest, Math.max(COLUMN.narrowest, Math.ceil(width) + 1)));
}

/** Each cell keeps its address. Where two parts overlap, the one that read a cell as a number has the say. */
function* rowsOf(parts: readonly Grid[]): Generator<(SheetCell | undefined)[]> {
  for (const sheetRow of range(0, greatest(parts.map(({ origin, height }) => (origin.top ?? 0) + height)))) {
    const cells: (SheetCell | undefined)[] = [];
    for (const grid of parts) {
      const { top = 0, left = 0 } = grid.origin;
      grid.row(sheetRow - top).forEach((value, column) => {
        if (value === "" || typeof cells[left + column]?.value === "number") return;
        cells[left + column] = { value, format: grid.isClock(sheetRow - top, column) ? CLOCK : undefined };
      });
    }
    yield cells;
  }
}
