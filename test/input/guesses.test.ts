import { parsePair, parseDegrees } from "../../src/input/cells/positions";
import { parseWindow } from "../../src/input/cells/times";
import { withChoices } from "../../src/input/mapping/choices";
import { CLOSED, leg } from "../../src/model/matrix";
import { readRows } from "../support/problems";
import { beside, inspectText, MATRIX, ORDERS, PLACES, POSITIONS } from "../support/tables";

const windowsOf = ({ problem }) => problem.stops.map(({ earliest, latest }) => [earliest, latest]);
const remedyOf = ({ diagnostics }, code, at = 0) => diagnostics.find((each) => each.code === code).remedies[at];

test.each([
  ["a matrix", beside(MATRIX, "Demand|0|4|5|6")],
  ["coordinates", POSITIONS],
  [
    "addresses, phones and notes",
    beside(
      PLACES,
      "Address,Postcode,Phone,Notes|1 Quay,1010,555 0100,|2 Row,1020,5550101,by 9:00|3 Row,1030,5550102,|4 Row,1040,,heavy",
    ),
  ],
  [
    "columns that do not bear on the plan",
    beside(PLACES, "Region,Order value,Order date|N,0,|N,99,2026-03-01|S,12,2026-03-02|S,50,2026-03-01"),
  ],
])("%s raise no warning", (_, text) => {
  const { warned, problem } = inspectText(text);
  expect([warned, problem.stops.map(({ demand }) => demand[0])]).toEqual([[], [4, 5, 6]]);
});

test.each([
  ["a load", "Pallets|0|1|2|1"],
  ["a time", "Duration|0|10|20|10"],
  ["a time", "Blurb|8:00|9:00|9:30|10:00"],
  ["a cost", "Penalty|0|10|20|10"],
  ["a rule", "Needs||Chilled||"],
  ["a rule", "Truck||Van 1|Van 2|Van 1"],
  ["a rule", "Priority||Gold|Bronze|Gold"],
  ["a rule", "Temp||Chilled|Frozen|Ambient"],
  ["a rule", "Kept||Chilled|Frozen|Chilled"],
  ["a rule", "Sorte||Gekühlt|Trocken|Trocken"],
  ["a rule", "Temperature (°C)||4|-18|4"],
  ["a rule", "Temperature requirement||cool|cold|"],
  ["a rule", "Max height||3.2|4|3.5"],
  ["a rule", "Access||narrow lane||"],
  ["a rule", "Tail lift||yes||"],
  ["a rule", "preferred_delivery_days||Monday|Friday|Monday"],
  ["a rule", "Active|yes|yes|no|yes"],
])("a column that looks like %s and is not used raises a warning, until it is ignored: %s", (like, column) => {
  const first = inspectText(beside(PLACES, column));
  expect(first.warnings).toMatchObject([
    { code: "unused-column", message: expect.stringContaining(like), cell: { top: 0, left: 4 } },
  ]);
  const { choices } = first.warnings[0].remedies.at(-1);
  expect(inspectText(beside(PLACES, column), { choices }).warned).toEqual([]);
});

