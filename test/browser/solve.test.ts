import { CURRENT, OUT_OF_DATE } from "../../src/report/status/status";
import { sampleRows } from "../support/problems";
import { lineOf } from "../support/sheets";
import { withPanes } from "./harness";

const { open, openOn } = withPanes();
const sheetNames = (book) => book.sheets.map(({ name }) => name);
const REPORT = ["Summary", "Routes", "Grouping", "Tables"];

test("from an empty workbook: insert the example, Solve, and read 290 from live sheets", async () => {
  const pane = await open();
  const { book, host } = pane;
  expect(await pane.button("Solve").count()).toBe(0);
  await pane.press("Insert an example");
  expect(await pane.text("region", "What was understood")).toMatch(
    /Places\s+13\s+Depot\s+P0\s+Total demand\s+18,200\s+Fewest trips\s+4/,
  );

  const before = host.syncs;
  await pane.press("Solve");
  expect(host.syncs - before).toBeLessThanOrEqual(33);
  expect(await pane.verdict()).toBe("Drive Tyagi's plan: 4 trips, distance 290.");
  expect(await pane.text("list", "Trucks")).toMatch(/P4[^]*P3[^]*P2[^]*P1/);
  expect(sheetNames(book)).toEqual(["Sheet1", "Example", "Example functions", ...REPORT]);
  expect(book.active.name).toBe("Summary");
  expect(lineOf(book.values("Summary"), "Distance")).toEqual([290, 290, 290]);
  expect(book.values("Summary")[1][0]).toBe(CURRENT);

  book.put("Example!F5", [[24]]);
  expect(book.values("Summary")[1][0]).toBe(OUT_OF_DATE);
  expect(lineOf(book.values("Tables"), "= length of the tour")).toEqual([55]);

  await pane.press("Tables");
  // Going to a sheet shows no progress bar to wait for.
  while (book.active.name === "Summary") await pane.page.waitForTimeout(20);
  expect(book.active.name).toBe("Tables");
});

test("the example's second sheet feeds each function into the next", async () => {
  const pane = await open();
  await pane.press("Insert an example");
  await pane.calculateFunctions();
  const values = pane.book.values("Example functions");
  const under = (name, rows = 1) => values[values.findIndex(([title]) => String(title).startsWith(`${name}:`)) + rows];
  const calls = [...pane.book.sheet("Example functions").filled()].flatMap(
    ([, , { formula }]) => /^TYAGI\.(\w+)/.exec(formula ?? "")?.[1] ?? [],
  );
  expect(calls.sort()).toEqual((await pane.page.evaluate(() => Object.keys(window.worksheetFunctions))).sort());
  expect(values.flat().filter((value) => String(value).startsWith("#"))).toEqual([]);
  expect(under("TRIPS")[0]).toBe(4);
  expect(under("REDUCE", 2).slice(0, 6)).toEqual(["P0", "—", 0, 5, 12, 11]);
  expect(under("TOUR").slice(0, 4)).toEqual(["P4", "P3", "P2", "P1"]);
  expect([under("TOURLENGTH")[0], under("TOURLOAD")[0], under("CHECK")[1]]).toEqual([54, 5800, 290]);
  expect(under("DISTANCES", 3).slice(0, 4)).toEqual(["North", 4, 0, 5]);
});

test("the whole job can be done from the keyboard", async () => {
  const pane = await openOn(undefined, "");
  await pane.box("Distances").focus();
  for (let press = 0; press < 5; press++) await pane.page.keyboard.press("Tab");
  await pane.page.keyboard.type("6000\n");
  await pane.page.getByRole("navigation", { name: "Sheets" }).waitFor();
  expect(await pane.verdict()).toContain("distance 290");
});

test("a second Solve adds fresh sheets, and the inputs come back after the sheet is renamed", async () => {
  const first = await openOn();
  await first.press("Solve");
  first.book.sheet("Data").name = "Monday's";
  const second = await open({ host: first.host });
  expect(await second.box("Capacity").inputValue()).toBe("6000");
  await second.press("Solve");
  await second.press("Keep both");
  expect(await second.verdict()).toContain("distance 290");
  expect(sheetNames(second.book).slice(-4)).toEqual(REPORT.map((name) => `${name} 2`));
});

test("a click on a fault selects its cell", async () => {
  const pane = await openOn(sampleRows("text-in-cell.csv"));
  await pane.press("Solve");
  await pane.button("Data!C10").click();
  while (pane.book.selection[0] !== "Data!C10") await pane.page.waitForTimeout(20);
  expect(sheetNames(pane.book)).toEqual(["Sheet1", "Data"]);
});

test("edit mode, protection and a selected chart each get a plain message", async () => {
  const pane = await openOn();
  const after = async (change, button) => {
    Object.assign(pane.book, { editing: false, protected: false }, change);
    await pane.press(button);
    return pane.text("alert");
  };
  expect(await after({ editing: true }, "Solve")).toContain("finish editing a cell. Press Enter");
  expect(await after({ protected: true }, "Solve")).toContain("turn off Protect Workbook");
  expect(await after({ selection: ["chart"] }, "Use selection for Distances")).toContain(
    "A chart or a shape is selected",
  );
});

test("a failed write removes its sheets, keeps the result, and can be tried again", async () => {
  const pane = await openOn();
  pane.host.refuses = (member) => member === "Range.Formulas";
  await pane.press("Solve");
  expect(await pane.text("alert")).toContain("Excel could not write the sheets");
  expect(sheetNames(pane.book)).toEqual(["Sheet1", "Data"]);
  expect(await pane.verdict()).toContain("distance 290");
  pane.host.refuses = () => false;
  await pane.press("Write again");
  expect(sheetNames(pane.book)).toEqual(["Sheet1", "Data", ...REPORT]);
});

test("the fleet example is planned within its windows, with times on the Routes sheet", async () => {
  const pane = await open();
  await pane.button("Help").click();
  await pane.press("Insert a fleet example");
  await pane.button("Options").click();
  await pane.choose("Effort", "quick");
  await pane.press("Solve");
  expect(await pane.verdict()).toMatch(/^Drive the search's plan: \d+ trips by \d trucks, [\d.,]+ km, cost [\d.,]+/);
  expect(pane.book.values("Routes").flat()).toEqual(
    expect.arrayContaining(["Arrival", "Waiting (min)", "Departure", expect.stringMatching(/^On board/)]),
  );
});

test("a despatcher's own plan is priced, its faults listed, and improved", async () => {
  const pane = await openOn();
  await pane.press("Solve");
  pane.book.put("Mine!A1", [["P1-P2-P3-P4-P5"], ["P6-P7-P8"], ["P9-P10-P11"]]);
  await pane.button("Check your own plan").click();
  await pane.select("Mine!A1:A3");
  await pane.press("Use selection for Your routes");
  await pane.press("Check this plan");
  const result = await pane.text("region", "Result");
  expect(result).toContain("Trip 1 is overloaded: 7,500 of 6,000.");
  expect(result).toContain("P12 is on no trip.");
  expect(result).toMatch(/Your plan\s+Breaks 2 rules[^]*?258/);
  await pane.press("Improve this plan");
  await pane.press("Keep both");
  expect(lineOf(pane.book.values("Summary 2"), "Distance")).toEqual([290, 290, 290, 258]);
});
