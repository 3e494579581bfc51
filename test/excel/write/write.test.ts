import { MANUAL_CALCULATION } from "../../../src/excel/runs/write";
import { addSheets } from "../../../src/excel/write";
import { range } from "../../../src/model/numbers";
import { layOutHandouts, layOutTripTables } from "../../../src/report/report";
import { Draft } from "../../../src/report/sheet/draft";
import { columnPoints, LOOKS } from "../../../src/report/sheet/sheet";
import { complete } from "../../../src/model/steps";
import { OUT_OF_DATE } from "../../../src/report/status/status";
import { sampleRows, scatteredMatrix } from "../../support/problems";
import { cellsOf } from "../../support/sheets";
import { freshHost, REPORT, solved } from "./workbook";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" };

/** Compares every cell of a sheet with the workbook's, and all else that the sheet asks for. */
function expectWhole(book, sheet) {
  const target = book.sheet(sheet.name);
  const wanted = [];
  const found = [];
  for (const [row, column, { value, formula, format = "General", look, link, url }] of cellsOf(sheet)) {
    const { fill, bold, italic, size = 11, colour, rules, align, wrap } = LOOKS[look] ?? {};
    const { style, ...cell } = target.cell(row, column);
    wanted.push([row, column, formula ?? value, format, link, url, fill, bold, italic, size, colour, wrap]);
    wanted.push([ALIGNMENTS[align], rules && "Continuous", rules === "grid"]);
    found.push([row, column, cell.formula ?? cell.value, cell.format ?? "General", cell.link, cell.url]);
    found
      .at(-1)
      .push(...["FillColor", "FontBold", "FontItalic", "FontSize", "FontColor", "WrapText"].map((key) => style[key]));
    found.push([style.HorizontalAlignment, style.BottomStyle, style.RightStyle === "Continuous"]);
  }
  expect(found).toEqual(wanted);
  expect([...target.widths.values()]).toEqual(sheet.widths.map(columnPoints));
  expect([target.heights, target.pageBreaks]).toEqual([sheet.heights, sheet.print.breaks]);
  expect(target.merges).toEqual(sheet.merges);
  expect(target.properties).toMatchObject({ frozen: sheet.frozen, Zoom: { scale: sheet.print.scale } });
  expect(target.properties.titleRows?.top).toBe(sheet.print.titleRows?.top);
  expect(target.conditionalFormats.map(({ Formula, block }) => [Formula, block])).toEqual(
    (sheet.alarm?.blocks ?? []).map((block) => [`=${sheet.alarm.when}`, block]),
  );
}

test.each([
  ["awkward names", {}],
  ["tables large enough to be formatted in blocks", { rows: scatteredMatrix(30), trucks: "100000" }],
  ["a German Excel", { region: "de" }],
])("every cell arrives with its value, formula, format and look: %s", async (_, options) => {
  const { book, write, wrongIn } = await solved(options);
  book.selection = ["chart"];
  const { sheets, remarks } = await write();
  for (const sheet of sheets) expectWhole(book, sheet);
  expect([wrongIn(sheets), remarks, book.active.name]).toEqual([[], [], "Summary"]);
  expect(book.tables.map(({ name }) => name)).toEqual(sheets.flatMap(({ tables }) => tables.map(({ name }) => name)));
});

test("figures stored as text give the same results under German regional settings", async () => {
  const asText = (cell) => (typeof cell === "number" ? (cell + 0.5).toFixed(1) : cell);
  const rows = scatteredMatrix(5).map((row, from) => row.map((cell, to) => (from === to ? cell : asText(cell))));
  const { write, wrongIn } = await solved({ rows, trucks: "1000", region: "de" });
  expect(wrongIn((await write()).sheets)).toEqual([]);
});

