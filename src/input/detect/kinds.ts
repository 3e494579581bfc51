import { cellIn } from "../cells/frame";
import { keyOf } from "../cells/marks";
import { matchHeading } from "../headings/match";
import { visitOf } from "../headings/visits";
import { columnsOf, type Mapping, type PlaceTable } from "../mapping/mapping";
import { isUnknown } from "./columns/unsettled";
import { idlePlaces } from "./depots/depots";
import type { Search } from "./search";

// A table may sort its places into kinds, in words that mean nothing to us.

interface Sorting {
  /** By place. */
  readonly kinds: ReadonlyMap<number, string>;
  /** Its heading says that it is a type. */
  readonly isHeaded: boolean;
}

const MOST_KINDS = 8;

/** Warns of a depot that may be a customer, and of stops that may be none. */
export function doubtKinds(mapping: Mapping, search: Search): void {
  const idle = new Set(idlePlaces(mapping.tables, mapping.places.length));
  doubtFirstPlace(mapping, idle, search);
  doubtIdleStops(mapping, idle, search);
}

/** The columns of a few repeated words. */
function sortingsOf(tables: readonly PlaceTable[]): Sorting[] {
  return tables.flatMap((table) =>
    columnsOf(table, "type", "ignore").flatMap((column) => {
      const { role, heading, line, values, choice } = column;
      const isHeaded = role === "type" || (!choice && matchHeading(heading, "stops").some((as) => as.role === "type"));
      if (values.distinct > MOST_KINDS || !(isHeaded || (values.holds === "text" && isUnknown(column)))) return [];
      const kinds = new Map(table.records.map((record, at) => [table.places[at], keyOf(cellIn(table, line, record))]));
      const count = new Set(kinds.values()).size;
      return count > 1 && count < kinds.size ? [{ kinds, isHeaded }] : [];
    }),
  );
}

function doubtFirstPlace(mapping: Mapping, idle: ReadonlySet<number>, { request, findings }: Search): void {
  const { depots, places, products, tables } = mapping;
  // One that has an order is warned of when that is read.
  if (depots.why !== "first" || !idle.has(0)) return;
  const isCustomer = (place: number): boolean => place > 0 && (products.length === 0 || !idle.has(place));
  const likenesses = sortingsOf(tables).map(({ kinds }) =>
    [...kinds].some(([place, kind]) => isCustomer(place) && kind === kinds.get(0)),
  );
  // A matrix starts with its depot by custom, as does a list from 0. A plain tour is as long from any start.
  const isOneOfMany =
    products.length === 0 &&
    request.fleet !== undefined &&
    !mapping.distances &&
    places[0].aliases.length > 0 &&
    !/^\D*0+$/.test(places[0].name);
  if (likenesses.length > 0 ? likenesses.every(Boolean) : isOneOfMany)
    findings.warn("first-as-depot", { name: places[0].name, placeable: !mapping.distances }, places[0].cell);
}

/** Refill points and charging stations have no demand, and a type or a style of name that no customer has. */
function doubtIdleStops(mapping: Mapping, idle: ReadonlySet<number>, { request, findings }: Search): void {
  const { depots, places, products, tables } = mapping;
  if (products.length === 0 || request.choices?.leaveOutZero) return;
  const listed = new Set(
    tables.flatMap((table) => (columnsOf(table, "demand", "pickup").length > 0 ? table.places : [])),
  );
  const settled = new Set([...depots.places, ...tables.flatMap(placesWithVisits)]);
  const stops = [...idle].filter((place) => listed.has(place) && !settled.has(place));
  if (stops.length === 0) return;

  const byName = new Map(places.map(({ name }, place) => [place, /^\p{L}*/u.exec(name.trim().toLowerCase())![0]]));
  const strangers = [...sortingsOf(tables), { kinds: byName, isHeaded: false }].flatMap(({ kinds, isHeaded }) => {
    const ofCustomers = [...kinds].flatMap(([place, kind]) => (idle.has(place) ? [] : [kind]));
    const usual = new Set(ofCustomers);
    const counts = new Map<string | undefined, number>();
    for (const place of stops) counts.set(kinds.get(place), (counts.get(kinds.get(place)) ?? 0) + 1);
    const isTelling = (kind: string): boolean =>
      isHeaded || counts.get(kind)! > 1 || (usual.size === 1 && ofCustomers.length > 2);
    return stops.filter((place) => kinds.has(place) && !usual.has(kinds.get(place)!) && isTelling(kinds.get(place)!));
  });
  const found = [...new Set(strangers)].sort((a, b) => a - b).map((place) => places[place]);
  if (found.length > 0) findings.warn("not-customers", { names: found.map(({ name }) => name) }, found[0].cell);
}

/** The table itself says whether these are to be visited. */
function placesWithVisits(table: PlaceTable): number[] {
  return columnsOf(table, "visit").flatMap(({ line }) =>
    table.places.filter((_, at) => visitOf(cellIn(table, line, table.records[at]))),
  );
}
