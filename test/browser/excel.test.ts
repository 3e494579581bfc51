import { Host } from "../host/host";
import { sampleRows } from "../support/problems";
import { lineOf } from "../support/sheets";
import { barriers, withPanes } from "./harness";

const { open, openOn } = withPanes();

const STEPS =
  "Solve, Formulas, Awkward names, Formatting, Circles, Map, Function, Run, Worker, Circles by eye, Clean-up";

async function startCheck(pane) {
  await pane.button("Help").click();
  await pane.press("Check this Excel");
}

async function answer(pane, button) {
  await pane.press(button);
  return (await pane.box("Findings, to copy into a bug report").inputValue()).split("\n").slice(1);
}

test.each([
  ["an ordinary workbook", "en", false],
  ["a German workbook under manual calculation", "de", true],
])("in %s, the self-check shows a circled cell, passes, and leaves nothing behind", async (_, region, manual) => {
  const host = new Host(region);
  const pane = await openOn(undefined, undefined, { host });
  const { book } = host;
  if (manual) book.calculation.makeManual();
  const before = book.sheets.map(({ name }) => name);
  host.afterSync = () => book.sheet("Tyagi check call") && pane.calculateFunctions();
  await startCheck(pane);

  const [, cell] = /Cell (\w+) of the sheet Tables/.exec(await pane.text("group", /^One last look/));
  expect([book.selection, book.active.shapes.at(-1).Type]).toEqual([[`Tables!${cell}`], "GeometricShape"]);
  expect(book.active.shapes.map(({ Name }) => Name)).toContain(`Circle ${cell}`);
  expect(await barriers(pane)).toEqual([]);

  const findings = await answer(pane, "Yes");
  expect(findings.map((line) => /^PASS ([^:]+)/.exec(line)?.[1] ?? line).join(", ")).toBe(STEPS);
  expect([book.sheets.map(({ name }) => name), book.active.name]).toEqual([before, "Data"]);
  expect([findings[0].includes("manual"), book.calculation.mode]).toEqual([manual, manual ? "Manual" : "Automatic"]);
});

test("the self-check fails the steps that an Excel gets wrong", async () => {
  const pane = await openOn(undefined, undefined, { script: "delete window.Worker" });
  const { host, book } = pane;
  host.refuses = (member) => member === "PageLayout.Zoom";
  host.afterSync = async () => {
    for (const shape of book.sheet("Tables")?.shapes ?? []) shape.Left = 0;
    for (const [, , cell] of book.sheet("Routes")?.filled() ?? []) if (cell.value === "007") cell.value = 7;
    for (const [, , cell] of book.sheet("Tyagi check call")?.filled() ?? []) cell.result = "#NAME?";
  };
  await startCheck(pane);
  const failed = (await answer(pane, "No")).flatMap((line) => /^FAIL ([^:]+)/.exec(line)?.[1] ?? []);
  expect(failed).toEqual(["Awkward names", "Formatting", "Circles", "Function", "Worker", "Circles by eye"]);
});

test("in a German workbook, two selected areas are solved, and a refusal and manual calculation are told of", async () => {
  const host = new Host("de");
  const rows = sampleRows("paper.csv");
  const prepare = (book) => {
    book.put(
      "'Größen; Süd'!A1",
      rows.map((row) => row.slice(0, -1)),
    );
    book.put(
      "'Größen; Süd'!R1",
      rows.map((row) => row.slice(-1)),
    );
    book.select("'Größen; Süd'!A1:N14", "'Größen; Süd'!R1:R14");
    book.calculation.makeManual();
  };
  host.refuses = (member) => member === "ShapeCollection.AddGeometricShape";
  const pane = await openOn(undefined, "6000", { host, prepare });
  await pane.press("Solve");
  expect(lineOf(host.book.values("Summary"), "Distance")).toEqual([290, 290, 290]);
  expect(await pane.text("region", "Result")).toMatch(/refused the circles on Tables[^]*press F9/);
});

test("a pane that started during an edit still follows the selection, and still stops when it is hidden", async () => {
  const pane = await open({ prepare: (book) => (book.editing = true) });
  await pane.page.getByText("Press Enter or Esc").waitFor();
  const listeners = () => pane.page.evaluate(() => [selectionHandlers.length, visibilityHandlers.length]);
  expect(await listeners()).toEqual([0, 0]);
  pane.book.put("Data!A1", sampleRows("paper.csv"));
  pane.book.put("Next!A1", [
    ["Name", "X", "Y", "Demand"],
    ["Depot", 0, 0, 0],
    ["Arvel", 100, 0, 4],
    ["Brisk", 0, 200, 3],
  ]);
  pane.book.editing = false;
  while ((await listeners()).includes(0)) await pane.page.waitForTimeout(50);
  await pane.settled();
  await pane.select("Next!A1:D4");
  await pane.settled();
  await pane.host.setVisible(false);
  await pane.select("Data!A1:O14");
  await pane.host.setVisible(true);
  await pane.settled();
  expect(await pane.box("Distances").inputValue()).toBe("Next!A1:D4");
});
