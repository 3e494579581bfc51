import { range } from "../../../model/numbers";
import { cellIn } from "../../cells/frame";
import { depotLikeness, isFacility } from "../../headings/values";
import { visitOf } from "../../headings/visits";
import { columnsOf, type Mapping, type PlaceTable } from "../../mapping/mapping";
import type { Search } from "../search";
import { idlePlaces } from "./depots";
import { sortingsOf, type Sorting } from "./sortings";

type Listed = Pick<Mapping, "depots" | "places" | "products" | "tables">;

/** The places that are neither depots nor customers, such as refill points and charging stations. */
export function findBystanders(listed: Listed, { choices, canWarn, findings }: Search): Set<number> {
  const { depots, places, products, tables } = listed;
  const areIdle = products.length > 0;
  if (choices.visitAll || !canWarn || (areIdle && choices.leaveOutZero)) return new Set();
  const settled = new Set([...depots.places, ...tables.flatMap(placesWithVisits)]);
  const found = (areIdle ? idleStrangers : facilities)(listed, settled).sort((a, b) => a - b);
  const names = [...new Set(found)].map((place) => places[place].name);
  if (found.length > 0) findings.warn("not-customers", { names, areIdle }, places[found[0]].cell);
  return new Set(found);
}

/** They have no demand, and a type or a style of name that no customer has. Any named like a depot is warned of as that. */
function idleStrangers({ places, tables }: Listed, settled: ReadonlySet<number>): number[] {
  const idle = new Set(idlePlaces(tables, places.length));
  if ([...idle].every((place) => settled.has(place))) return [];
  const listed = new Set(
    tables.flatMap((table) => (columnsOf(table, "demand", "pickup").length > 0 ? table.places : [])),
  );
  const stops = [...idle].filter(
    (place) => listed.has(place) && !settled.has(place) && depotLikeness(places[place].name) === 0,
  );
  if (stops.length === 0 || idle.size === places.length) return [];

  const styles = new Map(
    places.map(({ name }, place) => [
      place,
      name
        .toLowerCase()
        .replace(/\d+/g, "#")
        .replace(/\b[a-z]$/, "?"),
    ]),
  );
  const strangersBy = ({ kinds, isHeaded }: Sorting): number[] => {
    const ofCustomers = [...kinds].flatMap(([place, kind]) => (idle.has(place) ? [] : [kind]));
    const usual = new Set(ofCustomers);
    const counts = new Map<string | undefined, number>();
    for (const place of stops) counts.set(kinds.get(place), (counts.get(kinds.get(place)) ?? 0) + 1);
    const isTelling = (kind: string): boolean =>
      isHeaded || counts.get(kind)! > 1 || (usual.size === 1 && ofCustomers.length > 2) || isFacility(kind);
    return stops.filter((place) => kinds.has(place) && !usual.has(kinds.get(place)!) && isTelling(kinds.get(place)!));
  };
  return [...sortingsOf(tables), { kinds: styles, isHeaded: false }].flatMap(strangersBy);
}

/** With no demands to go by, a type must say what they are, and most places must be something else. */
function facilities({ places, tables }: Listed, settled: ReadonlySet<number>): number[] {
  const found = sortingsOf(tables).flatMap(({ kinds }) =>
    range(0, places.length).filter((place) => !settled.has(place) && isFacility(kinds.get(place) ?? "")),
  );
  return found.length < places.length / 2 ? found : [];
}

/** The table itself says whether these are to be visited. */
function placesWithVisits(table: PlaceTable): number[] {
  return columnsOf(table, "visit").flatMap(({ line }) =>
    table.places.filter((_, at) => visitOf(cellIn(table, line, table.records[at]))),
  );
}
