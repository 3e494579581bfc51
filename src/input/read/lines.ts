import { refIn } from "../cells/frame";
import { cellAt, type Ref } from "../cells/grid";
import { isEmpty, isMissing } from "../cells/marks";
import { columnOf, type Column, type Table } from "../mapping/mapping";
import type { Role } from "../mapping/roles";

export interface Entry {
  readonly ref: Ref;
  readonly column: Column;
}

/** A function gets a blank as 0, which in these columns can mean nothing else. */
const NEVER_ZERO: readonly Role[] = [
  "latest",
  "window",
  "count",
  "fixedCost",
  "costPerDistance",
  "trips",
  "maxDistance",
  "maxDuration",
  "maxStops",
  "start",
  "end",
  "has",
  "needs",
  "trucks",
  "skipCost",
  "type",
  "speed",
];

/** "n/a" for a load may hide a figure that was lost, but for these it means no rule. */
const MAY_BE_MISSING: readonly Role[] = ["earliest", "latest", "window", "service", "release", "priority"];

function isBlank(ref: Ref, { role }: Column): boolean {
  const cell = cellAt(ref);
  return (
    isEmpty(cell) ||
    (MAY_BE_MISSING.includes(role) && isMissing(cell)) ||
    (cell === 0 && ref.grid.origin.kind === "argument" && NEVER_ZERO.includes(role))
  );
}

const NONE: Entry[] = [];

/** The records that say something of one place or one truck, table by table. */
export class Lines {
  constructor(readonly parts: readonly { readonly table: Table; readonly records: readonly number[] }[]) {}

  // These run a dozen times for each stop, mostly to find nothing, so they make no iterators.

  /** The cells of one column. */
  cellsIn(column: Column): Ref[] {
    const part = this.parts.find(({ table }) => table.columns.includes(column));
    return part ? part.records.map((record) => refIn(part.table, column.line, record)) : [];
  }

  /** The cells with a role that stand on the same lines. */
  beside(column: Column, role: Role): Ref[] {
    const part = this.parts.find(({ table }) => table.columns.includes(column));
    const other = part && columnOf(part.table, role);
    return other ? this.cellsIn(other) : [];
  }

  /** Those that are filled. */
  in(column: Column): Ref[] {
    return this.cellsIn(column).filter((ref) => !isBlank(ref, column));
  }

  /** The filled cells of every column with a role. */
  all(role: Role): readonly Entry[] {
    let entries = NONE;
    for (let part = 0; part < this.parts.length; part++) {
      const { table, records } = this.parts[part];
      for (let at = 0; at < table.columns.length; at++) {
        const column = table.columns[at];
        if (column.role !== role) continue;
        for (let record = 0; record < records.length; record++) {
          const ref = refIn(table, column.line, records[record]);
          if (isBlank(ref, column)) continue;
          if (entries === NONE) entries = [{ ref, column }];
          else entries.push({ ref, column });
        }
      }
    }
    return entries;
  }

  first(role: Role): Entry | undefined {
    return this.all(role)[0];
  }

  /** The first cell of each record in the first table that has any. */
  get starts(): Ref[] {
    const part = this.parts.find(({ records }) => records.length > 0);
    if (!part) return [];
    const line = part.table.columns.find(({ role }) => role === "name" || role === "id")?.line ?? part.table.lines[0];
    return part.records.map((record) => refIn(part.table, line, record));
  }
}
