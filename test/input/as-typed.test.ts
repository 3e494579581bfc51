import { parseDelimited } from "../../src/input/formats/text-file";
import { readInput } from "../../src/input/input";
import { fleetOf } from "../support/problems";
import { inspectText, MATRIX } from "../support/tables";

// Tables as people type them. A bar starts a new row.
const grid = (text, sheet = "Data") => parseDelimited(text.replaceAll("|", "\n"), `${sheet}.csv`, sheet);
const read = (text, fleet?) => readInput({ grids: [grid(text)], fleet: fleet ? grid(fleet, "Fleet") : fleetOf("10") });
const rowsWith = (rows) => (headings, cells) =>
  rows.map((row, at) => `${row},${[headings, ...cells.split("|")][at]}`).join("|");
const listWith = rowsWith(["Name,X,Y", "Depot,0,0", "A,3,14", "B,15,2", "C,7,7"]);
const matrixWith = rowsWith([",Depot,A,B,C", "Depot,0,5,6,7", "A,5,0,3,4", "B,6,3,0,2", "C,7,4,2,0"]);
const each = ({ problem }, field) => problem.stops.flatMap((stop) => stop[field]);
const codes = ({ warnings }) => warnings.map(({ code }) => code);

describe("figures typed with their unit", () => {
  test.each([
    ["Weight", "|4 kg|2.5 kg|6kg", [4, 2.5, 6]],
    ["Qty", "0 pallets|4 pallets|1 pallet|6 Pallets", [4, 1, 6]],
    ["Qty", "0|4 boxes|1 box|6 boxes", [4, 1, 6]],
    ["Weight (t)", "|400 kg|0.5 t|2", [0.4, 0.5, 2]],
  ])("%s: %s", (heading, cells, demands) => {
    const input = read(listWith(heading, cells));
    expect([each(input, "demand"), codes(input)]).toEqual([demands, []]);
  });

  test.each([
    ["Weight", "|400 kg|0.5 t|600 kg"],
    ["Weight", "|400|0.5 t|600"],
    ["Weight (kg)", "|4 kg|2 pallets|6 kg"],
    ["Items", "|4 boxes|2 drums|6 boxes"],
  ])("%s: %s do not add up", (heading, cells) => {
    expect(() => read(listWith(heading, cells))).toThrow(/several units/);
  });

  test("a capacity is converted, and costs may have a currency's sign", () => {
    const input = read(
      listWith("Weight,Skip cost", ",|400 kg,£40|500 kg,|600 kg,12.5 €"),
      "Truck,Payload,Count,Cost per km,Day rate|Van,1.2 t,2,£0.45,£90",
    );
    expect(input.problem.fleet).toMatchObject([{ capacity: [1200], costPerDistance: 0.45, fixedCost: 90 }]);
    expect([each(input, "skipCost"), codes(input)]).toEqual([[40, undefined, 12.5], []]);
  });

  test("pallets against kilograms raise a warning", () => {
    const input = read(listWith("Qty", "|4 pallets|1 pallet|6 pallets"), "Truck,Payload (kg),Count|Van,900,2");
    expect(codes(input)).toEqual(["unlike-loads"]);
  });

  test("a sum of money is no load", () => {
    expect(codes(read(listWith("Amount", "|£4|£2|£6")))).toEqual(["no-demands"]);
  });
});

describe("the only column of numbers", () => {
  test.each([
    "Drop",
    "Calls",
    "Need",
    "Daily need",
    "To deliver",
    "Trucks",
    "Sales",
    "Order",
    "Route",
    "Sequence",
    "Unload",
    "Village",
  ])("is the demand under %s, with a warning", (heading) => {
    for (const table of [matrixWith(heading, "0|4|7|5"), listWith(heading, "|4|5|7")]) {
      const input = read(table);
      expect(each(input, "demand").sort()).toEqual([4, 5, 7]);
      if (table.startsWith("Name")) expect(codes(input)).toEqual(["columns-guessed"]);
    }
  });

  test.each(["Q", "Bread order"])("is no further place under %s, where the depot's cell is blank", (heading) => {
    const matrix = [",Depot,A,B,C,D", "Depot,0,5,6,7,8", "A,5,0,3,4,5", "B,6,3,0,2,6", "C,7,4,2,0,3", "D,8,5,6,3,0"];
    expect(each(read(rowsWith(matrix)(heading, "|4|7|5|2")), "demand")).toEqual([4, 7, 5, 2]);
  });

  test.each(["Phone", "Postcode", "Price"])("is not the demand under %s", (heading) => {
    expect(codes(read(listWith(heading, "|4|7|5")))).toContain("no-demands");
  });

  test("is not the demand if it is the order of an earlier tour", () => {
    expect(codes(read("Name,X,Y,Sequence|Depot,0,0,0|A,3,14,3|B,15,2,1|C,7,7,4|D,9,1,2"))).toEqual(["no-demands"]);
  });

  test.each(["Route", "Deadline", "Trucks"])("is the demand under %s on a sheet of its own", (heading) => {
    const { problem, warned } = inspectText({ Data: MATRIX, Other: `Name,${heading}|Depot,0|A,4|B,7|C,5` });
    expect([problem.stops.map(({ demand }) => demand[0]), problem.timing, warned]).toEqual([
      [4, 7, 5],
      undefined,
      ["columns-guessed"],
    ]);
  });

  test("is the demand in a row Q below a matrix", () => {
    expect(each(read(`${MATRIX}|Q,0,4,7,5`), "demand")).toEqual([4, 7, 5]);
  });
});

