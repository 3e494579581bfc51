import { areaOf, cellIn, refIn } from "../../cells/frame";
import { keyOf } from "../../cells/marks";
import { parsePair } from "../../cells/positions";
import { Directory } from "../../mapping/directory";
import { sheetKindOf } from "../../headings/match";
import { depotLikeness } from "../../headings/values";
import {
  columnsOf,
  coordinatesOf,
  isOnGlobe,
  type Depots,
  type Place,
  type PlaceTable,
  type Table,
} from "../../mapping/mapping";
import { drop } from "../columns/propose";
import { idlePlaces, markedDepots } from "./depots";
import type { Base } from "../distances";
import { joinByName } from "../orders/joins";
import { labelOf } from "../places";
import type { Search } from "../search";
import { findCoordinateTables, listsDepots } from "../shapes/coordinates";
import { tableOf } from "../shapes/headed";

export interface DepotsApart {
  /** With any that are new. */
  readonly places: readonly Place[];
  readonly table?: PlaceTable;
  readonly given?: Depots["given"];
}

/** Depots that have no line among the stops: typed as coordinates, on a sheet of their own, or repeated on every line. */
export function findDepotsApart(
  base: Base,
  places: readonly Place[],
  tables: readonly PlaceTable[],
  search: Search,
): DepotsApart {
  const { depotAt } = search.choices;
  const directory = Directory.of(places);
  if (depotAt?.trim()) return depotAtPosition(depotAt, base, directory, search);
  if (!base.list) return { places, table: depotsAmong(base, directory, search) };

  const idle = idlePlaces(tables, places.length);
  const { depot } = search.request;
  const hasOwn =
    markedDepots(tables).length > 0 ||
    directory.find(depot ?? "") !== undefined ||
    idle.some((place) => depotLikeness(places[place].name) === 2);
  if (hasOwn) return { places };
  const repeated = repeatedDepot(base.list, search);
  const axes = (table: Table): boolean =>
    (coordinatesOf(table) ?? []).length > 0 && isOnGlobe(table) === isOnGlobe(base.list!);
  const listed = search.grids
    .flatMap((grid) =>
      grid === base.area.grid && grid.height <= base.area.height && grid.width <= base.area.width
        ? []
        : findCoordinateTables(grid, "depots", search.columns),
    )
    .map(({ table }) => table)
    .filter((table) => search.isFree(areaOf(table)) && table.records.length < places.length && axes(table));
  const candidates = [...repeated, ...listed]
    .map((table) => ({ grid: table.grid, table, doubt: repeated.includes(table) || listsDepots(table) ? 0 : 1 }))
    .filter(({ table, doubt }) => doubt === 0 || table.records.length === 1);
  const best = search.pick("depots", candidates);
  if (!best) return { places };
  if (best.doubt > 0 && !search.choices.sources?.depots)
    search.findings.warn("source-guessed", { kind: "depots", source: best.source });
  for (const column of repeated.includes(best.table) ? base.list.columns : [])
    if (best.table.lines.includes(column.line)) drop(column);
  return withDepots({ ...best.table, source: best.source, others: best.others, optional: true }, base.list, directory);
}

function depotAtPosition(text: string, base: Base, directory: Directory, { findings }: Search): DepotsApart {
  const { places } = directory;
  const at = parsePair(`(${text})`) ?? findings.stop("depot-at", { text });
  if (base.list)
    return {
      places: [...places, { name: freeName("Depot", directory), aliases: [] }],
      given: { place: places.length, at },
    };
  // Distances that were fetched for these places hold the depot already.
  const place = directory.find("Depot") ?? findings.stop("depot-at-needs-coordinates", {});
  return { places, given: { place, at } };
}

function freeName(name: string, directory: Directory): string {
  let free = name;
  for (let count = 2; directory.all(free).length > 0; count++) free = `${name} ${count}`;
  return free;
}

/** A sheet of depots that the distances already hold. */
function depotsAmong(base: Base, directory: Directory, search: Search): PlaceTable | undefined {
  const sheets = search.grids.filter((grid) => grid !== base.area.grid && sheetKindOf(grid.origin.sheet) === "depots");
  const joined = sheets.flatMap((grid) => joinByName(grid, { base, directory, taken: search.taken, choices: [] }));
  const fitting = joined.filter(
    ({ table, fits }) => fits && listsDepots(table) && table.records.length <= directory.places.length / 2,
  );
  const best = search.pick(
    "depots",
    fitting.map(({ table }) => ({ grid: table.grid, doubt: 0, table })),
  );
  return (
    best && {
      ...tableOf(best.table, "depots", search.columns),
      places: best.table.places,
      source: best.source,
      others: best.others,
      optional: true,
    }
  );
}

/** An export of orders may give the depot's coordinates on every line, beside the customer's. */
function repeatedDepot(list: Table, search: Search): Table[] {
  const lines = list.columns
    .filter(
      ({ resembles, values }) =>
        values.distinct === 1 && ["latitude", "longitude", "x", "y", "coordinates"].includes(resembles ?? ""),
    )
    .map(({ line }) => line);
  const table = tableOf({ ...list, lines, records: list.records.slice(0, 1) }, "depots", search.columns);
  return coordinatesOf(table) ? [table] : [];
}

/** A depot is one of the stops' places only if it has both its name and its position, as ids start afresh on each sheet. */
function withDepots(table: Table, list: PlaceTable, directory: Directory): DepotsApart {
  const label = labelOf(table);
  const positionIn = (from: Table, record: number): string =>
    coordinatesOf(from)!
      .map(({ line }) => keyOf(cellIn(from, line, record)))
      .join();
  const places = [...directory.places];
  const byRecord = table.records.map((record, at) => {
    const written = label ? String(cellIn(table, label.line, record)) : "";
    const twin = directory.find(written);
    if (twin !== undefined && positionIn(list, list.records[list.places.indexOf(twin)]) === positionIn(table, record))
      return twin;
    const plain = table.records.length > 1 ? `Depot ${at + 1}` : "Depot";
    const wanted = written === "" ? plain : twin !== undefined || /^\d+$/.test(written) ? `Depot ${written}` : written;
    const aliases = columnsOf(table, "name", "id")
      .map(({ line }) => String(cellIn(table, line, record)))
      .filter((alias) => alias && directory.all(alias).length === 0);
    return (
      places.push({
        name: freeName(wanted, Directory.of([...places])),
        aliases,
        cell: refIn(table, table.lines[0], record),
      }) - 1
    );
  });
  return { places, table: { ...table, places: byRecord } };
}
