import { leg } from "../../src/model/matrix";
import { beside, inspectText, MATRIX, ORDERS, PLACES } from "../support/tables";

const each = ({ problem }, field) => problem.stops.flatMap((stop) => stop[field]);
const wide = (text) => text.replace(/[\d.:]/g, (digit) => String.fromCharCode(digit.charCodeAt(0) + 0xfee0));

test("digits may be of full width", () => {
  const list = beside(
    PLACES.replace("A,3,4,4", "A,3,4,4.5"),
    "Earliest,Latest|6:00,18:00|8:30,12:00|9:00,13:00|9:00,14:00",
  );
  expect(inspectText(wide(list)).problem).toEqual(inspectText(list).problem);
  const matrix = inspectText({ Data: wide(MATRIX), Orders: wide(ORDERS) });
  expect(matrix.problem).toEqual(inspectText({ Data: MATRIX, Orders: ORDERS }).problem);
});

describe("a row of units under the headings", () => {
  const under = (text, units) => text.replace("|", `|${units}|`);

  test.each([
    ["a list", under(PLACES, ",km,km,t")],
    ["a list, with a word under the names", under(PLACES, "(text),[km],[km],[t]")],
    ["a list, only under the demands", under(PLACES, "-,-,-,t")],
    ["the orders", { Data: MATRIX, Orders: under(ORDERS, ",t") }],
    ["a matrix", under(beside(MATRIX, "Demand|0|4|5|6"), ",km,km,km,km,t")],
  ])("of %s gives the units", (_, sheets) => {
    const input = inspectText(sheets, { fleet: "Truck,Capacity (kg)|Van,9000" });
    expect([each(input, "demand"), input.problem.fleet[0].capacity, input.warned]).toEqual([[4, 5, 6], [9], []]);
  });

  test("of times too", () => {
    const input = inspectText(under(beside(PLACES, "Latest,Service|18:00,0|9:00,0.5|9:00,1|9:30,1"), ",,,,hh:mm,h"));
    expect([each(input, "service"), each(input, "latest")]).toEqual([
      [30, 60, 60],
      [540, 540, 570],
    ]);
  });
});

test("X and Y give their unit to the distances", () => {
  const { sources, problem } = inspectText(PLACES.replace("X,Y", "X (km),Y (km)"), {
    fleet: "Truck,Capacity,Most distance (m)|Van,9,50000",
  });
  expect([sources.units.distance, problem.fleet[0].maxDistance]).toEqual(["km", 50]);
});

describe("legs that are typed with their unit", () => {
  const COPIED = ",Depot,A,B|Depot,1 m,5.2 km,850 m|A,5.2 km,1 m,4 km|B,850 m,4 km,1 m";
  const legs = (matrix) => [leg(matrix, 0, 1), leg(matrix, 0, 2), leg(matrix, 1, 2)];

  test.each([
    ["a matrix", COPIED],
    ["a matrix with no names", "0 km,5.2 km,0.85 km|5.2 km,0 km,4km|0.85 km,4km,0 km"],
    ["a list", "From,To,Distance|Depot,A,5.2 km|Depot,B,850 m|A,B,4 km"],
  ])("in %s are converted to one", (_, text) => {
    const { problem, sources, warned } = inspectText(text, { trucks: "" });
    expect([legs(problem.distances), sources.units.distance, warned]).toEqual([[5.2, 0.85, 4], "km", []]);
  });

  test("may be durations", () => {
    const times = ",Depot,A,B|Depot,0,1 hour 5 mins,3 mins|A,1 hour 5 mins,0,2 hours|B,3 mins,2 hours,0";
    expect(legs(inspectText(COPIED, { trucks: "", times }).problem.timing.travel)).toEqual([65, 3, 120]);
  });
});

