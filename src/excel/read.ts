import { parseAddress, type Block } from "../input/cells/address";
import type { Grid } from "../input/cells/grid";
import { quoted, refusal } from "../input/errors";
import { guardedLoader } from "../input/formats/limits";
import { codeOf, inExcel, rangeOf } from "./batch";
import { beyond, edgesOf, isOnSheet, OUTWARD } from "./ranges/edges";
import { gridAt, loadRows } from "./ranges/load";
import { areasIn, locateName } from "./ranges/locate";

export interface Reading {
  /** One for each area of the reference. */
  readonly grids: readonly Grid[];
}

export interface ReadOptions {
  /** One cell stands for the block around it, or for its whole sheet, or only for itself. */
  readonly oneCell?: "block" | "sheet" | "itself";
  readonly signal?: AbortSignal;
}

/** Reads the cells that an address, a named range, a table or a sheet's name stands for. */
export function readReference(reference: string, { oneCell = "block", signal }: ReadOptions = {}): Promise<Reading> {
  return inExcel(`read ${reference}`, async (context) => {
    const { worksheets } = context.workbook;
    const blocks: Block[] = [];
    for (const area of areasIn(reference)) blocks.push(parseAddress(area) ?? (await locateName(context, area)));
    const areas = blocks.map((given) => {
      const sheet = given.sheet ? worksheets.getItem(given.sheet) : worksheets.getActiveWorksheet();
      const single = given.height * given.width === 1;
      const used = queueUsed(sheet, given, single ? oneCell : "itself");
      return { given, sheet, used, unread: single ? () => [] : queueRowsBeside(sheet, given) };
    });
    try {
      await context.sync();
    } catch (error) {
      if (codeOf(error) !== "ItemNotFound") throw error;
      throw refusal(`The sheet in ${quoted(reference)} is not in this workbook. Select the cells again.`);
    }

    const grids: Grid[] = [];
    for (const { given, sheet, used, unread } of areas) {
      if (used.isNullObject) throw refusal(`${reference} is empty. Select the cells that hold the table.`);
      const block = fromCorner(parseAddress(used.address)!, given);
      const grid = gridAt(block);
      grid.hiddenRows = used.rowHidden !== false;
      grid.unread = unread();
      grid.filledBelow = grid.unread.some(({ top }) => top === block.top + block.height);
      await loadRows(sheet, block, guardedLoader(grid), signal);
      grids.push(grid);
    }
    return { grids };
  });
}

/** Whole columns and rows have no values to read until they are cut down to what is used. */
function queueUsed(sheet: Excel.Worksheet, block: Block, reach: ReadOptions["oneCell"]): Excel.Range {
  const given = rangeOf(sheet, block);
  const widened = reach === "itself" ? given : reach === "block" ? given.getSurroundingRegion() : sheet.getRange();
  const used = widened.getUsedRangeOrNullObject(true).load("address, rowHidden");
  for (const range of new Set([used, widened, given])) range.untrack();
  return used;
}

/** After the next sync, the function that it returns gives the filled rows that run on above and below a block. */
function queueRowsBeside(sheet: Excel.Worksheet, block: Block): () => Block[] {
  const probes = (["above", "below"] as const)
    .filter((side) => isOnSheet(beyond(block, side)))
    .map((side) => {
      const line = rangeOf(sheet, beyond(block, side));
      const filled = line.getUsedRangeOrNullObject(true).load("address").untrack();
      const region = line.getSurroundingRegion().load("address").untrack();
      line.untrack();
      return { side, filled, region };
    });
  return () =>
    probes
      .filter(({ filled }) => !filled.isNullObject)
      .map(({ side, region }) => {
        const around = parseAddress(region.address)!;
        const rows = Math.max(1, (edgesOf(around)[side] - edgesOf(block)[side]) * OUTWARD[side]);
        return beyond({ ...block, sheet: around.sheet }, side, edgesOf(block)[side] + rows * OUTWARD[side]);
      });
}

/** A blank first cell may be the depot's, so a block that was picked with care keeps its top row. */
function fromCorner(used: Block, given: Block): Block {
  const blankRows = used.top - given.top;
  return blankRows === 1 && given.height > 1 ? { ...used, top: given.top, height: used.height + 1 } : used;
}
