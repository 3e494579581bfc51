import { listed } from "../model/words";
import { Namer } from "../report/sheet/names";
import type { Sheet } from "../report/sheet/sheet";
import type { Steps } from "../model/steps";
import { ExcelTrouble, inExcel, Pacer } from "./batch";
import { calculateIfManual } from "./calculate";
import { inSlices } from "./slices";
import { writeCells } from "./writing/cells";
import { Decorator, type Placed } from "./writing/decorations";

const PROTECTED =
  "This workbook's structure is protected, so sheets cannot be added or removed. On the Review tab, turn off Protect Workbook, then try again.";

/** Refuses a workbook that cannot take new sheets, or has lost one that they would refer to. Returns the names in use. */
export function checkWritable(needed: readonly string[] = []): Promise<string[]> {
  return inExcel("look at the workbook", async (context) => {
    const { workbook } = context;
    workbook.protection.load("protected");
    const collections = [
      workbook.worksheets.load("items/name"),
      workbook.tables.load("items/name"),
      workbook.names.load("items/name"),
    ];
    await context.sync();
    if (workbook.protection.protected) throw new ExcelTrouble(PROTECTED);
    const gone = needed.find((name) => !workbook.worksheets.items.some((sheet) => sheet.name === name));
    if (gone !== undefined)
      throw new ExcelTrouble(
        `The sheet ${gone} has been renamed or deleted since it was read. Select the table and solve again.`,
      );
    return collections.flatMap(({ items }) => items.map((item) => item.name));
  });
}

/** Lays sheets out, under names that it takes from the namer. */
export type Build = (namer: Namer) => readonly Sheet[] | Steps<readonly Sheet[]>;

export interface Written {
  readonly sheets: readonly Sheet[];
  /** What the user should be told: that something is missing, say. */
  readonly remarks: readonly string[];
}

/** Sheets of a failed write that could not be removed at the time. They go before the next write. */
const leftOver = new Set<string>();

/** Adds sheets under names that are free, and shows the first. `needed` are the sheets that their formulas refer to. */
export async function addSheets(build: Build, needed: readonly string[] = []): Promise<Written> {
  const sheets = await layOut(build, needed);
  const { missing } = await placeSheets(sheets);
  return { sheets, remarks: missing ? [missing] : [] };
}

/** `freed` are names that are in use now, but will not be when the sheets are placed. */
export async function layOut(
  build: Build,
  needed: readonly string[],
  freed: readonly string[] = [],
): Promise<readonly Sheet[]> {
  if (leftOver.size > 0) await removeSheets([...leftOver]);
  leftOver.clear();
  const taken = await checkWritable(needed);
  const built = build(new Namer(taken.filter((name) => !freed.includes(name))));
  return "next" in built ? inSlices(built) : built;
}

export interface Placing {
  readonly placed: readonly Placed[];
  /** Which decorations Excel refused, in words. */
  readonly missing?: string;
  /** The workbook is calculated only on request. */
  readonly manual: boolean;
}

/**
 * Writes sheets, and touches no other. Their cells are all or nothing: if Excel refuses any, the new sheets are removed.
 * `record` is called as soon as the cells are in.
 */
export async function placeSheets(
  sheets: readonly Sheet[],
  record?: (placed: readonly Placed[]) => Promise<void>,
): Promise<Placing> {
  const placed: Placed[] = [];
  const decorator = new Decorator(placed);
  let manual: boolean;
  try {
    placed.push(...(await addEmpty(sheets)));
    await decorator.begin();
    manual = await fill(placed);
  } catch (error) {
    await undo(sheets, placed, error);
    throw error;
  }
  await record?.(placed);
  await decorator.finish();
  return { placed, manual, missing: decorator.remark };
}

function addEmpty(sheets: readonly Sheet[]): Promise<Placed[]> {
  return inExcel("add the sheets", async (context) => {
    const targets = sheets.map(({ name }) => context.workbook.worksheets.add(name).load("id"));
    await context.sync();
    return targets.map(({ id }, index) => ({ id, sheet: sheets[index] }));
  });
}

function fill(placed: readonly Placed[]): Promise<boolean> {
  return inExcel("write the sheets", async (context) => {
    const pacer = new Pacer(context);
    const targets = placed.map(({ id }) => context.workbook.worksheets.getItem(id));
    for (const [index, { sheet }] of placed.entries()) await writeCells(targets[index], sheet, pacer);
    return calculateIfManual(context, targets);
  });
}

/** Brings a sheet to the front, by id or by name. */
export function activateSheet(key: string): Promise<void> {
  return inExcel("show the sheet", async (context) => {
    context.workbook.worksheets.getItem(key).activate();
    await context.sync();
  });
}

async function undo(sheets: readonly Sheet[], placed: readonly Placed[], cause: unknown): Promise<void> {
  const ids = placed.map(({ id }) => id);
  const names = sheets.map(({ name }) => name);
  try {
    await removeSheets(ids.length > 0 ? ids : await emptyAmong(names));
  } catch {
    for (const id of ids) leftOver.add(id);
    const why = cause instanceof Error ? cause.message : String(cause);
    throw new ExcelTrouble(`${why} The half-made ${listed(names)} could not be removed yet.`, { cause });
  }
}

/** When adding itself failed, some sheets may be there all the same. One with cells in it is a co-author's, made just now. */
function emptyAmong(names: readonly string[]): Promise<string[]> {
  return inExcel("look at the workbook", async (context) => {
    const { worksheets } = context.workbook;
    worksheets.load("items/name, items/id");
    await context.sync();
    const made = worksheets.items.filter(({ name }) => names.includes(name));
    const used = made.map((sheet) => sheet.getUsedRangeOrNullObject(true).load("address"));
    await context.sync();
    return made.filter((_, index) => used[index].isNullObject).map(({ id }) => id);
  });
}

/** Deletes our own sheets, by id or by name. */
export function removeSheets(keys: readonly string[]): Promise<void> {
  return inExcel("remove its own sheets", async (context) => {
    const sheets = keys.map((key) => context.workbook.worksheets.getItemOrNullObject(key).load("id"));
    await context.sync();
    for (const sheet of sheets) if (!sheet.isNullObject) sheet.delete();
    await context.sync();
  });
}
