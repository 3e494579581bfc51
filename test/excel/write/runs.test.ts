import { join } from "node:path";
import { concernsOf, keepRun, listRuns, removeRun, showInRun } from "../../../src/excel/runs/runs";
import { digestsOf } from "../../../src/excel/runs/digest";
import { addToRun } from "../../../src/excel/runs/write";
import { range } from "../../../src/model/numbers";
import { layOutTripTables } from "../../../src/report/report";
import { complete } from "../../../src/model/steps";
import { CURRENT, KEPT, OUT_OF_DATE } from "../../../src/report/status/status";
import { openFile } from "../../host/open";
import { freshHost, REPORT, solved } from "./workbook";

const NONE = { edited: [], usedBy: [] };
const SECOND = REPORT.map((name) => `${name} 2`);

const formulasOn = (book, names) =>
  names.flatMap((name) => [...book.sheet(name).filled()].filter(([, , cell]) => cell.formula));
const statusesOn = (book) => REPORT.map((name) => book.values(name)[1][0]);
/** All but the status line. */
const figuresOn = (book) => REPORT.map((name) => book.values(name).filter((_, row) => row !== 1));

test("runs are listed newest first, through renaming, copying, deleting and reopening", async () => {
  const { book, write, input, outcome } = await solved();
  const first = await write({ caption: "Monday" });
  await write({ caption: "Tuesday" });
  await addToRun(first.id, (namer) => [complete(layOutTripTables(input, outcome, outcome.plans[0], 2, namer))]);
  book.renameSheet("Routes", "Monday's routes");
  book.copySheet("Tables", "My copy");
  book.deleteSheet(book.sheet("Grouping 2"));
  book.reopen();
  expect(await listRuns()).toMatchObject([
    { caption: "Tuesday", sheets: ["Summary 2", "Routes 2", "Tables 2"], kept: false, earlierRelease: false },
    { id: first.id, sheets: ["Summary", "Monday's routes", "Grouping", "Tables", "Tyagi trip 2"] },
  ]);
  await showInRun(first.id, { sheet: "Routes", top: 4, left: 1, height: 1, width: 1 });
  expect(book.selection).toEqual(["'Monday''s routes'!B5"]);
});

test("a run is known in the R1C1 reference style", async () => {
  const { book, write } = await solved();
  book.referenceLetters = "RC";
  const { id } = await write();
  expect(await listRuns()).toMatchObject([{ id, sheets: REPORT, earlierRelease: false }]);
});

test("a sheet that the user makes under a deleted one's name is theirs", async () => {
  const { book, write, added } = await solved();
  const { id } = await write();
  book.deleteSheet(book.sheet("Routes"));
  book.put("Routes!A1", [["Routes"]]);
  await removeRun(id);
  expect([added(), await listRuns(), [...book.names.keys()]]).toEqual([["Routes"], [], []]);
});

test("a run is not edited by what happens to its inputs", async () => {
  const { book, write } = await solved();
  const { id } = await write();
  book.put("'My data'!D3", [[99]]);
  book.insertRows("My data", 4);
  book.deleteRows("My data", 8);
  book.renameSheet("My data", "Monday");
  book.reopen();
  expect(await concernsOf(id)).toEqual(NONE);
});

const firstFormula = (book, pattern) =>
  formulasOn(book, ["Routes"]).find(([, , { formula }]) => pattern.test(formula))[2];

test.each([
  ["a changed cell", (book) => book.put("Routes!A1", [["My routes"]])],
  ["a note beside the tables", (book) => book.put("Routes!AZ300", [["Ring first"]])],
  ["a figure typed over a formula", (book) => Object.assign(firstFormula(book, /!/), { formula: undefined, value: 9 })],
  ["a changed formula", (book) => (firstFormula(book, /^SUM/).formula += "*2")],
  ["an inserted row", (book) => book.insertRows("Routes", 6)],
  ["a highlighted cell", (book) => (book.sheet("Routes").cell(0, 0).style.FillColor = "#FFFF00")],
  ["a comment", (book) => book.sheet("Routes").comments.push({})],
  ["a shape", (book) => book.sheet("Routes").shapes.push({})],
])("%s counts as an edit", async (_, edit) => {
  const { book, write } = await solved();
  const { id } = await write();
  edit(book);
  expect((await concernsOf(id)).edited).toContain("Routes");
});

test("a renamed sheet counts as edited, and the others do not", async () => {
  const { book, write } = await solved();
  const { id } = await write();
  book.renameSheet("Summary", "Keep this");
  expect(await concernsOf(id)).toEqual({ edited: ["Keep this"], usedBy: [] });
});