describe("windows", () => {
  test.each([
    ["8:00-12:30", 480, 750],
    ["08:00 – 12:30", 480, 750],
    ["9 to 5pm", 540, 1020],
    ["2-4pm", 840, 960],
    ["9-5", 540, 1020],
    ["8.30-12.00", 510, 720],
    ["0800-1230", 480, 750],
    ["8h-12h30", 480, 750],
    ["8時~12時", 480, 720],
    ["480-720", 480, 720],
    ["(10, 20)", 10, 20],
    ["before 11:00", 0, 660],
    ["after 2 pm", 840, Infinity],
    ["AM", 0, 720],
  ])("%s is from minute %d to %d", (text, earliest, latest) => {
    expect(parseWindow(text)).toMatchObject({ earliest, latest });
  });

  test.each([
    ["one cell under any heading", "Zzz|6:00-18:00|8:30-9:00|9:00-12:15|", []],
    ["From and To", "From,To|6:00,18:00|8:30,9:00|9:00,12:15|", []],
    [
      "dates and times",
      "Earliest,Latest|2026-03-02 06:00,2026-03-02 18:00|2026-03-02 08:30,2026-03-02 09:00|2026-03-02 09:00,2026-03-02 12:15|",
      [],
    ],
    ["hours, headed so", "Earliest (h),Latest (h)|6,18|8.5,9|9,12.25|", []],
    ["seconds, headed so", "Earliest (s),Latest (s)|21600,64800|30600,32400|32400,44100|", []],
    ["times under unknown headings", "Aaa,Bbb|6:00,18:00|8:30,9:00|9:00,12:15|", ["columns-guessed"]],
    ["points for colons", "Earliest,Latest|6.00,18.00|8.30,9.00|9.00,12.15|", ["time-unit"]],
    ["decimal hours", "Earliest,Latest|6,18|8.5,9|9,12.25|", ["time-unit"]],
    ["no colons", "Earliest,Latest|600,1800|830,900|900,1215|", ["time-unit"]],
  ])("are read from %s", (_, columns, warned) => {
    const found = inspectText(beside(POSITIONS, columns));
    expect([windowsOf(found), found.warned]).toEqual([
      [
        [510, 540],
        [540, 735],
        [0, Infinity],
      ],
      warned,
    ]);
  });

  test("are read from Excel's times, with their format or without", () => {
    const rows = (time) => [
      ["Name", "X", "Y", "Demand", "From", "To", "Service"],
      ["Depot", 0, 0, 0, time(0.25), time(0.75), 0],
      ["A", 3, 4, 1, time(17 / 48), time(0.5), time(1 / 96)],
    ];
    for (const time of [(days) => ({ days }), (days) => days])
      expect(readRows(rows(time)).problem.stops).toMatchObject([{ earliest: 510, latest: 720, service: 15 }]);
  });

  test("stay minutes where they could well be, and a guess can be undone", () => {
    expect(windowsOf(inspectText(beside(PLACES, "Earliest,Latest|0,1000|480,600|600,1020|0,1000")))[0]).toEqual([
      480, 600,
    ]);
    const text = beside(POSITIONS, "Earliest,Latest|6,18|8,9|9,12|");
    const { choices } = remedyOf(inspectText(text), "time-unit", 1);
    expect(inspectText(text, { choices })).toMatchObject({ warned: [], problem: { stops: [{ earliest: 8 }, {}, {}] } });
  });

  test.each([
    [
      "a night shift",
      "22:00,6:00|23:00,1:00|0:30,2:00|22:30,23:00",
      [
        [1380, 1500],
        [1470, 1560],
        [1350, 1380],
      ],
    ],
    [
      "no hours at the depot",
      ",|22:00,2:00|18:00,0:00|8:00,9:00",
      [
        [1320, 1560],
        [1080, 1440],
        [480, 540],
      ],
    ],
    [
      "a morning's round",
      "4:00,12:00|22:00,6:00|5:00,7:00|,",
      [
        [0, 360],
        [300, 420],
        [0, Infinity],
      ],
    ],
  ])("run past midnight with %s", (_, hours, windows) => {
    expect(windowsOf(inspectText(beside(PLACES, `Earliest,Latest|${hours}`)))).toEqual(windows);
  });

  test("of which a cell has two raise a warning, and nonsense is refused by its cell", () => {
    expect(inspectText(beside(PLACES, "Slot||8:00-9:00; 14:00-15:00|9:00-10:00|")).warned).toEqual(["several-windows"]);
    expect(inspectText(beside(PLACES, "Slot||8:00-9:00|9:00-10:00|soonish")).refusal.message).toMatch(
      /^E5 .*"soonish"/,
    );
  });
});

