import { plainVehicleType } from "../../model/fleet";
import { tidy } from "../../model/numbers";
import type { VehicleType } from "../../model/problem";
import { headOf, refIn } from "../cells/frame";
import { cellAt } from "../cells/grid";
import { entriesOf, keyOf } from "../cells/marks";
import { conversion } from "../cells/quantities";
import type { Findings } from "../diagnostics/findings";
import { cite } from "../diagnostics/phrases";
import { readNames } from "../mapping/directory";
import { isUnlimited, yesOrNo } from "../headings/values";
import { columnOf, columnsOf, type Table } from "../mapping/mapping";
import { UNIT_TITLES, type Role, type Unit } from "../mapping/roles";
import { sourceAt, type VehicleTypeSources } from "../sources";
import { amountAt, numberAt, timeAt } from "./figures";
import { Lines, type Entry } from "./lines";

/** A vehicle type, with what its line says. */
export interface FleetLine {
  readonly type: VehicleType;
  readonly sources: VehicleTypeSources;
  readonly lines: Lines;
  /** What a stop may call it, besides its name. */
  readonly aliases: readonly string[];
}

export interface FleetTerms {
  /** What holds for a truck wherever its line is blank. */
  readonly defaults: Partial<VehicleType>;
  readonly oneTruckPerLine?: boolean;
  /** The units of the demands and of the distances, to which the fleet's figures are converted. */
  readonly loadUnits?: readonly (Unit | undefined)[];
  readonly distanceUnit?: Unit;
}

/** All but each truck's hours and depots. Lines with a count of 0 are left out. */
export function readFleetTable(table: Table, terms: FleetTerms, findings: Findings): FleetLine[] {
  const names = namesOf(table, findings);
  const fleet = table.records.map((record, at) =>
    readLine(table, new Lines([{ table, records: [record] }]), names?.[at], terms, findings),
  );
  const present = fleet.filter(({ type }) => type.count > 0);
  if (present.length === 0) findings.stop("no-truck", {}, headOf(table, table.lines[0]));
  return present;
}

/** By name; else by id; else, where a kind of truck is listed for each depot, by both. */
function namesOf(table: Table, findings: Findings): string[] | undefined {
  const [name, id, start] = (["name", "id", "start"] as const).map((role) => columnOf(table, role));
  const cellsOf = (line: number): string[] => table.records.map((record) => String(cellAt(refIn(table, line, record))));
  const areApt = (names: readonly string[]): boolean =>
    !names.includes("") && new Set(names.map(keyOf)).size === names.length;
  const ways = [
    name && cellsOf(name.line),
    id &&
      cellsOf(id.line).map((own, at) =>
        !/^\d+$/.test(own) ? own : `${name ? cellsOf(name.line)[at] : "Truck"} ${own}`,
      ),
    name &&
      start &&
      table.records.map(
        (record) =>
          `${cellAt(refIn(table, name.line, record))} (${startOf(table, record) ? cellAt(startOf(table, record)!.ref) : ""})`,
      ),
  ];
  const label = name ?? id;
  return (
    ways.find((names) => names && areApt(names)) ??
    (label &&
      readNames(
        table.records.map((record) => refIn(table, label.line, record)),
        findings,
      ))
  );
}

/** Where Start comes first and heads groups of lines, its cell may be merged down its group. */
export function startOf(table: Table, record: number): Entry | undefined {
  const isGrouped = table.columns[0].role === "start";
  const records = isGrouped ? table.records.filter((other) => other <= record).reverse() : [record];
  return new Lines([{ table, records }]).first("start");
}

