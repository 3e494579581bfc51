import { overlap } from "../../cells/address";
import { areaOf, refIn } from "../../cells/frame";
import { areaOfCell, blockOf, onOneSheet } from "../../cells/grid";
import { sheetKindOf } from "../../headings/match";
import { columnOf, columnsOf, type Column, type PlaceTable } from "../../mapping/mapping";
import type { Role } from "../../mapping/roles";
import { drop } from "../columns/propose";
import type { Joined } from "./joins";
import { bestRank, RANK, slotsOf } from "./ranks";
import type { Search } from "../search";
import { listsResults } from "../shapes/coordinates";

const DETAILS: readonly Role[] = [
  "earliest",
  "latest",
  "window",
  "service",
  "release",
  "priority",
  "needs",
  "skipCost",
  "type",
  "visit",
  "latitude",
  "x",
  "coordinates",
  "address",
  "phone",
];

/** A table that does not hold the orders is used if it says something new of the places, such as their hours. */
export function addsDetail(each: Joined, used: readonly Joined[], ordersAreOwn: boolean, search: Search): boolean {
  const { table, by, fits } = each;
  const isKnown = ({ role }: Column): boolean => used.some((other) => columnOf(other.table, role));
  const isSame = (other: PlaceTable): boolean =>
    onOneSheet(other.grid, table.grid) || other.grid === table.grid
      ? overlap(
          blockOf(areaOf(other)),
          blockOf(areaOfCell(refIn(table, table.lines.at(-1)!, table.records.at(-1)!))),
        ) !== undefined
      : false;
  const news = columnsOf(table, ...DETAILS).filter(
    (column) => !isKnown(column) && column.values.holds && column.basis !== "guessed",
  );
  const isAnotherDay =
    bestRank(slotsOf(each), search) < RANK.unheaded && (ordersAreOwn || sheetKindOf(table.source) !== "stops");
  const isTimes = news.some(({ role }) => ["earliest", "latest", "window", "service"].includes(role));
  const isMatched =
    by === "name" ||
    (by === "order" && fits && isTimes && sheetKindOf(table.source) !== "fleet" && table.records.length > 2);
  if (
    news.length === 0 ||
    !isMatched ||
    isAnotherDay ||
    listsResults(table) ||
    used.some((other) => isSame(other.table))
  )
    return false;
  for (const column of columnsOf(table, "trucks", "pickup")) if (!column.choice) drop(column);
  return true;
}
