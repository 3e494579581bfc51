import { areaOfCell, blockOf, whereIs, type Grid, type Ref } from "../input/cells/grid";
import { keyOf } from "../input/cells/marks";
import type { Diagnostic, Remedy } from "../input/diagnostics/diagnostic";
import { InputError } from "../input/errors";
import type { Request } from "../input/input";
import type { PlaceToFind } from "../input/parts";
import { positionKey } from "../model/globe";
import { figure, listed } from "../model/words";
import { addressKey } from "./addresses";
import type { Steps } from "../model/steps";
import { placesOf } from "./places";
import { readAddresses } from "./sheets/address-sheet";
import { roadGridsOf } from "./sheets/grids";
import { isUnfinished, roadPlacesIn } from "./sheets/road-sheets";

export const CREDIT = "road-credit";

/** Metres. A yard or a farm may lie a few hundred from the public road. */
const FAR_FROM_ROAD = 500;

const GET_ROADS: Remedy = { label: "Get road distances", kind: "ask", question: "roads" };
const FIND_ADDRESSES: Remedy = { label: "Find addresses", kind: "ask", question: "addresses" };

/** By the key of the name. */
type Today = ReadonlyMap<string, PlaceToFind>;
type Named = { readonly name: string; readonly cell?: Ref };

/** The credit for the fetched sheets that a request reads, and what is missing or doubtful on them today. */
export function* checkRoadSheets(request: Request): Steps<Diagnostic[]> {
  const { kilometres, addresses } = roadGridsOf(request);
  if (!kilometres && !addresses) return [];
  const today = yield* todayIn(request);
  const first = addresses ? checkAddresses(addresses, today) : [];
  const second = kilometres ? checkDistances(kilometres, today) : [];
  // A place needs its coordinates before it can have roads.
  return [...first, ...second.filter((each) => !isError(each) || !first.some(isError))];
}

function* todayIn(request: Request): Steps<Today> {
  try {
    return new Map((yield* placesOf(request)).map((place) => [keyOf(place.name), place]));
  } catch (error) {
    // The reader will say what is wrong with the user's tables.
    if (error instanceof InputError) return new Map();
    throw error;
  }
}

function checkDistances(grid: Grid, today: Today): Diagnostic[] {
  const sheet = roadPlacesIn(grid)!;
  const names = new Set(sheet.places.map(({ name }) => keyOf(name)));
  const fresh = [...today.values()].filter(({ name }) => !names.has(keyOf(name)));
  const places = sheet.places.filter(({ name }) => today.has(keyOf(name)));
  const unfinished = fresh.length === 0 && isUnfinished(grid) ? [{ name: grid.origin.sheet }] : [];
  const far = places.filter(({ offRoad }) => offRoad > FAR_FROM_ROAD).sort((a, b) => b.offRoad - a.offRoad);
  const moved = places.filter(({ name, position }) => {
    const now = today.get(keyOf(name))!.position;
    return now && positionKey(now) !== positionKey(position);
  });
  const withDistances = far.map(({ name, offRoad }) => `${name} (${offRoadInWords(offRoad)})`);
  return [
    credit("distances", sheet.source),
    ...fault("roads-missing", fresh, `There are no road distances for ${namesOf(fresh)} yet.`, GET_ROADS),
    ...fault("roads-unfinished", unfinished, `Some legs on ${namesOf(unfinished)} are still to fetch.`, GET_ROADS),
    ...warning(
      "far-from-road",
      far,
      `Far from any road that the service knows: ${listed(withDistances)}. Check the coordinates, and that the server's map covers them.`,
    ),
    ...warning(
      "moved-place",
      moved,
      `The coordinates of ${namesOf(moved)} have changed since the road distances were fetched.`,
      GET_ROADS,
    ),
  ];
}

function checkAddresses(grid: Grid, today: Today): Diagnostic[] {
  const sheet = readAddresses(grid)!;
  const lines = sheet.lines.filter(({ name, finding }) => finding && today.has(keyOf(name)));
  const names = new Set(lines.map(({ name }) => keyOf(name)));
  const fresh = [...today.values()].filter(({ name }) => !names.has(keyOf(name)));
  const now = ({ name }: Named): PlaceToFind => today.get(keyOf(name))!;
  const changed = lines.filter((line) => addressKey(now(line).address ?? line.address) !== addressKey(line.address));
  const lost = lines.filter((line) => !now(line).position);
  const doubtful = lines.filter(({ finding }) => finding?.position && finding.doubt);
  const withMatches = doubtful.map(({ name, finding }) => `${name} (${finding!.matched})`);
  return [
    credit("addresses", sheet.source),
    ...fault("addresses-missing", fresh, `No address has been looked up for ${namesOf(fresh)} yet.`, FIND_ADDRESSES),
    ...fault(
      "address-not-found",
      lost,
      `No address was found for ${namesOf(lost)}. Type the coordinates here, or mend the address in your table and find it again.`,
      FIND_ADDRESSES,
    ),
    ...warning(
      "doubtful-address",
      doubtful,
      `The address that was matched may be wrong for ${listed(withMatches, 3)}. Check the coordinates, and clear each Doubt that you have settled.`,
    ),
    ...warning(
      "changed-address",
      changed,
      `The address of ${namesOf(changed)} has changed since it was looked up.`,
      FIND_ADDRESSES,
    ),
  ];
}

function credit(of: "distances" | "addresses", source: string): Diagnostic {
  const message = `${of === "distances" ? "Road distances" : "Coordinates"}: ${source}`;
  return { code: CREDIT, level: "note", message, figures: { of }, remedies: [], key: `${CREDIT} ${of}` };
}

/** Nothing, if it is about no place. */
function warning(code: string, about: readonly Named[], message: string, ...remedies: Remedy[]): Diagnostic[] {
  if (about.length === 0) return [];
  const names = about.map(({ name }) => name);
  const cell = about[0].cell && blockOf(areaOfCell(about[0].cell));
  return [{ code, level: "warning", message, figures: { names }, cell, remedies, key: [code, ...names].join(" ") }];
}

function fault(code: string, about: readonly Named[], message: string, remedy: Remedy): Diagnostic[] {
  const where = about.at(0)?.cell ? `${whereIs(areaOfCell(about[0].cell!))}: ` : "";
  return warning(code, about, where + message, remedy).map((each) => ({ ...each, level: "error" }));
}

function isError({ level }: Diagnostic): boolean {
  return level === "error";
}

function namesOf(places: readonly Named[]): string {
  return listed(places.map(({ name }) => name));
}

function offRoadInWords(metres: number): string {
  if (metres === Infinity) return "none is in reach";
  return metres < 1000 ? `${figure(metres)} m` : `${figure(Math.round(metres / 100) / 10)} km`;
}
