import { readInput } from "../../src/input/input";
import { CURRENT, OUT_OF_DATE } from "../../src/report/status/status";
import { fleetOf, readRows, sampleRows, scatteredRows, sheetGrid } from "../support/problems";
import { cellsOf, inputSheets, recalculated } from "../support/sheets";
import { expectFormulasToAgree, reportOn, sample } from "./inputs";

let paper;
beforeAll(async () => (paper = await reportOn(sample("paper.csv"))));

function afterEdits({ input, report }, edits) {
  const [data] = inputSheets(input);
  data.cells.push(...edits.map(([row, column, value]) => [row, column, { value }]));
  return recalculated(report, [data]);
}

test.each([
  ["nothing", [], CURRENT],
  ["a distance that no route uses", [[1, 13, 52.001]], OUT_OF_DATE],
  [
    "two distances swapped",
    [
      [1, 2, 14],
      [1, 3, 9],
    ],
    OUT_OF_DATE,
  ],
  ["a demand", [[5, 14, 1401]], OUT_OF_DATE],
  ["a road closed", [[2, 3, "x"]], OUT_OF_DATE],
  [
    "two names swapped",
    [
      [2, 0, "P2"],
      [3, 0, "P1"],
    ],
    OUT_OF_DATE,
  ],
  ["an error", [[2, 3, "#N/A"]], OUT_OF_DATE],
  ["a row typed below the table", [[14, 0, "P13"]], OUT_OF_DATE],
  ["a note further down", [[16, 0, "Checked"]], CURRENT],
])("every sheet notices a change of %s", (_, edits, status) => {
  const valueAt = afterEdits(paper, edits);
  expect(paper.report.map(({ name }) => valueAt(name, 1, 0))).toEqual([status, status, status, status]);
});

test("once the inputs change, no cell advises driving", () => {
  const advice = (valueAt) =>
    paper.report.flatMap((sheet) =>
      [...cellsOf(sheet)].filter(
        ([row, column, { value }]) => typeof value === "string" && /\bdrive\b/i.test(valueAt(sheet.name, row, column)),
      ),
    );
  expect(advice(afterEdits(paper, []))).toHaveLength(3);
  expect(advice(afterEdits(paper, [[5, 14, 1401]]))).toEqual([]);
});

test.each([
  ["above the first stop", 2],
  ["above the last stop", 13],
  ["below the last stop", 14],
])("a row inserted %s is noticed, even while it is blank", (_, row) => {
  const { input, report } = paper;
  const valueAt = recalculated(report, inputSheets(input), (model) => model.insertRows(0, row + 1, 1));
  expect(valueAt("Routes", 1, 0)).toBe(OUT_OF_DATE);
});

test("a line that stood below the selection from the start is no change", async () => {
  const rows = [...sampleRows("paper.csv"), ["Total"]];
  const grid = sheetGrid(rows).crop({ top: 0, left: 0, height: 14, width: 15 });
  const run = await reportOn(readInput({ grids: [grid], fleet: fleetOf("6000") }));
  expect(afterEdits(run, [[14, 0, "Total"]])("Summary", 1, 0)).toBe(CURRENT);
});

test.each(["#N/A", "#ÜBERLAUF!", "#¡VALOR!", "#Н/Д"])(
  "a column that holds %s does not outdate a run",
  async (error) => {
    const rows = scatteredRows(5).map((row, line) => [...row, ["Notes", "", error][line] ?? "Ring first"]);
    const run = await reportOn(readRows(rows, { fleet: fleetOf("60") }));
    expect(afterEdits(run, [[2, 4, "Mended"]])("Summary", 1, 0)).toBe(CURRENT);
    expect(afterEdits(run, [[2, 3, 21]])("Summary", 1, 0)).toBe(OUT_OF_DATE);
  },
);

test("numbers stored as text stay live too", async () => {
  const run = await reportOn(readRows(sampleRows("decimal-comma.csv"), { fleet: fleetOf("6") }));
  expectFormulasToAgree(run, 300);
  const valueAt = afterEdits(run, [[1, 5, "2,4"]]);
  expect([valueAt("Summary", 1, 0), valueAt("Summary", 6, 1)]).toEqual([OUT_OF_DATE, 29.1]);
});