function readLine(
  table: Table,
  lines: Lines,
  name: string | undefined,
  terms: FleetTerms,
  findings: Findings,
): FleetLine {
  const of = name || "this truck";
  const [record] = lines.parts[0].records;
  const capacities = columnsOf(table, "capacity").sort((a, b) => (a.product ?? 0) - (b.product ?? 0));
  const cells = capacities.map(({ line }) => refIn(table, line, record));
  const scales = capacities.map(({ unit }, product) => conversion(unit, terms.loadUnits?.[product]));
  const capacity = cells.map((ref, product) =>
    scaled(amountAt(ref, capacities[product], { role: "capacity", of }, findings), scales[product]),
  );
  const count = countOf(lines, of, findings) ?? (terms.oneTruckPerLine ? 1 : Infinity);
  if (count > 0 && capacity.every((amount) => amount === 0)) findings.fault("holds-nothing", {}, cells[0]);
  capacities.forEach(
    (column, product) =>
      scales[product] !== 1 &&
      findings.note("converted", { column: cite(table, column), unit: UNIT_TITLES[terms.loadUnits![product]!] }),
  );

  const type = {
    ...plainVehicleType(capacity, count),
    ...terms.defaults,
    ...(name && { name }),
    skills: skillsIn(lines.all("has")),
  };
  const sources = { capacity: cells.map((ref, product) => sourceAt(ref, scales[product])) };
  const given = (role: Role): Entry | undefined => lines.all(role).find(({ ref }) => !isUnlimited(cellAt(ref)));
  for (const role of ["fixedCost", "costPerDistance", "costPerHour", "maxDistance", "maxStops", "trips"] as const) {
    const field = role === "trips" ? "maxTrips" : role;
    const entry = role.startsWith("max") || role === "trips" ? given(role) : lines.first(role);
    if (!entry && lines.first(role)) type[field] = Infinity;
    if (!entry) continue;
    const { ref, column } = entry;
    const scale =
      role === "costPerDistance"
        ? conversion(terms.distanceUnit, column.unit)
        : conversion(column.unit, terms.distanceUnit);
    type[field] = scaled(numberAt(ref, { role, of }, findings), scale);
    const isCounted = role === "maxStops" || role === "trips";
    if (isCounted && (type[field] % 1 > 0 || type[field] === 0) && count > 0)
      findings.fault("unreadable", { role, of, text: cellAt(ref) }, ref);
    if (scale !== 1)
      findings.note("converted", { column: cite(table, column), unit: UNIT_TITLES[terms.distanceUnit!] });
    if (field !== "maxTrips") Object.assign(sources, { [field]: sourceAt(ref, scale) });
  }
  const limit = given("maxDuration");
  const duration = limit && timeAt(limit.ref, limit.column.unit, { role: "maxDuration", of }, findings);
  if (duration) [type.maxDuration] = [duration.minutes, Object.assign(sources, { maxDuration: duration.source })];
  const aliases = [...lines.all("name"), ...lines.all("id")].map(({ ref }) => String(cellAt(ref)));
  return { type, sources, lines, aliases };
}

function scaled(value: number, scale: number): number {
  return scale === 1 ? value : tidy(value * scale);
}

function countOf(lines: Lines, of: string, findings: Findings): number | undefined {
  const ref = lines.first("count")?.ref;
  if (!ref) return undefined;
  const text = cellAt(ref);
  if (isUnlimited(text)) return Infinity;
  const answer = yesOrNo(text);
  const count = answer === undefined ? numberAt(ref, { role: "count", of }, findings) : Number(answer);
  if (count % 1 > 0) findings.fault("unreadable", { role: "count", of, text }, ref);
  return Number.isNaN(count) ? 1 : count;
}

/** The skills that these cells list. A yes stands for its column's heading. */
export function skillsIn(entries: readonly Entry[]): string[] {
  const skills = entries.flatMap(({ ref, column }) => {
    const isFlags = column.values.cells.every((cell) => yesOrNo(cell) !== undefined);
    return isFlags
      ? yesOrNo(cellAt(ref))
        ? [column.heading]
        : []
      : entriesOf(cellAt(ref)).filter((entry) => !/^(none|no|n\/a)$/i.test(entry));
  });
  return [...new Map(skills.map((skill) => [keyOf(skill), skill])).values()];
}
