import fc from "fast-check";
import { readInput } from "../../src/input/input";
import { decodeText } from "../../src/input/formats/decode";
import { parseDelimited } from "../../src/input/formats/text-file";
import { readVrplib } from "../../src/input/formats/vrplib/vrplib";
import { range } from "../../src/model/numbers";
import { fleetOf } from "../support/problems";
import { demandsOf, namesOf } from "../support/tables";

const read = async (bytes) =>
  readInput({ grids: [parseDelimited((await decodeText(bytes, "a.csv")).text, "a.csv", "a")], fleet: fleetOf("10") })
    .problem;
const ROWS = [
  ["Name", "X", "Y", "Demand"],
  ["Depot", 0, 0, 0],
  ["Café €", 3, 4, 2.5],
];
const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16 without a mark": (text) => Buffer.from(text, "utf16le"),
  "big-endian UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "Windows-1252": (text) => Buffer.from(text.replace("€", "\x80"), "latin1"),
};

test.each(Object.keys(ENCODINGS))("%s is read with every delimiter and line end", async (encoding) => {
  for (const delimiter of [",", ";", "\t"]) {
    for (const end of ["\n", "\r\n", "\r"]) {
      const text = ["Monday, north; south", ...ROWS.map((row) => row.join(delimiter))].join(end);
      const problem = await read(ENCODINGS[encoding](delimiter === "," ? text : text.replace("2.5", "2,5")));
      expect({ names: namesOf(problem), demands: demandsOf(problem) }).toEqual({
        names: ["Depot", "Café €"],
        demands: [[0], [2.5]],
      });
    }
  }
});

test("a list in a cell is not taken for the delimiter", () => {
  const rows = range(1, 9).map((stop) => `S${stop},${stop},1,1,Van; Lorry`);
  const grid = parseDelimited(["Name,X,Y,Demand,Trucks", ...rows].join("\n"), "a.csv", "a");
  expect(grid.row(1)).toEqual(["S1", 1, 1, 1, "Van; Lorry"]);
});

test("names that look like numbers are kept as written", async () => {
  expect(namesOf(await read(Buffer.from("Name,X,Y,Demand\n007,0,0,0\n1.50,1,1,1\n1e5,2,2,1")))).toEqual([
    "007",
    "1.50",
    "1e5",
  ]);
});

test("a quotation mark that never closes is refused, not read to the end of the file", async () => {
  await expect(read(Buffer.from('Name,X,Y,Demand\nDepot,0,0,0\n"A,1,1,1\nB,2,2,1'))).rejects.toThrow(
    "A3 of a.csv: A quotation mark opens here",
  );
});

test("too many places are refused from the first rows", async () => {
  const names = range(0, 5001).map((place) => `P${place}`);
  expect(() => parseDelimited(`,${names},Demand\n"never read`, "a.csv", "a")).toThrow("plans up to 5,000");
  expect(() => parseDelimited(`Name,X,Y,Demand\n${"A,1,1,1\n".repeat(50_000)}"never read`, "a.csv", "a")).toThrow(
    "plans up to 5,000",
  );
  await expect(
    read(Buffer.from(`Name,X,Y,Demand\n${names.map((name) => `${name},1,1,1\n`).join("")}`)),
  ).rejects.toThrow("There are 5,001 places");
});

test("any bytes or text give a problem or a refusal, never a crash", async () => {
  const words = [
    "DIMENSION : 2\n",
    "EDGE_WEIGHT_TYPE : EUC_2D\n",
    "NODE_COORD_SECTION\n1 0 0\n2 1 1\n",
    "DEMAND_SECTION\n",
    "1 0\n",
    "2 1\n",
    "Name,X,Y,Demand\n",
    ",",
    ";",
    '"',
    "\n",
    "A",
    "0",
    "1.5",
  ];
  const text = fc
    .array(fc.constantFrom(...words), { maxLength: 25, size: "max" })
    .map((parts) => Buffer.from(parts.join("")));
  const refusedOrRead = async (attempt) => {
    try {
      await attempt();
      return true;
    } catch (error) {
      return error.name === "InputError";
    }
  };
  const property = fc.asyncProperty(
    fc.oneof(fc.uint8Array(), text),
    async (bytes) =>
      (await refusedOrRead(() => read(bytes))) &&
      refusedOrRead(() => readVrplib(Buffer.from(bytes).toString(), "a.vrp", String)),
  );
  expect((await fc.check(property, { numRuns: 2000 })).counterexample).toBeNull();
});