test("the user's formulas that point at a run are found, by sheet, table or name", async () => {
  const { book, write } = await solved();
  const [first, second] = [await write(), await write()];
  book.put("Lookup!C9", [[{ formula: "routes!B7*2" }]]).protected = true;
  book.put("Costs!A1", [[{ formula: `ROWS(${second.sheets[1].tables[0].name})` }]]);
  book.put("Unrelated!A1", [[{ formula: "MyRoutes!A1" }, "Routes!B7"]]);
  book.names.set("Total", "'Summary 2'!B7");
  book.sheet("Unrelated").names.set("Driven", "Routes!B7");
  book.hiddenNames.clear();
  expect((await concernsOf(first.id)).usedBy).toEqual(["Lookup", "Driven"]);
  expect((await concernsOf(second.id)).usedBy).toEqual(["Costs", "Total"]);
});

test("a run that replaces another takes its names, and leaves other runs alone", async () => {
  const { book, write, added, wrongIn } = await solved();
  const [first, second] = [await write(), await write()];
  const tables = book.tables.map(({ name }) => name).sort();
  const third = await write({ replacing: first.id });
  expect([added(), third.remarks, wrongIn(third.sheets)]).toEqual([[...SECOND, ...REPORT], [], []]);
  expect(book.tables.map(({ name }) => name).sort()).toEqual(tables);
  expect((await listRuns()).map(({ id }) => id)).toEqual([third.id, second.id]);
  expect([await concernsOf(third.id), book.names.size]).toEqual([NONE, 8]);
});

test("whichever sync of a replacement fails, one whole run is left under the plain names", async () => {
  const options = { settings: { methods: ["savings"] } };
  const trial = await solved(options);
  const { id } = await trial.write();
  const [names, start] = [trial.added(), trial.host.syncs];
  await trial.write({ replacing: id });
  for (const failing of range(1, trial.host.syncs - start + 1)) {
    const { host, write, added, wrongIn } = await solved(options);
    const old = await write();
    host.failing.add(host.syncs + failing);
    const made = await write({ replacing: old.id }).catch(
      (error) => error.name !== "ExcelTrouble" && Promise.reject(error),
    );
    host.failing.clear();
    const isTold = made && made.remarks.some((remark) => remark.includes("would not remove"));
    expect(isTold ? added().filter((name) => !name.startsWith("Old ")) : added()).toEqual(names);
    expect([wrongIn((made || old).sheets), (await listRuns())[0].id]).toEqual([[], (made || old).id]);
    if (!made) expect(await concernsOf(old.id)).toEqual(NONE);
  }
});

test("a run is not replaced by one that reads it", async () => {
  const { write, added } = await solved();
  const { remarks } = await write({ replacing: (await write()).id, needed: ["Routes"] });
  expect([added(), remarks]).toEqual([[...REPORT, ...SECOND], [expect.stringContaining("reads its sheet Routes")]]);
});

test("a protected workbook says why a run cannot be removed", async () => {
  const { book, write } = await solved();
  const { id } = await write();
  book.protected = true;
  await expect(removeRun(id)).rejects.toThrow("turn off Protect Workbook");
});

test("a run with a protected sheet is not half turned into values", async () => {
  const { book, write } = await solved();
  const { id } = await write();
  book.sheet("Tables").protected = true;
  await expect(keepRun(id)).rejects.toThrow("The sheet Tables is protected");
  expect(statusesOn(book)[0]).toBe(CURRENT);
});

test.each(["en", "de"])("a kept run holds the same figures as values, whatever its inputs do (%s)", async (region) => {
  const { book, write } = await solved({ region });
  const { id } = await write();
  const before = figuresOn(book);
  await keepRun(id);
  book.deleteSheet(book.sheet("My data"));
  expect([formulasOn(book, REPORT), figuresOn(book)]).toEqual([[], before]);
  expect(statusesOn(book)).toEqual(REPORT.map(() => KEPT));
  expect([(await listRuns())[0].kept, await concernsOf(id)]).toEqual([true, NONE]);
});

test.each(["en", "de"])("a kept run's errors stay errors, and no text becomes one (%s)", async (region) => {
  const { book, write } = await solved({ region });
  const { id } = await write();
  book.put("Routes!Z1", [[{ formula: "NA()" }, { formula: "1/0" }, { formula: '"#"&"1"' }, { formula: "NA()" }]]);
  await keepRun(id);
  const kept = range(25, 29).map((column) => book.sheet("Routes").cell(0, column));
  expect(kept.map(({ value, formula, error }) => [value, formula, error])).toEqual([
    ["#N/A", undefined, true],
    ["#DIV/0!", undefined, true],
    ["#1", undefined, undefined],
    ["#N/A", undefined, true],
  ]);
});

