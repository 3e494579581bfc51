import { CLOSED, leg } from "../../src/model/matrix";
import { range } from "../../src/model/numbers";
import { boundsOf } from "../../src/report/map/map";
import { scaleToPlane } from "../../src/report/map/scaling";
import { complete } from "../../src/model/steps";
import { fleetOf, problemOf, readRows, scattered, scatteredRows } from "../support/problems";
import { reportOn } from "./inputs";

test("straight-line distances are drawn to scale from the matrix alone", () => {
  const { distances } = scattered(60);
  const points = complete(scaleToPlane(distances));
  for (const a of range(1, 61))
    expect(Math.hypot(points[a].x - points[a - 1].x, points[a].y - points[a - 1].y)).toBeCloseTo(
      leg(distances, a, a - 1),
      3,
    );
});

test.each([
  [
    "one address",
    [
      [0, 0, 0],
      [0, 0, 0],
      [0, 0, 0],
    ],
  ],
  [
    "a place with no road",
    [
      [0, 4, CLOSED],
      [4, 0, CLOSED],
      [CLOSED, CLOSED, 0],
    ],
  ],
])("%s still gives a frame to draw in", (_, distances) => {
  const { x, y } = boundsOf(complete(scaleToPlane(problemOf(distances).distances)), 2, 0.1);
  expect(y[1] - y[0]).toBeGreaterThan(0);
  expect(x[1] - x[0]).toBeCloseTo(2 * (y[1] - y[0]));
});

test.each([
  ["", 21],
  [" Wholesale Bakery and Farm Shop", 2],
])("the chart names the stops only if there is room: S1%s", async (more, labels) => {
  const rows = scatteredRows(20).map(([name, ...rest], line) => [line > 1 ? name + more : name, ...rest]);
  const { report } = await reportOn(readRows(rows, { fleet: fleetOf("1000") }), { methods: ["savings"] });
  expect(report[0].chart.series.filter(({ labelled }) => labelled)).toHaveLength(labels);
});
