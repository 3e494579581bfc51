import { someRow, type Steps } from "../../model/steps";
import { cellIn, refIn } from "../cells/frame";
import { blockOf, areaOfCell, type Cell } from "../cells/grid";
import { isErrorValue, keyOf } from "../cells/marks";
import { isDistinct } from "../cells/profile";
import type { Findings } from "../diagnostics/findings";
import { columnOf, columnsOf, coordinatesOf, type Column, type Place, type Table } from "../mapping/mapping";

export interface ListedPlaces {
  readonly places: readonly Place[];
  readonly named: boolean;
  readonly byRecord: readonly number[];
}

/** The column that a table's places are called by. */
export function labelOf(table: Table): Column | undefined {
  const address = columnsOf(table, "address").find(
    ({ values }) => values.holds && (isDistinct(values) || values.distinct > values.cells.length / 2),
  );
  return [columnOf(table, "name"), columnOf(table, "id"), address].find((column) => column?.values.holds);
}

/** How a record's name is written when others share it: with its id, and with its row. */
export function fullNamesOf(table: Table, record: number, name: Cell): [byId: string | undefined, byRow: string] {
  const id = columnOf(table, "id");
  const cell = id ? cellIn(table, id.line, record) : "";
  return [cell === "" || cell === name ? undefined : `${name} (${cell})`, `${name} (row ${rowOf(table, record)})`];
}

function rowOf(table: Table, record: number): number {
  return blockOf(areaOfCell(refIn(table, 0, record))).top + 1;
}

/** A record takes about as long as this many cells of a matrix. */
const RECORD_WEIGHT = 100;

/** The places of a list. Records of one name and one position are one place; at two positions they are told apart. */
export function* placesOfTable(table: Table, findings: Findings): Steps<ListedPlaces> {
  const [label, id] = [labelOf(table), columnOf(table, "id")];
  const where = coordinatesOf(table) ?? columnsOf(table, "address");
  const text = (column: Column | undefined, record: number): string =>
    column ? String(cellIn(table, column.line, record)) : "";
  const nameOf = (record: number): string => text(label, record) || text(id, record);
  const positionOf = (record: number): string => where.map(({ line }) => keyOf(cellIn(table, line, record))).join("\n");

  const firsts: number[] = [];
  const placeOf = new Map<string, number>();
  const namesakes = new Map<string, number>();
  const byRecord: number[] = [];
  yield* someRow(table.records.length, RECORD_WEIGHT, (at) => {
    const record = table.records[at];
    const key = keyOf(nameOf(record));
    // Writing out a position is slow, and needless for the first of a name.
    const first = key === "" ? undefined : placeOf.get(key);
    const isElsewhere = first !== undefined && positionOf(firsts[first]) !== positionOf(record);
    const identity = key === "" ? `\n${record}` : isElsewhere ? `${key}\n${positionOf(record)}` : key;
    if (!placeOf.has(identity)) {
      placeOf.set(identity, firsts.push(record) - 1);
      namesakes.set(key, (namesakes.get(key) ?? 0) + 1);
    }
    byRecord.push(placeOf.get(identity)!);
  });

  const used = new Set(namesakes.keys());
  const toldApart: string[] = [];
  const placeAt = (record: number, place: number): Place => {
    const written = nameOf(record);
    const cell = refIn(table, label?.line ?? table.lines[0], record);
    const aliases = [written, text(id, record)].filter(Boolean);
    if (isErrorValue(written)) findings.fault("error-as-name", { name: written }, cell);
    if (written === "") return { name: label ? `Row ${rowOf(table, record)}` : `P${place}`, aliases, cell };
    if (namesakes.size === firsts.length || namesakes.get(keyOf(written)) === 1)
      return { name: written, aliases, cell };
    const [byId, byRow] = fullNamesOf(table, record, written);
    const name = byId && !used.has(keyOf(byId)) ? byId : byRow;
    used.add(keyOf(name));
    toldApart.push(name);
    return { name, aliases, cell };
  };
  const places: Place[] = [];
  yield* someRow(firsts.length, RECORD_WEIGHT, (place) => void places.push(placeAt(firsts[place], place)));
  if (toldApart.length > 0) findings.note("told-apart", { names: toldApart });
  return { places, named: label !== undefined, byRecord };
}
