import { MAX_PLACES } from "../../../model/problem";
import { figure } from "../../../model/words";
import { headOf } from "../../cells/frame";
import { areaOfCell, whereIs, type Cell, type Grid } from "../../cells/grid";
import { isLabel, keyOf } from "../../cells/marks";
import { isNumeric } from "../../cells/numerals";
import type { ColumnChoice } from "../../mapping/choices";
import type { Findings } from "../../diagnostics/findings";
import { cite } from "../../diagnostics/phrases";
import { matchHeading, productOf, sheetKindOf, unitOf } from "../../headings/match";
import { columnOf, columnsOf, type Column, type LegTable, type Table } from "../../mapping/mapping";
import { someRow, type Steps } from "../../../model/steps";
import { fieldOf, headsFigures, headsPositions } from "../columns/fields";
import { glanceAt, glanceAtBlock } from "./headed";
import { findRecords, headerCandidates, MOST_COLUMNS, runsOfColumns } from "./records";

type LegKind = "distances" | "times";

/** The first rows of a list of pairs: known by its headings, or as two columns of places that repeat and one of numbers. */
export function findPairList(grid: Grid, kind: LegKind, choices: readonly ColumnChoice[]): Table | undefined {
  const hasEnds = (table: Table): boolean => endsOf(table).length === 2;
  const block = choices.some(({ role }) => role === "from" || role === "to")
    ? glanceAtBlock(grid, { kind, choices })
    : undefined;
  if (block && hasEnds(block) && endsOf(block).some(({ choice }) => choice)) return block;

  const candidates = headerCandidates(grid).filter((row) => grid.rowLength(row) < MOST_COLUMNS);
  for (const header of candidates) {
    const isFrom = (column: number): boolean => matchHeading(grid.cell(header, column), "legs").at(0)?.role === "from";
    const lines = grid.row(header).some(isNumeric)
      ? undefined
      : runsOfColumns(grid, header).find((run) => run.some(isFrom));
    const table = lines && glanceAt(grid, header, lines, { kind, choices });
    if (!table || !hasEnds(table)) continue;
    // Opening hours are headed From and To too, and so may be the corner of a matrix.
    const ofStops = table.columns.some(({ heading }) => ["demand", "x", "latitude"].includes(fieldOf(heading) ?? ""));
    const ofTrucks =
      table.columns.some(({ heading }) => fieldOf(heading) === "capacity") &&
      sheetKindOf(grid.origin.sheet) === "fleet";
    if (ofTrucks) return undefined;
    // The weight of an edge is its length.
    const isGraph =
      table.columns.length === 3 &&
      productOf(table.columns[2].heading) === "weight" &&
      !unitOf(table.columns[2].heading);
    if ((!ofStops || isGraph || columnOf(table, "distance")) && sharesNames(table, true)) return table;
  }
  for (const row of candidates.slice(0, 5)) {
    const from = grid.row(row).findIndex((cell) => cell !== "");
    const [a, b, value] = grid.row(row).slice(from);
    const areNumbered = [a, b].every(Number.isInteger);
    const areNamed = !isNumeric(a) && b !== "" && !isNumeric(b);
    if (grid.rowLength(row) !== from + 3 || !(areNamed || areNumbered) || !isNumeric(value)) continue;
    const table = glanceAt(grid, row - 1, [from, from + 1, from + 2], { kind, choices });
    const isOther = table.columns.slice(0, 2).some(({ choice, values }) => choice ?? values.holds === "date");
    if (isOther || headsFigures(table.columns[2].heading)) return undefined;
    if (areNumbered && (headsPositions(table.columns[0].heading) || !pairsAll(grid, row, from))) return undefined;
    [table.columns[0].role, table.columns[1].role] = ["from", "to"];
    if (sharesNames(table, false)) return table;
  }
  return undefined;
}

export function endsOf(table: Table): Column[] {
  return [...columnsOf(table, "from"), ...columnsOf(table, "to")];
}

/** Two columns of numbers are places, and not coordinates, if they pair each of a few numbers with every other. */
function pairsAll(grid: Grid, top: number, left: number): boolean {
  const names = new Set<Cell>();
  for (let row = top; row < grid.height && names.size <= MAX_PLACES; row++)
    names.add(grid.cell(row, left)).add(grid.cell(row, left + 1));
  const [lines, size] = [grid.height - top, names.size];
  return size > 3 && [(size * (size - 1)) / 2, (size * (size + 1)) / 2, size * (size - 1), size * size].includes(lines);
}

