import { peekIn } from "../../cells/values";
import { headsOrigin } from "../../headings/match";
import { depotLikeness } from "../../headings/values";
import { Directory } from "../../mapping/directory";
import { columnsOf, type DepotReason, type Place, type PlaceTable } from "../../mapping/mapping";
import { fieldOf } from "../columns/fields";
import type { Search } from "../search";
import { kindredOf, sortingsOf, type Sorting } from "./sortings";

// Where nothing marks or names a depot.

interface Clues {
  readonly places: readonly Place[];
  readonly tables: readonly PlaceTable[];
  /** The places with no demand; undefined if there are no demands at all. */
  readonly idle?: readonly number[];
  /** Distances come from coordinates, so a depot may be given by its own. */
  readonly placeable: boolean;
}

export function guessDepots(clues: Clues, search: Search): { homes: number[]; why: DepotReason } {
  const { places, tables, idle = [], placeable } = clues;
  const sortings = sortingsOf(tables);
  const [place, why] = likeliestDepot(clues, sortings);
  const { name, cell } = places[place];
  // A list of pairs has no order of its own.
  const leadsOrders = name === "0" && tables.at(0)?.places[0] === place;
  if (place !== 0 && !leadsOrders) search.findings.warn("depot-guessed", { name, first: places[0].name, why }, cell);
  if (why === "first" && isLikeTheRest(clues, sortings, search))
    search.findings.warn("first-as-depot", { name, placeable }, cell);

  const kindred = sortings.filter(({ isHeaded }) => isHeaded).map((sorting) => kindredOf(place, sorting));
  const homes = kindred.find((some) => some.length > 1 && some.every((other) => idle.includes(other)));
  if (!homes || !search.canWarn) return { homes: [place], why };
  search.findings.warn("depots-guessed", { names: homes.map((home) => places[home].name) }, places[homes[1]].cell);
  return { homes, why };
}

/** The first place, unless just one other stands out. */
function likeliestDepot({ places, tables, idle }: Clues, sortings: readonly Sorting[]): [number, DepotReason] {
  if (idle?.length === 1) return [idle[0], "no demand"];
  const origin = originOfOrders(places, tables);
  if (origin !== undefined) return [origin, "origin"];
  if (idle?.includes(0)) return [0, "first"];
  const origins = tables.flatMap((table) =>
    columnsOf(table, "ignore")
      .filter(({ heading }) => fieldOf(heading) === "distance")
      .flatMap(({ line }) => table.places.filter((_, at) => peekIn(table, line, table.records[at]) === 0)),
  );
  const zeros = idle?.filter((place) => [places[place].name, ...places[place].aliases].includes("0")) ?? [];
  const loners = idle ? [] : sortings.filter(({ isHeaded }) => isHeaded).flatMap(loneOfTwoKinds);
  const standouts: [number[], DepotReason][] = [
    [origins, "no distance"],
    [zeros, "zero"],
    [loners, "own kind"],
  ];
  const [[place], why] = standouts.find(([some]) => some.length === 1 && some[0] > 0) ?? [[0], "first"];
  return [place, why];
}

/** The one place under the likes of From or Origin. */
function originOfOrders(places: readonly Place[], tables: readonly PlaceTable[]): number | undefined {
  return tables
    .flatMap((table) => (table.kind === "orders" && table.records.length > 2 ? table.columns : []))
    .filter(
      ({ heading, role, values }) =>
        values.distinct === 1 && ["ignore", "address"].includes(role) && headsOrigin(heading),
    )
    .flatMap(({ values }) => Directory.of(places).find(values.cells[0]) ?? [])
    .at(0);
}

function loneOfTwoKinds(sorting: Sorting): number[] {
  const usual = new Set(kindredOf(0, sorting));
  return usual.size > 3 ? [...sorting.kinds.keys()].filter((place) => !usual.has(place)) : [];
}

/** The first place may as well be a customer. One that has an order is warned of when that is read. */
function isLikeTheRest(
  { places, tables, idle, placeable }: Clues,
  sortings: readonly Sorting[],
  { request }: Search,
): boolean {
  if (idle && !idle.includes(0)) return false;
  const isCustomer = (place: number): boolean => place > 0 && !idle?.includes(place);
  if (sortings.length > 0) return sortings.every((sorting) => kindredOf(0, sorting).some(isCustomer));
  // A plain tour is as long from any start, and by custom the depot is number 0, or in a matrix 1.
  const startMatters = request.fleet !== undefined || request.open === true;
  const { name, aliases } = places[0];
  const isCustomary =
    /^\D*0+$/.test(name) || aliases.includes("0") || depotLikeness(name) > 0 || (name === "1" && !placeable);
  // In a standing list, the first is but one of several places with no line today.
  const lacksLine = idle !== undefined && idle.length > 1 && !tables[0].places.includes(0);
  return (!idle || lacksLine) && startMatters && !isCustomary;
}