test.each(["NamedItemCollection.Add", "SettingCollection.Add"])(
  "when Excel refuses %s, the report stays, and is found by its titles",
  async (member) => {
    const { host, write, wrongIn } = await solved();
    host.refuses = (each) => each === member;
    const { id, sheets, remarks } = await write();
    expect([wrongIn(sheets), remarks]).toEqual([[], [expect.stringContaining("refused to record")]]);
    expect(await listRuns()).toMatchObject([{ id, sheets: REPORT }]);
  },
);

test("a sheet's digest is the one that workbooks already hold", async () => {
  const cellAt = (row, column) => ({ value: row * column, style: { FontBold: (row + column) % 7 === 0 } });
  const { id } = freshHost().book.put(
    "Old!B2",
    range(0, 900).map((row) => range(0, 31).map((column) => cellAt(row, column))),
  );
  expect(await Excel.run((context) => digestsOf(context, [id]))).toEqual(["1988054087 0 0"]);
});

test("a run that is kept when out of date goes on saying so, and an edited sheet stays edited", async () => {
  const { book, write } = await solved();
  book.calculation.makeManual();
  const { id } = await write();
  book.put("'My data'!D3", [[99]]);
  book.put("Routes!Z1", [["Mine"]]);
  expect(statusesOn(book)[0]).toBe(CURRENT);
  await keepRun(id);
  expect(statusesOn(book)).toEqual(REPORT.map(() => OUT_OF_DATE));
  expect((await concernsOf(id)).edited).toEqual(["Routes"]);
});

test("records that cannot be read lose no run: it is found again, to be asked about", async () => {
  const { book, write } = await solved();
  await write();
  book.settings.set("tyagi.runs", "{");
  expect(await listRuns()).toMatchObject([{ sheets: REPORT, earlierRelease: true }]);
});

test("a later release's records and names stay as they are", async () => {
  const { book, write, added } = await solved();
  await write();
  const later = JSON.stringify({ ...JSON.parse(book.settings.get("tyagi.runs")), version: 2 });
  book.settings.set("tyagi.runs", later);
  const names = [...book.names];
  await write();
  expect([book.settings.get("tyagi.runs"), [...book.names], added()]).toEqual([later, names, [...REPORT, ...SECOND]]);
  expect((await listRuns()).map(({ earlierRelease }) => earlierRelease)).toEqual([true, true]);
});

test("the user's own sheets called Summary and Routes are no run", async () => {
  const { book } = freshHost();
  book.put("Summary!A1", [["Sales"]]);
  book.put("Routes!A1", [["Routes"]]);
  expect(await listRuns()).toEqual([]);
});

describe.each([
  ["paper", "Drive Tyagi's plan: 4 trips, distance 290."],
  ["fleet", "Drive the search's plan: 3 trips, distance 116.28, cost 319.95, 2.4% less than Tyagi's plan."],
])("the first release's %s report", (name, caption) => {
  const path = join(__dirname, `../../released/${name}-report.xlsx`);

  test("is listed as such, and stays whole beside a new run that is written, replaced and removed", async () => {
    const { book, write } = await solved();
    openFile(book, path);
    const snapshot = () => JSON.stringify(book.sheets.map(({ name, rows }) => [name, rows]));
    const before = snapshot();
    const made = await write({ replacing: (await write()).id });
    expect(await listRuns()).toMatchObject([
      { sheets: SECOND, earlierRelease: false },
      { caption, sheets: REPORT, earlierRelease: true, kept: false },
    ]);
    await removeRun(made.id);
    expect([snapshot() === before, book.values("Summary")[1][0]]).toEqual([true, expect.stringMatching(/^Up to date/)]);
  });

  test("can be kept as values, and removed without its inputs", async () => {
    const { book } = freshHost();
    openFile(book, path);
    const inputs = book.sheets.map((sheet) => sheet.name).slice(4);
    const before = figuresOn(book);
    const [{ id }] = await listRuns();
    await keepRun(id);
    expect([formulasOn(book, REPORT), figuresOn(book), statusesOn(book)[0]]).toEqual([[], before, KEPT]);
    expect(await listRuns()).toMatchObject([{ id, kept: true, earlierRelease: true }]);
    await removeRun(id);
    expect(book.sheets.map((sheet) => sheet.name)).toEqual(inputs);
  });
});