test("the drivers' sheets arrive with their map links, page breaks and a QR code on each trip's cell", async () => {
  const rows = [
    ["Name", "Latitude", "Longitude", "Demand"],
    ["Depot", 52.1, 5.1, 0],
    ["=Bakery", 52.2, 5.2, 4000],
    ["School", 52.0, 5.3, 4000],
  ];
  const { host, book, input, outcome } = await solved({ rows });
  const build = (namer) => layOutHandouts(input, outcome.best, namer, new Date());
  const { sheets } = await addSheets(build);
  for (const sheet of sheets) expectWhole(book, sheet);
  const [drivers, target] = [sheets[0], book.sheet("Drivers")];
  expect([drivers.pictures.length, [...cellsOf(drivers)].some(([, , { url }]) => url)]).toEqual([2, true]);
  expect(target.shapes).toMatchObject(
    drivers.pictures.map(({ row, column, size, png, description }) => ({
      png: Buffer.from(png),
      AltTextDescription: description,
      Left: target.offset(target.widths, 48, column),
      Top: target.offset(target.heights, 15, row),
      Width: size,
      Height: size,
    })),
  );

  host.refuses = (member) => member === "ShapeCollection.AddImage";
  expect((await addSheets(build)).remarks).toEqual([expect.stringContaining("refused the QR codes on Drivers 2")]);
});

test("each circle is a hollow ellipse inside its own cell, and the map is a native chart", async () => {
  const { book, write } = await solved();
  const [summary, , , tables] = (await write()).sheets;
  const sheet = book.sheet("Tables");
  expect(sheet.shapes).toHaveLength(16);
  tables.circles.forEach(({ row, column, number }, index) => {
    const [Left, Top] = [sheet.offset(sheet.widths, 48, column) + 1, sheet.offset(sheet.heights, 15, row) + 1];
    const [Width, Height] = [sheet.widths.get(column) - 2, sheet.heights.get(row) - 2];
    const text = { Text: String(number) };
    expect(sheet.shapes[index]).toMatchObject({ kind: "Ellipse", filled: false, Left, Top, Width, Height, text });
  });
  const [chart] = book.sheet("Summary").charts;
  expect(chart.series.map(({ Name, x, y }) => [Name, x.top, y.left - x.left])).toEqual(
    summary.chart.series.map(({ name, points }) => [name, points.top, 1]),
  );
});

describe("under manual calculation", () => {
  test.each([
    ["the paper's example", {}],
    ["a mixed fleet", { trucks: "6000,4000" }],
  ])("the new sheets of %s are calculated, and nothing else is", async (_, options) => {
    const { book, write, wrongIn } = await solved(options);
    book.put("Sheet1!A1", [[1, { formula: "A1*2" }]]);
    book.calculation.makeManual();
    book.put("Sheet1!A1", [[5]]);
    const { sheets, remarks } = await write();
    expect([wrongIn(sheets), remarks]).toEqual([[], [MANUAL_CALCULATION]]);
    expect([book.calculation.mode, book.values("Sheet1")]).toEqual(["Manual", [[5, 2]]]);

    book.put("'My data'!D3", [[99]]);
    book.calculation.pressF9();
    expect(REPORT.map((name) => book.values(name)[1][0])).toEqual(REPORT.map(() => OUT_OF_DATE));
  });

  test("a trip's own tables are calculated", async () => {
    const { book, input, outcome, wrongIn } = await solved();
    book.calculation.makeManual();
    const { sheets } = await addSheets((namer) => [complete(layOutTripTables(input, outcome, outcome.best, 1, namer))]);
    expect(wrongIn(sheets)).toEqual([]);
  });
});

