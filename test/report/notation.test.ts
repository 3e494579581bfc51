import { notationOf } from "../../src/report/figures/notation";
import { Wording } from "../../src/taskpane/result/wording";
import { problemOf } from "../support/problems";
import { inputFor } from "./inputs";

const problem = problemOf(
  [
    [0, 8.32549],
    [12.5, 0],
  ],
  {
    products: ["Weight", "Pallets", "Flour"],
    stops: [{ demand: [3902, 1, 0.5] }],
    fleet: [{ capacity: [9000, 16, 4] }],
  },
);

test("each kind of figure has its unit and steady decimals", () => {
  const notation = notationOf(inputFor(problem, { units: { distance: "km", loads: ["kg", "pallets", undefined] } }));
  expect([8.32549, 1200].map((length) => notation.distance(length))).toEqual(["8.33 km", "1,200.00 km"]);
  expect(notation.load([3902, 1, 2])).toBe("3,902 kg, 1 pallet, Flour 2.0");
  expect(notation.loadTitles("Load")).toEqual(["Load (kg)", "Load (pallets)", "Load (Flour)"]);
});

test("a share of one pallet is in the singular", () => {
  const wording = new Wording({ problem, sources: { units: { loads: ["kg", "pallets", undefined] } } });
  const shares = [16, 1, Infinity].map((room) => wording.share([0, 1, 0], [0, room, 0], 1));
  expect(shares).toEqual(["1 of 16 pallets", "1 of 1 pallet", "1 pallet"]);
});
