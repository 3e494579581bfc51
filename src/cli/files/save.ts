import { accessSync, closeSync, constants, openSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { refusal } from "../../input/errors";
import type { Grid } from "../../input/cells/grid";
import type { Input } from "../../input/input";
import { gridsOf } from "../../input/sources";
import { greatest, range } from "../../model/numbers";
import { CLOCK } from "../../report/sheet/formats";
import { checkSheetSize } from "../../report/sheet/limits";
import type { Sheet, SheetCell } from "../../report/sheet/sheet";
import { troubleWithFile } from "./files";
import type { StreamedSheet } from "../xlsx/worksheet";
import { writeXlsx } from "../xlsx/write";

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
    const longest = greatest(parts.flatMap(({ texts }) => texts.slice(0, 10_000).map((text) => text.length)));
    return {
      name,
      rows: { [Symbol.iterator]: () => rowsOf(parts) },
      widths: [Math.min(30, Math.max(10, longest + 2))],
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