test("a few deliveries that happen to rise are no serial numbers", () => {
  const input = read(listWith("Deliver,Collect", ",|4,1|5,|6,2"));
  expect([each(input, "demand"), each(input, "pickup"), codes(input)]).toEqual([[4, 5, 6], [1, 0, 2], []]);
});

test.each([
  ["Type", "Depot,|Delivery,4|Pickup,5|Delivery,3", ["lines-marked"]],
  ["Job type", ",|Delivery,4|Collection,5|Delivery,3", ["lines-marked"]],
  ["Status", ",|Confirmed,4|Cancelled,5|Confirmed,3", ["lines-marked"]],
  ["Status", ",|offen,4|storniert,5|offen,3", ["lines-marked"]],
  ["Type", "Depot,|Pickup,4|Pickup,5|Pickup,3", []],
  ["Status", ",|Confirmed,4|New,5|Confirmed,3", []],
])("lines that are marked under %s as %s", (heading, cells, warned) => {
  expect(codes(read(listWith(`${heading},Qty`, cells)))).toEqual(warned);
});

describe("hours", () => {
  test.each([
    ["Godziny dostawy", "8:00-12:00|10.00-14.00|od 9 do 15", [480, 600, 540], [720, 840, 900]],
    ["Время доставки", "с 9 до 13|с 10 по 18|до 12:00", [540, 600, 0], [780, 1080, 720]],
    ["Orario", "mattina|dalle 9 alle 13|pomeriggio", [0, 540, 720], [720, 780, Infinity]],
  ])("under %s", (heading, cells, earliest, latest) => {
    const input = read(listWith(`Qty,${heading}`, `,|4,${cells.replaceAll("|", "|4,")}`));
    expect([each(input, "earliest"), each(input, "latest"), codes(input)]).toEqual([earliest, latest, []]);
  });

  test("that are not used raise a warning", () => {
    expect(codes(read(listWith("Qty,Hours", ",|4,8-12|5,9-17|3,10-14")))).toEqual(["unused-column"]);
    expect(codes(read(listWith("Qty,Whenabouts", ",|4,8:00-12:00|5,ask|3,lunch")))).toEqual(["unused-column"]);
  });

  test("under the Dutch Van and Tot", () => {
    const input = read(listWith("Aantal,Van,Tot", ",,|4,8:00,12:00|5,9:00,10:00|3,13:00,17:00"));
    expect([each(input, "earliest"), codes(input)]).toEqual([[480, 540, 780], []]);
  });

  test("are hours beside a service time in hours", () => {
    const input = read(listWith("Qty,Open,Close,Service (hrs)", ",6,18,|4,9,17,0.25|5,8,12,0.5|3,10,14,1"));
    expect(each(input, "earliest")).toEqual([540, 480, 600]);
  });
});

test("an Italian postcode is no capacity", () => {
  const input = read(listWith("CAP,Colli", "20100,|20900,4|20017,5|26900,3"));
  expect([input.sources.carried, codes(input)]).toEqual([[{ heading: "CAP", role: "address" }], []]);
});

test.each([
  ["21,11,0|39,13,1|29,41,2", [1, 2]],
  ["44,38,0|47,35,9|56,25,2|37,40,3", [9, 2, 3]],
  ["1,50,50,0|2,30,40,4|3,55,10,5|4,70,75,6", [4, 5, 6]],
  ["0,49,43,0|1,18,56,8|2,20,36,8|3,27,51,1|4,8,47,2", [8, 8, 1, 2]],
])("a short list without headings is no triangle: %s", (text, demands) => {
  const input = read(text);
  expect([input.sources.shape, each(input, "demand")]).toEqual(["coordinates", demands]);
});
