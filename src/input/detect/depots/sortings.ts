import { cellIn } from "../../cells/frame";
import { matchHeading } from "../../headings/match";
import { columnsOf, type PlaceTable } from "../../mapping/mapping";
import { isUnknown } from "../columns/unsettled";

/** A column that sorts the places into kinds, perhaps in words that mean nothing to us. */
export interface Sorting {
  /** By place. */
  readonly kinds: ReadonlyMap<number, string>;
  /** Its heading says that it is a type. */
  readonly isHeaded: boolean;
}

const MOST_KINDS = 8;

/** The columns of a few repeated words. */
export function sortingsOf(tables: readonly PlaceTable[]): Sorting[] {
  return tables.flatMap((table) =>
    columnsOf(table, "type", "ignore").flatMap((column) => {
      const { role, heading, line, values, choice } = column;
      const isHeaded = role === "type" || (!choice && matchHeading(heading, "stops").some((as) => as.role === "type"));
      if (values.distinct > MOST_KINDS || !(isHeaded || (values.holds === "text" && isUnknown(column)))) return [];
      const kindOf = (record: number): string =>
        String(cellIn(table, line, record))
          .trim()
          .toLowerCase();
      const kinds = new Map(table.records.map((record, at) => [table.places[at], kindOf(record)]));
      const count = new Set(kinds.values()).size;
      return count > 1 && count < kinds.size ? [{ kinds, isHeaded }] : [];
    }),
  );
}

/** The places that are of the same kind as this one, itself included. */
export function kindredOf(place: number, { kinds }: Sorting): number[] {
  return [...kinds.keys()].filter((other) => kinds.get(other) === kinds.get(place));
}
