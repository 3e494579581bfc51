import { isClockFormat, numeralsIn, parseClock } from "../../src/input/cells/numerals";
import { leg } from "../../src/model/matrix";
import { range } from "../../src/model/numbers";
import { fleetOf, readRows, sampleRows, sheetGrid } from "../support/problems";

const PAPER = sampleRows("paper.csv");
const edited = (edits, rows = PAPER) =>
  rows.map((line, row) => line.map((cell, column) => edits.find(([r, c]) => r === row && c === column)?.[2] ?? cell));
const places = (...lines) => [
  ["Name", "X", "Y", "Demand"],
  ...lines.map(([name, demand], at) => [name, at, 0, demand]),
];

test.each([
  [
    "the one picked",
    [
      ["A", 0],
      ["Depot", 0],
      ["B", 5],
    ],
    " b",
    "B",
    "you picked it",
  ],
  [
    "else the one named so",
    [
      ["A", 0],
      ["B", 5],
      ["Main warehouse", 0],
    ],
    undefined,
    "Main warehouse",
    "it is named so",
  ],
  [
    "else the only one with no demand",
    [
      ["Home Depot", 3],
      ["Tile Warehouse", 5],
      ["Leeds", ""],
    ],
    undefined,
    "Leeds",
    "it alone has no demand",
  ],
  [
    "else the first",
    [
      ["A", 1],
      ["B", 0],
      ["C", 0],
    ],
    undefined,
    "A",
    "it is the first place",
  ],
])("the depot is %s", (_, lines, picked, name, why) => {
  const { problem, notes } = readRows(places(...lines), { depot: picked });
  expect([problem.depots.map((depot) => depot.name), problem.stops.length]).toEqual([[name], 2]);
  expect(notes.filter((note) => note.startsWith("The depot is"))).toEqual(
    picked ? [] : [`The depot is "${name}", because ${why}.`],
  );
});

test.each([
  ["1,5", [1.5]],
  ["1 234,5", [1234.5]],
  ["1.234.567", [1234567]],
  ["1,234.5", [1234.5]],
  ["1'200", [1200]],
  ["0,125", [0.125]],
  ["12,34,567", [1234567]],
  ["1e3", [1000]],
  ["1,234", [1234, 1.234]],
  ["1,2,3", []],
  ["12 34", []],
  ["5 km", []],
  ["0x10", []],
])("the text %s can be read as %j", (text, values) => {
  expect(numeralsIn(text).map(({ value }) => value)).toEqual(values);
});

test("1,200 is settled by the other cells, or else refused", () => {
  expect(
    readRows(
      edited([
        [2, 14, "1,200"],
        [3, 14, "1,700.0"],
      ]),
    ).problem.stops[0].demand,
  ).toEqual([1200]);
  expect(
    readRows(
      edited([
        [2, 14, "1,200"],
        [3, 14, "1,7"],
      ]),
    ).problem.stops[0].demand,
  ).toEqual([1.2]);
  expect(() => readRows(edited([[2, 14, "1,200"]]))).toThrow('Data!O3: "1,200" could mean 1200 or 1.2.');
});

test("a blank takes its mirror's value only while the rest is symmetric", () => {
  expect(leg(readRows(edited([[2, 3, ""]])).problem.distances, 1, 2)).toBe(5);
  expect(() =>
    readRows(
      edited([
        [2, 3, ""],
        [5, 6, 20],
      ]),
    ),
  ).toThrow(/Data!D3: The distance from P1 to P2 is blank.*P4 to P5 differs by direction/);
});

test.each([
  ["a column with no row", PAPER.slice(0, -1), /Data!N1: "P12" has a column but no row/],
  [
    "the same, among names with no pattern",
    edited([[0, 13, "Leeds"]]).slice(0, -1),
    /Data!N1: "Leeds" has a column but no row/,
  ],
  [
    "a misspelt heading",
    edited([[0, 6, "P55"]]),
    /Data!A7: "P5" has a row but no column[^]*Data!G1: "P55" has a column but no row/,
  ],
  ["an error value", edited([[4, 2, "#N/A"]]), /Data!C5: The distance from P3 to P1 is "#N\/A". Type a number/],
  [
    "two columns that may be the demands, for one capacity",
    PAPER.map((row, at) => (at ? [...row, 1] : [...row.slice(0, -1), "Aa", "Bb"])),
    /one capacity, and there are 2 columns of demands/,
  ],
  [
    "a latitude off the globe",
    [
      ["Name", "Lat", "Lon", "Qty"],
      ["A", 0, 0, 0],
      ["B", 151, -33, 1],
    ],
    /Data!B3: The latitude of B is 151/,
  ],
  [
    "a missing coordinate",
    [
      ["Name", "X", "Y", "Qty"],
      ["A", 0, 0, 0],
      ["B", "", "", 1],
      ["C", 1, 1, 1],
    ],
    /Data!B3: The x of B is blank/,
  ],
  [
    "a pair given twice",
    [
      ["From", "To", "Km"],
      ["A", "B", 1],
      ["A", "B", 2],
    ],
    /Data!C3: A to B is also given as "1" at Data!C2/,
  ],
  [
    "a pair not given",
    [
      ["From", "To", "Km"],
      ["A", "B", 1],
      ["A", "C", 2],
    ],
    /from B to C has no line in this list/,
  ],
])("%s is refused, by cell", (_, rows, message) => {
  expect(() => readRows(rows)).toThrow(message);
});

