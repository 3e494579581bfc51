import { readFileSync } from "node:fs";
import { read, utils, write } from "@e965/xlsx";
import { scratchFolder, tyagi } from "../support/command";

const { path, put } = scratchFolder();
const csv = (name, text) => put(name, text.replaceAll("|", "\n"));

const STOPS = csv(
  "stops.csv",
  "Name,Type,X,Y,Demand,Pickup,Skip cost,Phone|West,Depot,0,0,,,,|East,Depot,100,0,,,,|Alder,Shop,3,4,8,2,,0113 496 0001|Birch,Shop,-3,4,8,,,|Cedar,Shop,103,4,8,,,|Far,Shop,50,90,1,,7,",
);
const FLEET = csv("fleet.csv", "Truck,Capacity,Count,Start,End,Trips|Van,10,1,West,,2|Lorry,10,1,East,anywhere,1");
const solve = (...args) => tyagi(["solve", STOPS, "--fleet", FLEET, ...args]);
const sheetsOf = (file) => read(readFileSync(path(file)));

test("each trip says its truck and its depots, and skipping an optional stop is no failure", () => {
  const { status, stderr, best, json } = solve("--json");
  expect([status, stderr, json.depots]).toEqual([0, "", ["West", "East"]]);
  const trips = best.routes.map(({ truckName, from, to, stops }) => [truckName, from, stops.join(), to].join(" "));
  expect(trips.sort()).toEqual(["Lorry East Cedar ", "Van West Alder West", "Van West Birch West"]);
  const vans = best.routes.filter(({ vehicle }) => vehicle === "Van");
  const lorry = best.routes.find(({ vehicle }) => vehicle === "Lorry");
  expect([vans[0].truck === vans[1].truck, vans[0].truck === lorry.truck, lorry.to]).toEqual([true, false, null]);
  expect(vans.find(({ stops }) => stops[0] === "Alder").aboard).toEqual([[2]]);
  expect(best).toMatchObject({ cost: 32, unserved: [{ stop: "Far", optional: true, impossible: false }] });
});

test("the printed plan shows each truck's day", () => {
  const { stdout } = solve();
  expect(stdout).toMatch(/^Van +trip \d .* West → \w+ → West\n +trip \d .* West → \w+ → West\n +day +distance 20/m);
  expect(stdout).toMatch(/^Lorry +trip \d .* East → Cedar$/m);
  expect(stdout).toContain("Optional: Far.");
});

test("--trips lets one truck reload", () => {
  const trucksOf = (...args) => tyagi(["solve", "paper.csv", "--fleet", "6000x1", "--json", ...args]);
  expect(trucksOf().status).toBe(3);
  expect(trucksOf("--trips", "4").best).toMatchObject({ distance: 290, routes: Array(4).fill({ truck: 1 }) });
});

test("an order that is delivered in part is one entry, with what it gets", () => {
  const stops = csv("large.csv", "Name,X,Y,Demand|Depot,0,0,0|Alder,3,4,25");
  expect(tyagi(["solve", stops, "--fleet", "10x2", "--split", "--json"])).toMatchObject({
    status: 3,
    best: { unserved: [{ stop: "Alder", delivered: [20], missing: [5] }] },
  });
});

test("--drivers adds the drivers' pages, with the date and the user's own columns", () => {
  expect(solve("--out", path("drivers.xlsx"), "--drivers", "--date", "2027-03-31").status).toBe(0);
  const { SheetNames, Sheets } = sheetsOf("drivers.xlsx");
  expect(SheetNames).toEqual(expect.arrayContaining(["Drivers", "By row"]));
  expect(utils.sheet_to_csv(Sheets.Drivers)).toMatch(/31 March 2027[^]*0113 496 0001/);
});

test.each([
  ["depots and reloads", [STOPS, "--fleet", FLEET]],
  ["trucks of several sizes that reload", ["paper.csv", "--fleet", "3000,6200", "--trips", "3"]],
  ["split orders", ["oversize.csv", "--fleet", "4000x3,6000x3", "--split"]],
])("a report with %s reads back as the same plan", (_, args) => {
  const { best } = tyagi(["solve", ...args, "--json", "--out", path("run.xlsx")]);
  const { json } = tyagi(["solve", ...args, "--json", "--method", "savings", "--plan", path("run.xlsx")]);
  expect(json.plans.at(-1)).toMatchObject({ method: "yours", routes: best.routes, violations: [] });
});

test("changing a row's Trip on the Routes sheet moves the stop, and the overload is seen", () => {
  const args = ["solve", "paper.csv", "--capacity", "6000", "--method", "tyagi", "--json"];
  tyagi([...args, "--out", path("paper.xlsx")]);
  const rows = utils.sheet_to_json(sheetsOf("paper.xlsx").Sheets.Routes, { header: 1 });
  rows.find((row) => row[3] === "P6")[0] = 1;
  const edited = put("edited.xlsx", write(utils.book_new(utils.aoa_to_sheet(rows)), { type: "buffer" }));
  expect(tyagi([...args, "--plan", edited]).json.plans.at(-1)).toMatchObject({
    routes: [{ stops: ["P6", "P4", "P3", "P2", "P1"] }, { stops: ["P8", "P9"] }, {}, {}],
    violations: [expect.stringMatching(/^overload/)],
  });
});

test("a file of orders with a sheet for each day raises a warning, until the sheet is named", () => {
  const book = utils.book_new();
  for (const [day, load] of Object.entries({ Mon: 4, Tue: 7 }))
    utils.book_append_sheet(
      book,
      utils.aoa_to_sheet([
        ["Name", "Demand"],
        ["Elm", load],
        ["Oak", 1],
      ]),
      day,
    );
  const week = put("week.xlsx", write(book, { type: "buffer" }));
  const places = csv("places.csv", "Name,X,Y|Depot,0,0|Elm,3,4|Oak,6,8");
  const run = (orders) =>
    tyagi(["solve", places, "--demands", orders, "--capacity", "7", "--method", "savings", "--json"]);
  expect(run(week).json.warnings.map(({ code }) => code)).toEqual(["several-sheets"]);
  const { json, best } = run(`${week}!Tue`);
  expect([json.warnings, best.routes.length]).toEqual([[], 2]);
});
