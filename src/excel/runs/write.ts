import { listed } from "../../model/words";
import type { Sheet } from "../../report/sheet/sheet";
import { inExcel, unlessRefused, withRange } from "../batch";
import { checkWritable, layOut, placeSheets, removeSheets, type Build, type Written } from "../write";
import type { Placed } from "../writing/decorations";
import { typedAs } from "../writing/cells";
import { newId, newRunSheet, saveRun, type FoundRun, type RunSheet } from "./records";
import { HeldNames } from "./replacing";
import { findRun, saveAsUnedited } from "./runs";

export const MANUAL_CALCULATION =
  "This workbook is set to manual calculation. The new sheets have been calculated; after you change an input, press F9 to see whether they are out of date.";

/** The status of a sheet stands among its first rows. */
const HEAD_ROWS = 5;

const UNRECORDED =
  "Every figure was written, but Excel refused to record these sheets, so the pane may not know them again.";

interface WrittenRun extends Written {
  readonly id: string;
}

export interface NewRun {
  readonly caption: string;
  /** The sheets that its formulas refer to. */
  readonly needed?: readonly string[];
  /** The run that goes once this one is written, edited or not: ask first. */
  readonly replacing?: string;
}

/** Writes the sheets of a Solve, and records them as a run. If that fails, the workbook is left as it was. */
export async function writeRun(build: Build, { caption, needed = [], replacing }: NewRun): Promise<WrittenRun> {
  const run = blankRun(caption);
  const old = replacing === undefined ? undefined : await findRun(replacing);
  const source = old?.sheets.find(({ nameNow }) => needed.includes(nameNow));
  if (old && !source) return replace(old, run, build, needed);

  const { id, sheets, remarks } = await place(run, await layOut(build, needed));
  const spared = source ? [`The last run was not removed, because this one reads its sheet ${source.nameNow}.`] : [];
  return { id, sheets, remarks: [...remarks, ...spared] };
}

/** Adds sheets to a run, to be listed, kept and removed with it. */
export async function addToRun(id: string, build: Build, needed: readonly string[] = []): Promise<Written> {
  const sheets = await layOut(build, needed);
  return place((await findRun(id)) ?? { ...blankRun(listed(sheets.map(({ name }) => name))), id }, sheets);
}

function blankRun(caption: string): FoundRun {
  const when = new Date().toISOString();
  return { id: newId(), caption, when, kept: false, earlierRelease: false, whenKept: [], sheets: [] };
}

async function replace(old: FoundRun, run: FoundRun, build: Build, needed: readonly string[]): Promise<WrittenRun> {
  const held = await HeldNames.of(old);
  const sheets = await layOut(build, needed, held.names);
  let written: WrittenRun;
  try {
    await held.giveUp([...(await checkWritable()), ...sheets.map(({ name }) => name)]);
    written = await place(run, sheets);
  } catch (error) {
    await held.takeBack().catch(unlessRefused);
    throw error;
  }
  try {
    await removeSheets(old.sheets.map(({ id }) => id));
  } catch (error) {
    unlessRefused(error);
    const remark = 'Excel would not remove the last run. Its sheets\' names now begin with "Old".';
    return { ...written, remarks: [...written.remarks, remark] };
  }
  await inExcel("forget the last run", (context) => saveRun(context)).catch(unlessRefused);
  return written;
}

async function place(before: FoundRun, sheets: readonly Sheet[]): Promise<WrittenRun> {
  let added: RunSheet[] = [];
  const whenKept = [...new Map([...before.whenKept, ...sheets.flatMap(rewordingsOf)])];
  const run = (): FoundRun => ({ ...before, whenKept, sheets: [...before.sheets, ...added] });
  let recorded = false;
  const record = (save: (context: Excel.RequestContext) => Promise<void>): Promise<void> =>
    inExcel("record the run", save).then(() => void (recorded = true), unlessRefused);
  const { placed, missing, manual } = await placeSheets(sheets, (all) => {
    added = all.map(({ id, sheet }) => newRunSheet(id, sheet.name));
    return record((context) => saveRun(context, run()));
  });
  if (missing) await writeRemark(placed[0], missing).catch(unlessRefused);
  // Without their digests the sheets count as edited, so they would be asked about.
  await record((context) => saveAsUnedited(context, run(), added));
  const isLive = sheets.some((sheet) => rewordingsOf(sheet).length > 0);
  const remarks = [missing, !recorded && UNRECORDED, manual && isLive && MANUAL_CALCULATION];
  // A report with no record is found by its titles, and goes by the id of its first sheet.
  const id = recorded || before.sheets.length > 0 ? before.id : placed[0].id;
  return { id, sheets, remarks: remarks.filter((remark) => typeof remark === "string") };
}

function rewordingsOf({ rows }: Sheet): [string, string][] {
  const cells = rows.slice(0, HEAD_ROWS).flatMap((line) => line ?? []);
  return cells.flatMap((cell): [string, string][] => (cell?.whenKept ? [[String(cell.value), cell.whenKept]] : []));
}

/** The remark stays with the sheets, for whoever opens them later: beside the first, and outside its printed area. */
function writeRemark({ id, sheet }: Placed, value: string): Promise<void> {
  return inExcel("say what is missing", async (context) => {
    const beside = { top: 0, left: sheet.widths.length + 1, height: 1, width: 1 };
    withRange(context.workbook.worksheets.getItem(id), beside, (cell) => (cell.formulas = [[typedAs({ value })]]));
    await context.sync();
  });
}