describe("coordinates", () => {
  test.each([
    ["46.4, 3.3", [46.4, 3.3]],
    ["(46,4; 3,3)", [46.4, 3.3]],
    ["-6.2 106.8", [-6.2, 106.8]],
    ["46°30'N 3°15'W", [46.5, -3.25]],
    ["46,4", undefined],
    ["555 0101", undefined],
  ])("the text %s is the pair %j", (text, pair) => {
    expect(parsePair(text)).toEqual(pair);
  });

  test("degrees, minutes and seconds are read", () => {
    expect(["46°30'36\"S", "3.3 E", "12"].map(parseDegrees)).toEqual([-46.51, 3.3, undefined]);
  });

  test.each([
    ["Coordinates", '"46.4, 3.3"|"46.47, 3.42"', []],
    ["Lng/Lat", '"3.3, 46.4"|"3.42, 46.47"', []],
    ["Geometry", "POINT(3.3 46.4)|POINT(3.42 46.47)", []],
    ["Aaa,Bbb", "46.401,3.301|46.47,3.42", ["columns-guessed"]],
  ])("are read under %s", (heading, cells, warned) => {
    const found = inspectText(beside("Name,Demand|Depot,0|A,4", `${heading}|${cells}`));
    expect([found.problem.locations[1].position, found.warned]).toEqual([{ latitude: 46.47, longitude: 3.42 }, warned]);
  });

  test("degrees under X and Y raise a warning, whose remedy gives kilometres", () => {
    const text = POSITIONS.replace("Latitude,Longitude", "Y,X");
    const { choices } = remedyOf(inspectText(text), "degrees-as-x-y");
    const mended = inspectText(text, { choices });
    expect([mended.warned, mended.problem.distances]).toEqual([[], inspectText(POSITIONS).problem.distances]);
  });

  test.each([
    ["0,0", "at-zero"],
    ["3.2,46.5", "far-away"],
  ])("a place at %s raises a warning that names it", (position, code) => {
    const { warnings } = inspectText(`${POSITIONS}|D,46.3,3.1,1|Lost,${position},1`);
    expect(warnings).toMatchObject([{ code, figures: { names: ["Lost"] }, cell: { top: 6 } }]);
  });
});

describe("among several tables", () => {
  const FLAGS = ",Depot,A,B,C|Depot,0,1,0,1|A,1,0,1,1|B,0,1,0,1|C,1,1,1,0";
  const SLOW = ",Depot,A,B,C|Depot,0,15,25,35|A,15,0,17,30|B,25,17,0,19|C,35,30,19,0";
  const TIMED = beside(ORDERS, "Latest|9:00|10:00|11:00");

  test.each([
    ["a sheet of 0 and 1", { Sheet1: FLAGS }],
    ["travel times", { Minutes: SLOW }],
    ["a sheet of results", { Solution: SLOW }],
    ["coordinates", { Sheet1: "Name,X,Y|Depot,0,0|A,1,1|B,2,2|C,3,3" }],
  ])("%s in front is not the distances", (_, front) => {
    const { problem, warned } = inspectText({ ...front, Sheet2: MATRIX, Orders: ORDERS });
    expect([leg(problem.distances, 0, 1), warned]).toEqual([10, []]);
  });

  test("a second matrix that could as well be meant raises a warning, and can be chosen", () => {
    const sheets = { Sheet1: MATRIX, Sheet2: SLOW, Orders: ORDERS };
    const first = inspectText(sheets);
    expect(first.tables[0]).toMatchObject({ kind: "distances", source: "Sheet1", others: ["Sheet2"] });
    const second = inspectText(sheets, remedyOf(first, "several-sources"));
    expect([leg(second.problem.distances, 0, 1), second.warned]).toEqual([15, []]);
  });

  test("a matrix of travel times is used where time matters, unless a speed is typed or it is turned down", () => {
    const sheets = { Km: MATRIX, "Travel times": SLOW, Orders: TIMED };
    expect(leg(inspectText(sheets).problem.timing.travel, 0, 1)).toBe(15);
    expect(inspectText(sheets, { speed: 30 }).problem.timing.travel).toBe(30);
    expect(inspectText(sheets, { choices: { sources: { times: "" } } }).problem.timing.travel).toBe(60);
    expect(inspectText({ ...sheets, Orders: ORDERS }).problem.timing).toBeUndefined();
  });

  test("a list's own column of times is used, in its unit", () => {
    const { problem, sources } = inspectText({
      Legs: "From,To,Miles,Hours|Depot,A,30,0.5",
      Orders: "Name,Demand,Service|A,1,5",
    });
    expect([leg(problem.timing.travel, 1, 0), sources.units.distance]).toEqual([30, "mi"]);
  });
});