describe("a column of units", () => {
  const withUnits = (units) => inspectText(beside(PLACES, `Unit||${units}`), { fleet: "Truck,Capacity (kg)|Van,9000" });

  test.each([
    ["t|t|t", [4, 5, 6], 9],
    ["kg|t|kg", [4, 5000, 6], 9000],
  ])("%s says what each demand counts", (units, demands, capacity) => {
    const input = withUnits(units);
    expect([each(input, "demand"), input.problem.fleet[0].capacity, input.warned]).toEqual([demands, [capacity], []]);
  });

  test.each(["kg|pallets|kg", "boxes|drums|boxes"])("%s do not add up, which raises a warning", (units) => {
    expect(withUnits(units).warned).toEqual(["unused-column"]);
  });
});

describe("a clock of twelve hours", () => {
  test.each(["Open,Close|8,6|9,5|1,4|8,11", "Open,Close|8:00,6:00|9:00,5:00|1:00,4:00|8:00,11:00"])(
    "%s closes in the afternoon",
    (hours) => {
      const input = inspectText(beside(PLACES, hours));
      expect([each(input, "earliest"), each(input, "latest")]).toEqual([
        [540, 780, 480],
        [1020, 960, 660],
      ]);
      expect(input.warned).toContain("afternoon");
    },
  );

  test("is not assumed beside times past noon", () => {
    const hours = "Open,Close|8:00,18:00|9:00,5:00|9:00,14:00|8:00,11:00";
    expect(inspectText(beside(PLACES, hours)).faults).toEqual(["closes-before-opening"]);
  });
});

test.each([
  ["time_window_start_min", "time_window_end_min"],
  ["TIME_WINDOW_FROM_MIN", "TIME_WINDOW_TO_MIN"],
  ["AVAILABLE_TIME_FROM_MIN", "AVAILABLE_TIME_TO_MIN"],
  ["Window min", "Window max"],
])("%s and %s are a window", (opens, closes) => {
  const input = inspectText(beside(PLACES, `${opens},${closes}|0,900|60,200|90,300|30,400`));
  expect([each(input, "earliest"), each(input, "latest"), input.warned]).toEqual([[60, 90, 30], [200, 300, 400], []]);
});

test.each(["B|A|C", "P2|P1|P3", "Alta|Crítica|Baixa", "Priority|Express|Standard"])("priorities may be %s", (cells) => {
  const input = inspectText(beside(PLACES, `Priority||${cells}`));
  const [middle, first, last] = each(input, "priority");
  expect([first > middle, middle > last, input.warned]).toEqual([true, true, []]);
});

describe("a textbook's tables, with plain hours under a and b", () => {
  const sheets = {
    Distances: ",0,1,2,3|0,0,12,21,15|1,12,0,18,20|2,21,18,0,14|3,15,20,14,0",
    Times: ",0,1,2,3|0,0,0.4,0.7,0.5|1,0.4,0,0.6,0.6|2,0.7,0.6,0,0.5|3,0.5,0.6,0.5,0",
    Orders: "Node,Demand|0,0|1,4|2,5|3,6",
    More: "Node,a,b|0,2,19|1,4.5,8|2,6,9|3,7,12",
  };

  test("give the windows, and travel times in hours too, each with a warning", () => {
    const input = inspectText(sheets);
    expect([each(input, "earliest"), each(input, "latest")]).toEqual([
      [270, 360, 420],
      [480, 540, 720],
    ]);
    expect(leg(input.problem.timing.travel, 0, 1)).toBeCloseTo(24);
    expect(input.warned.toSorted()).toEqual(["columns-guessed", "time-unit", "time-unit"]);
  });

  test("leave travel times of many minutes as they are", () => {
    const input = inspectText({ ...sheets, Times: sheets.Distances.replaceAll("12", "13") });
    expect(leg(input.problem.timing.travel, 0, 1)).toBe(13);
  });
});

test("trucks that start and end at one depot are not taken for a list of distances", () => {
  const input = inspectText({
    Data: PLACES,
    Parameters: "Unit,From,To,Max distance (km)|V1,Depot,Depot,600|V2,Depot,Depot,600",
  });
  expect(each(input, "demand")).toEqual([4, 5, 6]);
});
