import { Grid } from "../../src/input/cells/grid";
import { readInput } from "../../src/input/input";
import { CLOSED, leg } from "../../src/model/matrix";
import { Namer } from "../../src/report/sheet/names";
import { complete } from "../../src/model/steps";
import { routerFor } from "../../src/roads/choice";
import { distancesJob } from "../../src/roads/distances";
import { inspectingWithRoads } from "../../src/roads/inspect";
import { locatedPlacesOf } from "../../src/roads/places";
import { gridOf, pointedAt } from "../../src/roads/sheets/grids";
import { layOutRoads, readRoads } from "../../src/roads/sheets/road-sheets";
import { kilometresThrough, startOsrm, stopServers, townPlaces } from "../support/road-servers";

afterEach(stopServers);

const sheet = (name, text) =>
  Grid.of(
    text
      .split("|")
      .map((line) => line.split(",").map((cell) => (/^-?[1-9][\d.]*$|^0$/.test(cell) ? Number(cell) : cell))),
    { kind: "sheet", sheet: name },
  );

async function tableFor(places, earlier?) {
  return (await distancesJob(routerFor({ kind: "osrm", url: (await startOsrm()).url }), places, earlier).run()).result;
}

const gridsOf = (table) => complete(layOutRoads(table, new Namer())).map(gridOf);

test("the sheets read back as they were written, gaps, closed legs and awkward names included", async () => {
  const names = ["Depot", "Latitude", "007", "=1+1", "x"];
  const table = await tableFor(townPlaces(5).map((place, n) => ({ ...place, name: names[n] })));
  table.kilometres.values[1] = CLOSED;
  table.minutes.values[2] = NaN;
  table.offRoad[3] = Infinity;
  expect(complete(readRoads(...gridsOf(table)))).toEqual(table);
});

test("legs are found by name after the user has sorted the rows and deleted one", async () => {
  const table = await tableFor(townPlaces(4));
  const [kilometres, minutes] = gridsOf(table);
  const rows = [0, 1, 2, 3, 7, 5, 4].map((row) => kilometres.row(row));
  const read = complete(readRoads(Grid.of(rows, kilometres.origin), minutes));
  expect(read.places.map(({ name }) => name)).toEqual(["Shop 3", "Shop 1", "Depot"]);
  expect([leg(read.kilometres, 0, 2), leg(read.minutes, 1, 0)]).toEqual([
    leg(table.kilometres, 3, 0),
    leg(table.minutes, 1, 3),
  ]);
});

const HEAD = "Name,Latitude,Longitude,Demand";
const [A, B, C] = ["50.05,8.05", "50.1,8.2", "50.02,8.11"];

test.each([
  ["the depot last", { grids: [sheet("Day", `${HEAD}|Inn,${A},5|Mill,${B},6|Warehouse,${C},0`)] }],
  ["a depot that has no line", { grids: [sheet("Day", `${HEAD}|Inn,${A},5|Mill,${B},6`)], choices: { depotAt: C } }],
  ["no names", { grids: [sheet("Day", `Latitude,Longitude,Demand|${C},0|${A},5|${B},6`)] }],
  ["numbers for names", { grids: [sheet("Day", `Id,Latitude,Longitude,Demand|0,${C},0|1,${A},5|2,${B},6`)] }],
  ["no demands", { grids: [sheet("Day", `Name,Latitude,Longitude|Depot,${C}|Inn,${A}|Mill,${B}`)] }],
  ["two branches with one name", { grids: [sheet("Day", `Id,${HEAD}|D,Depot,${C},0|K1,Inn,${A},5|K2,Inn,${B},6`)] }],
  ["two orders for one place", { grids: [sheet("Day", `${HEAD}|Depot,${C},0|Inn,${A},5|Mill,${B},6|Inn,${A},2`)] }],
  ["two places in one building", { grids: [sheet("Day", `${HEAD}|Depot,${C},0|Inn,${A},5|Mill,${A},6`)] }],
  [
    "two depots, and windows",
    {
      grids: [
        sheet(
          "Day",
          `${HEAD},Type,Earliest,Latest|North,${C},0,Depot,6:00,18:00|South,${B},0,Depot,6:00,18:00|Inn,${A},5,Customer,8:00,9:00`,
        ),
      ],
    },
  ],
  [
    "a customer list with today's orders",
    {
      grids: [sheet("Customers", `Id,Name,Latitude,Longitude,Service|D,Depot,${C},0|K1,Inn,${A},10|K2,Mill,${B},20`)],
      demands: sheet("Orders", "Id,Demand|K2,6"),
    },
  ],
  [
    "the depot on its own sheet",
    {
      grids: [sheet("Day", `${HEAD}|Inn,${A},5|Mill,${B},6`), sheet("Depot", `Name,Latitude,Longitude|Yard,${C}`)],
    },
  ],
  ["a typed speed", { grids: [sheet("Day", `${HEAD}|Depot,${C},0|Inn,${A},5|Mill,${B},6`)], speed: 30 }],
])("with %s, roads change the legs and nothing else", async (_, request) => {
  const before = readInput(request);
  // The sheets are in another order than the table, and hold a place that has no order today.
  const [kilometres, minutes] = gridsOf(
    await tableFor([townPlaces(2)[1], ...complete(locatedPlacesOf(request)).reverse()]),
  );
  const pointed = pointedAt(request, { kilometres, minutes });
  const { input: after, refusal } = complete(inspectingWithRoads(pointed));
  expect(refusal).toBeUndefined();
  const described = ({ problem: { depots, stops, locations }, warnings }) => ({
    warnings: warnings.map(({ code }) => code),
    places: [depots, stops].map((list) =>
      list.map((each) => ({ ...each, location: locations[each.location].position })),
    ),
  });
  expect(described(after)).toEqual(described(before));
  expect(after.sources.units.distance).toBe("km");
  const { locations, distances, timing } = after.problem;
  expect(leg(distances, 0, 1)).toBe(kilometresThrough(locations.slice(0, 2)));
  expect(leg(timing.travel, 0, 1)).toBeCloseTo(leg(distances, 0, 1) / 0.6, 1);
});