test("a huge number is no road, with a warning, unless it is kept or is one distance among its like", () => {
  const text = beside(MATRIX.replaceAll("25", "99999"), "Demand|0|4|5|6");
  const found = inspectText(text);
  expect([leg(found.problem.distances, 1, 3), found.warned]).toEqual([CLOSED, ["huge-is-no-road"]]);
  expect(leg(inspectText(text, remedyOf(found, "huge-is-no-road")).problem.distances, 1, 3)).toBe(99999);
  expect(inspectText(text.replaceAll("30", "80000")).warned).toEqual([]);
});

describe("any table can be mapped", () => {
  const chosen = (roles, table) => ({
    columns: Object.entries(roles).map(([column, role]) => ({ table, column, role })),
  });

  test("by its headings, which survive a new column", () => {
    const text = "Who,Aa,Bb,Cc|Depot,0,0,0|A,30,40,4|B,6,8,5";
    const refused = inspectText(text);
    expect([refused.faults, refused.tables[0].columns.map(({ key }) => key)]).toEqual([
      ["no-distances"],
      ["Who", "Aa", "Bb", "Cc"],
    ]);
    const choices = chosen({ Aa: "x", Bb: "y", Cc: "demand" }, refused.tables[0].kind);
    for (const cells of [text, beside("Dd|7|7|7", text)]) {
      const { problem, warned } = inspectText(cells, { choices });
      expect([leg(problem.distances, 0, 1), problem.stops[1].demand, warned]).toEqual([50, [5], []]);
    }
  });

  test.each([
    ["with unknown headings", "Aa,Bb,Cc,Dd|9,1,2,5|9,1,3,7|9,2,3,4", { Bb: "from", Cc: "to", Dd: "distance" }],
    ["with none", "9,1,2,5|9,1,3,7|9,2,3,4", { B: "from", C: "to", D: "distance" }],
  ])("as a list of distances %s", (_, text, roles) => {
    const { problem, tables } = inspectText(text, { choices: chosen(roles, "stops") });
    expect([[...problem.distances.values], tables[0].kind]).toEqual([[0, 5, 7, 5, 0, 4, 7, 4, 0], "distances"]);
  });

  test("as a fleet, with no headings", () => {
    const { problem } = inspectText(PLACES, {
      fleet: "Van,2,12|Lorry,1,30",
      choices: chosen({ A: "name", B: "count", C: "capacity" }, "fleet"),
    });
    expect(problem.fleet).toMatchObject([
      { name: "Van", count: 2, capacity: [12] },
      { name: "Lorry", count: 1, capacity: [30] },
    ]);
  });

  test("as orders on another sheet", () => {
    const sheets = { Km: MATRIX, Week: "Who,Aa,Bb|A,1,4|B,2,5|C,1,6" };
    const asked = inspectText(sheets);
    expect(asked.faults).toEqual(["which-demands"]);
    expect(
      inspectText(sheets, remedyOf(asked, "which-demands", 1)).problem.stops.map(({ demand }) => demand[0]),
    ).toEqual([4, 5, 6]);
  });

  test("a choice outranks a heading, the latest choice counts, and one that is required must find its column", () => {
    const text = beside(PLACES, "Zzz|0|1|2|3");
    const choices = withChoices(chosen({ Zzz: "ignore" }, "stops"), chosen({ Zzz: "demand" }, "stops"));
    expect(inspectText(text, { choices }).problem.products).toEqual(["Zzz"]);
    expect(inspectText(PLACES, { choices }).faults).toEqual([]);
    expect(
      inspectText(PLACES, { choices: { columns: [{ column: "Zzz", role: "demand", required: true }] } }).faults,
    ).toEqual(["no-such-column"]);
  });
});

