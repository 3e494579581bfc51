import type { SheetCell } from "../../report/sheet/sheet";
import { ExcelTrouble, Pacer, withRange } from "../batch";
import { calculateIfManual } from "../calculate";
import { sendPatch } from "../writing/bands";
import { bytesOfCell, typedAs } from "../writing/cells";
import type { FoundRun } from "./records";
import { scan, usedBlocks, type Query } from "./scan";

type Result = SheetCell["value"] | boolean;

/** Neighbouring cells of one row. */
type Strip = Record<"top" | "left" | "height" | "width", number>;

const RESULTS: Query<Excel.Range> = { cellBytes: 50, ask: (range) => range.load("formulas, values, valueTypes") };

/** Replaces each formula on a run's sheets with its result. A run that is out of date goes on saying so. */
export async function turnIntoValues(context: Excel.RequestContext, run: FoundRun): Promise<void> {
  const sheets = run.sheets.map(({ id }) => context.workbook.worksheets.getItem(id));
  const protections = sheets.map(({ protection }) => protection.load("protected"));
  await calculateIfManual(context, sheets);
  const locked = run.sheets.find((_, index) => protections[index].protected);
  if (locked)
    throw new ExcelTrouble(
      `The sheet ${locked.nameNow} is protected. On the Review tab, choose Unprotect Sheet, then try again.`,
    );

  // All is read before anything is written, since some formulas go by the words that are about to change.
  const reworded = new Map<Result, Result>(run.whenKept);
  const results = sheets.map((): Result[][] => []);
  const errors = sheets.map((): Strip[] => []);
  const blocks = await usedBlocks(context, sheets);
  for await (const { sheet, band, answer } of scan(context, sheets, blocks, RESULTS)) {
    const { formulas, values, valueTypes } = answer;
    values.forEach((line: Result[], row) =>
      line.forEach((value, column) => {
        if (value === formulas[row][column]) return;
        const [top, left] = [band.top + row, band.left + column];
        if (valueTypes[row][column] === Excel.RangeValueType.error) extend(errors[sheet], top, left);
        else (results[sheet][top] ??= [])[left] = reworded.get(value) ?? value;
      }),
    );
  }

  const pacer = new Pacer(context);
  // An error is read as text in Excel's own language, so only a paste keeps it an error.
  for (const [index, strips] of errors.entries()) {
    for (const strip of strips) {
      await pacer.makeRoom(5);
      withRange(sheets[index], strip, (cells) => cells.copyFrom(cells, "Values"));
    }
  }
  for (const [index, rows] of results.entries()) {
    const patch = { rowCount: rows.length, itemsIn: (row: number) => rows[row], blank: null, bytesOf, apply };
    await sendPatch<Result | null>(sheets[index], patch, pacer);
  }
  await pacer.send();
}

function extend(strips: Strip[], top: number, left: number): void {
  const last = strips.at(-1);
  if (last?.top === top && last.left + last.width === left) last.width++;
  else strips.push({ top, left, height: 1, width: 1 });
}

function bytesOf(value: Result | null): number {
  return typeof value === "string" ? bytesOfCell({ value }) : value === null ? 5 : 20;
}

/** Null leaves a cell as it is. */
function apply(band: Excel.Range, results: (Result | null)[][]): void {
  band.formulas = results.map((line) => line.map((value) => (typeof value === "string" ? typedAs({ value }) : value)));
}