test("cells that are given as the demands must hold some", () => {
  expect(() => readRows(PAPER, { demands: sheetGrid([["none today"]], "Orders") })).toThrow(
    "No demands were found in Orders",
  );
});

test("a table of demands may name only the places that there are", () => {
  const demands = sheetGrid(edited([[3, 0, "P100"]], sampleRows("demands.csv")), "Orders");
  expect(() => readRows(PAPER, { demands })).toThrow(/Orders!A4: "P100" is not among the places/);
});

test("faults come all at once, up to twenty", () => {
  const rows = edited(
    range(1, 14).flatMap((row) => [
      [row, (row % 13) + 1, "?"],
      [row, 14, -1],
    ]),
  );
  expect(() => readRows(rows)).toThrow(/^(Data!.*\n){20}And 6 more\.$/);
});

test("a fleet table's capacities find their products by name, and blanks have defaults", () => {
  const rows = [
    ["Name", "X", "Y", "Volume", "Weight (kg)"],
    ["Depot", 0, 0],
    ["A", 1, 1, 2, 900],
  ];
  const fleet = sheetGrid([
    ["Our fleet"],
    [],
    ["Truck", "Capacity weight", "Capacity volume", "Count", "Fixed cost", "Cost per distance"],
    ["Van", 1000, 8],
    ["Lorry", 9000, 40, 2, 100, 1.5],
    ["Off road", 1, 1, 0],
  ]);
  const { problem } = readRows(rows, { fleet });
  expect(problem.stops[0].demand).toEqual([900, 2]);
  expect(problem.fleet).toMatchObject([
    { name: "Van", capacity: [1000, 8], count: Infinity, fixedCost: 0, costPerDistance: 1 },
    { name: "Lorry", capacity: [9000, 40], count: 2, fixedCost: 100, costPerDistance: 1.5 },
  ]);
});

test.each(["0", "-5", "abc", "6000x0", "6000x1.5", "6,000", "10/5,10"])("the trucks %s are refused", (text) => {
  expect(() => fleetOf(text)).toThrow(expect.objectContaining({ name: "InputError" }));
});

test("times are minutes, Excel times with or without a date, or text", () => {
  expect(["8:30", "2 pm", "12am", "12:15 P.M.", "25:00", "8:61", "13pm", "8"].map(parseClock)).toEqual([
    510,
    840,
    0,
    735,
    1500,
    undefined,
    undefined,
    undefined,
  ]);
  expect(["h:mm", "[mm]:ss", "General", '0 "hours"', "[Red]0.0", "d-mmm"].map(isClockFormat)).toEqual([
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
  const rows = [
    ["Name", "X", "Y", "Demand", "Earliest", "Latest", "Service"],
    ["Depot", 0, 0, 0, { days: 46000.25 }, "6 pm"],
    ["A", 1, 1, 1, { days: 17 / 48 }, "", { days: 1 / 96 }],
    ["B", 2, 2, 1, "", { days: 46001.125 }, 10],
  ];
  const { timing, depots, stops } = readRows(rows).problem;
  expect(timing).toEqual({ travel: 60, clock: true });
  expect([...depots, ...stops].map(({ earliest, latest, service }) => [earliest, latest, service])).toEqual([
    [360, 1080, 0],
    [510, Infinity, 15],
    [0, 1620, 10],
  ]);
  expect(() => readRows(edited([[2, 5, "8:00"]], rows))).toThrow(
    "Data!F3: The latest time of A, 8:00, is before its earliest, 8:30.",
  );
});

test("travel times are matched by name, and a leg that has none has no road", () => {
  const times = sheetGrid([
    ["", "B", "A", "Depot"],
    ["B", 0, "x", 7],
    ["A", 5, 0, "0:30"],
    ["Depot", 8, 9, 0],
  ]);
  const { distances, timing } = readRows(places(["Depot", 0], ["A", 1], ["B", 1]), { times }).problem;
  expect([...timing.travel.values]).toEqual([0, 9, 8, 30, 0, 5, 7, Infinity, 0]);
  expect(leg(distances, 2, 1)).toBe(Infinity);
});

test("on request an oversize order becomes full loads and a remainder", () => {
  const split = (demand, trucks) =>
    readRows(places(["Depot", 0], ["A", demand]), { split: true, fleet: fleetOf(trucks) }).problem.stops.flatMap(
      (stop) => stop.demand,
    );
  expect(split(13000, "6000")).toEqual([6000, 6000, 1000]);
  expect(split(12000, "6000")).toEqual([6000, 6000]);
  expect(split(0.7, "0.3")).toEqual([0.3, 0.3, 0.1]);
  expect(split(13000, "6000,4000x3")).toEqual([6000, 4000, 3000]);
});
