import { tidy } from "../../model/numbers";
import { moment } from "../../model/words";
import type { Block } from "../cells/address";
import { areaOf, letterOf, refIn } from "../cells/frame";
import { blockOf, cellAt, whereIs, type Ref } from "../cells/grid";
import { MINUTES_PER_DAY } from "../cells/values";
import type { Basis, Column, Table } from "./mapping";
import { ROLES, type Role, type TableKind, type Unit } from "./roles";

export interface ColumnListing {
  /** What a choice calls it: its heading if that is its own, else its letter. */
  readonly key: string;
  /** "" if it has none. */
  readonly heading: string;
  /** Its letter, or its row's number in a table that runs across; "" for the figures of a matrix. */
  readonly letter: string;
  readonly samples: readonly string[];
  readonly role: Role;
  readonly unit?: Unit;
  readonly basis: Basis;
  /** The roles that it may be given. */
  readonly roles: readonly Role[];
}

/** A table of the mapping, as it is shown to the user. */
export interface TableListing {
  readonly kind: TableKind;
  readonly block: Block;
  /** The block, in words that lead the user to it. */
  readonly where: string;
  /** Its sheet's name, with a number if the sheet has several such tables. */
  readonly source: string;
  /** The sources of the tables that could be used in its place. */
  readonly others: readonly string[];
  /** It was not asked for, and the source "" does without it. */
  readonly optional: boolean;
  readonly columns: readonly ColumnListing[];
}

const SAMPLES = 3;

export function listTable(table: Table): TableListing {
  const { kind, source, others = [], optional = false } = table;
  const area = areaOf(table);
  const columns = table.columns.map((column) => listColumn(table, column));
  return { kind, block: blockOf(area), where: whereIs(area), source, others, optional, columns };
}

function listColumn(table: Table, { key, heading, line, role, unit, basis, values }: Column): ColumnListing {
  const isMatrix = "shape" in table && table.shape === "matrix";
  const filled = table.records
    .slice(0, 50)
    .map((record) => refIn(table, line, record))
    .filter((ref) => cellAt(ref) !== "");
  const samples = isMatrix ? values.cells.slice(0, SAMPLES).map(textOf) : filled.slice(0, SAMPLES).map(shownAt);
  const [letter, roles] = isMatrix ? ["", [role]] : [letterOf(table, line), ROLES[table.kind]];
  return { key, heading, letter, samples, role, unit, basis, roles };
}

function shownAt(ref: Ref): string {
  const days = Number(cellAt(ref));
  return ref.grid.isClock(ref.row, ref.column)
    ? moment((days > 31 ? days % 1 : days) * MINUTES_PER_DAY, true)
    : textOf(cellAt(ref));
}

function textOf(cell: string | number): string {
  return typeof cell === "number" ? String(tidy(cell)) : cell.trim();
}
