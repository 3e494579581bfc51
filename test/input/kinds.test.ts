import { leg } from "../../src/model/matrix";
import { beside, inspectText, MATRIX, namesOf, PLACES } from "../support/tables";

const SHOPS = "Name,X,Y|Elm,1,1|Oak,3,4|Ash,6,8|Fir,9,2";

describe("the first place as the depot", () => {
  test.each([
    ["a shop among shops", SHOPS, ["first-as-depot", "no-demands"]],
    ["of the common kind", beside(SHOPS, "Sorte|lokal|zentral|lokal|lokal"), ["first-as-depot", "no-demands"]],
    ["of a kind of its own", beside(SHOPS, "Sorte|zentral|lokal|lokal|lokal"), ["no-demands"]],
    ["numbered 0", "Id,X,Y|0,1,1|1,3,4|2,6,8|3,9,2", ["no-demands"]],
    ["of a matrix", MATRIX.replaceAll("Depot", "Elm"), ["first-as-depot", "no-demands"]],
    ["of a matrix numbered from 1", ",1,2,3|1,0,5,6|2,5,0,7|3,6,7,0", ["no-demands"]],
    ["with no demand", beside(SHOPS, "Demand|0|4|0|5"), []],
    ["one of two shops with no demand", beside(SHOPS, "Demand,Type|0,s|4,s|0,s|5,k"), ["first-as-depot"]],
  ])("%s", (_, text, warned) => {
    expect(inspectText(text).warned).toEqual(warned);
  });

  test("is not doubted in a plain tour, or once it is picked", () => {
    expect(inspectText(SHOPS, { trucks: "" }).warned).toEqual([]);
    expect(inspectText(SHOPS, { depot: "Elm" }).warned).toEqual(["no-demands"]);
  });
});

test.each([
  ["it alone is of its type", beside(`${SHOPS}|Yew,4,4`, "Type|shop|shop|bakery|shop|shop"), "Ash"],
  ["it is numbered 0", "Id,X,Y,Demand|1,1,1,5|2,3,4,0|3,6,8,2|0,9,2,0", "0"],
])("a later place is made the depot, with a warning, if %s", (_, text, name) => {
  const { problem, warned } = inspectText(text);
  expect([problem.depots[0].name, warned[0]]).toEqual([name, "depot-guessed"]);
});

test("with no demands, types alone tell the depot and the charging stations", () => {
  const text = beside(`${SHOPS}|Yew,4,4`, "Type|task|★ Regional depot|Charging station|task|task");
  const { problem, warned } = inspectText(text);
  expect([problem.depots[0].name, namesOf(problem)]).toEqual(["Oak", ["Elm", "Oak", "Fir", "Yew"]]);
  expect(warned).toEqual(["not-customers", "no-demands"]);
});

describe("places with no demand", () => {
  test.each([
    ["a type", beside(`${PLACES}|Well,2,7,0`, "Type|depot|park|park|lawn|refill"), ["Well"]],
    ["their names", `${PLACES}|R1,2,7,0|R2,5,1,0`, ["R1", "R2"]],
    ["a name among numbers", "Id,X,Y,Demand|0,0,0,0|1,3,4,4|2,6,8,5|3,9,2,6|S,2,7,0", ["S"]],
    ["a name that says what it is", `${PLACES.replace("|A,", "|Elm,")}|Charging station,2,7,0`, ["Charging station"]],
  ])("are left out with a warning if set apart by %s", (_, text, names) => {
    const { warnings, problem } = inspectText(text);
    expect(warnings).toMatchObject([{ code: "not-customers", figures: { names } }]);
    expect(problem.stops).toHaveLength(3);
    const [visited, confirmed] = warnings[0].remedies.map(({ choices }) => inspectText(text, { choices }));
    expect([visited.problem.stops.length, visited.warned]).toEqual([3 + names.length, []]);
    expect([confirmed.problem.stops.length, confirmed.warned]).toEqual([3, []]);
  });

  test("are depots if they are of the depot's type", () => {
    const { problem, warned } = inspectText(beside(`${PLACES.replace("Depot", "Elm")}|Oak,2,7,0`, "Type|d|c|c|c|d"));
    expect([problem.depots.map(({ name }) => name), warned]).toEqual([["Elm", "Oak"], ["depots-guessed"]]);
  });

  test("raise none if they are like the customers", () => {
    expect(inspectText(beside(`${PLACES}|E,2,7,0|F,5,1,0`, "Type|depot|shop|bar|shop|bar|shop")).warned).toEqual([]);
  });
});