test("a warning keeps its key when its cells move, and not when it is about another place", () => {
  const keyOf = (text) => inspectText(text).warnings[0].key;
  const text = "Name,X,Y,Demand|A,0,0,3|B,1,1,4";
  expect(keyOf(`Monday||${text.replace("0,3", "0,9")}`)).toBe(keyOf(text));
  expect(keyOf(text.replace("A,", "Z,"))).not.toBe(keyOf(text));
});

describe("a list of pairs", () => {
  test.each([
    ["to", "From,To,Km,Demand|Depot,A,5,4|Depot,B,6,7|A,B,3,7|A,Depot,5,0"],
    ["from", "From,To,Km,Demand|A,Depot,5,4|B,Depot,6,7|A,B,3,4"],
  ])("may give the demand of the place that a line leads %s", (_, text) => {
    const { problem, warned } = inspectText(text);
    expect([problem.stops.map(({ name, demand }) => name + demand), warned]).toEqual([["A4", "B7"], []]);
  });

  test("whose demands agree with neither end raises a warning", () => {
    expect(inspectText("From,To,Km,Demand|Depot,A,5,4|Depot,B,6,7|A,B,3,2").warned).toContain("unused-column");
  });

  test("that gives only the roads there are closes the other legs, with a warning", () => {
    const { problem, warned } = inspectText("From,To,Km|Depot,A,5|A,B,3|B,C,4|C,Depot,6", { trucks: "" });
    expect([[...problem.distances.values.slice(0, 4)], warned]).toEqual([[0, 5, Infinity, 6], ["pairs-unlisted"]]);
  });

  test("is not seen in a matrix whose places go by letters", () => {
    const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
    const rows = letters.map((name, from) => [name, ...letters.map((_, to) => Math.abs(from - to) * 3)]);
    const { problem, warned } = inspectText([["", ...letters], ...rows].join("|"), { trucks: "" });
    expect([problem.stops.length, warned]).toEqual([25, []]);
  });
});

test("of several ids, the one that best tells the lines apart names them", () => {
  const log = "Route id,Depot no,Customer code,X,Y,Demand|7,1,0,0,0,0|7,1,31,3,4,4|7,1,32,6,9,5|8,1,31,3,4,1";
  const { problem, warned } = inspectText(log);
  expect([problem.stops.map(({ name }) => name), warned]).toEqual([["31", "32"], ["several-days"]]);
});

test("orders for several days raise a warning, and orders placed on several days none", () => {
  const dated = (heading) => inspectText(beside(PLACES, `${heading}||2026-03-02|2026-03-03|2026-03-02`)).warned;
  expect(["Delivery date", "Date", "Order date", "Created"].map(dated)).toEqual([
    ["several-days"],
    ["several-days"],
    [],
    [],
  ]);
});

test("copies of one matrix leave nothing to ask", () => {
  expect(inspectText({ Data: MATRIX, Copy: MATRIX, Orders: ORDERS }).warned).toEqual([]);
});

test("in a workbook of many matrices, unheaded working is not the demands", () => {
  const scaled = (by) => MATRIX.replace(/\d+/g, (number) => number * by);
  const sheets = { Distances: MATRIX, dist_min: scaled(2), s1: scaled(3), s2: scaled(4), s3: scaled(5), f: "f,8,2,6" };
  expect(inspectText(sheets).warned).toEqual(["no-demands"]);
});

test("where no demands are found, the unused figures are offered", () => {
  const text = "Name,X,Y,Population,Elevation|Depot,0,0,9,700|A,3,4,4,800|B,6,9,5,650";
  const { choices } = inspectText(text).warnings[0].remedies[0];
  expect(inspectText(text, { choices }).problem.stops.map(({ demand }) => demand[0])).toEqual([4, 5]);
});

test.each(["#NV", "#WERT!", "#¡VALOR!", "#Н/Д", "#N/B"])("%s is no name", (error) => {
  expect(inspectText(PLACES.replace("A,", `${error},`)).faults).toEqual(["error-as-name"]);
});