test.each([
  ["Range.SetCellProperties", /refused links on Summary.*; some formatting on Summary, Routes, Grouping and Tables/],
  ["TableCollection.Add", /refused the Excel tables on Routes \(/],
  ["Range.Merge", /refused some formatting on Summary/],
  ["ConditionalFormatRule.Formula", /refused the out-of-date colour on Summary/],
  ["PageLayout.Zoom", /refused the page set-up on Summary, Routes, Grouping and Tables \(UnsupportedOperation\)/],
  ["ShapeFill.Clear", /refused the circles on Tables \(/],
  ["ChartSeries.SetValues", /refused the map on Summary \(/],
  ["WorksheetFreezePanes.FreezeRows", /refused the frozen headings on Summary/],
])(
  "when Excel refuses %s, the figures stay, and the pane and the Summary say what is missing",
  async (member, words) => {
    const { host, book, write, wrongIn } = await solved();
    host.refuses = (each) => each === member;
    const { sheets, remarks } = await write();
    expect(remarks).toEqual([expect.stringMatching(words)]);
    expect([wrongIn(sheets), book.values("Summary")[0].at(-1)]).toEqual([[], remarks[0]]);
    // Nothing is left half made, and all else is there.
    expect(book.sheet("Tables").shapes).toHaveLength(member.startsWith("Shape") ? 0 : 16);
    expect(book.sheet("Summary").charts).toHaveLength(member.startsWith("Chart") ? 0 : 1);
  },
);

test("whichever sync of a write fails, the user's sheets are unchanged, and all the figures are there or none", async () => {
  const rows = sampleRows("awkward-names.csv");
  const { host, write } = await solved({ rows });
  const start = host.syncs;
  await write();
  const outcomes = [];
  for (const failing of range(1, host.syncs - start + 1)) {
    const attempt = await solved({ rows, settings: { methods: ["tyagi"] } });
    const snapshot = () => JSON.stringify(attempt.book.sheets.slice(0, 2));
    const before = snapshot();
    attempt.host.failing.add(attempt.host.syncs + failing);
    const written = await attempt.write().catch((error) => error.name !== "ExcelTrouble" && Promise.reject(error));
    expect([snapshot(), attempt.added()]).toEqual([before, written ? REPORT : []]);
    if (written) expect(attempt.wrongIn(written.sheets)).toEqual([]);
    outcomes.push(written ? "kept" : "undone");
  }
  expect(outcomes.filter((outcome) => outcome === "undone").length).toBeLessThanOrEqual(6);
  expect(outcomes[1]).toBe("undone");
});

test("another workbook that takes the focus during a write costs only the frozen headings", async () => {
  const { host, book, write } = await solved();
  host.afterSync = async () => (book.unfocused = book.sheets.length > 2);
  expect((await write()).remarks).toEqual([expect.stringMatching(/but Excel refused the frozen headings on [^;]*$/)]);
});

test("a cell that is edited once the figures are in costs only decorations", async () => {
  const { host, book, write, added } = await solved();
  host.afterSync = async () => (book.editing = book.tables.length > 0);
  expect((await write()).remarks).toEqual([expect.stringMatching(/the circles on Tables.*a cell was being edited/)]);
  expect(added()).toEqual(REPORT);
});

test("sheets that could not be removed at once go before the next write", async () => {
  const { host, book, write, added } = await solved();
  host.afterSync = async () => (book.editing = book.active.name === "Summary");
  await expect(write()).rejects.toThrow(
    /finish editing a cell.*half-made Summary, Routes, Grouping and Tables could not be removed yet/,
  );
  host.afterSync = async () => undefined;
  book.editing = false;
  await write();
  expect(added()).toEqual(REPORT);
});

test("a report is not written over a source sheet that has been renamed", async () => {
  const { book, write } = await solved();
  book.renameSheet("My data", "Other");
  await expect(write()).rejects.toThrow("The sheet My data has been renamed or deleted");
});

test("a thousand places are read and reported in small requests, and few", async () => {
  const { host, write } = await solved({
    rows: scatteredMatrix(1000),
    trucks: "250",
    settings: { methods: ["tyagi", "savings"] },
  });
  await write();
  expect(Math.max(host.largestRequest, host.largestResponse)).toBeLessThan(500_000);
  expect(host.syncs).toBeLessThanOrEqual(100);
});

test("a wide row below many narrow ones makes no request large", async () => {
  const host = freshHost();
  const draft = new Draft("Sparse");
  const link = () => ({ value: "Top", link: draft.home });
  draft.add([link()]);
  draft.put(4000, 0, [link()]);
  draft.put(4001, 400, [link()]);
  const { remarks } = await addSheets(() => [draft.finish()]);
  expect([remarks, host.book.sheet("Sparse").links]).toEqual([[], 3]);
  expect(host.largestRequest).toBeLessThan(500_000);
});

test("the tables of a trip of 200 stops take few actions", async () => {
  const { host, input, outcome } = await solved({
    rows: scatteredMatrix(200),
    trucks: "1000000",
    settings: { methods: ["tyagi"] },
  });
  const { sheets } = await addSheets((namer) => [complete(layOutTripTables(input, outcome, outcome.best, 1, namer))]);
  expect(sheets[0].circles).toHaveLength(201);
  expect(host.actions).toBeLessThan(8000);
});