describe("a window", () => {
  const hoursOf = ({ problem }) => [problem.stops[0].earliest, problem.stops[0].latest];

  test.each([
    "[08:00-12:00]",
    "(8-12)",
    "(8, 12)",
    "【8:00~12:00】",
    "[480 720]",
    "('08:00', '12:00')",
    "{8:00; 12:00}",
  ])("may be written %s", (cell) => {
    expect(hoursOf(inspectText(beside(PLACES, `Time window||"${cell}"|"${cell}"|"${cell}"`)))).toEqual([480, 720]);
  });

  test("may be two columns under one heading, and the remedy takes another such pair", () => {
    const times = "|8:00,12:00,7:00,13:00".repeat(3);
    const text = beside(PLACES, `Time window,Time window,Soft time window,Soft time window|,,,${times}`);
    const found = inspectText(text);
    const { choices } = found.warnings.find(({ code }) => code === "unused-column").remedies[0];
    expect([hoursOf(found), hoursOf(inspectText(text, { choices }))]).toEqual([
      [480, 720],
      [420, 780],
    ]);
  });

  test("may be under EAT and LAT", () => {
    const found = inspectText(beside(MATRIX, "Demand,EAT,LAT|0,0,600|4,60,180|5,0,300|6,120,360"));
    expect([hoursOf(found), found.warned]).toEqual([[60, 180], ["columns-guessed"]]);
  });
});

test("one capacity takes weight before volume, if it fits", () => {
  const text = "Name,X,Y,Volume,Weight|Depot,0,0,0,0|A,3,4,34,4|B,6,8,68,12|C,9,2,51,8";
  expect(inspectText(text, { trucks: "150" }).problem.products).toEqual(["Weight"]);
});

describe("one address twice in a matrix", () => {
  const TWICE = ",Depot,A,B,A|Depot,0,10,20,10|A,10,0,12,0|B,20,12,0,12|A,10,0,12,0";
  const loadsOf = ({ problem }) => problem.stops.map(({ demand }) => demand[0]);

  test("keeps the demand beside each row", () => {
    const found = inspectText(beside(TWICE, "Demand|0|4|5|3"));
    expect([namesOf(found.problem), loadsOf(found)]).toEqual([
      ["Depot", "A", "B", "A (row 5)"],
      [4, 5, 3],
    ]);
  });

  test("takes all the orders of that name", () => {
    expect(loadsOf(inspectText(TWICE, { demands: "Name,Demand|A,4|B,5|A,3" }))).toEqual([7, 5]);
  });
});

test.each([
  [0, 1],
  [1, 2],
  [10, 20],
  [20, 28],
  [0, 100],
  [-100, 100],
])("X and Y of many decimals from %d to %d stay on the plane", (low, high) => {
  for (const count of [4, 12, 60]) {
    const at = (place, step) => Number((low + (high - low) * (((place + 1) * step) % 1)).toFixed(6));
    const points = Array.from({ length: count }, (_, place) => [at(place, Math.SQRT2), at(place, Math.E)]);
    const { problem } = inspectText(
      `X,Y,Demand|${points.map((point, place) => [...point, Math.sign(place)]).join("|")}`,
    );
    const [[x, y], [nextX, nextY]] = points;
    expect(leg(problem.distances, 0, 1)).toBeCloseTo(Math.hypot(x - nextX, y - nextY), 6);
  }
});

test("a space after every comma is no part of a name", () => {
  const { problem } = inspectText("X, Y, Name, Demand|0, 0, Depot, 0|3, 4, Elm, 4|6, 8, Oak, 5");
  expect(namesOf(problem)).toEqual(["Depot", "Elm", "Oak"]);
});