/** In a list of pairs, places turn up again and again. */
function sharesNames(table: Table, headed: boolean): boolean {
  const { grid, header } = table;
  const [from, to] = endsOf(table).map(({ line }) => line);
  const [origins, destinations] = [new Set<Cell>(), new Set<Cell>()];
  let lines = 0;
  for (let row = header + 1; row < Math.min(grid.height, header + 1 + 2 * MAX_PLACES); row++) {
    const [a, b] = [grid.cell(row, from), grid.cell(row, to)];
    if (a === "" || b === "") continue;
    origins.add(a);
    destinations.add(b);
    lines++;
  }
  const [starts, ends] = [origins, destinations].map((names) => new Set([...names].map(keyOf)));
  return [...starts].some((key) => ends.has(key)) || (starts.size === 1 && (headed || lines > 1));
}

/** The column of distances or of times: the one headed so, else the only one of numbers. */
export function settleFigures(list: Table, role: "distance" | "time", findings: Findings): Column {
  const headed = columnOf(list, role);
  if (headed) return headed;
  const others = list.columns.filter((column) => !endsOf(list).includes(column) && !column.choice);
  const numeric = others.filter(
    ({ heading, values }) =>
      values.holds !== "text" && values.holds && fieldOf(heading) !== "id" && (isLabel(heading) || !values.countsUp),
  );
  const costs = numeric.filter(({ resembles }) => resembles === "cost");
  const likely = others.length === 1 ? others : role === "distance" && costs.length === 1 ? costs : numeric;
  if (likely.length !== 1) {
    const columns = likely.map((column) => cite(list, column));
    findings.stop("which-legs", { role, columns }, headOf(list, endsOf(list)[1].line));
  }
  const unit = role === "time" ? likely[0].unit : undefined;
  return Object.assign(likely[0], { role, unit, resembles: undefined });
}

/** Follows a list to its end, and finds the line of each leg. */
export function* followPairList(list: Table, column: number, findings: Findings): Steps<LegTable> {
  const { grid, header } = list;
  const [from, to] = endsOf(list).map(({ line }) => line);
  const { rows, report } = yield* findRecords({ grid, header, labels: [from, to], values: [column], ofPlaces: true });
  report(findings);

  const names: string[] = [];
  const byKey = new Map<string, number>();
  const byCell = new Map<Cell, number>([["", -1]]);
  const placeAt = (row: number, side: number): number => {
    const cell = grid.cell(row, side);
    if (cell === "") findings.fault("line-lacks-place", {}, { grid, row, column: side });
    if (!byCell.has(cell)) {
      if (!byKey.has(keyOf(cell))) byKey.set(keyOf(cell), names.push(String(cell)) - 1);
      if (names.length > MAX_PLACES)
        findings.stop("too-many-places", { count: `over ${figure(MAX_PLACES)}` }, { grid, row, column: side });
      byCell.set(cell, byKey.get(keyOf(cell))!);
    }
    return byCell.get(cell)!;
  };
  const ends = new Int16Array(2 * rows.length);
  yield* someRow(rows.length, 4, (index) => {
    ends[2 * index] = placeAt(rows[index], from);
    ends[2 * index + 1] = placeAt(rows[index], to);
  });

  const size = names.length;
  // Rows count from 1 here, so that a leg with no line needs no filling in.
  const lineOfLeg = new Int32Array(size * size);
  yield* someRow(rows.length, 2, (index) => {
    const [row, a, b] = [rows[index], ends[2 * index], ends[2 * index + 1]];
    if (a < 0 || b < 0) return;
    const earlier = lineOfLeg[a * size + b] - 1;
    if (earlier < 0) lineOfLeg[a * size + b] = row + 1;
    if (earlier < 0 || a === b || grid.cell(earlier, column) === grid.cell(row, column)) return;
    const other = { text: grid.cell(earlier, column), where: whereIs(areaOfCell({ grid, row: earlier, column })) };
    findings.fault("pair-twice", { from: names[a], to: names[b], ...other }, { grid, row, column });
  });
  return {
    ...list,
    records: rows,
    shape: "list",
    names,
    named: true,
    rowOf: (a, b) => lineOfLeg[a * size + b] - 1,
    columnOf: () => column,
  };
}
